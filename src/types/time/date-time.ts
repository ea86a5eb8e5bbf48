import type { Brand, WithBrand } from "../../core/brand.js";
import type { ParamsOf } from "../../core/issue.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { Model } from "../../core/model.js";
import { factoryOptions } from "../../core/options.js";
import type { Order } from "../../core/order.js";
import { Allow, Must, PERMISSION, type Permission, type Policy } from "../../core/policy.js";
import { hinted, Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing } from "../in-force.js";
import {
  type CalendarCause,
  calendarCause,
  calendarReasons,
  DATE_FORM,
  dayOf,
  monthOf,
  PLAIN_DATE,
  twoDigits,
  yearOf,
} from "./calendar.js";
import {
  type ClockReason,
  clockCause,
  clockReasons,
  compareTimes,
  inFullForm,
  nanosecondOf,
  offsetMinutesOf,
  TIME_FORM,
  utcMinutesOf,
  withSeconds,
} from "./clock.js";
import { CLOCK_RULES, type ClockCode, type ClockOptions, clockType, type ProvenOffset } from "./clock-type.js";
import { CLOCK_SLIPS, DATE_SLIPS, explainForm, SHORT_FORM_SLIPS, timeHints } from "./hints.js";
import { instantOfDate, textOfInstant } from "./instant.js";
import { isZoneName, zoneOffsetAt } from "./zone.js";

const TIME_START = "YYYY-MM-DDT".length;
const MINUTE_IN_MS = 60_000;

// RFC 9557, section 4.1. A `!` demands that the offset fit the zone, which is always checked here.
const ZONE = /^\[!?([^[\]]*)\]$/;

/** A date and a time of day. With a UTC offset, it is an instant. Its parts are as written, not in UTC. */
export class DateTime extends Model {
  /** Such as `2024-02-29T09:30:00.250Z`: always with seconds, and with the fraction, offset and zone as given. */
  declare readonly text: Brand<string, "DateTime">;

  constructor(text: string) {
    super();
    this.text = text as DateTime["text"];
  }

  /** From 0 to 9999. */
  get year(): number {
    return yearOf(this.text);
  }

  /** From 1 to 12. */
  get month(): number {
    return monthOf(this.text);
  }

  /** From 1 to 31. */
  get day(): number {
    return dayOf(this.text);
  }

  /** From 0 to 23. */
  get hour(): number {
    return twoDigits(this.text, TIME_START);
  }

  /** From 0 to 59. */
  get minute(): number {
    return twoDigits(this.text, TIME_START + 3);
  }

  /** From 0 to 59, or 60 in a leap second. */
  get second(): number {
    return twoDigits(this.text, TIME_START + 6);
  }

  /** The first nine digits of the fraction. `text` and `compare` have them all. */
  get nanosecond(): number {
    return nanosecondOf(timeOf(this));
  }

  /** The minutes by which the time is ahead of UTC, or `undefined` without an offset. */
  get offsetMinutes(): number | undefined {
    return offsetMinutesOf(timeOf(this));
  }

  /** The time zone in the final brackets, such as `Europe/Paris`, or `undefined` without one. */
  get zoneName(): string | undefined {
    return ZONE.exec(splitZone(this.text)[1])?.[1];
  }

  /**
   * -1 if this is before the other, 1 if it is after, else 0. With offsets, it compares instants.
   * @throws RangeError if only one of them has an offset.
   */
  compare(other: DateTime): Order {
    return compareTimes(timeOf(this), timeOf(other), (midnightOf(this) - midnightOf(other)) / MINUTE_IN_MS);
  }

  /**
   * A new `Date`: the last one that is not after this instant, since a `Date` has whole milliseconds and no leap seconds.
   * @throws RangeError without an offset.
   */
  toDate(): Date {
    if (this.offsetMinutes === undefined) throw new RangeError("A date and time without a UTC offset is no instant");
    const withinMinute = Math.min(this.second * 1000 + Math.floor(this.nanosecond / 1e6), MINUTE_IN_MS - 1);
    return new Date(midnightOf(this) + utcMinutesOf(timeOf(this)) * MINUTE_IN_MS + withinMinute);
  }
}

function timeOf({ text }: DateTime): string {
  return (text.endsWith("]") ? splitZone(text)[0] : text).slice(TIME_START);
}

/** What stands before the first bracket, and the rest. */
function splitZone(text: string): [dateAndTime: string, suffix: string] {
  const start = text.indexOf("[");
  return start < 0 ? [text, ""] : [text.slice(0, start), text.slice(start)];
}

// `Date.UTC` would read the years up to 99 as 1900 to 1999.
function midnightOf({ year, month, day }: DateTime): number {
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

/** The codes of `dateTime`. */
export type DateTimeCode = ClockCode | "invalid_date_time";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_date_time: CalendarCause | { readonly reason: ClockReason | "format" };
  }
}

