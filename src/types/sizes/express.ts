// From a count of bits to an amount of some unit. Every list of units runs from the smallest to the largest.
import { shortest, tenTo, writeExact } from "../numbers/exact.js";
import type { Notation } from "./read.js";
import { BITS_IN, type SizeBase, type Unit, unitsIn } from "./units.js";

/** The most decimals in a size's `text`. */
export const TEXT_PRECISION = 3;

// The largest unit is 2 ** 83 bits, and each is a product of twos and fives, so every amount ends within 83 decimals.
const FULL_PRECISION = 83;

/** The prefixes that a notation can read back as they are meant. */
export function ownBase({ kilo }: Notation): SizeBase {
  return kilo === 1024 ? "binary" : "both";
}

/** The amount of a unit as text, if that is exact within so many decimals. */
export function exactAmount(bits: bigint, unit: Unit, precision: number): string | undefined {
  const scaled = bits * tenTo(precision);
  if (scaled % unit.bits !== 0n) return undefined;
  return writeExact(shortest({ units: scaled / unit.bits, scale: precision }));
}

/** The double nearest to the amount of a unit. Dividing doubles would round twice. */
export function nearestAmount(bits: bigint, unit: Unit): number {
  return Number(`${(bits * tenTo(FULL_PRECISION)) / unit.bits}e-${FULL_PRECISION}`);
}

/** The largest of the units that is not above the size and passes the test, or else the first of them. */
export function largestUnit(bits: bigint, units: readonly Unit[], test?: (unit: Unit) => boolean): Unit {
  return units.findLast((unit) => unit.bits <= bits && (!test || test(unit))) ?? (units[0] as Unit);
}

/** The canonical text of a count: exact, with the fewest digits; on a tie the larger prefix, then the decimal unit. */
export function spell(count: bigint, notation: Notation): string {
  const bits = count * BITS_IN[notation.family];
  const units = unitsIn(notation.family, ownBase(notation));
  let best = { amount: `${count}`, unit: units[0] as Unit };
  for (const unit of units) {
    if (unit.bits > bits) break;
    const amount = exactAmount(bits, unit, TEXT_PRECISION);
    if (amount === undefined) continue;
    const saving = digitsIn(best.amount) - digitsIn(amount);
    if (saving > 0 || (saving === 0 && unit.power > best.unit.power)) best = { amount, unit };
  }
  return `${best.amount} ${best.unit.name}`;
}

function digitsIn(amount: string): number {
  return amount.includes(".") ? amount.length - 1 : amount.length;
}
