import type { Brand, WithBrand } from "../../core/brand.js";
import { convertingPrimitive } from "../../core/converting.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { type CommonOptions, demand, factoryOptions, type OptionRule, type OptionRules } from "../../core/options.js";
import { wrongType } from "../../core/primitive.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { boundRules, boundsCheck, mapBounds, NO_ROOM, type NumberBoundCode, type NumberBounds } from "./bounds.js";
import { decimalReasons } from "./decimal-reasons.js";
import { align, type Exact, readExact, shortest, tenTo, unitsAt, writeExact } from "./exact.js";
import { hasExactRoom } from "./exact-room.js";
import { explainNumber } from "./hints.js";
import type { NumeralReason } from "./numeral.js";

/** An exact decimal number as text, without a plus sign, an exponent or leading zeros. */
export type Decimal = Brand<string, "Decimal">;

/** The codes of `decimal`. */
export type DecimalCode = "wrong_type" | "invalid_decimal" | NumberBoundCode | "too_precise";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_decimal: { readonly reason: NumeralReason };
    /** `max` is the most digits on the side of the point that `reason` names. */
    too_precise: { readonly reason: "whole" | "fraction"; readonly max: number };
  }
}

const digits = (count: number): string => (count === 0 ? "no digits" : `at most ${count} digit${count > 1 ? "s" : ""}`);

/** The words for the codes that only `decimal` has. */
export const decimalWording: Wording<"invalid_decimal" | "too_precise"> = {
  invalid_decimal: decimalReasons,
  too_precise: {
    whole: ({ max }) => `must have ${digits(max)} before the decimal point`,
    fraction: ({ max }) => `must have ${digits(max)} after the decimal point`,
  },
};

/** The options of `decimal`. Bounds are decimal text, finite numbers or bigints. */
export interface DecimalOptions<Name extends string = string>
  extends CommonOptions<DecimalCode, Name>,
    NumberBounds<string | number | bigint> {
  /** The most digits in all, as in SQL's `NUMERIC(precision, scale)`. With it, `scale` defaults to 0. */
  readonly precision?: number | undefined;
  /** The digits after the point. A shorter fraction is padded with zeros, and a longer one is never rounded. */
  readonly scale?: number | undefined;
}

/** The type that `decimal` gives. */
export interface DecimalType<Value = Decimal> extends Type<Value, DecimalCode, string> {}

// With a sign, a point and a leading zero, this many digits are still within the length limit.
const MAX_DIGITS = 1000;

function digitCount(least: number): OptionRule {
  const test = (value: number): boolean => Number.isInteger(value) && value >= least && value <= MAX_DIGITS;
  return [test, `a whole number from ${least} to ${MAX_DIGITS}`];
}

const RULES: OptionRules<DecimalOptions> = {
  ...boundRules((bound) => typeof read(bound) === "object", "a decimal number"),
  precision: digitCount(1),
  scale: digitCount(0),
};

// Text that is already a value, if its digits fit. Negative zero is left to the slow path.
const PLAIN = /^(?:-(?=[0.]*[1-9]))?(?:0|[1-9]\d*)(?:\.\d+)?$/;

/**
 * An exact decimal number, such as a price, as text that keeps every digit.
 * @example
 * decimal({ precision: 5, scale: 2 }).parseOrThrow("19.9"); // => "19.90"
 * decimal({ scale: 2 }).parse("0.125").issues?.[0]?.code; // => "too_precise"
 */
export function decimal<const Name extends string = never>(
  options?: DecimalOptions<Name>,
): DecimalType<WithBrand<Decimal, Name>>;
export function decimal(given?: DecimalOptions): DecimalType {
  const options = factoryOptions("decimal", given, RULES, given?.precision === undefined ? {} : { scale: 0 });
  const { precision, scale } = options;
  const wholeDigits = precision === undefined ? Infinity : precision - (scale as number);
  demand(wholeDigits >= 0, "decimal", "scale must not be above precision");
  const bounds = mapBounds(options, (bound) => read(bound) as Exact);
  const step = scale === undefined ? undefined : { units: 1n, scale };
  const reach = step && precision !== undefined ? { units: tenTo(precision) - 1n, scale: step.scale } : undefined;
  demand(hasExactRoom("decimal", bounds, step, reach), "decimal", NO_ROOM);
  const checkBounds = boundsCheck(bounds, writeExact, isBelow);
  const hasBounds = Object.values(bounds).some(Boolean);

  function isPlain(text: string): boolean {
    if (hasBounds || text.length > MAX_SCALAR_LENGTH || !PLAIN.test(text)) return false;
    const point = text.includes(".") ? text.indexOf(".") : text.length;
    return scale === undefined || (Math.max(0, text.length - point - 1) === scale && point <= wholeDigits);
  }

  function validate(input: unknown): Decimal | Problem<DecimalCode> {
    if (typeof input === "string" && isPlain(input)) return input as Decimal;
    const value = read(input);
    if (value === undefined) return wrongType("string", "number");
    if (typeof value === "string") return invalid(value);
    const written = scale === undefined ? value : rescale(value, scale);
    const text = writeExact(written);
    if (text.length > MAX_SCALAR_LENGTH) return invalid("length");
    return checkBounds(value) ?? checkDigits(written) ?? (text as Decimal);
  }

  function checkDigits(value: Exact): Problem<"too_precise"> | undefined {
    if (
      precision !== undefined &&
      (value.units < 0n ? -value.units : value.units) >= tenTo(wholeDigits + value.scale)
    ) {
      return problem(decimalWording, "too_precise", { reason: "whole", max: wholeDigits });
    }
    if (scale === undefined || value.scale === scale) return undefined;
    return problem(decimalWording, "too_precise", { reason: "fraction", max: scale });
  }

  return convertingPrimitive<DecimalType>({
    kind: "decimal",
    options,
    converts: ["number"],
    validate,
    explain: explainNumber,
    validateNumeral: validate,
  });
}

function read(input: unknown): Exact | NumeralReason | undefined {
  // Writing out a huge bigint would take more than linear time.
  if (typeof input === "bigint" && input !== BigInt.asIntN(4 * MAX_SCALAR_LENGTH, input)) return "length";
  const isRead = typeof input === "string" || typeof input === "number" || typeof input === "bigint";
  return isRead ? readExact(`${input}`) : undefined;
}

/** The same number at this scale or, where that would lose a digit, at the least scale that loses none. */
function rescale(value: Exact, scale: number): Exact {
  const short = shortest(value);
  return short.scale > scale ? short : { units: unitsAt(short, scale), scale };
}

function isBelow(left: Exact, right: Exact): boolean {
  const [leftUnits, rightUnits] = align(left, right);
  return leftUnits < rightUnits;
}

function invalid(reason: NumeralReason): Problem<"invalid_decimal"> {
  return problem(decimalWording, "invalid_decimal", { reason });
}
