import { demand } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import { type Run, step } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { type AsyncType, asyncPartsOf } from "../internal/async-type.js";
import { intercepted } from "../internal/intercept.js";

/** A token for a value that rules get from outside the input, such as the user's plan or a database. */
export interface Context<in out Value> {
  /** This token with its value, for `withContext`. */
  of(value: Value): ContextValue;
}

/** A token's value. */
export interface ContextValue {
  readonly token: object;
  readonly value: unknown;
}

/**
 * Makes a token. A rule names it in its `context` option, and `withContext` gives it a value.
 * @example
 * const Plan = context<{ maxSeats: number }>();
 * const Seats = check(integer(), (seats, report, plan) => {
 *   if (seats > plan.maxSeats) report("custom", "is more than your plan allows");
 * }, { context: Plan });
 * withContext(Seats, Plan.of({ maxSeats: 3 })).accepts(5); // => false
 */
export function context<Value>(): Context<Value> {
  const token: Context<Value> = { of: (value) => ({ token, value }) };
  return token;
}

/** Is this a token? */
export function isContext(value: unknown): boolean {
  return typeof (value as Context<unknown> | undefined)?.of === "function";
}

/**
 * The type with values for its rules' tokens. It rebuilds nothing, so it can be called for each request. Of two calls
 * that give one token a value, the outer one wins.
 */
export function withContext<T extends Type | AsyncType>(type: T, ...values: ContextValue[]): T;
export function withContext(type: Type | AsyncType, ...values: ContextValue[]): Type | AsyncType {
  for (const each of values) demand(isContext(each?.token), "withContext", "expected values such as Token.of(value)");
  const parts = asyncPartsOf(type);
  if (parts) return parts.remake({ ...parts, context: [...values, ...parts.context] });
  const inner = parserOf(type as Type, "withContext");

  function given<Outcome>(ask: (input: unknown, run: Run) => Outcome, input: unknown, run: Run): Outcome {
    const { context: outer, memo } = run;
    // Outer values win, so inside itself it changes nothing.
    if (outer && values.every(({ token }) => outer.some((each) => each.token === token))) return ask(input, run);
    run.context = outer ? [...outer, ...values] : values;
    run.memo = undefined; // What was worked out under other values does not hold.
    const outcome = ask(input, run);
    run.context = outer;
    run.memo = memo;
    return outcome;
  }

  const read: Parser["read"] = (input, run) => step(inner, input, run);
  const own = intercepted(type as Type, {
    read: (input, run) => given(read, input, run),
    is: (value, run) => given(inner.is, value, run),
    around: (changed) => withContext(changed, ...values),
    context: inner.context ? [...values, ...inner.context] : values,
  });
  return inner.withInterface?.(own) ?? own;
}
