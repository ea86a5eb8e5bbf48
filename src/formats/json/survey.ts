// One walk over what `JSON.parse` made. Every repeated key, space and unusual numeral makes a text longer than its
// data need be. So a text of exactly that least length has none, and most JSON that programs write needs no scan.
import type { Collection } from "../nodes.js";

/** What a tree shows of its text. */
export interface Survey {
  readonly keyCount: number;
  /** The levels of arrays and objects. */
  readonly depth: number;
  /** The length of the shortest text without escapes or exponents, or NaN if a number has too many digits to tell. */
  readonly length: number;
  /** An exponent could write one of the numbers as briefly, as `1e2` does 100. */
  readonly hasRoundNumber: boolean;
}

/** Any decimal of this many characters comes back from a double as it was. */
const EXACT_LENGTH = 15;
const EXPONENT = /(?:^|[\s:,[])-?[\d.]+[eE]/;

/** Surveys the only item of `holder`. */
export function survey(holder: readonly [unknown]): Survey {
  let keyCount = 0;
  let depth = -1;
  let hasRoundNumber = false;
  let length = -"[]".length;
  let next: object[] = [holder];

  function lengthOf(value: unknown): number {
    if (typeof value === "string") return value.length + 2;
    if (typeof value === "number") {
      hasRoundNumber ||= value !== 0 && (value % 100 === 0 || Math.abs(value) < 0.1);
      return numeralLength(value);
    }
    if (typeof value !== "object" || value === null) return value === false ? 5 : 4;
    next.push(value);
    return 0;
  }

  for (; next.length > 0; depth++) {
    const level = next;
    next = [];
    for (const node of level) {
      // Each entry is followed by a comma or by the closing bracket.
      let inside = 0;
      if (Array.isArray(node)) for (const item of node) inside += lengthOf(item) + 1;
      else {
        for (const key in node) {
          // biome-ignore lint/suspicious/noPrototypeBuiltins: inside for-in, V8 answers this form without a lookup
          if (!Object.prototype.hasOwnProperty.call(node, key)) continue;
          keyCount++;
          inside += key.length + '"":'.length + lengthOf((node as Collection)[key]) + 1;
        }
      }
      length += 1 + Math.max(inside, 1);
    }
  }
  return { keyCount, depth, length, hasRoundNumber };
}

/** Is valid text as short as its data allow, but for its escapes and for white space at its end? */
export function isShortest(text: string, { length, hasRoundNumber }: Survey): boolean {
  let excess = text.trimEnd().length - length;
  for (let at = text.indexOf("\\"); at !== -1 && excess > 0; at = text.indexOf("\\", at + 2)) {
    excess -= text[at + 1] === "u" ? "u0000".length : 1;
  }
  return excess === 0 && !(hasRoundNumber && EXPONENT.test(text));
}

function numeralLength(value: number): number {
  const size = Math.abs(value);
  let length = value < 0 || Object.is(value, -0) ? 2 : 1;
  for (let bound = 10; bound <= size && length <= EXACT_LENGTH; bound *= 10) length++;
  for (let scale = 1; Math.round(size * scale) / scale !== size && length <= EXACT_LENGTH; scale *= 10) {
    length += scale === 1 ? ".0".length : 1;
  }
  return length <= EXACT_LENGTH ? length : NaN;
}
