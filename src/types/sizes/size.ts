import { Model } from "../../core/model.js";
import { compareValues, type Order } from "../../core/order.js";
import { type Exact, exactOf, tenTo } from "../numbers/exact.js";
import { exactAmount, largestUnit, nearestAmount, ownBase, spell, TEXT_PRECISION } from "./express.js";
import { formatBits } from "./format.js";
import {
  EXACT_RULES,
  type ExactUnitOptions,
  FORMAT_RULES,
  methodOptions,
  RECOVERABLE_RULES,
  type RecoverableUnitOptions,
  type SizeFormatOptions,
} from "./method-options.js";
import { bitsOfSize, divideUp, type Notation } from "./read.js";
import { BITS_IN, type SizeBase, type SizeUnit, type Unit, unitNamed, unitsIn } from "./units.js";

/** An amount of a unit. */
export interface SizeAmount<Value> {
  readonly value: Value;
  readonly unit: SizeUnit;
}

/** A class of sizes. */
export type SizeClass<Self> = new (count: bigint, notation: Notation) => Self;

/**
 * What `ByteSize` and `BitSize` share. Each keeps its count in its one own property, so deep equality goes by the
 * count, and `text` need not be worked out until it is read.
 */
export abstract class Size<Self, Text extends string> extends Model {
  readonly #count: bigint;
  readonly #notation: Notation;
  #text: string | undefined;

  constructor(count: bigint, notation: Notation) {
    super();
    this.#count = count;
    this.#notation = notation;
  }

  /** The canonical spelling, which is exact: `15.5 KB`, `3136.5 KiB`. */
  get text(): Text {
    this.#text ??= spell(this.#count, this.#notation);
    return this.#text as Text;
  }

