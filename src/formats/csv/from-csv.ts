import type { Issue } from "../../core/issue.js";
import { failure, ok, type Result } from "../../core/result.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { positionAt } from "../position.js";
import { readText, rejection, type TextSource } from "../reader.js";
import { csvOptions, type FromCsvOptions } from "./options.js";
import { RowReader } from "./row-reader.js";
import { type CsvCode, invalidCsv } from "./wording.js";

/** The text is read in pieces, so that a file with many problems is left once it has shown enough of them. */
const CHUNK_LENGTH = 65_536;

/**
 * Reads a CSV or TSV file with a header row into an array, by the type of one row. It finds the separator, skips a
 * title and empty rows, and matches headings whatever their case and spacing.
 * @example
 * fromCsv(object({ item: line(), unitPrice: decimal() }), "Item;Unit price\nbolt;0,40\n", { decimalComma: true });
 */
export function fromCsv<T extends Type>(
  type: T,
  source: TextSource,
  options?: FromCsvOptions,
): Result<Infer<T>[], InferCode<T> | CsvCode>;
export function fromCsv(type: Type, source: TextSource, given?: FromCsvOptions): Result<unknown[]> {
  const options = csvOptions(given);
  const reader = new RowReader(type, options);
  const text = readText(source, { ...options, fallback: "windows-1252" }, invalidCsv);
  if (typeof text !== "string") return text;
  // csv-parse works on UTF-8, where half of a surrogate pair would turn into U+FFFD.
  const half = text.search(/\p{Cs}/u);
  if (half !== -1) return rejection(invalidCsv("bad_encoding"), positionAt(text, half));
  const values: unknown[] = [];
  const issues: Issue[] = [];
  for (let start = 0; start <= text.length && issues.length < options.maxIssues; start += CHUNK_LENGTH) {
    const end = start + CHUNK_LENGTH;
    const batch = reader.push(text.slice(start, end), end > text.length);
    for (const { result } of batch.rows) {
      if (result.ok) values.push(result.value);
      else if (result.error.code === "too_deep") return result;
      for (const issue of result.issues ?? []) issues.push(issue);
    }
    if (batch.failure) return failure(issues.concat(batch.failure.issues).slice(0, options.maxIssues));
  }
  return issues.length > 0 ? failure(issues.slice(0, options.maxIssues)) : ok(values);
}
