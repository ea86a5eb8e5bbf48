// The `full-date` of RFC 3339, section 5.6, at the start of a text.
import type { CodeWording } from "../../core/problem.js";

/** Why a date of the right form is not on the calendar. */
export type CalendarCause =
  | { readonly reason: "month" }
  | { readonly reason: "day"; readonly year: number; readonly month: number; readonly day: number };

const MONTHS = "January February March April May June July August September October November December";

/** The words for each `CalendarCause`. */
export const calendarReasons: CodeWording<CalendarCause> = {
  month: "must have a month from 01 to 12",
  day: ({ year, month, day }) => `${MONTHS.split(" ")[month - 1]} ${year} has no day ${day}`,
};

/** The form of a date, whatever its numbers. */
export const DATE_FORM = "\\d\\d\\d\\d-\\d\\d-\\d\\d";

const TO_28TH = "(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])";
const TO_30TH = "(?:0[13-9]|1[0-2])-(?:29|30)";
const THE_31ST = "(?:0[13578]|1[02])-31";

/** Every valid date but 29 February. */
export const PLAIN_DATE = `\\d\\d\\d\\d-(?:${TO_28TH}|${TO_30TH}|${THE_31ST})`;

/** The number that two digits spell. */
export function twoDigits(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

/** The year of a text that starts with a date. */
export function yearOf(text: string): number {
  return twoDigits(text, 0) * 100 + twoDigits(text, 2);
}

/** The month of a text that starts with a date, from 1. */
export function monthOf(text: string): number {
  return twoDigits(text, 5);
}

/** The day of a text that starts with a date. */
export function dayOf(text: string): number {
  return twoDigits(text, 8);
}

/** What is wrong, if anything, with a text that starts with `DATE_FORM`. */
export function calendarCause(text: string): CalendarCause | undefined {
  const [year, month, day] = [yearOf(text), monthOf(text), dayOf(text)];
  if (month < 1 || month > 12) return { reason: "month" };
  return day < 1 || day > daysIn(year, month) ? { reason: "day", year, month, day } : undefined;
}

// RFC 3339, section 5.7 and appendix C.
function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}
