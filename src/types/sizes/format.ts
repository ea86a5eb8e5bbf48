// Rounded sizes, for people to read.
import { type Exact, shortest, tenTo, writeExact } from "../numbers/exact.js";
import { largestUnit } from "./express.js";
import type { SizeFormatOptions } from "./method-options.js";
import { type Unit, unitNamed } from "./units.js";

/** Writes a count of bits in the unit that the options name, or else in the best of `units`. */
export function formatBits(bits: bigint, units: readonly Unit[], options: SizeFormatOptions): string {
  const { precision = 2, fixed, space, locale } = options;
  const unit = unitNamed(options.unit) ?? displayUnit(bits, units, precision);
  const rounded = { units: roundedAmount(bits, unit, precision), scale: precision };
  const amount = fixed ? rounded : shortest(rounded);
  const number = locale === undefined ? writeExact(amount) : localAmount(amount, locale);
  return `${number}${space === false ? "" : " "}${unit.name}`;
}

/** The unit to show a rounded amount in: the largest not above the size, or the next if rounding reaches that. */
function displayUnit(bits: bigint, units: readonly Unit[], precision: number): Unit {
  const unit = largestUnit(bits, units);
  const next = units[units.indexOf(unit) + 1];
  return next && roundedAmount(bits, unit, precision) * unit.bits >= next.bits * tenTo(precision) ? next : unit;
}

/** The amount of a unit, times ten to the `precision`, with halves rounded up. */
function roundedAmount(bits: bigint, unit: Unit, precision: number): bigint {
  return (2n * bits * tenTo(precision) + unit.bits) / (2n * unit.bits);
}

// Given text, Intl keeps every digit, where a number would lose those past the 17th.
function localAmount(amount: Exact, locale: Intl.LocalesArgument): string {
  const digits = { minimumFractionDigits: amount.scale, maximumFractionDigits: amount.scale };
  return new Intl.NumberFormat(locale, digits).format(writeExact(amount) as `${number}`);
}