  /**
   * The count as a number.
   * @throws RangeError past the safe integers.
   */
  toNumber(): number {
    if (this.#count > Number.MAX_SAFE_INTEGER) throw new RangeError("the size is too big for a number to hold exactly");
    return Number(this.#count);
  }

  /**
   * The sum, free of the type's brand and bounds.
   * @throws RangeError past the width.
   */
  add(other: Self): Self {
    return this.#ofBits(this.#bits + bitsOf(other));
  }

  /**
   * The difference, free of the type's brand and bounds.
   * @throws RangeError below zero.
   */
  subtract(other: Self): Self {
    return this.#ofBits(this.#bits - bitsOf(other));
  }

  /**
   * The product, worked out in decimal. A part of a byte or bit rounds up.
   * @throws RangeError below zero or past the width.
   */
  multiply(factor: number | bigint): Self {
    const { units, scale } = operand(factor);
    return this.#ofCount(divideUp(notNegative(this.#count * units), tenTo(scale)));
  }

  /**
   * The quotient, rounded down.
   * @throws RangeError below zero, past the width or on division by zero.
   */
  divide(divisor: number | bigint): Self {
    const { units, scale } = operand(divisor);
    if (units === 0n) throw new RangeError("a size cannot be divided by zero");
    notNegative(this.#count * units);
    return this.#ofCount((this.#count * tenTo(scale)) / units);
  }

  /** -1, 0 or 1, as this size is less than the other, equal to it or more. */
  compare(other: Self): Order {
    return compareValues(this.#bits, bitsOf(other));
  }

  /** Is the other the same size, however it is written? */
  equals(other: Self): boolean {
    return this.#bits === bitsOfSize(other);
  }

  /** The amount of a unit, as the nearest number: `123 KiB` to `"KB"` is 125.952. */
  to(unit: SizeUnit): number {
    const target = unitNamed(unit);
    if (!target) throw new RangeError("to: unit must be a unit such as KB, MiB or Mb");
    return nearestAmount(this.#bits, target);
  }

  /** The size in the largest unit that divides it. */
  exactUnit(options?: ExactUnitOptions): SizeAmount<bigint> {
    const { mixed } = methodOptions("exactUnit", options, EXACT_RULES);
    const unit = this.#exactUnit(mixed, 0);
    return { value: this.#bits / unit.bits, unit: unit.name };
  }

  /** The size in the largest unit that is not above it and in which it is exact within `precision` decimals. */
  recoverableUnit(options?: RecoverableUnitOptions): SizeAmount<string> {
    const { mixed, precision = TEXT_PRECISION } = methodOptions("recoverableUnit", options, RECOVERABLE_RULES);
    const unit = this.#exactUnit(mixed, precision);
    return { value: exactAmount(this.#bits, unit, precision) as string, unit: unit.name };
  }

  /** The size in the largest unit that is not above it. `base` has the same default as in `format`. */
  appropriateUnit(base?: SizeBase): SizeAmount<number> {
    methodOptions("appropriateUnit", { base }, FORMAT_RULES);
    const unit = largestUnit(this.#bits, this.#displayUnits(base));
    return { value: nearestAmount(this.#bits, unit), unit: unit.name };
  }

  /**
   * Rounded text for people.
   * @example
   * const size = byteSize().parseOrThrow(1_500_000);
   * size.format(); // => "1.5 MB"
   * size.format({ base: "binary", precision: 1 }); // => "1.4 MiB"
   */
  format(options?: SizeFormatOptions): string {
    const checked = methodOptions("format", options, FORMAT_RULES);
    return formatBits(this.#bits, this.#displayUnits(checked.base), checked);
  }

  /** The count, which is what a database column holds. */
  override toPostgres(): string {
    return `${this.#count}`;
  }

  /** Gives the count to `<` and its kin, and `text` elsewhere. */
  override [Symbol.toPrimitive](hint: string): string | bigint {
    return hint === "number" ? this.#count : this.text;
  }

  // `console.log` shows no getters.
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const { family } = this.#notation;
    return `${family === "byte" ? "ByteSize" : "BitSize"} { text: '${this.text}', ${family}s: ${this.#count}n }`;
  }

  /** The text of a size in a notation that may not be its own, or `undefined` for anything but a size. */
  static textIn(notation: Notation, value: unknown): string | undefined {
    if (typeof value !== "object" || value === null || !(#notation in value)) return undefined;
    const { family, kilo } = value.#notation;
    if (family !== notation.family) return undefined;
    return kilo === notation.kilo ? value.text : spell(value.#count, notation);
  }

  get #bits(): bigint {
    return this.#count * BITS_IN[this.#notation.family];
  }

  #ofBits(bits: bigint): Self {
    return this.#ofCount(divideUp(notNegative(bits), BITS_IN[this.#notation.family]));
  }

  #ofCount(count: bigint): Self {
    const { width } = this.#notation;
    if (count !== BigInt.asUintN(width, count)) throw new RangeError(`the size does not fit in ${width} bits`);
    return new (this.constructor as SizeClass<Self>)(count, this.#notation);
  }

  #exactUnit(isMixed: boolean | undefined, precision: number): Unit {
    const bits = this.#bits;
    // Zero stays in its own family.
    const units = unitsIn(this.#notation.family, ownBase(this.#notation), isMixed && bits > 0n);
    return largestUnit(bits, units, (unit) => exactAmount(bits, unit, precision) !== undefined);
  }

  #displayUnits(base: SizeBase | undefined): readonly Unit[] {
    const { family, kilo } = this.#notation;
    return unitsIn(family, base ?? (kilo === 1024 ? "binary" : "decimal"));
  }
}

function bitsOf(size: unknown): bigint {
  const bits = bitsOfSize(size);
  if (bits === undefined) throw new TypeError("expected a size: parse the text or number first");
  return bits;
}

function operand(value: number | bigint): Exact {
  if (typeof value === "bigint" || Number.isFinite(value)) return exactOf(value);
  throw typeof value === "number" ? new RangeError("expected a finite number") : new TypeError("expected a number");
}

function notNegative(amount: bigint): bigint {
  if (amount < 0n) throw new RangeError("a size cannot be below zero");
  return amount;
}
