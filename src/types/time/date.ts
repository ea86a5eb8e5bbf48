import type { BoundCode } from "../../core/bounds.js";
import type { Brand, WithBrand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions, STRING } from "../../core/options.js";
import { compareValues, type Order } from "../../core/order.js";
import { Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import {
  type CalendarCause,
  calendarCause,
  calendarReasons,
  DATE_FORM,
  dayOf,
  monthOf,
  PLAIN_DATE,
  yearOf,
} from "./calendar.js";
import { DATE_SLIPS, explainForm } from "./hints.js";
import { spanOf, type TextBounds } from "./span.js";

/** A day of the Gregorian calendar, in no time zone. */
export class CalendarDate extends Model {
  /** Such as `2024-02-29`. */
  declare readonly text: Brand<string, "CalendarDate">;

  constructor(text: string) {
    super();
    this.text = text as CalendarDate["text"];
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

  /** -1 if this day is before the other, 1 if it is after, 0 if it is the same. */
  compare(other: CalendarDate): Order {
    return compareValues(this.text, other.text);
  }
}

/** The codes of `date`. */
export type DateCode = "wrong_type" | "invalid_date" | BoundCode;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_date: CalendarCause | { readonly reason: "format" };
  }
}

/** The words for the code that only `date` has. */
export const dateWording: Wording<"invalid_date"> = {
  invalid_date: { ...calendarReasons, format: "must be a date in the form YYYY-MM-DD" },
};

/** The options of `date`. */
export interface DateOptions<Name extends string = string> extends CommonOptions<DateCode, Name>, TextBounds {}

/** The type that `date` gives. */
export interface DateType<Value = CalendarDate> extends Type<Value, DateCode, string> {}

const PLAIN = new RegExp(`^${PLAIN_DATE}$`);
const FORM = new RegExp(`^${DATE_FORM}$`);

/**
 * A date (RFC 3339) that the calendar has.
 * @example
 * date({ min: "1900-01-01" }).parse("2023-02-29").issues?.[0]?.message; // => "February 2023 has no day 29"
 */
export function date<const Name extends string = never>(
  options?: DateOptions<Name>,
): DateType<WithBrand<CalendarDate, Name>>;
export function date(given?: DateOptions): DateType {
  const options = factoryOptions("date", given, { min: STRING, max: STRING });
  const span = spanOf(options, { kind: "date", read, params: { temporal: true } });

  function validate(text: string): CalendarDate | Problem<DateCode> {
    const value = read(text);
    return span && !(value instanceof Problem) ? span.admit(value) : value;
  }

  const accepts = span ? undefined : (text: string) => !causeOf(text);
  const explain = explainForm({ date_with_time: /^\d{4}-\d\d-\d\d[T ]\d/i, ...DATE_SLIPS });
  return modelType<DateType>({ kind: "date", options, model: CalendarDate, validate, accepts, explain });
}

function read(text: string): CalendarDate | Problem<"invalid_date"> {
  const cause = causeOf(text);
  return cause ? problem(dateWording, "invalid_date", cause) : new CalendarDate(text);
}

function causeOf(text: string): CalendarCause | { reason: "format" } | undefined {
  if (PLAIN.test(text)) return undefined;
  return FORM.test(text) ? calendarCause(text) : { reason: "format" };
}
