// Rows whose values stand between white space, in the order of the type's fields, as `awk` reads them.

import type { Issue } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";
import { parserOf } from "../../core/parser.js";
import { Problem } from "../../core/problem.js";
import { readersOf } from "../../core/readers.js";
import { failure, type Result } from "../../core/result.js";
import { type DecodeReason, decodeReasons } from "../../formats/decode.js";
import { Branch, insert } from "../../formats/fields/branch.js";
import { readFields } from "../../formats/fields/source.js";
import { READER_DEFAULTS } from "../../formats/reader.js";
import { lineBatches } from "../../formats/streams/lines.js";
import { CommandError, wholeIssue } from "../command-error.js";
import { MAX_COUNTED } from "../report/findings.js";
import { counted } from "../report/style.js";
import { textTypeOf } from "../schemas/load.js";
import type { Job } from "./job.js";
import { checkRows } from "./stream.js";

const CELL = /[^ \t]+/g;
const NULL = "_";
const FORMAT = { isFalse: false, isEmptyList: false, split: (text: string): string[] => text.split(",") };
const LIMITS = { ...READER_DEFAULTS, maxIssues: MAX_COUNTED };

/** Checks a stream of columns. */
export async function checkColumns(job: Job): Promise<void> {
  const type = await textTypeOf(job.schema);
  const parser = parserOf(type, "columns");
  const readers = readersOf([type]);
  const names =
    job.schema.columns ??
    (readers.length === 1 ? readers[0]?.definition.fields : undefined)?.map(({ wireName }) => wireName) ??
    [];
  if (names.length === 0)
    throw new CommandError("cannot be read as columns, since the schema has no fields to name them");
  const tooMany = wholeIssue("too_long", `must have at most ${counted(names.length, "column")}`);

  function read(text: string): Result<unknown> {
    const cells = text.match(CELL) as string[];
    if (cells.length > names.length) return failure([{ ...tooMany, column: columnsOf(text)[names.length] as number }]);
    const root = new Branch();
    for (const [index, cell] of cells.entries()) insert(root, [names[index] as string], cell === NULL ? null : cell);
    const result = readFields(parser, { root, keyCount: cells.length }, FORMAT, LIMITS);
    if (result.ok) return result;
    const columns = columnsOf(text);
    const columnOf = ({ path }: Issue): number =>
      path.length === 0 ? 1 : (columns[names.indexOf(String(path[0]))] ?? text.length + 1);
    return failure(mapIssues(result.issues, (issue) => ({ ...issue, column: columnOf(issue) })));
  }

  return checkRows(job, { read: (source) => lineBatches(source, { parser, invalid, read }, job.flags) });
}

function invalid(reason: DecodeReason): Problem {
  return new Problem("invalid_columns", decodeReasons, { reason });
}

function columnsOf(text: string): number[] {
  return Array.from(text.matchAll(CELL), ({ index }) => index + 1);
}
