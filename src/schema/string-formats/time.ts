// RFC 3339 to the letter: unlike our own types, these need the "T", the seconds and the offset.
import { calendarCause } from "../../types/time/calendar.js";
import { clockCause } from "../../types/time/clock.js";

const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;

// Appendix A. A unit may be followed only by the next smaller one, so "P1Y2D" is no duration.
const DURATION_TIME = /^(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S)$/i;
const DURATION_DATE = /^P(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)$/i;
const DURATION_WEEKS = /^P\d+W$/i;

/** Is this a `full-date` on the real calendar? */
export function isDate(text: string): boolean {
  return DATE.test(text) && !calendarCause(text);
}

/** Is this a `full-time`? */
export function isTime(text: string): boolean {
  return TIME.test(text) && !clockCause(text.toUpperCase());
}

/** Is this a `date-time`? */
export function isDateTime(text: string): boolean {
  return (text[10] === "T" || text[10] === "t") && isDate(text.slice(0, 10)) && isTime(text.slice(11));
}

/** Is this a `duration`? It has no sign and no fraction. */
export function isDuration(text: string): boolean {
  const [date = "", time, extra] = text.split(/T/i, 3);
  if (time === undefined) return DURATION_DATE.test(date) || DURATION_WEEKS.test(date);
  return extra === undefined && (/^P$/i.test(date) || DURATION_DATE.test(date)) && DURATION_TIME.test(time);
}
