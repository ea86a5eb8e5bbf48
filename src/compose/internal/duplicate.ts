import { type ValueNumberer, valueNumberer } from "../../core/identity.js";
import type { Parser } from "../../core/parser.js";
import type { Wording } from "../../core/problem.js";
import type { Run } from "../../core/run.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** `first` is the index of the earlier item. The key of a record has none. */
    duplicate: { readonly first?: number };
  }
}

/** The words for an item or a key that repeats an earlier one. */
export const duplicateWording: Wording<"duplicate"> = { duplicate: "must not repeat an earlier entry" };

/**
 * Makes a function that is shown a list's values in turn. It gives the index at which it first saw an equal value, or
 * `undefined` for a value that is too deep to compare.
 */
export function firstIndexFinder(item: Parser, run: Run): (value: unknown, index: number) => number | undefined {
  const numberOf = Number.isFinite(item.depth) ? valueNumberer() : sharedNumberer(run);
  const firstIndexes = new Map<number, number>();
  return (value, index) => {
    const number = numberOf(item, value);
    if (number === undefined) return undefined;
    if (!firstIndexes.has(number)) firstIndexes.set(number, index);
    return firstIndexes.get(number);
  };
}

// Lists that hold each other share their numbers, or each level would go through all those below it again.
function sharedNumberer(run: Run): ValueNumberer {
  run.memo ??= new Map();
  if (!run.memo.has(valueNumberer)) run.memo.set(valueNumberer, valueNumberer());
  return run.memo.get(valueNumberer) as ValueNumberer;
}
