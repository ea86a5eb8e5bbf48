import { expectTypeOf } from "vitest";
import {
  Allow,
  type CalendarDate,
  type DateTime,
  Disallow,
  type Duration,
  date,
  dateTime,
  duration,
  Must,
  time,
} from "../../../src/index.js";

expectTypeOf(date().parseOrThrow("")).toEqualTypeOf<CalendarDate>();
expectTypeOf(duration().parseOrThrow("")).toEqualTypeOf<Duration>();
expectTypeOf(dateTime({ brand: "Deadline" }).parseOrThrow("")).toExtend<DateTime>();
expectTypeOf(dateTime().parseOrThrow("").offsetMinutes).toEqualTypeOf<number>();
expectTypeOf(dateTime({ offset: Allow }).parseOrThrow("").offsetMinutes).toEqualTypeOf<number | undefined>();
expectTypeOf(time().parseOrThrow("").offsetMinutes).toEqualTypeOf<number | undefined>();
expectTypeOf(time({ offset: Must }).parseOrThrow("").offsetMinutes).toEqualTypeOf<number>();
expectTypeOf(time({ offset: Disallow }).parseOrThrow("").offsetMinutes).toEqualTypeOf<undefined>();

// @ts-expect-error: a date is no date and time
date().parseOrThrow("").compare(dateTime().parseOrThrow(""));
// @ts-expect-error: a date has no offset
date({ offset: Must });
// @ts-expect-error: bounds are text
dateTime({ min: new Date() });
// @ts-expect-error: not an option
time({ offset: Must, zone: Must });
