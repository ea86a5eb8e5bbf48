import type { WithBrand } from "../../core/brand.js";
import { convertingPrimitive } from "../../core/converting.js";
import type { IssueParams } from "../../core/issue.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules } from "../../core/options.js";
import { Allow, Disallow, PERMISSION, type Permission } from "../../core/policy.js";
import { wrongType } from "../../core/primitive.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing } from "../in-force.js";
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
} from "./bounds.js";
import { readWhole, tenTo } from "./exact.js";
import { explainNumber } from "./hints.js";
import { causeOf, type NumeralReason, UNSAFE, WHOLE } from "./numeral.js";
import { wholeReasons } from "./whole-reasons.js";
import { numberOrBigInt, type WholeWire, type WholeWireOf } from "./whole-wire.js";

/** The codes of `bigInteger`. */
export type BigIntegerCode = "wrong_type" | "invalid_big_integer" | NumberBoundCode | "not_multiple";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_big_integer: { readonly reason: NumeralReason | "fraction" | "unsafe" };
  }
}

/** The words for input that is not a big integer. */
export const bigIntegerWording: Wording<"invalid_big_integer"> = {
  invalid_big_integer: { ...wholeReasons, unsafe: UNSAFE },
};

/** The options of `bigInteger`. Bounds are bigints or safe integers. */
export interface BigIntegerOptions<Name extends string = string>
  extends CommonOptions<BigIntegerCode, Name>,
    NumberBounds<bigint | number> {
  /** A whole number from 1 that must divide the value. */
  readonly multipleOf?: bigint | number | undefined;
  /** The range of a signed (`i`) or unsigned (`u`) integer of so many bits. */
  readonly width?: "i64" | "u64" | "i128" | "u128" | undefined;
  /** Text such as `"12"`. */
  readonly fromText?: Permission | undefined;
  /** What `encode` gives. Default `"string"`, or `"number"` where text is not read. */
  readonly wire?: WholeWire | undefined;
}

/** The type that `bigInteger` gives. */
export interface BigIntegerType<Value = bigint, Wire = string> extends Type<Value, BigIntegerCode, Wire> {}

type DefaultWire<Text> = Text extends Disallow ? "number" : "string";

// `wire`, where it is surely given, settles the matter. Else each setting that `fromText` may have adds its default.
type WireInForce<Given, Text, Wire extends WholeWire> = unknown extends Given
  ? Wire
  : Given extends readonly [{ readonly wire: WholeWire }]
    ? Wire
    : Wire | DefaultWire<InForce<Given, "fromText", Text>>;

const isWhole = (value: unknown): boolean => typeof value === "bigint" || Number.isSafeInteger(value);

const RULES: OptionRules<BigIntegerOptions> = {
  ...boundRules(isWhole, "a bigint or a safe integer"),
  multipleOf: [(value: bigint) => isWhole(value) && value > 0, "a whole number from 1"],
  width: ["i64", "u64", "i128", "u128"],
  fromText: PERMISSION,
  wire: ["string", "number"],
};

// The values whose text is within the length limit, and so can be read back.
const LEAST = 1n - tenTo(MAX_SCALAR_LENGTH - 1);
const MOST = tenTo(MAX_SCALAR_LENGTH) - 1n;

/**
 * A bigint, from a bigint, a safe integer or digits with an optional sign.
 * @example
 * bigInteger({ width: "u64" }).parseOrThrow("9007199254740993"); // => 9007199254740993n
 */
export function bigInteger<
  const Name extends string = never,
  Text extends Permission = Allow,
  Wire extends WholeWire = DefaultWire<Text>,
  Given = unknown,
>(
  ...options: Narrowing<BigIntegerOptions<Name>, { fromText: Text; wire: Wire }, Given>
): BigIntegerType<WithBrand<bigint, Name>, WholeWireOf<WireInForce<Given, NoInfer<Text>, NoInfer<Wire>>>>;
export function bigInteger(given?: BigIntegerOptions): BigIntegerType<bigint, unknown> {
  const readsText = given?.fromText !== Disallow;
  const defaults = { fromText: Allow, wire: readsText ? "string" : "number" } as const;
  const options = factoryOptions("bigInteger", given, RULES, defaults);
  demand(readsText || options.wire === "number", "bigInteger", 'wire must be "number" where fromText is Disallow');
  const bounds = mapBounds(options, BigInt);
  const step = BigInt(options.multipleOf ?? 1);
  const [least, most] = options.width ? rangeOfWidth(options.width) : [LEAST, MOST];
  demand(hasRoom("bigInteger", bounds, step, least, most), "bigInteger", NO_ROOM);
  const checkBounds = boundsCheck(bounds, show);
  const checkWidth = boundsCheck({ min: least, max: most }, show);
  const notMultiple = problem(numberBoundWording, "not_multiple", { multipleOf: show(step) });

  function validate(input: unknown): bigint | Problem<BigIntegerCode> {
    if (typeof input === "string" && readsText) return validateSpelling(input);
    if (isWhole(input)) return settle(BigInt(input as bigint | number));
    if (typeof input === "number") return settle(Number.isInteger(input) ? "unsafe" : "fraction");
    return readsText ? wrongType("number", "string") : wrongType("number");
  }

  function settle(value: bigint | Reason): bigint | Problem<BigIntegerCode> {
    if (typeof value === "string") return problem(bigIntegerWording, "invalid_big_integer", { reason: value });
    if (value < LEAST || value > MOST) return settle("length");
    return checkBounds(value) ?? (value % step === 0n ? checkWidth(value) : notMultiple) ?? value;
  }

  const validateSpelling = (text: string): bigint | Problem<BigIntegerCode> =>
    settle(causeOf(text, WHOLE) ?? BigInt(text));
  return convertingPrimitive<BigIntegerType<bigint, unknown>>({
    kind: "bigInteger",
    options,
    takes: ["number"],
    converts: readsText ? ["string"] : [],
    validate,
    explain: explainNumber,
    encode: options.wire === "number" ? numberOrBigInt : (value) => `${value}`,
    validateNumeral: (numeral) => settle(readWhole(numeral)),
    validateSpelling,
  });
}

type Reason = IssueParams["invalid_big_integer"]["reason"];

function show(bound: bigint): number | string {
  const shown = numberOrBigInt(bound);
  return typeof shown === "number" ? shown : `${shown}`;
}
