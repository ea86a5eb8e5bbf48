// Numbers as spreadsheets write them in each country, rewritten to the spelling that types read.
import type { Problem } from "../../core/problem.js";
import { ambiguous } from "./wording.js";

/** What settles how a number is read. */
export interface NumberOptions {
  /** `true` reads `1.234,5`, and `false` reads `1,234.5`. Left out, a possible decimal comma is `ambiguous`. */
  readonly decimalComma?: boolean | undefined;
  /** Marks to drop from either end of a number, such as `["$", "%"]`. `12%` is then 12. */
  readonly affixes?: readonly string[] | undefined;
}

/** A sign, digits with marks between them, and the rest: an exponent or a unit. */
const MARKED_NUMBER = /^([+-]?)([0-9]+(?:[.,'’ \u00a0\u202f][0-9]+)+)(.*)$/s;
/** The first group, then groups of three (or, in India, two) with one mark throughout. */
const GROUPED = /^[1-9][0-9]{0,2}([^0-9])(?:(?:[0-9]{3}\1)*|(?:[0-9]{2}\1)+)[0-9]{3}$/;
const DIGITS = /^[0-9]+$/;
const SIGN = /^[+\u2212-]/;

/** A point that sets off decimals in some countries and thousands in others. */
export const DOUBTFUL_POINT = /^\D*[1-9][0-9]{0,2}\.[0-9]{3}\D*$/;

/** A number without its affixes and groups, and with a point for its decimals. */
export function plainNumber(written: string, { decimalComma, affixes }: NumberOptions): string | Problem {
  const text = affixes ? withoutAffixes(written, affixes) : written;
  const [, sign, digits, rest] = MARKED_NUMBER.exec(text) ?? [];
  if (digits === undefined || (decimalComma === undefined && !digits.includes(","))) return text;
  // Without the option even `1,5` is left alone, since the same file's `1.234` would then be misread unnoticed.
  const isInDoubt = decimalComma === undefined && unmarked(digits, ",") !== undefined;
  const plain = isInDoubt ? undefined : unmarked(digits, decimalComma ? "," : ".");
  return plain === undefined ? ambiguous("number_marks") : `${sign}${plain}${rest}`;
}

/** `plainNumber`, which also reads the minus sign U+2212. */
export function looseNumber(text: string, options: NumberOptions): string | Problem {
  return plainNumber(text.replaceAll("\u2212", "-"), options);
}

/** `looseNumber`, which also reads `12.0`, as a data frame writes a column of whole numbers with a gap. */
export function looseWhole(text: string, options: NumberOptions): string | Problem {
  const plain = looseNumber(text, options);
  const whole = typeof plain === "string" ? /^([+-]?[0-9]+)\.0+$/.exec(plain)?.[1] : undefined;
  if (whole === undefined) return plain;
  return options.decimalComma === undefined && DOUBTFUL_POINT.test(text) ? ambiguous("number_marks") : whole;
}

// The digits with a point and no groups, if they are a number that has this decimal mark.
function unmarked(digits: string, mark: "," | "."): string | undefined {
  const [whole = "", fraction, extra] = digits.split(mark);
  const isWhole = DIGITS.test(whole) || GROUPED.test(whole);
  if (!isWhole || !DIGITS.test(fraction ?? "0") || extra !== undefined) return undefined;
  return whole.replace(/[^0-9]/g, "") + (fraction === undefined ? "" : `.${fraction}`);
}

// One mark may stand at each end, and the sign on either side of the first: `-$5` or `$-5`.
function withoutAffixes(text: string, affixes: readonly string[]): string {
  const longest = (stands: (affix: string) => boolean): number =>
    Math.max(0, ...affixes.filter(stands).map(({ length }) => length));
  const sign = SIGN.exec(text)?.[0] ?? "";
  const start = sign.length + longest((affix) => text.startsWith(affix, sign.length));
  const end = text.length - longest((affix) => text.endsWith(affix));
  return start === sign.length && end === text.length ? text : sign + text.slice(start, end).trim();
}
