import type { Brand, WithBrand } from "../../core/brand.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { Model } from "../../core/model.js";
import { factoryOptions } from "../../core/options.js";
import type { Order } from "../../core/order.js";
import { Allow, type Policy } from "../../core/policy.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing } from "../in-force.js";
import { twoDigits } from "./calendar.js";
import {
  type ClockReason,
  clockCause,
  clockReasons,
  compareTimes,
  inFullForm,
  nanosecondOf,
  offsetMinutesOf,
  TIME_FORM,
  withSeconds,
} from "./clock.js";
import { CLOCK_RULES, type ClockCode, type ClockOptions, clockType, type ProvenOffset } from "./clock-type.js";
import { CLOCK_SLIPS, explainForm, SHORT_FORM_SLIPS } from "./hints.js";

/** A time of day, with or without a UTC offset. */
export class Time extends Model {
  /** Such as `09:30:00` or `09:30:00.250+01:00`: always with seconds, and with the fraction and offset as given. */
  declare readonly text: Brand<string, "Time">;

  constructor(text: string) {
    super();
    this.text = text as Time["text"];
  }

  /** From 0 to 23. */
  get hour(): number {
    return twoDigits(this.text, 0);
  }

  /** From 0 to 59. */
  get minute(): number {
    return twoDigits(this.text, 3);
  }

  /** From 0 to 59, or 60 in a leap second. */
  get second(): number {
    return twoDigits(this.text, 6);
  }

  /** The first nine digits of the fraction. `text` and `compare` have them all. */
  get nanosecond(): number {
    return nanosecondOf(this.text);
  }

  /** The minutes by which the time is ahead of UTC, or `undefined` without an offset. */
  get offsetMinutes(): number | undefined {
    return offsetMinutesOf(this.text);
  }

  /**
   * -1 if this time is before the other, 1 if it is after, else 0. With offsets, they are instants on the same date.
   * @throws RangeError if only one of them has an offset.
   */
  compare(other: Time): Order {
    return compareTimes(this.text, other.text);
  }
}

/** The codes of `time`. */
export type TimeCode = ClockCode | "invalid_time";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_time: { readonly reason: ClockReason | "format" };
  }
}

/** The words for the code that only `time` has. */
export const timeWording: Wording<"invalid_time"> = {
  invalid_time: { ...clockReasons, format: "must be a time such as 09:30, 09:30:00 or 09:30:00+01:00" },
};

/** The options of `time`. */
export interface TimeOptions<Name extends string = string> extends ClockOptions<TimeCode, Name> {}

/** The type that `time` gives. */
export interface TimeType<Value = Time> extends Type<Value, TimeCode, string> {}

const FORM = new RegExp(`^${TIME_FORM}$`);

/**
 * A time of day (RFC 3339). Without an offset, the seconds may be left out, as an HTML input does.
 * @example
 * time({ min: "09:00", max: "17:30" }).parseOrThrow("12:15").text; // => "12:15:00"
 */
export function time<const Name extends string = never, const Offset extends Policy = Allow, Given = unknown>(
  ...options: Narrowing<TimeOptions<Name>, { offset: Offset }, Given>
): TimeType<WithBrand<Time & ProvenOffset<InForce<Given, "offset", NoInfer<Offset>>>, Name>>;
export function time(given?: TimeOptions): TimeType {
  const options = factoryOptions("time", given, CLOCK_RULES, { offset: Allow });
  const readsShort = options.shortForms === Allow;
  return clockType({
    kind: "time",
    options,
    plainStart: "",
    model: Time,
    read: readsShort ? (text) => read(text.length > MAX_SCALAR_LENGTH ? text : inFullForm(text)) : read,
    explain: explainForm({ ...CLOCK_SLIPS, ...(!readsShort && SHORT_FORM_SLIPS) }),
  });
}

function read(input: string): Time | Problem<"invalid_time"> {
  if (input.length > MAX_SCALAR_LENGTH) return invalid("length");
  if (!FORM.test(input)) return invalid("format");
  const text = input.toUpperCase();
  const reason = clockCause(text);
  return reason ? invalid(reason) : new Time(withSeconds(text));
}

function invalid(reason: ClockReason | "format"): Problem<"invalid_time"> {
  return problem(timeWording, "invalid_time", { reason });
}
