import { COUNT, demand, FLAG, type OptionRule, type OptionRules, resolveOptions, rule } from "../../core/options.js";
import { NEVER, parserOf } from "../../core/parser.js";
import type { Type } from "../../core/type.js";
import { type Limits, READER_DEFAULTS, TEXT_READER_RULES, type TextReaderOptions } from "../reader.js";
import type { SpellingOptions } from "./spelling.js";

/** The options of `toCsv`. */
export interface ToCsvOptions {
  /** The character between cells. Default `","`. */
  readonly separator?: string | undefined;
}

/** The options of `fromCsv` and `csvRows`. Without `encoding`, Western text may also be in Windows-1252. */
export interface FromCsvOptions extends TextReaderOptions, SpellingOptions {
  /** The character between cells. By default it is found: a comma, a semicolon, a tab or `|`. */
  readonly separator?: string | undefined;
  /** The line of the header, from 1. By default it is the first row that names a field, and every required one. */
  readonly header?: number | undefined;
  /** The headings of a file that has none. */
  readonly columns?: readonly string[] | undefined;
  /** Cells that mean no value, as a blank one does: `["NA", "#N/A"]`. */
  readonly missingValues?: readonly string[] | undefined;
  /** Lines that start with this are skipped. */
  readonly comment?: string | undefined;
  /** How many last rows to skip. Default 0. */
  readonly footer?: number | undefined;
  /** `false` makes a quote an ordinary character. Default `true`. */
  readonly quotes?: boolean | undefined;
}

/** The options of a reader, checked and with their defaults. */
export type CsvOptions = FromCsvOptions & Limits;

/** The rule of the `separator` option. */
export const SEPARATOR: OptionRule = [
  (value: unknown) => typeof value === "string" && /^[^"\r\n\ud800-\udfff]$/.test(value),
  "one character, other than a quote or a line break",
];

function listOf(isItem: (item: string) => boolean, least = 0): (value: unknown) => boolean {
  return (value) =>
    Array.isArray(value) &&
    value.length >= least &&
    [...value].every((item) => typeof item === "string" && isItem(item));
}

function wholeIn(min: number, max: number): (value: unknown) => boolean {
  return (value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

const RULES: OptionRules<FromCsvOptions> = {
  ...TEXT_READER_RULES,
  separator: SEPARATOR,
  decimalComma: FLAG,
  dateOrder: ["dmy", "mdy"],
  header: rule(wholeIn(1, Number.MAX_SAFE_INTEGER), "a line number, from 1"),
  columns: rule(
    listOf(() => true, 1),
    "a list of at least one heading",
  ),
  missingValues: rule(
    listOf(() => true),
    "a list of strings",
  ),
  affixes: rule(
    listOf((affix) => /^\D+$/.test(affix)),
    "a list of marks without digits",
  ),
  firstYear: rule(wholeIn(0, 9900), "a year from 0 to 9900"),
  comment: rule((value) => typeof value === "string" && /^[^\r\n]+$/.test(value), "text on one line"),
  footer: COUNT,
  quotes: FLAG,
};

/** Checks the options that were given to the reader `owner`. */
export function csvOptions(owner: string, given: FromCsvOptions | undefined): CsvOptions {
  const options = resolveOptions(owner, given, RULES, READER_DEFAULTS);
  demand(!options.header || !options.columns, owner, "columns is for a file without a header, so it excludes header");
  return options;
}

/** Throws a `DefinitionError` unless a type can be that of a row. */
export function demandRowType(owner: string, type: Type): void {
  demand(parserOf(type, owner).fit("object") !== NEVER, owner, "expected the type of one row, such as object({ ... })");
}
