import { demand, FLAG, type OptionRule, type OptionRules, resolveOptions } from "../../core/options.js";
import { NEVER, parserOf } from "../../core/parser.js";
import type { Type } from "../../core/type.js";
import { type Limits, READER_DEFAULTS, TEXT_READER_RULES, type TextReaderOptions } from "../reader.js";
import type { SpellingOptions } from "./spelling.js";

/** The options of `toCsv`. */
export interface ToCsvOptions {
  /** The character between cells. Default `","`. */
  readonly separator?: string | undefined;
}

/** The options of `fromCsv`. Without `encoding`, bytes that are not UTF-8 or UTF-16 are read as Windows-1252. */
export interface FromCsvOptions extends TextReaderOptions, SpellingOptions {
  /** The character between cells. By default it is found: a comma, a semicolon, a tab or `|`. */
  readonly separator?: string | undefined;
}

/** The rule of the `separator` option. */
export const SEPARATOR: OptionRule = [
  (value: unknown) => typeof value === "string" && /^[^"\r\n\ud800-\udfff]$/.test(value),
  "one character, other than a quote or a line break",
];

const RULES: OptionRules<FromCsvOptions> = {
  ...TEXT_READER_RULES,
  separator: SEPARATOR,
  decimalComma: FLAG,
  dateOrder: ["dmy", "mdy"],
};

/** The options of a reader, checked and with their defaults. */
export function csvOptions(given: FromCsvOptions | undefined): FromCsvOptions & Limits {
  return resolveOptions("fromCsv", given, RULES, READER_DEFAULTS);
}

/** Throws a `DefinitionError` unless a type can be that of a row. */
export function demandRowType(owner: string, type: Type): void {
  demand(parserOf(type, owner).fit("object") !== NEVER, owner, "expected the type of one row, such as object({ ... })");
}
