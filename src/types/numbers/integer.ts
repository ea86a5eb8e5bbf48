import type { WithBrand } from "../../core/brand.js";
import { convertingPrimitive } from "../../core/converting.js";
import type { IssueParams } from "../../core/issue.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules } from "../../core/options.js";
import { Allow, Disallow, PERMISSION, type Permission } from "../../core/policy.js";
import { wrongType } from "../../core/primitive.js";
import { Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import {
  boundRules,
  boundsCheck,
  hasRoom,
  mapBounds,
  NO_ROOM,
  type NumberBoundCode,
  type NumberBounds,
  numberBoundWording,
  rangeOfWidth,
  showNumber,
} from "./bounds.js";
import { explainNumber } from "./hints.js";
import { causeOf, causeOfWhole, type NumeralReason, WHOLE } from "./numeral.js";
import { wholeReasons } from "./whole-reasons.js";

/** The codes of `integer`. */
export type IntegerCode = "wrong_type" | "invalid_integer" | NumberBoundCode | "not_multiple";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_integer: { readonly reason: NumeralReason | "fraction" };
  }
}

/** The words for input that is not an integer. */
export const integerWording: Wording<"invalid_integer"> = { invalid_integer: wholeReasons };

/** The options of `integer`. Bounds are safe integers. */
export interface IntegerOptions<Name extends string = string>
  extends CommonOptions<IntegerCode, Name>,
    NumberBounds<number> {
  /** A whole number from 1 that must divide the value. */
  readonly multipleOf?: number | undefined;
  /** The range of a signed (`i`) or unsigned (`u`) integer of so many bits. */
  readonly width?: "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | undefined;
  /** Text such as `"12"`. */
  readonly fromText?: Permission | undefined;
}

/** The type that `integer` gives. */
export interface IntegerType<Value = number> extends Type<Value, IntegerCode, number> {}

const SAFE_RANGE = [1n - 2n ** 53n, 2n ** 53n - 1n] as const;

const RULES: OptionRules<IntegerOptions> = {
  ...boundRules(Number.isSafeInteger, "a safe integer"),
  multipleOf: [(value: number) => Number.isSafeInteger(value) && value > 0, "a whole number from 1"],
  width: ["i8", "u8", "i16", "u16", "i32", "u32"],
  fromText: PERMISSION,
};

/**
 * A safe integer, from a number, a bigint or digits with an optional sign. Nothing is rounded.
 * @example
 * integer({ min: 1, max: 100 }).parseOrThrow("42"); // => 42
 * integer({ width: "u8" }).parse(256).issues?.[0]?.code; // => "too_big"
 */
export function integer<const Name extends string = never>(
  options?: IntegerOptions<Name>,
): IntegerType<WithBrand<number, Name>>;
export function integer(given?: IntegerOptions): IntegerType {
  const options = factoryOptions("integer", given, RULES, { fromText: Allow });
  const { multipleOf = 1 } = options;
  const range = options.width ? rangeOfWidth(options.width) : SAFE_RANGE;
  const [least, most] = [Number(range[0]), Number(range[1])];
  demand(hasRoom("integer", mapBounds(options, BigInt), BigInt(multipleOf), ...range), "integer", NO_ROOM);
  const checkBounds = boundsCheck(options, showNumber);
  const checkWidth = boundsCheck({ min: least, max: most }, showNumber);
  const readsText = options.fromText === Allow;

  const { min = least, max = most, exclusiveMin = -Infinity, exclusiveMax = Infinity } = options;
  const low = Math.max(least, min, exclusiveMin + 1);
  const high = Math.min(most, max, exclusiveMax - 1);
  const hasGaps = multipleOf > 1 || !!options.outside;
  const isPlain = (input: unknown): input is number =>
    Number.isInteger(input) && (input as number) >= low && (input as number) <= high && !hasGaps;

  function validate(input: unknown): number | Problem<IntegerCode> {
    if (isPlain(input)) return input + 0; // -0 + 0 is 0.
    if (typeof input === "string" && readsText) return validateSpelling(input);
    if (typeof input === "bigint" || Number.isInteger(input)) return validateWhole(Number(input));
    return typeof input === "number" ? invalid("fraction") : wrongType("number");
  }

  function validateText(text: string, cause: Reason | undefined): number | Problem<IntegerCode> {
    return cause ? invalid(cause) : validateWhole(Number(text));
  }

  // Past the safe range the value has been rounded, but never back into that range, so only its remainder is in doubt.
  function validateWhole(value: number): number | Problem<IntegerCode> {
    const isOffStep = Number.isSafeInteger(value) && value % multipleOf !== 0;
    return (
      checkBounds(value) ??
      (isOffStep ? problem(numberBoundWording, "not_multiple", { multipleOf }) : checkWidth(value)) ??
      value + 0
    );
  }

  const validateSpelling = (text: string): number | Problem<IntegerCode> => validateText(text, causeOf(text, WHOLE));
  return convertingPrimitive<IntegerType>({
    kind: "integer",
    options,
    takes: ["number"],
    converts: readsText ? ["string"] : [],
    validate,
    explain: explainNumber,
    keeps: !hasGaps && ["integer", low, high],
    accepts: (input) => isPlain(input) || !(validate(input) instanceof Problem),
    validateNumeral: (numeral) => validateText(numeral, causeOfWhole(numeral)),
    validateSpelling,
    withoutText: () => integer({ ...options, fromText: Disallow }),
  });
}

type Reason = IssueParams["invalid_integer"]["reason"];

function invalid(reason: Reason): Problem<"invalid_integer"> {
  return problem(integerWording, "invalid_integer", { reason });
}
