// Numbers and dates as spreadsheets write them in each country, rewritten to the spelling that types read.
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import type { Problem } from "../../core/problem.js";
import { ambiguous } from "./wording.js";

/** What settles a cell whose spelling could mean two things. */
export interface SpellingOptions {
  /** `true` reads `1.234,5`, and `false` reads `1,234.5`. Left out, a possible decimal comma is `ambiguous`. */
  readonly decimalComma?: boolean | undefined;
  /** Whether `03/04/2025` has the day or the month first. Left out, a date that could be either is `ambiguous`. */
  readonly dateOrder?: "dmy" | "mdy" | undefined;
}

const NUMBER_KINDS = ["integer", "bigInteger", "number", "decimal", "byteSize", "bitSize"];

/** A sign, digits with marks between them, and the rest: an exponent or a unit. */
const MARKED_NUMBER = /^([+-]?)([0-9]+(?:[.,'’ \u00a0\u202f][0-9]+)+)(.*)$/s;
/** The first group, then groups of three (or, in India, two) with one mark throughout. */
const GROUPED = /^[1-9][0-9]{0,2}([^0-9])(?:(?:[0-9]{3}\1)*|(?:[0-9]{2}\1)+)[0-9]{3}$/;
const DIGITS = /^[0-9]+$/;

const YEAR_LAST = /^([0-9]{1,2})([/.-])([0-9]{1,2})\2([0-9]{4}|[0-9]{2})([ T].*)?$/;
const YEAR_FIRST = /^([0-9]{4})([/.])([0-9]{1,2})\2([0-9]{1,2})([ T].*)?$/;

/** A cell in the spelling of a built-in type of this kind. What is not a known spelling is left for it to validate. */
export function respell(kind: string, text: string, options: SpellingOptions): string | Problem {
  if (text.length > MAX_SCALAR_LENGTH) return text;
  if (kind === "date" || kind === "dateTime") return respellDate(text, options.dateOrder);
  return NUMBER_KINDS.includes(kind) ? respellNumber(text, options.decimalComma) : text;
}

// Without the option even `1,5` is left alone, since the same file's `1.234` would then be misread unnoticed.
function respellNumber(text: string, decimalComma: boolean | undefined): string | Problem {
  const [, sign, digits, rest] = MARKED_NUMBER.exec(text) ?? [];
  if (digits === undefined || (decimalComma === undefined && !digits.includes(","))) return text;
  const isInDoubt = decimalComma === undefined && unmarked(digits, ",") !== undefined;
  const plain = isInDoubt ? undefined : unmarked(digits, decimalComma ? "," : ".");
  return plain === undefined ? ambiguous("number_marks") : `${sign}${plain}${rest}`;
}

// The digits with a point and no groups, if they are a number that has this decimal mark.
function unmarked(digits: string, mark: "," | "."): string | undefined {
  const [whole = "", fraction, extra] = digits.split(mark);
  const isWhole = DIGITS.test(whole) || GROUPED.test(whole);
  if (!isWhole || !DIGITS.test(fraction ?? "0") || extra !== undefined) return undefined;
  return whole.replace(/[^0-9]/g, "") + (fraction === undefined ? "" : `.${fraction}`);
}

function respellDate(text: string, dateOrder: SpellingOptions["dateOrder"]): string | Problem {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return isoDate(yearFirst[1], yearFirst[3], yearFirst[4], yearFirst[5]);
  const [, first, , second, year, time] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) return text;
  if (year.length < 4) return ambiguous("short_year");
  const order = dateOrder ?? onlyOrderOf(Number(first), Number(second));
  if (order === undefined) return ambiguous("date_order");
  return order === "dmy" ? isoDate(year, second, first, time) : isoDate(year, first, second, time);
}

function onlyOrderOf(first: number, second: number): SpellingOptions["dateOrder"] {
  if (first > 12 || first === second) return "dmy";
  return second > 12 ? "mdy" : undefined;
}

function isoDate(year = "", month = "", day = "", time = ""): string {
  return `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}${time.replace(/^ (?=[0-9]:)/, " 0")}`;
}
