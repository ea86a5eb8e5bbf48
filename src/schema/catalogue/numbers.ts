import { Disallow, Must } from "../../core/policy.js";
import type { BigIntegerOptions } from "../../types/numbers/big-integer.js";
import { mapBounds, type NumberBounds, rangeOfWidth } from "../../types/numbers/bounds.js";
import type { DecimalOptions } from "../../types/numbers/decimal.js";
import { exactOf } from "../../types/numbers/exact.js";
import type { IntegerOptions } from "../../types/numbers/integer.js";
import type { NumberOptions } from "../../types/numbers/number.js";
import type { ByteSizeOptions } from "../../types/sizes/byte-size.js";
import { type Notation, readSize } from "../../types/sizes/read.js";
import { type Context, type Describe, defined, type JsonSchema, omitOptions } from "../export/context.js";
import { matching } from "../export/patterns.js";
import { anyOf } from "../export/spelling.js";
import { type Entries, PERMISSION, POLICY } from "./entry.js";

const BOUNDS = ["min", "max", "exclusiveMin", "exclusiveMax", "outside"] as const;
const WHOLE = "(?:0|[1-9][0-9]*)";
const DIGITS = "(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)";
const EXPONENT = "[eE][+-]?[0-9]+";

const BOUND_OPTIONS = { min: [-5, 0, 1], max: [100, 2 ** 40], exclusiveMax: [255], outside: [{ min: 10, max: 20 }] };
const NUMERALS = ["0", "-17", "+255", "3.250", "1e3", "-2.5E-7", "9007199254740991", "Infinity", "NaN"];
const SIZES = ["15.5 MB", "512Mi", "1024", "9 bits", "0.001 kB", "16 EiB", "3136.5 KiB", "1 Yb"];
const SIZE_OPTIONS = { min: ["1 KB"], max: ["1 GiB"], width: [128], wire: ["number"] };

/** The entries of numbers, booleans and sizes. */
export const NUMBERS = {
  boolean: {
    examples: ["true", "No", "0", "ON", "f"],
    options: { fromNumber: PERMISSION },
    isFormat: true,
    jsonSchema: () => ({ type: "boolean" }),
  },
  integer: {
    examples: NUMERALS,
    options: { ...BOUND_OPTIONS, multipleOf: [5], width: ["i8", "u32"] },
    isFormat: true,
    jsonSchema: integer,
  },
  number: {
    examples: NUMERALS,
    options: { ...BOUND_OPTIONS, multipleOf: [0.05], nan: POLICY, infinite: POLICY },
    isFormat: true,
    jsonSchema: number,
  },
  bigInteger: {
    examples: NUMERALS,
    options: { ...BOUND_OPTIONS, multipleOf: [5], width: ["i64", "u128"], wire: ["number"] },
    isFormat: true,
    jsonSchema: bigInteger,
  },
  decimal: {
    examples: NUMERALS,
    options: { ...BOUND_OPTIONS, precision: [5, 30], scale: [0, 2] },
    isFormat: true,
    jsonSchema: decimal,
  },
  byteSize: {
    examples: [...SIZES, "1288490188800m", "+1.29e8"],
    options: { ...SIZE_OPTIONS, ignoreCase: [false], kilo: [1024], dialect: ["kubernetes"] },
    isFormat: true,
    jsonSchema: size("byte", "B"),
  },
  bitSize: {
    examples: SIZES,
    options: SIZE_OPTIONS,
    isFormat: true,
    jsonSchema: size("bit", "b"),
  },
} satisfies Entries;

function integer(options: IntegerOptions, context: Context): JsonSchema {
  const most = BigInt(Number.MAX_SAFE_INTEGER);
  const bounds = narrowed(mapBounds(options, BigInt), options.width ? rangeOfWidth(options.width) : [-most, most]);
  return { type: "integer", ...boundsOf(mapBounds(bounds, Number), context), multipleOf: options.multipleOf };
}

function number(options: NumberOptions, context: Context): JsonSchema {
  const { nan, infinite, multipleOf, min, max, exclusiveMin, exclusiveMax } = options;
  const mayBeInfinite = infinite !== Disallow && nan !== Must && multipleOf === undefined;
  const isInput = context.io === "input";
  const words = [
    nan !== Disallow && infinite !== Must && "NaN",
    mayBeInfinite &&
      (max ?? exclusiveMax) === undefined && ["Infinity", ...(isInput ? ["+Infinity", "inf", "+inf"] : [])],
    mayBeInfinite && (min ?? exclusiveMin) === undefined && ["-Infinity", ...(isInput ? ["-inf"] : [])],
  ]
    .flat()
    .filter(Boolean);
  const finite =
    nan === Must || infinite === Must ? [] : [defined({ type: "number", ...boundsOf(options, context), multipleOf })];
  return anyOf(words.length > 0 ? [...finite, { type: "string", enum: words }] : finite);
}

function bigInteger(options: BigIntegerOptions, context: Context): JsonSchema {
  const given = mapBounds(options, BigInt);
  const bounds = options.width ? narrowed(given, rangeOfWidth(options.width)) : given;
  if (options.wire === "string") {
    omitOptions(options, context, ...BOUNDS, "multipleOf", "width");
    if (context.io === "input") return matching("[+-]?[0-9]+");
    const isUnsigned = (bounds.min ?? -1n) >= 0n || (bounds.exclusiveMin ?? -2n) >= -1n;
    return matching(isUnsigned ? WHOLE : "(?:0|-?[1-9][0-9]*)");
  }
  const step = options.multipleOf === undefined || isSafe(options.multipleOf) ? options.multipleOf : undefined;
  if (step !== options.multipleOf) context.omit("multipleOf");
  return { ...wholeWithin(bounds, context), multipleOf: step && Number(step) };
}

