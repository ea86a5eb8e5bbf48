// Instants as a `Date` holds them: milliseconds from 1970.
import { tagOf } from "../../core/inspect.js";

/** The first and last instants that RFC 3339 can write in UTC: those of the years 0000 to 9999. */
export const INSTANTS = { min: -62_167_219_200_000, max: 253_402_300_799_999 } as const;

/** Can RFC 3339 write this instant in UTC? */
export function isWritable(instant: number): boolean {
  return instant >= INSTANTS.min && instant <= INSTANTS.max;
}

/** The instant of a real `Date` from any realm, which is NaN for an invalid one, or `undefined` for anything else. */
export function instantOfDate(input: unknown): number | undefined {
  if (typeof input !== "object" || tagOf(input) !== "Date") return undefined;
  try {
    return Date.prototype.getTime.call(input);
  } catch {
    return undefined; // A lookalike.
  }
}

/** An instant in UTC with milliseconds, or empty text for NaN. */
export function textOfInstant(instant: number): string {
  return Number.isNaN(instant) ? "" : new Date(instant).toISOString();
}
