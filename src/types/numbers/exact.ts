// Decimal arithmetic without floats.
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { causeOf, DECIMAL, type NumeralReason, WHOLE } from "./numeral.js";

/** The number `units / 10 ** scale`. The scale is the count of fraction digits as written, so it is never negative. */
export interface Exact {
  readonly units: bigint;
  readonly scale: number;
}

/** Ten to a power from 0. */
export function tenTo(power: number): bigint {
  return 10n ** BigInt(power);
}

/** Reads decimal text with an optional exponent, unless writing it out would pass the length limit. */
export function readExact(text: string): Exact | NumeralReason {
  const cause = causeOf(text, DECIMAL);
  if (cause) return cause;
  const [, sign, whole, fraction = "", exponent = 0] = DECIMAL.exec(text) as RegExpExecArray;
  const scale = fraction.length - Number(exponent);
  if (Math.abs(scale) > MAX_SCALAR_LENGTH) return "length";
  const units = BigInt(`${sign}${whole}${fraction}`);
  return scale < 0 ? { units: units * tenTo(-scale), scale: 0 } : { units, scale };
}

/** Reads a document's bare number, which must be whole: `1.0` and `1e3` are. */
export function readWhole(numeral: string): bigint | NumeralReason | "fraction" {
  if (!causeOf(numeral, WHOLE)) return BigInt(numeral);
  const value = readExact(numeral);
  if (typeof value === "string") return value;
  const one = tenTo(value.scale);
  return value.units % one === 0n ? value.units / one : "fraction";
}

/** A finite number or a valid numeral as the decimal that it prints as, so 0.1 is one tenth and not a double near that. */
export function exactOf(value: number | bigint | string): Exact {
  return typeof value === "bigint" ? { units: value, scale: 0 } : (readExact(`${value}`) as Exact);
}

/** Plain decimal text, with as many fraction digits as the scale. */
export function writeExact({ units, scale }: Exact): string {
  if (scale === 0) return `${units}`;
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The same number without zeros at the end of its fraction. */
export function shortest({ units, scale }: Exact): Exact {
  while (scale > 0 && units % 10n === 0n) {
    units /= 10n;
    scale--;
  }
  return { units, scale };
}

/** The number's units at a scale that is no less than its own. */
export function unitsAt(value: Exact, scale: number): bigint {
  return value.units * tenTo(scale - value.scale);
}

/** The units of two numbers at one scale, so that they can be compared or divided. */
export function align(left: Exact, right: Exact): [left: bigint, right: bigint] {
  const scale = Math.max(left.scale, right.scale);
  return [unitsAt(left, scale), unitsAt(right, scale)];
}

/** Is a finite number or a valid numeral a multiple of another in decimal, so that 0.3 is one of 0.1? */
export function isMultiple(value: number | bigint | string, step: number | bigint | string): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % (step as number) === 0;
  const [units, stepUnits] = align(exactOf(value), exactOf(step));
  return units % stepUnits === 0n;
}
