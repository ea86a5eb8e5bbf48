import { type BoundCode, boundWording } from "../../core/bounds.js";
import { demand } from "../../core/options.js";
import type { Order } from "../../core/order.js";
import { Problem, problem, word } from "../../core/problem.js";

/** Inclusive bounds, written as the type's own input is. */
export interface TextBounds {
  /** The least value to take. */
  readonly min?: string | undefined;
  /** The greatest value to take. */
  readonly max?: string | undefined;
}

/** The values from `min` to `max`. */
export interface Span<Value> {
  /** Either bound, for what the two have in common. */
  readonly end: Value;
  /** Gives the value back, or the bound that it breaks. */
  admit(value: Value): Value | Problem<BoundCode>;
}

/** What a type tells `spanOf` about its values. */
export interface SpanSpec<Value> {
  /** The factory's name. */
  readonly kind: string;
  readonly read: (text: string) => Value | Problem;
  /** Throws a `DefinitionError` unless `compare` can be used on a bound. */
  readonly vet?: (bound: Value, other: Value) => void;
  /** Extra params for the issues. */
  readonly params?: { readonly temporal: true };
}

/** Reads a type's bounds, if it has any. */
export function spanOf<Value extends { compare(other: Value): Order }>(
  { min, max }: TextBounds,
  { kind, read, vet, params }: SpanSpec<Value>,
): Span<Value> | undefined {
  function readBound(name: string, text: string | undefined): Value | undefined {
    const value = text === undefined ? undefined : read(text);
    if (!(value instanceof Problem)) return value;
    demand(false, kind, `${name} is not valid: ${word(value.wording, value.params)}`);
  }

  const least = readBound("min", min);
  const most = readBound("max", max);
  const end = least ?? most;
  if (!end) return undefined;
  vet?.(end, most ?? end);
  demand(end.compare(most ?? end) <= 0, kind, "min must not be above max");
  return {
    end,
    admit(value) {
      if (least && value.compare(least) < 0) return problem(boundWording, "too_small", { min: `${min}`, ...params });
      if (most && value.compare(most) > 0) return problem(boundWording, "too_big", { max: `${max}`, ...params });
      return value;
    },
  };
}
