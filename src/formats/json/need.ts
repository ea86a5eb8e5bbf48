// How much of a numeral's spelling a type can tell, so that reading does no more work than the type needs.

import type { Parser } from "../../core/parser.js";
import { holdsType } from "../../core/readers.js";

/** One of the three levels below, each of which includes those before it. */
export type Need = typeof PLAIN_VALUES | typeof WHOLE_DIGITS | typeof ALL_DIGITS;
/** No part of the type reads digits. */
export const PLAIN_VALUES = 0;
/** Some part reads digits, but none tells a fraction from the nearest double. */
const WHOLE_DIGITS = 1;
/** Some part may tell `19.90` from `19.9`. */
export const ALL_DIGITS = 2;

const readsDigits = /* @__PURE__ */ holdsType(({ readNumeral }) => readNumeral);
const readsAllDigits = /* @__PURE__ */ holdsType(
  ({ readNumeral, definition }) => readNumeral && definition.kind === "decimal",
);

/** The greatest need among a type and its parts. */
export function needOf(parser: Parser): Need {
  return !readsDigits(parser) ? PLAIN_VALUES : readsAllDigits(parser) ? ALL_DIGITS : WHOLE_DIGITS;
}
