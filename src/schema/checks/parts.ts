// Checks made of other checks. Those for arrays or objects are run only on data of that kind.

import { tagWording } from "../../compose/internal/tagged-styles.js";
import { getOwn } from "../../core/inspect.js";
import { type Problem, problem } from "../../core/problem.js";
import type { Members } from "../data.js";
import { NOT_ALLOWED } from "../problems.js";
import type { Check } from "./walk.js";

/** A member that an object may or must have. */
export interface FieldCheck {
  readonly key: string;
  readonly check: Check;
  /** The problem with its absence, if it is required. */
  readonly ifAbsent: Problem | undefined;
}

/** Takes anything. */
export const ANY: Check = () => true;

/** Runs the second check only on data that passes the first. */
export function andThen(first: Check, second: Check): Check {
  if (first === ANY || second === ANY) return first === ANY ? second : first;
  return (data, walk) => first(data, walk) && second(data, walk);
}

/** Runs all the checks that are there, and reports the problems of each. */
export function allOf(given: readonly (Check | undefined)[]): Check {
  const checks = given.filter((check) => check !== undefined && check !== ANY) as Check[];
  if (checks.length < 2) return checks[0] ?? ANY;
  return (data, walk) => walk.every(checks, (check) => check(data, walk));
}

/** Checks each item of an array. */
export function eachItem(check: Check): Check {
  return (data, walk) => walk.every(data as unknown[], (item, index) => walk.into(index, check, item));
}

/** Checks each value of an object. */
export function eachValue(check: Check): Check {
  return (data, walk) =>
    walk.every(Object.keys(data as Members), (key) => walk.into(key, check, (data as Members)[key]));
}

/** Checks the named members of an object. */
export function eachField(fields: readonly FieldCheck[]): Check {
  return (data, walk) =>
    walk.every(fields, ({ key, check, ifAbsent }) => {
      const part = getOwn(data as Members, key);
      return part === undefined ? !ifAbsent || walk.reject(ifAbsent, key) : walk.into(key, check, part);
    });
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
