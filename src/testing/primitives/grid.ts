// Every ordered type is a count of some step: of ones, of cents, of days or of nanoseconds.
import * as fc from "fast-check";
import type { NumberBounds } from "../../types/numbers/bounds.js";
import { anyOf, between, type Range, spanOf } from "../draw.js";
import type { Inputs, Scope } from "../scope.js";

/** The multiples of a step within bounds. */
export interface Grid {
  readonly bounds: NumberBounds<bigint>;
  readonly step: bigint;
  /** What the type can hold at all. */
  readonly limits: Range;
  /** Where its everyday values lie. */
  readonly usual: Range;
}

/** Divides, and rounds down. */
export const floorOf = (value: bigint, step: bigint): bigint => (value - (((value % step) + step) % step)) / step;

/** Divides, and rounds up. */
export const ceilingOf = (value: bigint, step: bigint): bigint => -floorOf(-value, step);

/** The ranges of the counts of steps: one, or one on each side of `outside`, or none. */
function rangesOf({ bounds, step, limits }: Grid): Range[] {
  const { min, max, exclusiveMin, exclusiveMax, outside } = bounds;
  const [, low] = spanOf(limits[0], min, exclusiveMin === undefined ? undefined : exclusiveMin + 1n);
  const [high] = spanOf(limits[1], max, exclusiveMax === undefined ? undefined : exclusiveMax - 1n);
  const parts: Range[] = outside
    ? [
        [low, spanOf(high, outside.min - 1n)[0]],
        [spanOf(low, outside.max + 1n)[1], high],
      ]
    : [[low, high]];
  return parts
    .map(([from, to]): Range => [ceilingOf(from, step), floorOf(to, step)])
    .filter(([from, to]) => from <= to);
}

/** The points of a grid, each as `write` gives it. The list is empty if the grid has none. */
export function pointsOf<Input>(grid: Grid, scope: Scope, write: (point: bigint) => Input): fc.Arbitrary<Input>[] {
  const { step, usual } = grid;
  const first = ceilingOf(usual[0], step);
  const counts: Range = [first, first + (usual[1] - usual[0]) / step + 9n];
  const ranges = rangesOf(grid).map((range) => between(range, scope, counts));
  return ranges.length === 0 ? [] : [anyOf(ranges).map((count) => write(count * step))];
}

/** The nearest multiples of the step that a grid's bounds keep out, each as `write` gives it. */
export function neighboursOf(grid: Grid, write: (point: bigint) => unknown): Inputs[] {
  const counts = rangesOf(grid).flatMap(([from, to]) => [from - 1n, to + 1n]);
  return counts.map((count) => fc.constant(write(count * grid.step)));
}

/** Limits for a type that has none: far past zero and its bounds. */
export function around(bounds: NumberBounds<bigint>, reach: bigint): Range {
  const { outside, ...ends } = bounds;
  const [least, most] = spanOf(0n, outside?.min, outside?.max, ...Object.values(ends));
  return [least - reach, most + reach];
}
