import type { Issue } from "../../core/issue.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { type Batch, RowReader } from "../../formats/csv/row-reader.js";
import { CommandError } from "../command-error.js";
import { MAX_COUNTED } from "../report/report.js";
import { textTypeOf } from "../schemas/index.js";
import type { Job } from "./index.js";
import { checkRows } from "./stream.js";

/** Checks a stream of CSV or TSV by the type of one row. */
export async function checkCsv(job: Job): Promise<void> {
  const { encoding, decimalComma, dateOrder, separator = job.format === "tsv" ? "\t" : undefined } = job.flags;
  const type = await textTypeOf(job.schema);
  if (parserOf(type, "csv").fit("object") === NEVER) {
    throw new CommandError("cannot be read as a table, since the schema is not that of one row");
  }
  const reader = new RowReader(type, { encoding, separator, decimalComma, dateOrder, maxIssues: MAX_COUNTED });
  let batch: Batch | undefined;
  return checkRows(job, {
    read({ bytes, isLast }) {
      batch = reader.push(bytes, isLast);
      return batch.rows.map(({ line, result }) => ({ line, issues: result.issues?.map(withinRow) }));
    },
    pendingLine: () => reader.pendingLine,
    failure: () => batch?.failure?.issues,
  });
}

// The line tells which row it is.
function withinRow(issue: Issue): Issue {
  return { ...issue, path: issue.path.slice(1) };
}
