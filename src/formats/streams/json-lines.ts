import type { Issue } from "../../core/issue.js";
import { parserOf } from "../../core/parser.js";
import type { HintWording } from "../../core/problem.js";
import { failure, type Result } from "../../core/result.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { causeHints, causeOfLine } from "../causes.js";
import { type FromJsonOptions, jsonReader } from "../json/from-json.js";
import { invalidJson, type JsonCode } from "../json/wording.js";
import { withHint } from "../reader.js";
import { type Batch, resultsOf } from "./batch.js";
import { lineBatches } from "./lines.js";
import type { StreamSource } from "./source.js";

declare module "../../core/issue.js" {
  interface HintParams {
    whole_json: NoParams;
  }
}

/** The words for a JSON document that was given as JSON Lines. */
export const jsonLinesHints: HintWording<"whole_json"> = {
  whole_json:
    "looks like one JSON document, or a part of one; JSON Lines has a whole value on each line, so read it as JSON",
};

/** A line of indented JSON: an opening or a closing bracket, a member, or an item with its comma. */
const PART_OF_DOCUMENT = /^\s*(?:[[{\]}]+\s*$|"[^"]*"\s*:)|,\s*$/;

/**
 * Reads JSON Lines of any size, and gives one Result for each line that is not blank. Each line is read as `fromJson`
 * reads a document, so its paths start inside its value, and the limits hold for each line.
 * @example
 * const seen = [];
 * for await (const row of jsonLines(integer(), "1\n{\n3\n")) seen.push(row.ok ? row.value : `line ${row.error.line}`);
 * seen; // => [1, "line 2", 3]
 */
export function jsonLines<T extends Type>(
  type: T,
  source: StreamSource,
  options?: FromJsonOptions,
): AsyncGenerator<Result<Infer<T>, InferCode<T> | JsonCode>, void, undefined>;
export function jsonLines(
  type: Type,
  source: StreamSource,
  options?: FromJsonOptions,
): AsyncGenerator<Result<unknown>> {
  return resultsOf(jsonLineBatches(type, source, options));
}

/** The rows of `jsonLines` with their lines, chunk by chunk. */
export function jsonLineBatches(type: Type, source: StreamSource, options?: FromJsonOptions): AsyncGenerator<Batch> {
  const readJson = jsonReader("jsonLines", type, options);
  function read(text: string): Result<unknown> {
    const result = readJson(text);
    if (result.ok) return result;
    const cause = causeOfLine(text);
    if (cause) return failure([withHint(result.error, causeHints, cause)]);
    return isOfDocument(result.error, text) ? failure([withHint(result.error, jsonLinesHints, "whole_json")]) : result;
  }
  return lineBatches(source, { parser: parserOf(type, "jsonLines"), invalid: invalidJson, read }, options);
}

function isOfDocument({ code, path }: Issue, line: string): boolean {
  if (path.length > 0) return false;
  return code === "invalid_json" ? PART_OF_DOCUMENT.test(line) : code === "wrong_type" && /^\s*\[\s*\{/.test(line);
}
