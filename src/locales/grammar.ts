// What the translations share. `Intl` is asked only when an issue is worded, so importing a locale costs nothing.
import { MAX_LISTED } from "../core/listing.js";

/** A list that is too long for a message, cut short, or else `undefined`. */
export function cutShort(items: readonly (string | number)[], comma: string): string | undefined {
  return items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED), "…"].join(comma) : undefined;
}

/** Joins alternatives as the language does, such as Spanish `7 u 8`. */
export function anyOf(language: string, items: readonly string[]): string {
  return (
    cutShort(items, language === "ar" ? "، " : ", ") ??
    new Intl.ListFormat(language, { type: "disjunction" }).format(items)
  );
}

/** The name of a month of the Gregorian calendar, counted from 1. */
export function monthName(language: string, month: number): string {
  const format = new Intl.DateTimeFormat(language, { month: "long", calendar: "gregory", timeZone: "UTC" });
  return format.format(Date.UTC(2000, month - 1));
}

/** The same reasons, each after the same opening words. */
export function opening<Reason extends string>(
  start: string,
  reasons: Readonly<Record<Reason, string>>,
): Record<Reason, string> {
  const entries = Object.entries(reasons).map(([reason, words]) => [reason, start + words]);
  return Object.fromEntries(entries);
}
