// The bridge from a user's own functions to a run.

import { fingerprinter } from "./fingerprint.js";
import type { Issue, Messages, Path } from "./issue.js";
import type { OptionRule } from "./options.js";
import { demand } from "./options.js";
import { isType, type Parser } from "./parser.js";
import { explainable, Problem } from "./problem.js";
import type { Result } from "./result.js";
import { REJECTED, type Run, report, step } from "./run.js";
import { guarded } from "./stack.js";

/** Is this a user's own function? A type is a function too, and one in this place is a slip. */
export function isCallback(value: unknown): boolean {
  return typeof value === "function" && !isType(value);
}

/** The rule of an option that is a function. */
export const FUNCTION: OptionRule = [isCallback, "a function"];

/** Takes a finished result into a run: its value, or its issues with their words as they are. */
export function absorb(result: Result<unknown>, run: Run, messages?: Messages): unknown {
  if (result?.ok === true) return result.value;
  if (!result?.issues?.length) throw new TypeError("expected a Result from ok() or fail(), not a promise or a value");
  for (const { code, message, path, params, ...extra } of result.issues) {
    const cause = new Problem(code, message, params, extra);
    // The nearest issues hold full paths, which start further out now.
    const under = (_: unknown, __: Problem, full: Path): Problem => {
      const start = full.slice(0, full.length - path.length);
      const nearest = (params.nearest as Issue[]).map((issue) => ({ ...issue, path: [...start, ...issue.path] }));
      return new Problem(code, message, { ...params, nearest }, extra);
    };
    report(
      run,
      code === "no_match" && Array.isArray(params?.nearest) ? explainable(cause, under, undefined) : cause,
      messages,
      ...path,
    );
  }
  return REJECTED;
}

/** Reads a value for a callback that may change it. */
export function readForCallback(parser: Parser, input: unknown, run: Run): unknown {
  if (parser.depth !== Number.POSITIVE_INFINITY || run.isForCallback) return step(parser, input, run);
  run.isForCallback = true;
  const value = step(parser, input, run);
  run.isForCallback = false;
  return value;
}

/** The `is` of a type that has none of its own: a value is whatever comes back the same from the wire. */
export function survivesRoundTrip(
  value: unknown,
  encode: (value: unknown) => unknown,
  parse: (wire: unknown) => Result<unknown>,
): boolean {
  try {
    const result = parse(encode(value));
    if (!result.ok) return false;
    const numberOf = fingerprinter();
    if (numberOf(result.value) === numberOf(value)) return true;
    // An instance that keeps its data private can be compared only by its encoding.
    const prototype = Object.getPrototypeOf(value);
    const isInstance = typeof value === "object" && ![null, Object.prototype, Array.prototype].includes(prototype);
    return (
      isInstance &&
      prototype === Object.getPrototypeOf(result.value) &&
      numberOf(encode(result.value)) === numberOf(encode(value))
    );
  } catch {
    return false; // `encode` is written for values, and may throw for anything else.
  }
}

/** What a value of a user's type compares by. A type that is only ever read may have an `encode` that throws. */
export function encodedOrItself(value: unknown, encode: (value: unknown) => unknown): unknown {
  try {
    return encode(value);
  } catch {
    return value;
  }
}

/** Throws if a callback that must be synchronous gave a promise. */
function demandSynchronous(owner: string, outcome: unknown): void {
  if (typeof (outcome as PromiseLike<unknown> | undefined)?.then !== "function") return;
  (outcome as PromiseLike<unknown>).then(undefined, () => {}); // Nobody awaits it, and the error below says enough.
  throw new TypeError(`${owner}: the callback gave a promise, but parsing is synchronous; see checkAsync`);
}

/** A user's function for `owner`, checked as it is given and each time that it returns. */
export function synchronous<Args extends unknown[]>(
  owner: string,
  callback: (...args: Args) => unknown,
): (...args: Args) => unknown {
  demand(isCallback(callback), owner, "expected a function");
  return guarded((...args) => {
    const outcome = callback(...args);
    demandSynchronous(owner, outcome);
    return outcome;
  });
}