function decimal(options: DecimalOptions, context: Context): JsonSchema {
  const { precision, scale } = options;
  omitOptions(options, context, ...BOUNDS);
  if (context.io === "input") {
    omitOptions(options, context, "precision", "scale");
    return matching(`[+-]?${DIGITS}(?:${EXPONENT})?`);
  }
  const digits = precision === undefined ? undefined : precision - (scale ?? 0);
  const whole = digits === undefined ? WHOLE : digits === 0 ? "0" : `(?:0|[1-9][0-9]{0,${digits - 1}})`;
  const fraction = scale === undefined ? "(?:\\.[0-9]+)?" : scale === 0 ? "" : `\\.[0-9]{${scale}}`;
  return matching(`-?${whole}${fraction}`);
}

function size(family: Notation["family"], symbol: string): Describe<ByteSizeOptions> {
  return (options, context) => {
    const { ignoreCase = false, kilo = 1000, width = 64 } = options;
    const isQuantity = options.dialect === "kubernetes";
    if (options.wire === "string") {
      omitOptions(options, context, "min", "max");
      return matching(isQuantity ? quantityPattern(context) : sizePattern(symbol, width, context));
    }
    const bounds = mapBounds(
      options,
      (bound) => readSize(bound, { family, ignoreCase, kilo, width, isQuantity }) as bigint,
    );
    return wholeWithin({ ...bounds, min: bounds.min ?? 0n }, context);
  };
}

function sizePattern(symbol: string, width: number, { io }: Context): string {
  const prefixes = `KMGTPE${width === 128 ? "ZY" : ""}`;
  if (io === "output") return `${WHOLE}(?:\\.[0-9]{1,3})? (?:[${prefixes}]i?)?${symbol}`;
  const word = "[Bb](?:(?:[Ii][Tt]|[Yy][Tt][Ee])[Ss]?)?";
  return `[0-9]+(?:\\.[0-9]+)?(?: *(?:[${prefixes}${prefixes.toLowerCase()}][Ii]?(?:${word})?|${word}))?`;
}

function quantityPattern({ io }: Context): string {
  const unit = "[kMGTPE]|[KMGTPE]i";
  return io === "output" ? `${WHOLE}(?:${unit})?` : `\\+?${DIGITS}(?:${unit}|[num]|${EXPONENT})?`;
}

function narrowed(bounds: NumberBounds<bigint>, [least, most]: readonly [bigint, bigint]): NumberBounds<bigint> {
  const { min = least, max = most } = bounds;
  return { ...bounds, min: min > least ? min : least, max: max < most ? max : most };
}

const isSafe = (value: bigint | number): boolean => Number.isSafeInteger(Number(value));

// A schema holds doubles, so a bound past the safe range is moved outward to one.
function wholeWithin(bounds: NumberBounds<bigint>, context: Context): JsonSchema {
  const moved = (bound: bigint | undefined, outward: 1 | -1): number | undefined => {
    if (bound === undefined || isSafe(bound)) return bound === undefined ? bound : Number(bound);
    context.omit("a bound past 2^53");
    const nearest = Number(bound);
    const isInward = (read: bigint): boolean => (read - bound) * BigInt(outward) < 0n;
    const mustMove = Number.isFinite(nearest) && [BigInt(nearest), exactOf(nearest).units].some(isInward);
    const limit = mustMove ? nearest + outward * Math.abs(nearest) * 2 * Number.EPSILON : nearest;
    return Number.isFinite(limit) ? limit : undefined;
  };
  const { min, max, exclusiveMin, exclusiveMax, outside } = bounds;
  const lows = [moved(min, -1), moved(exclusiveMin === undefined ? undefined : exclusiveMin + 1n, -1)];
  const highs = [moved(max, 1), moved(exclusiveMax === undefined ? undefined : exclusiveMax - 1n, 1)];
  const hasSafeGap = outside && isSafe(outside.min) && isSafe(outside.max);
  if (outside && !hasSafeGap) context.omit("outside");
  const doubles = {
    min: tightest(lows, Math.max),
    max: tightest(highs, Math.min),
    outside: hasSafeGap ? { min: Number(outside.min), max: Number(outside.max) } : undefined,
  };
  return { type: "integer", ...boundsOf(doubles, context) };
}

function tightest(limits: readonly (number | undefined)[], pick: (...limits: number[]) => number): number | undefined {
  const known = limits.filter((limit) => limit !== undefined);
  return known.length > 0 ? pick(...known) : undefined;
}

function boundsOf(bounds: NumberBounds<number>, { target }: Context): JsonSchema {
  const { min, max, exclusiveMin, exclusiveMax, outside } = mapBounds(bounds, (bound) => bound + 0);
  const side = (
    keyword: string,
    exclusiveKeyword: string,
    limit: number | undefined,
    open: number | undefined,
  ): JsonSchema => {
    if (limit === undefined || limit !== open) return { [keyword]: limit };
    return target === "openapi-3.0" ? { [keyword]: limit, [exclusiveKeyword]: true } : { [exclusiveKeyword]: limit };
  };
  return {
    ...side("minimum", "exclusiveMinimum", tightest([min, exclusiveMin], Math.max), exclusiveMin),
    ...side("maximum", "exclusiveMaximum", tightest([max, exclusiveMax], Math.min), exclusiveMax),
    not: outside && { type: "number", minimum: outside.min, maximum: outside.max },
  };
}
