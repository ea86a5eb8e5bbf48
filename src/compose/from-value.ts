import { parseIn } from "../core/composite.js";
import { MAX_DEPTH, MAX_ISSUES } from "../core/limits.js";
import { limitFrom, resolveOptions } from "../core/options.js";
import { parserOf } from "../core/parser.js";
import type { Result } from "../core/result.js";
import { startRun } from "../core/run.js";
import type { Infer, InferCode, Type } from "../core/type.js";

/** The options of `fromValue`. Each may be `Infinity`. */
export interface FromValueOptions {
  /** How many arrays and objects may be nested (`too_deep`). Default 512. */
  readonly maxDepth?: number | undefined;
  /** How many issues to report. Default 100. */
  readonly maxIssues?: number | undefined;
}

/**
 * `parse`, with the limits that a reader takes.
 * @example
 * fromValue(array(integer()), ["a", "b"], { maxIssues: 1 }).issues?.length; // => 1
 */
export function fromValue<T extends Type>(
  type: T,
  input: unknown,
  options?: FromValueOptions,
): Result<Infer<T>, InferCode<T>>;
export function fromValue(type: Type, input: unknown, given?: FromValueOptions): Result<unknown> {
  const parser = parserOf(type, "fromValue");
  const rules = { maxDepth: limitFrom(0), maxIssues: limitFrom(1) };
  const { maxDepth, maxIssues } = resolveOptions("fromValue", given, rules, {
    maxDepth: MAX_DEPTH,
    maxIssues: MAX_ISSUES,
  });
  return parseIn(startRun(maxDepth, maxIssues), parser, input);
}
