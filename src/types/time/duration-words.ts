// Durations in English words, such as `1 hour and 30 minutes`.
import type { Unit } from "./duration-grammar.js";

/** A number and the unit after it, which is `undefined` where the word is no unit. */
export interface WordedAmount {
  readonly amount: string;
  readonly unit: Unit | undefined;
}

// A symbol must be in lower case, since `M` may mean months. A word may be in any.
const NAMES: readonly (readonly [unit: Unit, symbol: RegExp, word: RegExp])[] = [
  ["years", /^y$/, /^(?:year|yr)s?$/i],
  ["months", /^mo$/, /^(?:month|mon)s?$/i],
  ["weeks", /^w$/, /^(?:week|wk)s?$/i],
  ["days", /^d$/, /^days?$/i],
  ["hours", /^h$/, /^(?:hour|hr)s?$/i],
  ["minutes", /^m$/, /^min(?:ute)?s?$/i],
  ["seconds", /^s$/, /^sec(?:ond)?s?$/i],
  ["milliseconds", /^ms$/, /^(?:millisecond|msec)s?$/i],
  ["microseconds", /^[uµμ]s$/, /^(?:microsecond|usec)s?$/i],
  ["nanoseconds", /^ns$/, /^(?:nanosecond|nsec)s?$/i],
];

// A number, a word, and then the end or what leads to the next number.
const PART = /(\d+(?:\.\d+)?) *([A-Za-zµμ]+)(?:$|,? *(?:(?<= )and +)?(?=\d))/gy;

/** Cuts text into numbers that each have a word after them, or gives `undefined` if it is not made of those. */
export function splitWords(text: string): WordedAmount[] | undefined {
  const parts = [...text.matchAll(PART)];
  if (parts.map(([part]) => part).join("") !== text) return undefined;
  return parts.map(([, amount = "", name = ""]) => ({
    amount,
    unit: NAMES.find(([, symbol, word]) => symbol.test(name) || word.test(name))?.[0],
  }));
}
