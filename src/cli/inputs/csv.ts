import { NEVER, parserOf } from "../../core/parser.js";
import { csvBatches } from "../../formats/csv/csv-rows.js";
import type { FromCsvOptions } from "../../formats/csv/options.js";
import { CommandError } from "../command-error.js";
import { MAX_COUNTED } from "../report/findings.js";
import { textTypeOf } from "../schemas/load.js";
import type { Job } from "./job.js";
import { withinItem } from "./paths.js";
import { checkRows } from "./stream.js";

/** Checks a stream of CSV or TSV by the type of one row. */
export async function checkCsv(job: Job): Promise<void> {
  const type = await textTypeOf(job.schema, { isCsv: true });
  if (parserOf(type, "csv").fit("object") === NEVER) {
    throw new CommandError("cannot be read as a table, since the schema is not that of one row");
  }
  return checkRows(job, { read: (source) => csvBatches(type, source, optionsOf(job)), withinRow: withinItem });
}

function optionsOf({ flags, format, findings }: Job): FromCsvOptions {
  const { encoding, maxBytes, header, columns, footer, quotes, decimalComma, dateOrder, firstYear } = flags;
  return {
    ...{ encoding, maxBytes, header, columns, footer, quotes, decimalComma, dateOrder, firstYear },
    separator: flags.separator ?? (format === "tsv" ? "\t" : undefined),
    missingValues: flags.missing,
    affixes: flags.affix,
    comment: flags.commentPrefix,
    maxIssues: MAX_COUNTED,
    onWarning: (warning) => withinItem([warning]).forEach(findings.warn),
  };
}
