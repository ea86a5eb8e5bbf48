// The short path for sizes as they are usually written. Every step stays among the safe integers, so it is exact.
import type { Notation } from "./read.js";

/** What a plain reader gives for input that it leaves to the full grammar. It is below every count. */
export const NOT_PLAIN = -1;

const SPACE = 0x20;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const UPPER_B = 0x42;
const LOWER_B = 0x62;
const LOWER_I = 0x69;

// The worth of each prefix that a safe integer can hold, by character code, and 0 for other characters.
function factorsOf(kilo: number): Float64Array {
  const factors = new Float64Array(128);
  let factor = 1;
  for (const letter of "KMGTP") {
    factor *= kilo;
    factors[letter.charCodeAt(0)] = factors[letter.toLowerCase().charCodeAt(0)] = factor;
  }
  return factors;
}

const FACTORS = { 1000: factorsOf(1000), 1024: factorsOf(1024) };

/**
 * Makes a function that gives the count of a safe whole number, or of text such as `15.5 MB` in the notation's own
 * family, and `NOT_PLAIN` for anything else.
 */
export function plainReader({ family, ignoreCase, kilo }: Notation): (input: unknown) => number {
  const unmarked = FACTORS[kilo];
  const binary = FACTORS[1024];
  const takesUpperB = family === "byte";
  const takesLowerB = family === "bit" || ignoreCase;

  // The worth of the unit that fills the text from `start` on, or 0.
  function factorOf(text: string, start: number): number {
    if (start === text.length) return 1;
    const from = text.charCodeAt(start) === SPACE ? start + 1 : start;
    const last = text.charCodeAt(text.length - 1);
    const hasLetter = last === UPPER_B ? takesUpperB : last === LOWER_B && takesLowerB;
    const prefixLength = text.length - from - (hasLetter ? 1 : 0);
    if (prefixLength === 0) return hasLetter ? 1 : 0;
    if (prefixLength === 1) return unmarked[text.charCodeAt(from)] ?? 0;
    return prefixLength === 2 && text.charCodeAt(from + 1) === LOWER_I ? (binary[text.charCodeAt(from)] ?? 0) : 0;
  }

  function countOf(text: string): number {
    let digits = 0;
    let divisor = 1;
    let point = -1;
    let end = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= NINE) {
        digits = digits * 10 + (code - ZERO);
        if (point >= 0) divisor *= 10;
      } else if (code === POINT && point < 0) point = end;
      else break;
    }
    // This also catches text without digits, where `end` is 0.
    if (point === 0 || point === end - 1) return NOT_PLAIN;
    const factor = factorOf(text, end);
    const product = digits * factor;
    if (factor === 0 || product > Number.MAX_SAFE_INTEGER) return NOT_PLAIN;
    // A safe dividend leaves its quotient further from any other whole number than a double's rounding can carry it.
    return Math.ceil(product / divisor);
  }

  return (input) => {
    // Twenty characters keep the divisor an exact power of ten.
    if (typeof input === "string") return input.length <= 20 ? countOf(input) : NOT_PLAIN;
    return Number.isSafeInteger(input) && (input as number) >= 0 ? (input as number) : NOT_PLAIN;
  };
}
