// The one light pass that valid JSON gets beside `JSON.parse`, for the three things that `JSON.parse` does not tell:
// the depth, the number of keys, and the digits of numbers. It checks no syntax.
import { closingQuote, NUMERAL } from "./tokens.js";

const QUOTE = 0x22;
const PLUS = 0x2b;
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

/**
 * A numeral that a double would not carry is set aside, and `FIRST_TICKET - index` stands in its place. So is any
 * numeral that could be taken for such a ticket.
 */
export const FIRST_TICKET = -100_000_000;
const TICKET_LENGTH = 10;

/** What the scan found. */
export interface Scan {
  /** The text for `JSON.parse`, with tickets. It is valid exactly if the original is. */
  readonly text: string;
  readonly numerals: readonly string[];
  readonly keyCount: number;
}

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

/** Scans text, or gives `undefined` if it is too deep. With `keepsZeros`, `19.90` is set aside for its last zero. */
export function scan(text: string, maxDepth: number, keepsZeros: boolean): Scan | undefined {
  const numerals: string[] = [];
  let rewritten = "";
  let copied = 0;
  let keyCount = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < QUOTE) continue;
    if (code === QUOTE) at = closingQuote(text, at);
    else if (code === COLON) keyCount++;
    else if ((code | CASE_BIT) === CLOSER) depth--;
    else if ((code | CASE_BIT) === OPENER) {
      if (++depth > maxDepth) return undefined;
    } else if (isDigit(code) || code === MINUS) {
      const wholeEnd = digitsEnd(text, at + 1);
      const plainEnd = text.charCodeAt(wholeEnd) === POINT ? digitsEnd(text, wholeEnd + 1) : wholeEnd;
      const end = exponentEnd(text, plainEnd);
      const isCarried =
        end === plainEnd &&
        end - at <= EXACT_DIGITS &&
        !(code === MINUS && wholeEnd - at >= TICKET_LENGTH) &&
        !(keepsZeros && end > wholeEnd && text.charCodeAt(end - 1) === ZERO);
      const numeral = isCarried ? undefined : text.slice(at, end);
      if (numeral !== undefined && NUMERAL.test(numeral)) {
        rewritten += `${text.slice(copied, at)}${FIRST_TICKET - numerals.length} `;
        numerals.push(numeral);
        copied = end;
      }
      at = end - 1;
    }
  }
  return { text: rewritten + text.slice(copied), numerals, keyCount };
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
