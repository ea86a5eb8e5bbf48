// The `partial-time` and `time-offset` of RFC 3339, section 5.6.
import { compareValues, type Order } from "../../core/order.js";
import { Allow, Must, type Policy } from "../../core/policy.js";
import { twoDigits } from "./calendar.js";

/** Why a time of day is rejected, other than for its form. */
export type ClockReason = "length" | "hour" | "minute" | "second" | "leap_second" | "seconds_missing" | "offset";

/** The words for each `ClockReason`. */
export const clockReasons: Readonly<Record<ClockReason, string>> = {
  length: "is too long",
  hour: "must have an hour from 00 to 23",
  minute: "must have minutes from 00 to 59",
  second: "must have seconds from 00 to 59",
  leap_second: "can have second 60 only at 23:59 UTC",
  seconds_missing: "must have seconds before the UTC offset",
  offset: "must have a UTC offset from -23:59 to +23:59",
};

/** The minutes in a day, which a leap second does not change. */
const DAY_IN_MINUTES = 24 * 60;

/** The form of a time, whatever its numbers. */
export const TIME_FORM = "\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:[Zz]|[+-]\\d\\d:\\d\\d)?";

const HOUR_AND_MINUTE = "(?:[01]\\d|2[0-3]):[0-5]\\d";
const OFFSET = `(?:Z|[+-]${HOUR_AND_MINUTE})`;

/** The valid times in canonical spelling under a policy on offsets, but for leap seconds and very long fractions. */
export function plainTime(offset: Policy): string {
  const end = offset === Must ? OFFSET : offset === Allow ? `${OFFSET}?` : "";
  return `${HOUR_AND_MINUTE}:[0-5]\\d(?:\\.\\d{1,9})?${end}`;
}

/** What is wrong, if anything, with an upper-case text of `TIME_FORM`. */
export function clockCause(time: string): ClockReason | undefined {
  const offset = offsetOf(time);
  if (twoDigits(time, 0) > 23) return "hour";
  if (twoDigits(time, 3) > 59) return "minute";
  if (time[5] !== ":") return offset === "" ? undefined : "seconds_missing";
  if (twoDigits(time, 6) > 60) return "second";
  if (offset.length > 1 && (twoDigits(offset, 1) > 23 || twoDigits(offset, 4) > 59)) return "offset";
  const isLastMinute = (utcMinutesOf(time) + 1) % DAY_IN_MINUTES === 0;
  return twoDigits(time, 6) === 60 && !isLastMinute ? "leap_second" : undefined;
}

const SHORT_FORM = /^(\d\d:\d\d)(:\d\d(?:\.\d+)?)?(?:([Zz])|([+-]\d\d)(?::?(\d\d))?)$/;

/** A time with its seconds and its offset written in full, where ISO 8601 lets it be shorter. Other text is unchanged. */
export function inFullForm(time: string): string {
  const [, start, seconds = ":00", utc, hours, minutes = "00"] = SHORT_FORM.exec(time) ?? [];
  return start === undefined ? time : start + seconds + (utc ?? `${hours}:${minutes}`);
}

/** A valid time with the seconds that an HTML input leaves out. */
export function withSeconds(time: string): string {
  return time.length === 5 ? `${time}:00` : time;
}

function offsetOf(time: string): string {
  if (time.endsWith("Z")) return "Z";
  const sign = time.at(-6);
  return sign === "+" || sign === "-" ? time.slice(-6) : "";
}

/** The minutes by which a time is ahead of UTC, if it says so. */
export function offsetMinutesOf(time: string): number | undefined {
  const offset = offsetOf(time);
  if (offset === "") return undefined;
  const minutes = offset === "Z" ? 0 : twoDigits(offset, 1) * 60 + twoDigits(offset, 4);
  return offset[0] === "-" ? 0 - minutes : minutes; // Negation would make -00:00 a negative zero.
}

function fractionOf(time: string): string {
  return time.slice(9, time.length - offsetOf(time).length);
}

/** The first nine digits of a time's fraction. */
export function nanosecondOf(time: string): number {
  return Number(fractionOf(time).padEnd(9, "0").slice(0, 9));
}

/** The minutes from midnight UTC, below 0 or past a day where the offset leads there. No offset counts as UTC. */
export function utcMinutesOf(time: string): number {
  return twoDigits(time, 0) * 60 + twoDigits(time, 3) - (offsetMinutesOf(time) ?? 0);
}

/** Orders two times to their last digit, where the day of the first starts `minutesAhead` after that of the second. */
export function compareTimes(one: string, other: string, minutesAhead = 0): Order {
  if ((offsetOf(one) === "") !== (offsetOf(other) === "")) {
    throw new RangeError("A value without a UTC offset cannot be compared with one that has an offset");
  }
  const width = Math.max(one.length, other.length);
  const secondsOf = (time: string): string => (time.slice(6, 8) + fractionOf(time)).padEnd(width, "0");
  return (
    compareValues(minutesAhead + utcMinutesOf(one), utcMinutesOf(other)) ||
    compareValues(secondsOf(one), secondsOf(other))
  );
}
