// From input to a count of bytes or bits.

import { tagOf } from "../../core/inspect.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { textOfModel } from "../../core/model.js";
import { type Exact, exactOf, readExact, readWhole, tenTo } from "../numbers/exact.js";
import { splitQuantity } from "./quantity.js";
import { BITS_IN, binaryTwin, type Family, PREFIXES, readUnit, type Unit, unitNamed } from "./units.js";

/** How one type reads and writes its sizes. */
export interface Notation {
  readonly family: Family;
  /** Is a lower-case `b` a byte? */
  readonly ignoreCase: boolean;
  readonly kilo: 1000 | 1024;
  readonly width: 64 | 128;
  /** Is text a Quantity of Kubernetes? */
  readonly isQuantity?: boolean;
}

/** Why input is not a size. */
export type SizeReason = "empty" | "length" | "comma" | "syntax" | "unit" | "negative" | "fraction" | "unsafe";

/** A count of the notation's family, or why there is none. */
export type Reading = bigint | SizeReason;

const SIZE = /^(\d+(?:\.\d+)?)(?: *(\p{L}\P{N}*))?$/u;
const EXA = PREFIXES.indexOf("E") + 1;

/** Reads input of any kind, or gives `undefined` for a kind that is no size. */
export function readSize(input: unknown, notation: Notation): Reading | undefined {
  if (typeof input === "string") return notation.isQuantity ? readQuantity(input, notation) : readText(input, notation);
  if (typeof input === "bigint") return input < 0n ? "negative" : input;
  if (typeof input === "number") return readNumber(input, notation);
  const bits = bitsOfSize(input);
  if (bits !== undefined) return divideUp(bits, BITS_IN[notation.family]);
  const text = textOfModel(input);
  return text === undefined ? undefined : readText(text, notation);
}

function readText(text: string, notation: Notation): Reading {
  if (text.length > MAX_SCALAR_LENGTH) return "length";
  const match = SIZE.exec(text);
  if (!match) return causeOf(text);
  const [, amount = "", unit = ""] = match;
  return countOf(readExact(amount) as Exact, readUnit(unit, notation.family, notation.ignoreCase), notation);
}

function readQuantity(text: string, notation: Notation): Reading {
  if (text.length > MAX_SCALAR_LENGTH) return "length";
  const [amount, unit] = splitQuantity(text) ?? [];
  if (amount === undefined) return SIZE.test(text) ? "unit" : causeOf(text);
  return amount === "length" ? amount : countOf(amount, unit, notation);
}

function causeOf(text: string): SizeReason {
  if (text === "") return "empty";
  if (/^-\d/.test(text)) return "negative";
  return /\d,\d/.test(text) ? "comma" : "syntax";
}

function readNumber(value: number, notation: Notation): Reading {
  if (value < 0) return "negative";
  if (Number.isSafeInteger(value)) return BigInt(value);
  if (Number.isInteger(value)) return "unsafe";
  return Number.isFinite(value) ? readFraction(`${value}`, notation) : "fraction";
}

// Kubernetes reads a bare number as the Quantity of the same digits.
function readFraction(numeral: string, notation: Notation): Reading {
  return notation.isQuantity ? readQuantity(numeral, notation) : "fraction";
}

/** Reads a document's bare number by its digits. */
export function readNumeral(numeral: string, notation: Notation): Reading {
  const count = readWhole(numeral);
  if (count === "fraction") return readFraction(numeral, notation);
  return typeof count === "bigint" && count < 0n ? "negative" : count;
}

/** Reads an amount of a unit that is given by its canonical name. */
export function readAmount(amount: number | bigint, unit: unknown, notation: Notation): Reading {
  if (amount < 0) return "negative";
  if (typeof amount === "number" && !Number.isFinite(amount)) return "syntax";
  return countOf(exactOf(amount), unitNamed(unit), notation);
}

function countOf(amount: Exact, unit: Unit | undefined, { family, kilo, width }: Notation): Reading {
  if (!unit || (unit.power > EXA && width === 64)) return "unit";
  const { bits } = kilo === 1024 ? binaryTwin(unit) : unit;
  return divideUp(amount.units * bits, tenTo(amount.scale) * BITS_IN[family]);
}

/** The bits in a size from any copy of this package, or `undefined` for anything else. */
export function bitsOfSize(input: unknown): bigint | undefined {
  if (tagOf(input) !== "Model") return undefined;
  const own = (key: string): unknown => Object.getOwnPropertyDescriptor(input, key)?.value;
  const bytes = own("bytes");
  const bits = typeof bytes === "bigint" ? bytes * BITS_IN.byte : own("bits");
  return typeof bits === "bigint" && bits >= 0n ? bits : undefined;
}

/** Divides numbers that are not negative, and rounds up. */
export function divideUp(dividend: bigint, divisor: bigint): bigint {
  return (dividend + divisor - 1n) / divisor;
}
