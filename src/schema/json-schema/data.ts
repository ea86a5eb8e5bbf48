// JSON data as JSON Schema sees it (Core, section 4.2), where an integer may be a bigint.
import { align, exactOf } from "../../types/numbers/exact.js";

/** A JSON object. */
export type Members = Readonly<Record<string, unknown>>;

/** Is this piece of JSON data an object? */
export function isObject(data: unknown): data is Members {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

/** Is this piece of JSON data a number? */
export function isNumeric(data: unknown): data is number | bigint {
  return typeof data === "number" || typeof data === "bigint";
}

/** Text that two pieces of data share exactly when they are equal: `1`, `1.0` and `1n` are, in any order of keys. */
export function identityOf(data: unknown): string {
  if (isNumeric(data)) return String(Number.isInteger(data) ? BigInt(data) : data);
  if (Array.isArray(data)) return `[${data.map(identityOf)}]`;
  if (!isObject(data)) return JSON.stringify(data);
  const members = Object.keys(data).map((key) => `${JSON.stringify(key)}:${identityOf(data[key])}`);
  return `{${members.sort()}}`;
}

/** The index of each item that equals an earlier one, with the index of the first. */
export function repeatsIn(items: readonly unknown[]): [index: number, first: number][] {
  const firstIndexes = new Map<string, number>();
  const repeats: [number, number][] = [];
  for (const [index, identity] of items.map(identityOf).entries()) {
    const first = firstIndexes.get(identity);
    if (first === undefined) firstIndexes.set(identity, index);
    else repeats.push([index, first]);
  }
  return repeats;
}

/** Is a number a multiple of another in decimal, so that 0.3 is one of 0.1? */
export function isMultiple(value: number | bigint, step: number | bigint): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % (step as number) === 0;
  const [units, stepUnits] = align(exactOf(value), exactOf(step));
  return units % stepUnits === 0n;
}
