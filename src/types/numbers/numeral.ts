// The grammar of numbers as text, and the causes of a rejection that all kinds of number share.
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";

/** Why text is not a number. */
export type NumeralReason = "empty" | "length" | "comma" | "syntax";

/** The words for the causes that read the same for every kind of number. */
export const numeralReasons = {
  empty: "must not be empty",
  length: "has too many digits",
  comma: "must be written without commas",
} as const;

/** The words for a whole JavaScript number past the safe range, whose last digits may already be lost. */
export const UNSAFE = "is too large to be exact as a floating-point number";

/** Digits with an optional sign. */
export const WHOLE = /^[+-]?\d+$/;

/** A sign, then digits on either side of a point or on both, then an exponent. It captures those four. */
export const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Why the text is not in this grammar, or `undefined` if it is. */
export function causeOf(text: string, grammar: RegExp): NumeralReason | undefined {
  if (text.length > MAX_SCALAR_LENGTH) return "length";
  if (grammar.test(text)) return undefined;
  return text === "" ? "empty" : text.includes(",") ? "comma" : "syntax";
}

/** Why a document's bare number is not whole. It goes by the digits, since the nearest double may be whole anyway. */
export function causeOfWhole(numeral: string): NumeralReason | "fraction" | undefined {
  const cause = causeOf(numeral, DECIMAL);
  if (cause) return cause;
  const [, , whole = "", fraction = "", exponent = 0] = DECIMAL.exec(numeral) as RegExpExecArray;
  const point = Math.max(0, whole.length + Number(exponent));
  return /[1-9]/.test((whole + fraction).slice(point)) ? "fraction" : undefined;
}
