import { fingerprinter } from "../core/fingerprint.js";
import type { Wording } from "../core/problem.js";

declare module "../core/issue.js" {
  interface IssueParams {
    /** `first` is the index of the earlier item. The key of a record has none. */
    duplicate: { readonly first?: number };
  }
}

/** The words for an item or a key that repeats an earlier one. */
export const duplicateWording: Wording<"duplicate"> = { duplicate: "must not repeat an earlier entry" };

/** See `firstIndexFinder`. */
export type FirstIndexFinder = (value: unknown, index: number) => number | undefined;

/**
 * Makes a function that is shown a list's values in turn. It gives the index at which it first saw an equal value, or
 * `undefined` for a value that is too deep to compare. Lists that hold each other share `numberOf`, or each level would
 * go through all those below it again.
 */
export function firstIndexFinder(numberOf = fingerprinter()): FirstIndexFinder {
  const firstIndexes = new Map<number, number>();
  return (value, index) => {
    const number = numberOf(value);
    if (number === undefined) return undefined;
    if (!firstIndexes.has(number)) firstIndexes.set(number, index);
    return firstIndexes.get(number);
  };
}
