// How much of a numeral's spelling a type can tell, so that reading does no more work than the type needs.
import { type Parser, parserOf } from "../../core/parser.js";

/** One of the three levels below, each of which includes those before it. */
export type Need = typeof PLAIN_VALUES | typeof WHOLE_DIGITS | typeof ALL_DIGITS;
/** No part of the type reads digits. */
export const PLAIN_VALUES = 0;
/** Some part reads digits, but none tells a fraction from the nearest double. */
const WHOLE_DIGITS = 1;
/** Some part may tell `19.90` from `19.9`. */
export const ALL_DIGITS = 2;

const knownNeeds = /* @__PURE__ */ new WeakMap<Parser, Need>();

/** The greatest need among a type and its parts. */
export function needOf(parser: Parser): Need {
  let need = knownNeeds.get(parser);
  if (need === undefined) {
    need = findNeed(parser);
    knownNeeds.set(parser, need);
  }
  return need;
}

function findNeed({ definition, role, readNumeral }: Parser): Need {
  const { kind } = definition;
  if (role === "leaf") return readNumeral ? (kind === "decimal" ? ALL_DIGITS : WHOLE_DIGITS) : PLAIN_VALUES;
  // What lies behind `lazy` is not searched, as it may have no end.
  if (kind === "lazy") return ALL_DIGITS;
  const { inner, item, items = [], members = [], fields = [] } = definition;
  const parts = [inner, item, ...items, ...members, ...fields.map(({ type }) => type)];
  return parts.reduce<number>((most, part) => Math.max(most, part ? needOf(parserOf(part, kind)) : 0), 0) as Need;
}
