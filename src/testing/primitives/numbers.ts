import * as fc from "fast-check";
import { Allow, Disallow } from "../../core/policy.js";
import type { BigIntegerOptions } from "../../types/numbers/big-integer.js";
import { mapBounds, type NumberBounds, rangeOfWidth } from "../../types/numbers/bounds.js";
import type { DecimalOptions } from "../../types/numbers/decimal.js";
import { exactOf, tenTo, unitsAt, writeExact } from "../../types/numbers/exact.js";
import type { IntegerOptions } from "../../types/numbers/integer.js";
import type { NumberOptions } from "../../types/numbers/number.js";
import { numberOrBigInt } from "../../types/numbers/whole-wire.js";
import type { ByteSizeOptions } from "../../types/sizes/byte-size.js";
import { type Notation, readSize } from "../../types/sizes/read.js";
import { anyOf, byPolicy, mostly, oneOf, type Range } from "../draw.js";
import type { Inputs, Scope } from "../scope.js";
import type { Generator, PrimitiveGenerators } from "./generator.js";
import { around, ceilingOf, floorOf, type Grid, neighboursOf, pointsOf } from "./grid.js";

type Numeral = number | bigint | string;

const SAFE: Range = [-BigInt(Number.MAX_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER)];
const USUAL: Range = [0n, 1000n];

/** The generators of numbers, booleans and sizes. */
export const NUMBERS = {
  boolean: { valid: () => fc.boolean() },
  integer: whole(SAFE, () => Number),
  bigInteger: whole(undefined, ({ wire, fromText }) =>
    wire === "number" || fromText === Disallow ? numberOrBigInt : String,
  ),
  number: { valid: numbers, beyond: numbersBeyond },
  decimal: {
    valid(options: DecimalOptions, scope) {
      const grids = scalesOf(options, scope).flatMap((scale) =>
        pointsOf(decimalGrid(options, scale), scope, (units) => writeExact({ units, scale })),
      );
      return scope.isPlausible || grids.length === 0 ? grids : anyOf(grids);
    },
    beyond(options: DecimalOptions, scope) {
      const [scale = 0] = scalesOf(options, scope);
      return neighboursOf(decimalGrid(options, scale), (units) => writeExact({ units, scale }));
    },
  },
  byteSize: size("byte"),
  bitSize: size("bit"),
} satisfies PrimitiveGenerators;

function whole(
  widest: Range | undefined,
  writerFor: (options: BigIntegerOptions) => (value: bigint) => unknown,
): Generator<BigIntegerOptions> {
  function gridOf(options: IntegerOptions | BigIntegerOptions): Grid {
    const bounds = mapBounds<number | bigint, bigint>(options, BigInt);
    const step = BigInt(options.multipleOf ?? 1);
    const limits = options.width ? rangeOfWidth(options.width) : (widest ?? around(bounds, step << 130n));
    return { bounds, step, limits, usual: USUAL };
  }
  return {
    valid: (options, scope) => pointsOf(gridOf(options), scope, writerFor(options)),
    beyond: (options) => neighboursOf(gridOf(options), writerFor(options)),
  };
}

function finestScale({ min, max, exclusiveMin, exclusiveMax, outside }: NumberBounds<Numeral>): number {
  const given = [min, max, exclusiveMin, exclusiveMax, outside?.min, outside?.max].filter((end) => end !== undefined);
  return Math.max(0, ...given.map((end) => exactOf(end).scale));
}

/** The multiples of `step` in units of 10^-scale. A bound with more digits is moved inward. */
function gridAt(options: NumberBounds<Numeral>, scale: number, step = 1n, limits?: Range): Grid {
  const finest = Math.max(scale, finestScale(options));
  const fine = mapBounds(options, (bound) => unitsAt(exactOf(bound), finest));
  const one = tenTo(finest - scale);
  const down = (units: bigint): bigint => floorOf(units, one);
  const up = (units: bigint): bigint => ceilingOf(units, one);
  const [downs, ups] = [mapBounds(fine, down), mapBounds(fine, up)];
  const bounds = {
    min: ups.min,
    max: downs.max,
    exclusiveMin: downs.exclusiveMin,
    exclusiveMax: ups.exclusiveMax,
    outside: fine.outside && { min: up(fine.outside.min), max: down(fine.outside.max) },
  };
  return { bounds, step, limits: limits ?? around(bounds, tenTo(scale + 30)), usual: [0n, 1000n * tenTo(scale)] };
}

function scalesOf({ scale, precision, ...bounds }: DecimalOptions, { isPlausible }: Scope): number[] {
  if ((scale ?? precision) !== undefined) return [scale ?? 0];
  const fine = finestScale(bounds) + 1;
  return isPlausible ? [2, fine] : [0, 2, fine, 24];
}

