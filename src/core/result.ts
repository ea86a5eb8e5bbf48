import type { Issue } from "./issue.js";

/** The result of a parse that succeeded. */
export interface Success<Value> {
  readonly ok: true;
  readonly value: Value;
  readonly issues?: undefined;
}

/** The result of a parse that failed. */
export interface Failure<Code extends string = string> {
  readonly ok: false;
  /** The first of `issues`. */
  readonly error: Issue<Code>;
  readonly issues: readonly Issue<Code>[];
}

/** A value, or the issues that kept the input from being one. Check `ok` to tell which. */
export type Result<Value, Code extends string = string> = Success<Value> | Failure<Code>;

/** A successful result, for `defineType` and `convert`. */
export function ok<Value>(value: Value): Success<Value> {
  return { ok: true, value };
}

/**
 * A failed result with one issue, for `defineType` and `convert`.
 * @example
 * fail("not_even", "must be even", { step: 2 });
 */
export function fail<const Code extends string>(code: Code, message: string, params: object = {}): Failure<Code> {
  return failure([{ code, message, path: [], params } as Issue]) as Failure<Code>;
}

/** A failed result from one or more issues. */
export function failure(issues: readonly Issue[]): Failure {
  return { ok: false, error: issues[0] as Issue, issues };
}
