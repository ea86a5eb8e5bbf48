import { readForCallback, synchronous } from "../../core/callback.js";
import { wrapper } from "../../core/composite.js";
import { fingerprinter } from "../../core/fingerprint.js";
import { valueNumberer } from "../../core/identity.js";
import { duringInspection, inspectionRun } from "../../core/inspection.js";
import { REJECTED, type Run } from "../../core/run.js";
import type { Infer, Type, WrapperType } from "../../core/type.js";
import { copy } from "../internal/copy.js";
import { isOnce } from "../internal/memo.js";

/** The message of the error that `encode` throws. */
export const NO_WAY_BACK = "transform: this value would not read back as itself; use convert, which has an encode";

/**
 * A type whose value is what a function makes of another's. `encode` works only for a result that is still a value of
 * that type, and that the function would leave as it is. For any other, `convert` takes the way back.
 * @example
 * transform(line(), (name) => name.toLowerCase()).parseOrThrow("ANA"); // => "ana"
 */
export function transform<T extends Type, Value>(type: T, change: (value: Infer<T>) => Value): WrapperType<T, Value>;
export function transform(type: Type, given: (value: unknown) => unknown): Type {
  const change = synchronous("transform", given);
  return wrapper("transform", type, {}, (inner) => {
    function isLeftAsItIs(value: unknown, run: Run): boolean {
      try {
        const again = change(copy(value)); // The function may work in place.
        if (Object.is(again, value) || holdSameData(again, value)) return true;
        const numberOf = valueNumberer();
        return inner.is(again, run) && numberOf(inner, again) === numberOf(inner, value);
      } catch {
        return false; // The function is written for what `inner` parses, and may throw for a result of its own.
      }
    }

    const is = isOnce(inner.depth, (value, run) => inner.is(value, run) && isLeftAsItIs(value, run));

    return {
      around: (changed) => transform(changed, given),
      read(input, run) {
        const value = readForCallback(inner, input, run);
        return value === REJECTED ? value : change(value);
      },
      accepts: (input) => inner.accepts(input),
      is,
      encode: (value) =>
        duringInspection(() => {
          if (is(value, inspectionRun()) || is(value, inspectionRun("bounds"))) return inner.encode(value);
          throw new TypeError(NO_WAY_BACK);
        }),
      identify: (value) => value,
    };
  });
}

// Comparing through the type would validate the copy, and in a recursive type each level of it would be copied again.
function holdSameData(one: unknown, other: unknown): boolean {
  const numberOf = fingerprinter(true);
  const number = numberOf(one);
  return number !== undefined && number === numberOf(other);
}