function decimalGrid(options: DecimalOptions, scale: number): Grid {
  const most = options.precision === undefined ? undefined : tenTo(options.precision) - 1n;
  return gridAt(options, scale, 1n, most === undefined ? undefined : [-most, most]);
}

// A double keeps fifteen digits, so a multiple with no more prints as itself.
function numberGrid(options: NumberOptions): { grid: Grid; write: (units: bigint) => number } {
  const { units, scale } = exactOf(options.multipleOf ?? 0.01);
  const most = units * tenTo(Math.max(1, 15 - `${units}`.replace(/0+$/, "").length)) - units;
  return {
    grid: gridAt(options, scale, units, [-most, most]),
    write: (point) => Number(writeExact({ units: point, scale })),
  };
}

function numbers(options: NumberOptions, scope: Scope): Inputs[] {
  const { nan, infinite, multipleOf, min, max, exclusiveMin, exclusiveMax } = options;
  const { grid, write } = numberGrid(options);
  const [stepped] = pointsOf(grid, scope, write);
  const any = doubles(options, scope);
  const usual = stepped && !scope.isPlausible && multipleOf === undefined ? fc.oneof(any, stepped) : (stepped ?? any);
  const infinities = [max ?? exclusiveMax ?? "Infinity", min ?? exclusiveMin ?? "-Infinity"].filter(
    (each) => typeof each === "string" && multipleOf === undefined,
  );
  const withInfinite = infinities.length > 0 ? byPolicy(infinite, scope, oneOf<unknown>(infinities), usual) : usual;
  return [byPolicy(nan, scope, fc.constant("NaN"), withInfinite), fc.constant("NaN")].slice(0, nan === Allow ? 2 : 1);
}

function doubles({ min, max, exclusiveMin, exclusiveMax, outside }: NumberOptions, scope: Scope): fc.Arbitrary<number> {
  const low = Math.max(min ?? -Number.MAX_VALUE, exclusiveMin === undefined ? -Infinity : nextTo(exclusiveMin, 1));
  const high = Math.min(max ?? Number.MAX_VALUE, exclusiveMax === undefined ? Infinity : nextTo(exclusiveMax, -1));
  const ranges = outside
    ? [
        { min: low, max: Math.min(high, nextTo(outside.min, -1)) },
        { min: Math.max(low, nextTo(outside.max, 1)), max: high },
      ]
    : [{ min: low, max: high }];
  const parts = ranges
    .filter((range) => range.min <= range.max)
    .map((range) => {
      const any = fc.double({ min: range.min + 0, max: range.max + 0, noNaN: true });
      return scope.isPlausible ? any : mostly(any, oneOf([range.min, range.max]), 3);
    });
  return parts.length === 0 ? fc.constant(0) : anyOf(parts).map((value) => value + 0);
}

/** The next double above or below. */
function nextTo(value: number, direction: 1 | -1): number {
  if (value === 0) return direction * Number.MIN_VALUE;
  const bits = new BigInt64Array(new Float64Array([value]).buffer);
  bits[0] = (bits[0] as bigint) + BigInt(Math.sign(value) * direction);
  return new Float64Array(bits.buffer)[0] as number;
}

function numbersBeyond(options: NumberOptions): Inputs[] {
  const { grid, write } = numberGrid(options);
  const ends = [options.exclusiveMin, options.exclusiveMax].filter((end) => end !== undefined);
  return [...neighboursOf(grid, write), ...ends.map((end) => fc.constant(end))];
}

function size(family: Notation["family"]): Generator<ByteSizeOptions> {
  function gridOf(options: ByteSizeOptions, step: bigint): Grid {
    const { ignoreCase = false, kilo = 1000, width = 64, dialect } = options;
    const notation = { family, ignoreCase, kilo, width, isQuantity: dialect === "kubernetes" };
    const bounds = mapBounds(options, (bound) => readSize(bound, notation) as bigint);
    return { bounds, step, limits: [0n, 2n ** BigInt(width) - 1n], usual: [step, 500n * step] };
  }
  // Digits alone count in the type's own unit.
  return {
    valid(options, scope) {
      const steps = scope.isPlausible ? [10n ** 6n, 1000n, 1n] : [1n, 1n, 1000n, 1024n, 10n ** 9n, 2n ** 30n];
      const grids = steps.flatMap((step) => pointsOf(gridOf(options, step), scope, String));
      return scope.isPlausible ? grids : anyOf(grids);
    },
    beyond: (options) => neighboursOf(gridOf(options, 1n), options.wire === "number" ? numberOrBigInt : String),
  };
}
