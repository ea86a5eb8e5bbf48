import type { IssueParams } from "../../core/issue.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import { type DecodeReason, decodeReasons } from "../decode.js";
import type { ReaderCode } from "../reader.js";

/** Why a file, or a row of it, is not CSV. */
export type CsvReason =
  DecodeReason | "no_header" | "unclosed_quote" | "stray_quote" | "long_row" | "row_width" | "unnamed_column";

/** Why a cell's spelling leaves its value in doubt. */
export type AmbiguityReason = "number_marks" | "date_order" | "short_year";

/** The codes of `fromCsv`, beside those of the row's type. */
export type CsvCode =
  ReaderCode | "invalid_csv" | "ambiguous" | "missing" | "unknown_key" | "duplicate_key" | "invalid_key" | "too_long";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** With `row_width`, `expected` and `found` count cells. */
    invalid_csv: { readonly reason: CsvReason; readonly expected?: number; readonly found?: number };
    ambiguous: { readonly reason: AmbiguityReason };
  }
}

/** The words for the problems of a CSV file. */
export const csvWording: Wording<"invalid_csv" | "ambiguous"> = {
  invalid_csv: {
    no_header: "must start with a header row that names the columns",
    unclosed_quote: "has a quote that is never closed",
    stray_quote: "has a misplaced quote; put the whole cell in quotes, and double each quote inside it",
    long_row: "has a row that is too long to read; a closing quote may be missing",
    row_width: ({ expected, found }) => `must have as many cells as the header (${expected}), but has ${found}`,
    unnamed_column: "has a value in a column that the header does not name",
    ...decodeReasons,
  },
  ambiguous: {
    number_marks: "has marks that may set off decimals or thousands; set the decimalComma option to fit the file",
    date_order: 'may have the day or the month first; set the dateOrder option to "dmy" or "mdy"',
    short_year: "must have a year of four digits",
  },
};

/** The problem with a file, or a row of it, that is not CSV. */
export function invalidCsv(
  reason: CsvReason,
  counts?: Omit<IssueParams["invalid_csv"], "reason">,
): Problem<"invalid_csv"> {
  return problem(csvWording, "invalid_csv", { reason, ...counts });
}

/** The problem with a cell whose value is in doubt. */
export function ambiguous(reason: AmbiguityReason): Problem<"ambiguous"> {
  return problem(csvWording, "ambiguous", { reason });
}
