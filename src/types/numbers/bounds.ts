// The bounds that every kind of number takes.
import { type BoundCode, boundWording } from "../../core/bounds.js";
import { demand, type OptionRule, type OptionRules } from "../../core/options.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";

/** The options that bound a number. */
export interface NumberBounds<Bound> {
  /** The least value to take. */
  readonly min?: Bound | undefined;
  /** The greatest value to take. */
  readonly max?: Bound | undefined;
  /** Values must be more than this. */
  readonly exclusiveMin?: Bound | undefined;
  /** Values must be less than this. */
  readonly exclusiveMax?: Bound | undefined;
  /** A range to reject, with both its ends. */
  readonly outside?: { readonly min: Bound; readonly max: Bound } | undefined;
}

/** The codes of `NumberBounds`. */
export type NumberBoundCode = BoundCode | "excluded";

declare module "../../core/issue.js" {
  interface IssueParams {
    excluded: { readonly min: number | string; readonly max: number | string };
    not_multiple: { readonly multipleOf: number | string };
  }
}

/** The words for `outside` and `multipleOf`. */
export const numberBoundWording: Wording<"excluded" | "not_multiple"> = {
  excluded: ({ min, max }) => `must not be ${min === max ? min : `from ${min} to ${max}`}`,
  not_multiple: ({ multipleOf }) => `must be a multiple of ${multipleOf}`,
};

/** The rules of bounds that each pass `isBound`. */
export function boundRules(isBound: (value: unknown) => boolean, expected: string): OptionRules<NumberBounds<unknown>> {
  const bound: OptionRule = [isBound, expected];
  const isRange = (range: Record<string, unknown> | null): boolean =>
    !!range && Object.keys(range).length === 2 && isBound(range.min) && isBound(range.max);
  const outside: OptionRule = [isRange, `{ min, max }, each ${expected}`];
  return { min: bound, max: bound, exclusiveMin: bound, exclusiveMax: bound, outside };
}

/** The same bounds in another representation. */
export function mapBounds<From, To>(bounds: NumberBounds<From>, convert: (bound: From) => To): NumberBounds<To> {
  const { min, max, exclusiveMin, exclusiveMax, outside } = bounds;
  const map = (bound: From | undefined): To | undefined => (bound === undefined ? undefined : convert(bound));
  return {
    min: map(min),
    max: map(max),
    exclusiveMin: map(exclusiveMin),
    exclusiveMax: map(exclusiveMax),
    outside: outside && { min: convert(outside.min), max: convert(outside.max) },
  };
}

/** Gives the problem, if any, with a value's place among some bounds. */
export type BoundsCheck<Value> = (value: Value) => Problem<NumberBoundCode> | undefined;

/** The check for some bounds. `show` gives a bound as an issue holds it, and `isBelow` orders values that `<` cannot. */
export function boundsCheck<Value>(
  bounds: NumberBounds<Value>,
  show: (bound: Value) => number | string,
  isBelow: (left: Value, right: Value) => boolean = (left, right) => left < right,
): BoundsCheck<Value> {
  const { min, max, exclusiveMin, exclusiveMax } = bounds;
  const outside = bounds.outside && { ...bounds.outside };
  return (value) => {
    if (min !== undefined && isBelow(value, min)) return problem(boundWording, "too_small", { min: show(min) });
    if (max !== undefined && isBelow(max, value)) return problem(boundWording, "too_big", { max: show(max) });
    if (exclusiveMin !== undefined && !isBelow(exclusiveMin, value)) {
      return problem(boundWording, "too_small", { min: show(exclusiveMin), exclusive: true });
    }
    if (exclusiveMax !== undefined && !isBelow(value, exclusiveMax)) {
      return problem(boundWording, "too_big", { max: show(exclusiveMax), exclusive: true });
    }
    if (!outside || isBelow(value, outside.min) || isBelow(outside.max, value)) return undefined;
    return problem(numberBoundWording, "excluded", { min: show(outside.min), max: show(outside.max) });
  };
}

/** A number as an issue holds it: JSON has no -0. */
export function showNumber(bound: number): number {
  return bound + 0;
}

/** The range of a width such as `"i8"` or `"u64"`. */
export function rangeOfWidth(width: string): readonly [least: bigint, most: bigint] {
  const count = 2n ** BigInt(width.slice(1));
  const least = width[0] === "i" ? -count / 2n : 0n;
  return [least, least + count - 1n];
}

/** Is some multiple of `step` from `least` to `most` within the bounds? It throws if `outside` runs backward. */
export function hasRoom(
  factory: string,
  bounds: NumberBounds<bigint>,
  step: bigint,
  least: bigint,
  most: bigint,
): boolean {
  const { min = least, max = most, exclusiveMin = least - 1n, exclusiveMax = most + 1n, outside } = bounds;
  demand(!outside || outside.min <= outside.max, factory, "outside.min must not be above outside.max");
  const multipleFrom = (start: bigint): bigint => start + ((step - (start % step)) % step);
  let first = multipleFrom([min, exclusiveMin + 1n].reduce((left, right) => (left > right ? left : right), least));
  if (outside && first >= outside.min && first <= outside.max) first = multipleFrom(outside.max + 1n);
  return first <= most && first <= max && first < exclusiveMax;
}

/** The problem of a definition for which `hasRoom` does not hold. */
export const NO_ROOM = "no value can satisfy these options";
