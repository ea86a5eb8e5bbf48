// Checks made of other checks. Those for arrays or objects are run only on data of that kind.

import { duplicateWording } from "../../compose/internal/duplicate.js";
import { tagWording } from "../../compose/internal/tag-issues.js";
import { getOwn } from "../../core/inspect.js";
import { type Problem, problem } from "../../core/problem.js";
import { type JsonKind, type Members, repeatsIn } from "../data.js";
import { NOT_ALLOWED } from "../problems.js";
import { documentWording } from "../wording.js";
import { passes, shortcutOf } from "./shortcut.js";
import type { Check } from "./walk.js";

/** Takes anything. */
export const ANY: Check = () => true;

/** Takes nothing. */
export function rejecting(cause: Problem): Check {
  return (_, walk) => walk.reject(cause);
}

/** Runs the second check only on data that passes the first. */
export function andThen(first: Check, second: Check): Check {
  if (first === ANY || second === ANY) return first === ANY ? second : first;
  return (data, walk) => first(data, walk) && second(data, walk);
}

/** Runs all the checks that are there, and reports the problems of each. */
export function allOf(given: readonly (Check | undefined)[]): Check {
  const checks = given.filter((check) => check !== undefined && check !== ANY) as Check[];
  if (checks.length < 2) return checks[0] ?? ANY;
  // Here and in `eachItem`, a loop takes the place of `walk.every`, whose callback would double the calls.
  return (data, walk) => {
    let isValid = true;
    for (let index = 0; index < checks.length; index++) {
      if ((checks[index] as Check)(data, walk)) continue;
      if (walk.isOver()) return false;
      isValid = false;
    }
    return isValid;
  };
}

/** Runs the check for the data's kind. */
export function byKind(checkFor: (kind: JsonKind) => Check): Check {
  const [string, number, boolean] = [checkFor("string"), checkFor("number"), checkFor("boolean")];
  const [nothing, array, object] = [checkFor("null"), checkFor("array"), checkFor("object")];
  return (data, walk) => {
    let check = number;
    if (typeof data === "string") check = string;
    else if (typeof data === "object") check = data === null ? nothing : Array.isArray(data) ? array : object;
    else if (typeof data === "boolean") check = boolean;
    return check === ANY || check(data, walk);
  };
}

/** Checks the first items of an array each by its own check, and the rest by `other`. */
export function eachItem(other: Check, first: readonly Check[] = []): Check {
  const shortcut = shortcutOf(first.length === 0 ? other : undefined);
  return (data, walk) => {
    const items = data as readonly unknown[];
    let isValid = true;
    for (let index = 0, { length } = items; index < length; index++) {
      const item = items[index];
      if (passes(shortcut, item) || walk.into(index, index < first.length ? (first[index] as Check) : other, item))
        continue;
      if (walk.isOver()) return false;
      isValid = false;
    }
    return isValid;
  };
}

/** Rejects each item of an array that equals an earlier one. */
export const noRepeats: Check = (data, walk) =>
  walk.every(repeatsIn(data as unknown[]), ([index, first]) =>
    walk.reject(problem(duplicateWording, "duplicate", { first }), index),
  );

/** Bounds how many items of an array, or values of an object, pass a check. */
export function someMatching(check: Check, min = 1, max = Number.POSITIVE_INFINITY): Check {
  const tooFew = problem(documentWording, "too_few_matches", { min });
  const tooMany = problem(documentWording, "too_many_matches", { max });
  return (data, walk) => {
    let count = 0;
    for (const part of Array.isArray(data) ? data : Object.values(data as Members)) {
      if (check(part, walk.quiet)) count++;
      if (count >= min && max === Number.POSITIVE_INFINITY) return true;
    }
    return count < min ? walk.reject(tooFew) : count <= max || walk.reject(tooMany);
  };
}

/** The problem with a tag that names none of these variants. */
export function unknownTag(names: readonly string[]): Problem {
  return names.length === 0 ? NOT_ALLOWED : problem(tagWording, "unknown_tag", { expected: Object.freeze(names) });
}

/** Checks an object by the variant that its `tag` member names. `rejectionOf` says what is wrong with any other tag. */
export function byTag(
  tag: string,
  variants: ReadonlyMap<unknown, Check>,
  rejectionOf: (name: unknown) => Problem,
): Check {
  return (data, walk) => {
    const name = getOwn(data as Members, tag);
    return variants.get(name)?.(data, walk) ?? walk.reject(rejectionOf(name), tag);
  };
}
