import { NEVER, parserOf } from "../../core/parser.js";
import { RowReader } from "../../formats/csv/row-reader.js";
import { CommandError } from "../command-error.js";
import { MAX_COUNTED } from "../report/findings.js";
import { textTypeOf } from "../schemas/load.js";
import type { Job } from "./job.js";
import { withinItem } from "./paths.js";
import { checkRows } from "./stream.js";

/** Checks a stream of CSV or TSV by the type of one row. */
export async function checkCsv(job: Job): Promise<void> {
  const { encoding, decimalComma, dateOrder, separator = job.format === "tsv" ? "\t" : undefined } = job.flags;
  const type = await textTypeOf(job.schema);
  if (parserOf(type, "csv").fit("object") === NEVER) {
    throw new CommandError("cannot be read as a table, since the schema is not that of one row");
  }
  const reader = new RowReader("csvRows", type, {
    encoding,
    separator,
    decimalComma,
    dateOrder,
    maxIssues: MAX_COUNTED,
  });
  return checkRows(job, {
    read({ bytes, isLast }) {
      return [...reader.read(bytes, isLast)].map(({ line, result }) => ({
        line,
        issues: result.issues && withinItem(result.issues),
      }));
    },
    pendingLine: () => reader.pendingLine,
    failure: () => reader.failure?.issues,
  });
}