/** The words for the code that only `dateTime` has. */
export const dateTimeWording: Wording<"invalid_date_time"> = {
  invalid_date_time: {
    ...calendarReasons,
    ...clockReasons,
    format: "must be a date and time such as 2030-12-31T09:30:00Z",
  },
};

/** The options of `dateTime`. */
export interface DateTimeOptions<Name extends string = string> extends ClockOptions<DateTimeCode, Name> {
  /** A final `[Europe/Paris]` (RFC 9557), whose zone must fit the offset unless that is `Z`. Default `Disallow`. */
  readonly zoneName?: Permission | undefined;
}

/** The type that `dateTime` gives. */
export interface DateTimeType<Value = DateTime> extends Type<Value, DateTimeCode, string> {}

const FORM = new RegExp(`^${DATE_FORM}[Tt ]${TIME_FORM}$`);

/**
 * A date and time (RFC 3339), from text or a `Date`. It needs a UTC offset unless `offset` says otherwise.
 * @example
 * dateTime().parseOrThrow("2024-02-29 09:30:00+01:00").toDate().toISOString(); // => "2024-02-29T08:30:00.000Z"
 */
export function dateTime<const Name extends string = never, const Offset extends Policy = Must, Given = unknown>(
  ...options: Narrowing<DateTimeOptions<Name>, { offset: Offset }, Given>
): DateTimeType<WithBrand<DateTime & ProvenOffset<InForce<Given, "offset", NoInfer<Offset>, Must>>, Name>>;
export function dateTime(given?: DateTimeOptions): DateTimeType {
  const rules = { ...CLOCK_RULES, zoneName: PERMISSION };
  const options = factoryOptions("dateTime", given, rules, { offset: Must });
  const [readsShort, readsZone] = [options.shortForms === Allow, options.zoneName === Allow];
  const readPlain = readsShort ? readShort : readDateTime;
  return clockType({
    kind: "dateTime",
    options,
    plainStart: `${PLAIN_DATE}T`,
    model: DateTime,
    read: readsZone ? (text) => readZoned(text, readPlain) : readPlain,
    explain: explainForm({
      date_without_time: /^\d{4}-\d\d-\d\d$/,
      zone_name: !readsZone && /\d\dZ?\[[^[]+\]$/i,
      ...DATE_SLIPS,
      ...CLOCK_SLIPS,
      ...(!readsShort && SHORT_FORM_SLIPS),
    }),
    textOfObject,
  });
}

type Reading = DateTime | Problem<"invalid_date_time">;

/** Reads RFC 3339 text, with or without an offset. */
export function readDateTime(input: string): Reading {
  if (input.length > MAX_SCALAR_LENGTH) return invalid({ reason: "length" });
  if (!FORM.test(input)) return invalid({ reason: "format" });
  const cause = calendarCause(input);
  if (cause) return invalid(cause);
  const time = input.slice(TIME_START).toUpperCase();
  const reason = clockCause(time);
  return reason ? invalid({ reason }) : new DateTime(`${input.slice(0, TIME_START - 1)}T${withSeconds(time)}`);
}

function readShort(input: string): Reading {
  if (input.length > MAX_SCALAR_LENGTH) return invalid({ reason: "length" });
  return readDateTime(input.slice(0, TIME_START) + inFullForm(input.slice(TIME_START)));
}

function readZoned(input: string, readPlain: (text: string) => Reading): Reading {
  const [start, suffix] = splitZone(input);
  const value = readPlain(start);
  if (value instanceof Problem || suffix === "") return value;
  if (value.text.length + suffix.length > MAX_SCALAR_LENGTH) return invalid({ reason: "length" });
  const name = ZONE.exec(suffix)?.[1];
  if (name === undefined) return invalid({ reason: "format" });
  if (!isZoneName(name)) return hinted(invalid({ reason: "format" }), timeHints, "zone_unknown");
  if (value.offsetMinutes === undefined) return hinted(invalid({ reason: "format" }), timeHints, "zone_without_offset");
  // `Z` gives the instant without claiming a local time (RFC 9557, section 2).
  const fits = value.text.endsWith("Z") || value.offsetMinutes === zoneOffsetAt(name, value.toDate());
  return fits ? new DateTime(value.text + suffix) : hinted(invalid({ reason: "offset" }), timeHints, "zone_mismatch");
}

function invalid(params: ParamsOf<"invalid_date_time">): Problem<"invalid_date_time"> {
  return problem(dateTimeWording, "invalid_date_time", params);
}

function textOfObject(input: unknown): string | undefined {
  const instant = instantOfDate(input);
  return instant === undefined ? undefined : textOfInstant(instant);
}
