/** How a whole number that may pass the safe range is encoded. */
export type WholeWire = "string" | "number";

/** What `encode` gives under a `wire` option. A count past the safe range stays a bigint. */
export type WholeWireOf<Wire extends WholeWire> = Wire extends "number" ? number | bigint : string;

/** The value as a number where that is safe. */
export function numberOrBigInt(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}
