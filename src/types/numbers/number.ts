import type { WithBrand } from "../../core/brand.js";
import { convertingPrimitive } from "../../core/converting.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules } from "../../core/options.js";
import {
  Allow,
  Disallow,
  Must,
  PERMISSION,
  type Permission,
  POLICY,
  type Policy,
  type PolicyCode,
  type PolicyParams,
  policyCheck,
} from "../../core/policy.js";
import { wrongType } from "../../core/primitive.js";
import { Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import {
  boundRules,
  boundsCheck,
  mapBounds,
  NO_ROOM,
  type NumberBoundCode,
  type NumberBounds,
  numberBoundWording,
  showNumber,
} from "./bounds.js";
import { decimalReasons } from "./decimal-reasons.js";
import { exactOf, isMultiple } from "./exact.js";
import { hasExactRoom } from "./exact-room.js";
import { explainNumber } from "./hints.js";
import { causeOf, DECIMAL, type NumeralReason } from "./numeral.js";

/** The codes of `number`. */
export type NumberCode =
  "wrong_type" | "invalid_number" | NumberBoundCode | "not_multiple" | PolicyCode<"nan" | "infinite">;

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"nan" | "infinite"> {
    invalid_number: { readonly reason: NumeralReason };
  }
}

/** The words for the codes that only `number` has. */
export const numberWording: Wording<"invalid_number" | PolicyCode<"nan" | "infinite">> = {
  invalid_number: decimalReasons,
  nan_required: "must be NaN",
  nan_disallowed: "must be a number, not NaN",
  infinite_required: "must be infinite",
  infinite_disallowed: "must be a finite number",
};

/** The options of `number`. Bounds are finite. */
export interface NumberOptions<Name extends string = string>
  extends CommonOptions<NumberCode, Name>,
    NumberBounds<number> {
  /** A number above 0 that must divide the value. It is validated in decimal, so 0.3 is a multiple of 0.1. */
  readonly multipleOf?: number | undefined;
  /** NaN, which passes the bounds and `multipleOf`, and is encoded as text. Default `Disallow`. */
  readonly nan?: Policy | undefined;
  /** The two infinities, which are encoded as text. Default `Disallow`. */
  readonly infinite?: Policy | undefined;
  /** Text such as `"1.5e3"`. `nan` and `infinite` need it. */
  readonly fromText?: Permission | undefined;
}

/** The type that `number` gives. */
export interface NumberType<Value = number, Wire = number> extends Type<Value, NumberCode, Wire> {}

const RULES: OptionRules<NumberOptions> = {
  ...boundRules(Number.isFinite, "a finite number"),
  multipleOf: [(value: number) => Number.isFinite(value) && value > 0, "a finite number above 0"],
  nan: POLICY,
  infinite: POLICY,
  fromText: PERMISSION,
};

const NOT_FINITE = /^(?:NaN|[+-]?(?:inf|Infinity))$/;

const checkFinite = boundsCheck({ min: -Number.MAX_VALUE, max: Number.MAX_VALUE }, showNumber);

/**
 * A number, also from decimal text with an optional exponent, which gives the nearest double.
 * @example
 * number({ min: 0, multipleOf: 0.01 }).parseOrThrow("19.99"); // => 19.99
 * number().parse(NaN).issues?.[0]?.code; // => "nan_disallowed"
 */
export function number<
  const Name extends string = never,
  Nan extends Policy = Disallow,
  Infinite extends Policy = Disallow,
>(
  options?: NumberOptions<Name> & { readonly nan?: Nan | undefined; readonly infinite?: Infinite | undefined },
): NumberType<WithBrand<number, Name>, [Nan | Infinite] extends [Disallow] ? number : number | string>;
export function number(given?: NumberOptions): NumberType<number, unknown> {
  return numberType(given, false);
}

