import { wrapper } from "../../core/composite.js";
import { isArray, isRecord } from "../../core/inspect.js";
import { AS_IS, NEVER } from "../../core/parser.js";
import { problem } from "../../core/problem.js";
import type { Result } from "../../core/result.js";
import { finish, REJECTED, type Run, report, step } from "../../core/run.js";
import type { Infer, InferCode, InferWire, Type } from "../../core/type.js";
import { keyWording } from "../internal/key-issues.js";

/**
 * A value that holds its own `Result`, so that a bad one does not fail its parent. Only the nesting limit still does.
 * A failure keeps no input, so `encode` leaves it out.
 * @example
 * array(attempt(email())).parseOrThrow(rows).filter((row) => row.ok);
 */
export function attempt<T extends Type>(
  type: T,
): Type<Result<Infer<T>, InferCode<T> | "missing">, "too_deep", InferWire<T> | undefined> {
  return wrapper("attempt", type, {}, (inner) => ({
    around: attempt,
    read(input, run) {
      const own: Run = { ...run, problems: [] };
      const isMissing = input === undefined && inner.fit("undefined") === NEVER;
      const outcome = isMissing
        ? report(own, problem(keyWording, "missing"), inner.absence().messages)
        : step(inner, input, own);
      if (!own.isHalted) return finish(own, outcome);
      run.isHalted = true;
      run.problems.push(...own.problems.slice(-1));
      return REJECTED;
    },
    is: (value, run) =>
      isRecord(value) && (value.ok === true ? inner.is(value.value, run) : value.ok === false && isArray(value.issues)),
    encode(value) {
      const result = value as Result<unknown>;
      return result.ok ? inner.encode(result.value) : undefined;
    },
    givesResult: true,
    absence: { isOptional: false, mayBeOmitted: true },
    partAt: (key) => (key === "value" ? { parser: inner, path: [] } : undefined),
    // A failure keeps no input, so it equals no other.
    identify(value, { of }) {
      const result = value as Result<unknown>;
      return result.ok ? [of(inner, result.value)] : Symbol();
    },
    fit: (kind) => (kind === "undefined" ? AS_IS : inner.fit(kind)),
  }));
}
