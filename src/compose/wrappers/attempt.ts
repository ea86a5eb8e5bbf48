import { wrapper } from "../../core/composite.js";
import { isArray, isRecord } from "../../core/inspect.js";
import { AS_IS } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { finish, REJECTED, type Run } from "../../core/run.js";
import type { Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import { readOrMiss } from "../internal/key-issues.js";

/** The type that `attempt` gives. */
export interface AttemptType<T extends Type>
  extends Type<Result<Infer<T>, InferCode<T> | "missing">, "too_deep", InferWire<T> | undefined> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [InferInput<T> | undefined];
}

/**
 * A value that holds its own `Result`, so that a bad one does not fail its parent. Only the nesting limit still does.
 * A failure keeps no input, so `encode` leaves it out.
 * @example
 * array(attempt(email())).parseOrThrow(["ana@example.com", "nobody"]).map(({ ok }) => ok); // => [true, false]
 */
export function attempt<T extends Type>(type: T): AttemptType<T> {
  return wrapper("attempt", type, {}, (inner) => ({
    around: attempt,
    read(input, run) {
      const own: Run = { ...run, problems: [] };
      const outcome = readOrMiss(inner, input, own);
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
