import type { IssueParams } from "../../core/issue.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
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
    /** `count` leaves out empty rows. */
    skipped_lines: { readonly count: number };
    guessed_encoding: { readonly encoding: string };
    guessed_decimal_point: NoParams;
    spanning_quote: NoParams;
  }
  interface HintParams extends Record<CsvHint, NoParams> {}
}

/** The codes that `fromCsv` and `csvRows` give to `onWarning`. */
export type CsvWarningCode = "skipped_lines" | "guessed_encoding" | "guessed_decimal_point" | "spanning_quote";

/** The likely causes of a rejected header, row or cell. */
export type CsvHint =
  | AmbiguityReason
  | "no_heading"
  | "above_header"
  | "comment_line"
  | "footer_row"
  | "repeated_header"
  | "missing_value"
  | "affix"
  | "year_first"
  | "title_as_header"
  | "unknown_columns"
  | "accounting_negative"
  | "date_serial"
  | "other_date_order";

// These are also hints, on the `no_match` of a union.
const ambiguities: Readonly<Record<AmbiguityReason, string>> = {
  number_marks: "has marks that may set off decimals or thousands; set the decimalComma option to fit the file",
  date_order: 'may have the day or the month first; set the dateOrder option to "dmy" or "mdy"',
  short_year: "must have a year of four digits; or set the firstYear option to say which century is meant",
};

/** The words for the problems of a CSV file. */
export const csvWording: Wording<"invalid_csv" | "ambiguous"> = {
  invalid_csv: {
    no_header: "must start with a header row that names the columns",
    unclosed_quote: "has a quote that is never closed; if quotes are ordinary characters, turn off the quotes option",
    stray_quote:
      "has a misplaced quote; put the whole cell in quotes and double each quote inside it, or turn off the quotes option",
    long_row: "has a row that is too long to read; a closing quote may be missing",
    row_width: ({ expected, found }) => `must have as many cells as the header (${expected}), but has ${found}`,
    unnamed_column: "has a value in a column that the header does not name",
    ...decodeReasons,
  },
  ambiguous: ambiguities,
};

/** The words for what was skipped or assumed. */
export const csvWarnings: Wording<CsvWarningCode> = {
  skipped_lines: ({ count }) =>
    `has ${count} ${count === 1 ? "row" : "rows"} above the header, skipped as a title; set the header option to confirm`,
  guessed_encoding: ({ encoding }) => `is not UTF-8, and was read as ${encoding}; set the encoding option to confirm`,
  guessed_decimal_point:
    "was read with a decimal point, though files with semicolons often use points for thousands; set the decimalComma option",
  spanning_quote:
    "has quotes around what look like several rows, read as one cell; if they are ordinary characters, turn off the quotes option",
};

/** The words for the hints. */
export const csvHints: HintWording<CsvHint> = {
  ...ambiguities,
  no_heading:
    "must have a header row that names the columns; if it has none, list them in the columns option, or give its line in the header option",
  above_header:
    "looks like data, but stands above the header; move the header up, give its line in the header option, or skip comments with the comment option",
  comment_line: "looks like a comment, not data; to skip such lines, set the comment option",
  footer_row: "looks like a total or a note, not data; to skip the last rows, set the footer option",
  repeated_header: "repeats the header, as where files were joined; remove this row",
  missing_value: "looks like a mark for no value; to read it as blank, list it in the missingValues option",
  affix: "must be a number without a currency or percent sign; to drop the sign, list it in the affixes option",
  year_first:
    "may have its year first; write the year with four digits or, if it stands last, set the dateOrder option",
  title_as_header:
    "does not fit the first row, which was read as the header; if that is a title or a comment, set the header option or the comment option",
  unknown_columns: "has no column that names a field; check the spelling of the names in the columns option",
  accounting_negative: "must have a minus sign in front if it is negative, not brackets around it or a sign after it",
  date_serial: "looks like a spreadsheet's number for a date; format the column as dates, and save the file again",
  other_date_order: "has its day and month the other way round from what the dateOrder option says",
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
