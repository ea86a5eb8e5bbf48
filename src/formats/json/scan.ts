// The one light pass that valid JSON gets beside `JSON.parse`, for the three things that `JSON.parse` does not tell:
// the depth, the number of keys, and the digits of numbers. It checks no syntax.
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { spend } from "../budget.js";
import { closingQuote } from "./closing-quote.js";

const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const LOWER_E = 0x65;
const OPENER = 0x7b;
const CLOSER = 0x7d;
/** Set in `e`, `{` and `}`, and all that tells them from `E`, `[` and `]`. */
const CASE_BIT = 0x20;

/** Any decimal of this many digits comes back from a double as it was. */
const EXACT_DIGITS = 15;

// In bytes of heap: a stop, and a numeral's text, scalar and copy.
const STOP_COST = 64;
const NUMERAL_COST = 96;

/** Which numerals to note: those whose double may be the wrong whole number, or the wrong decimal, or all. */
export type Noted = "wholes" | "decimals" | "all";

/** One step of a tour of the tree: into an array or object, or to a numeral. */
export interface Stop {
  /** The depth of the array or object to step from. The root is item 0 of an array at depth 0. */
  readonly depth: number;
  /** An index, or the offset of a key with its bits inverted, which makes it negative. */
  readonly slot: number;
  readonly numeral: string | undefined;
}

/** What the scan found. It means nothing unless the text is valid. */
export interface Scan {
  /** Leads to each noted numeral, in the order of the text. */
  readonly tour: readonly Stop[];
  readonly keyCount: number;
}

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

/** Scans text, or gives `undefined` if it is too deep or closes more than it opens. */
export function scan(text: string, maxDepth: number, noted: Noted): Scan | undefined {
  const tour: Stop[] = [];
  const outerSlots: number[] = [];
  let slot = 0;
  let toured = 0;
  let stringStart = 0;
  let keyCount = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < QUOTE) continue;
    if (code === QUOTE) {
      stringStart = at;
      at = closingQuote(text, at);
    } else if (code === COLON) {
      keyCount++;
      slot = ~stringStart;
    } else if (code === COMMA) slot++;
    else if ((code | CASE_BIT) === OPENER) {
      if (outerSlots.push(slot) > maxDepth) return undefined;
      slot = 0;
    } else if ((code | CASE_BIT) === CLOSER) {
      if (outerSlots.length === 0) return undefined;
      slot = outerSlots.pop() as number;
      toured = Math.min(toured, outerSlots.length);
    } else if (isDigit(code) || code === MINUS) {
      const wholeEnd = digitsEnd(text, at + 1);
      const plainEnd = text.charCodeAt(wholeEnd) === POINT ? digitsEnd(text, wholeEnd + 1) : wholeEnd;
      const end = exponentEnd(text, plainEnd);
      if (end > plainEnd || !isCarried(text, at, wholeEnd, end, noted)) {
        spend(STOP_COST * (1 + outerSlots.length - toured) + NUMERAL_COST);
        for (; toured < outerSlots.length; toured++) {
          tour.push({ depth: toured, slot: outerSlots[toured] as number, numeral: undefined });
        }
        tour.push({ depth: toured, slot, numeral: text.slice(at, end) });
      }
      at = end - 1;
    }
  }
  return { tour, keyCount };
}

// Does the double say all that is asked of this numeral, which has no exponent?
function isCarried(text: string, start: number, wholeEnd: number, end: number, noted: Noted): boolean {
  const isShort = end - start <= EXACT_DIGITS;
  if (noted !== "wholes") return noted !== "all" && isShort && (end === wholeEnd || text.charCodeAt(end - 1) !== ZERO);
  if (isShort || wholeEnd + 2 - start > EXACT_DIGITS || end - start > MAX_SCALAR_LENGTH) return isShort;
  // A fraction from .01 to .99 is too far from any whole number to be rounded to it.
  return !text.startsWith(".00", wholeEnd) && !text.startsWith(".99", wholeEnd);
}

function digitsEnd(text: string, start: number): number {
  let at = start;
  while (isDigit(text.charCodeAt(at))) at++;
  return at;
}

function exponentEnd(text: string, start: number): number {
  if ((text.charCodeAt(start) | CASE_BIT) !== LOWER_E) return start;
  const sign = text.charCodeAt(start + 1);
  return digitsEnd(text, start + (sign === PLUS || sign === MINUS ? 2 : 1));
}
