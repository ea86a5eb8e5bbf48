import type { Issue } from "../../core/issue.js";
import { parserOf } from "../../core/parser.js";
import { failure, ok, type Result } from "../../core/result.js";
import { guardSecrets } from "../../core/secrets.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { spend, watchHeap, withinBudget } from "../budget.js";
import { contentOf, type TextSource } from "../reader.js";
import { type Chunk, slicesOf } from "../streams/source.js";
import type { FromCsvOptions } from "./options.js";
import { RowReader } from "./row-reader.js";
import type { CsvCode } from "./wording.js";

/** The bytes of heap for a place in the array, with its share of the copy that growing the array makes. */
const ROW_COST = 24;

/**
 * Reads a CSV or TSV file with a header row into an array, by the type of one row. It finds the separator, skips a
 * title and empty rows, and matches headings whatever their case and spacing.
 * @example
 * const Price = object({ item: line(), unitPrice: decimal() });
 * fromCsv(Price, "Item;Unit price\nbolt;0,40\n", { decimalComma: true }); // => { ok: true, value: [{ item: "bolt", unitPrice: "0.40" }] }
 */
export function fromCsv<T extends Type>(
  type: T,
  source: TextSource,
  options?: FromCsvOptions,
): Result<Infer<T>[], InferCode<T> | CsvCode>;
export function fromCsv(type: Type, source: TextSource, options?: FromCsvOptions): Result<unknown[]> {
  const reader = new RowReader("fromCsv", type, options);
  const content = contentOf(source, reader.options.maxBytes);
  const result = content.ok ? withinBudget(source, reader.options, () => readAll(content.value, reader)) : content;
  return guardSecrets(parserOf(type, "fromCsv"), result);
}

// Bytes are decoded slice by slice, so their text is never held whole. The file is left once it has shown enough issues.
function readAll(content: Chunk, reader: RowReader): Result<unknown[]> {
  const { maxIssues } = reader.options;
  const values: unknown[] = [];
  const issues: Issue[] = [];
  const slices = typeof content === "string" ? [content] : [...slicesOf(content), ""];
  for (const [index, slice] of slices.entries()) {
    for (const { result } of reader.read(slice, index === slices.length - 1)) {
      spend(ROW_COST);
      watchHeap();
      if (result.ok) values.push(result.value);
      else if (result.error.code === "too_deep") return result;
      else for (const issue of result.issues) issues.push(issue);
      if (issues.length >= maxIssues) return failure(issues.slice(0, maxIssues));
    }
    const last = reader.failure;
    // Rows that were decoded wrongly say nothing of the file.
    if (last) return isOfEncoding(last.error) ? last : failure([...issues, ...last.issues].slice(0, maxIssues));
  }
  return issues.length > 0 ? failure(issues) : ok(values);
}

function isOfEncoding({ params }: Issue): boolean {
  return params.reason === "bad_encoding";
}