// A type that encodes NaN or an infinity must read that text back, so under `strict` it keeps just those words.
function numberType(given: NumberOptions | undefined, isStrict: boolean): NumberType<number, unknown> {
  const options = factoryOptions("number", given, RULES, { nan: Disallow, infinite: Disallow, fromText: Allow });
  const { multipleOf, nan, infinite } = options;
  const readsText = options.fromText === Allow;
  const isAlwaysFinite = nan === Disallow && infinite === Disallow;
  demand(readsText || isAlwaysFinite, "number", "NaN and infinities are encoded as text, so they need fromText");
  const checkBounds = boundsCheck(options, showNumber);
  const checkNan = policyCheck(numberWording, "nan", nan);
  const checkInfinite = policyCheck(numberWording, "infinite", infinite);

  const { min = -Infinity, max = Infinity, exclusiveMin = -Infinity, exclusiveMax = Infinity } = options;
  const takesFinite = nan !== Must && infinite !== Must;
  const hasGaps = !takesFinite || !!multipleOf || !!options.outside;
  const isPlain = (input: unknown): input is number =>
    typeof input === "number" &&
    input >= min &&
    input <= max &&
    input > exclusiveMin &&
    input < exclusiveMax &&
    !hasGaps;

  function validate(input: unknown): number | Problem<NumberCode> {
    if (typeof input === "number") return validateValue(input);
    const isRead = typeof input === "string" && readsText && (!isStrict || NOT_FINITE.test(input));
    return isRead ? validateSpelling(input) : wrongType("number");
  }

  function validateSpelling(text: string): number | Problem<NumberCode> {
    return NOT_FINITE.test(text) ? validateValue(Number(text.replace("inf", "Infinity"))) : validateNumeral(text);
  }

  function validateNumeral(text: string): number | Problem<NumberCode> {
    const reason = causeOf(text, DECIMAL);
    if (reason) return problem(numberWording, "invalid_number", { reason });
    const value = Number(text);
    // Digits never mean an infinity, even where one is allowed.
    return Number.isFinite(value) ? validateValue(value) : (checkBounds(value) ?? checkFinite(value) ?? value);
  }

  function validateValue(value: number): number | Problem<NumberCode> {
    if (isPlain(value)) return value + 0; // -0 + 0 is 0.
    if (Number.isNaN(value)) return checkNan(true) ?? checkInfinite(false) ?? value;
    return (
      checkBounds(value) ??
      checkMultiple(value, multipleOf) ??
      checkNan(false) ??
      checkInfinite(!Number.isFinite(value)) ??
      value + 0
    );
  }

  const accepts = (input: unknown): boolean => isPlain(input) || !(validate(input) instanceof Problem);
  const step = multipleOf === undefined ? undefined : exactOf(multipleOf);
  const hasFinite = hasExactRoom("number", mapBounds(options, exactOf), step, exactOf(Number.MAX_VALUE));
  // NaN passes any bounds, so it is no excuse for bounds that leave nothing else.
  const hasValue = (hasFinite && (takesFinite || accepts(NaN))) || accepts(Infinity) || accepts(-Infinity);
  demand(hasValue, "number", NO_ROOM);

  return convertingPrimitive<NumberType<number, unknown>>({
    kind: "number",
    options,
    takes: ["number"],
    converts: readsText ? ["string"] : [],
    validate,
    explain: explainNumber,
    keeps: !hasGaps && exclusiveMin === -Infinity && exclusiveMax === Infinity && ["number", min, max],
    accepts,
    encode: (value) => (Number.isFinite(value) ? value : `${value}`),
    validateNumeral,
    validateSpelling,
    withoutText: () => numberType({ ...options, fromText: isAlwaysFinite ? Disallow : Allow }, true),
  });
}

function checkMultiple(value: number, multipleOf: number | undefined): Problem<"not_multiple"> | undefined {
  if (multipleOf === undefined || (Number.isFinite(value) && isMultiple(value, multipleOf))) return undefined;
  return problem(numberBoundWording, "not_multiple", { multipleOf });
}
