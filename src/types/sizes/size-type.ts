// What `byteSize` and `bitSize` share.

import { boundWording } from "../../core/bounds.js";
import { convertingPrimitive } from "../../core/converting.js";
import type { Messages } from "../../core/issue.js";
import { demand, type OptionRules, rule } from "../../core/options.js";
import { toResult, wrongType } from "../../core/primitive.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { numeralReasons, UNSAFE } from "../numbers/numeral.js";
import { numberOrBigInt, type WholeWire } from "../numbers/whole-wire.js";
import { spell } from "./express.js";
import { explainSize } from "./hints.js";
import { NOT_PLAIN, plainReader } from "./plain.js";
import { writeQuantity } from "./quantity.js";
import { type Notation, type Reading, readAmount, readNumeral, readSize, type SizeReason } from "./read.js";
import { Size, type SizeClass } from "./size.js";
import type { SizeUnit } from "./units.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_byte_size: { readonly reason: SizeReason };
    invalid_bit_size: { readonly reason: SizeReason };
  }
}

const reasons = {
  ...numeralReasons,
  syntax: "must be a number with an optional unit, such as 1.5 MB",
  unit: "has an unknown unit: use one such as KB, MiB or Mbit",
  negative: "must not be negative",
  fraction: "must be a whole number, or have a unit",
  unsafe: UNSAFE,
};

/** The words for input that is not a size. */
export const sizeWording: Wording<"invalid_byte_size" | "invalid_bit_size"> = {
  invalid_byte_size: reasons,
  invalid_bit_size: reasons,
};

/** A size as a bound: text, a count or a parsed size. */
export type SizeBound = string | number | bigint | { readonly bytes: bigint } | { readonly bits: bigint };

/** The options that both kinds of size take. */
export interface SizeOptions {
  /** The least size to take. */
  readonly min?: SizeBound | undefined;
  /** The greatest size to take. */
  readonly max?: SizeBound | undefined;
  /** How many bits the count may need. Default 64. The prefixes `Z` and `Y` need 128. */
  readonly width?: 64 | 128 | undefined;
  /** Whether `encode` gives the text or the count. Default `"string"`. */
  readonly wire?: WholeWire | undefined;
}

/** A type of sizes. */
export interface SizeType<Value, Code extends string, Wire> extends Type<Value, Code, Wire> {
  /**
   * So many of a unit. The amount counts as the decimal that it prints as, and a part of a byte or bit rounds up.
   * @example
   * const result = byteSize().of(1.5, "KB");
   * result.ok && result.value.bytes; // => 1500n
   */
  of(this: void, amount: number | bigint, unit: SizeUnit): Result<Value, Code>;
}

// Whether a bound is a size depends on the other options, so `sizeType` validates it.
const BOUND = rule(() => true, "a size");

/** The rules of `SizeOptions`. */
export const SIZE_RULES: OptionRules<SizeOptions> = {
  min: BOUND,
  max: BOUND,
  width: [64, 128],
  wire: ["string", "number"],
};

/** Makes a type of sizes from options that have been resolved. */
export function sizeType<T extends SizeType<unknown, string, unknown>>(
  model: SizeClass<unknown>,
  options: SizeOptions & { readonly messages?: object | undefined },
  notation: Notation,
): T {
  const kind = `${notation.family}Size`;
  const [min, max] = rangeOf(kind, options, notation);
  const [low, high] = [Number(min), Number(max)];
  const readPlain = notation.isQuantity ? () => NOT_PLAIN : plainReader(notation);
  const tooSmall = problem(boundWording, "too_small", { min: spell(min, notation) });
  const tooBig = problem(boundWording, "too_big", { max: spell(max, notation) });

  function causeOf(reading: Reading | undefined): Problem | undefined {
    if (reading === undefined) return wrongType("string", "number");
    if (typeof reading === "bigint") return reading < min ? tooSmall : reading > max ? tooBig : undefined;
    return problem(sizeWording, `invalid_${notation.family}_size`, { reason: reading });
  }

  const settle = (reading: Reading | undefined): unknown => causeOf(reading) ?? new model(reading as bigint, notation);

  function validate(input: unknown): unknown {
    const count = readPlain(input);
    return count >= low && count <= high ? new model(BigInt(count), notation) : settle(readSize(input, notation));
  }

  function accepts(input: unknown): boolean {
    const count = readPlain(input);
    return count === NOT_PLAIN ? !causeOf(readSize(input, notation)) : count >= low && count <= high;
  }

  // A size from a type with another `kilo` may be spelt otherwise, and its own text would be misread here.
  function is(value: unknown): boolean {
    const text = Size.textIn(notation, value);
    return text !== undefined && text === `${value}` && accepts(value);
  }

  // `asText` hands over a size's `text`, which is no Quantity.
  const textNotation = { ...notation, isQuantity: false };
  const countOf = (value: unknown): bigint => readSize(value, textNotation) as bigint;

  function encode(value: unknown): unknown {
    if (options.wire === "number") return numberOrBigInt(countOf(value));
    if (notation.isQuantity) return writeQuantity(countOf(value));
    return Size.textIn(notation, value) ?? spell(countOf(value), notation);
  }

  function of(amount: unknown, unit: unknown): Result<unknown> {
    const isNumber = typeof amount === "number" || typeof amount === "bigint";
    const outcome = isNumber ? settle(readAmount(amount, unit, notation)) : wrongType("number");
    return toResult(outcome, options.messages as Messages | undefined);
  }

  const validateNumeral = (numeral: string): unknown => settle(readNumeral(numeral, notation));
  const takes = ["string", "number"] as const;
  return convertingPrimitive<SizeType<unknown, string, unknown>>(
    { kind, options, takes, validate, accepts, is, encode, validateNumeral, explain: explainSize(notation) },
    { of },
  ) as T;
}

function rangeOf(kind: string, options: SizeOptions, notation: Notation): [min: bigint, max: bigint] {
  const most = 2n ** BigInt(notation.width) - 1n;
  const read = (name: "min" | "max", otherwise: bigint): bigint => {
    const count = options[name] === undefined ? otherwise : readSize(options[name], notation);
    const example = notation.isQuantity ? "512Mi" : "1.5 MB";
    demand(typeof count === "bigint", kind, `${name} must be a size, such as "${example}" or 1024`);
    return count;
  };
  const [min, max] = [read("min", 0n), read("max", most)];
  demand(min <= most, kind, `min must fit in ${notation.width} bits`);
  demand(min <= max, kind, "min must not be above max");
  return [min, max < most ? max : most];
}
