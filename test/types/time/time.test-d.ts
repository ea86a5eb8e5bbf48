import { expectTypeOf } from "vitest";
import {
  Allow,
  asDate,
  type Brand,
  type CalendarDate,
  type DateTime,
  Disallow,
  type Duration,
  date,
  dateTime,
  duration,
  type InferInput,
  Must,
  nullable,
  type TimeZone,
  time,
  timeZone,
  unixTime,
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

declare const flag: boolean;
expectTypeOf(time({ offset: flag ? Must : undefined }).parseOrThrow("").offsetMinutes).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(dateTime({ offset: flag ? Must : undefined }).parseOrThrow("").offsetMinutes).toEqualTypeOf<number>();
expectTypeOf(dateTime({ offset: flag ? Disallow : undefined }).parseOrThrow("").offsetMinutes).toEqualTypeOf<
  number | undefined
>();

expectTypeOf(dateTime({ zoneName: Allow }).parseOrThrow("").zoneName).toEqualTypeOf<string | undefined>();
expectTypeOf(timeZone().parseOrThrow("")).toEqualTypeOf<TimeZone>();

const Epoch = unixTime();
expectTypeOf(Epoch.parseOrThrow(0).offsetMinutes).toEqualTypeOf<number>();
expectTypeOf(Epoch.encode).returns.toEqualTypeOf<number>();
expectTypeOf<number | string | Date>().toExtend<InferInput<typeof Epoch>>();

const Day = asDate(date());
expectTypeOf(Day.parseOrThrow("")).toEqualTypeOf<Date>();
expectTypeOf<string | Date>().toExtend<InferInput<typeof Day>>();
expectTypeOf(asDate(Epoch).encode).returns.toEqualTypeOf<number>();
expectTypeOf(asDate(nullable(dateTime())).parseOrThrow("")).toEqualTypeOf<Date | null>();
expectTypeOf(asDate(dateTime({ brand: "Due" })).parseOrThrow("")).toEqualTypeOf<Brand<Date, "Due">>();

// @ts-expect-error: without an offset there is no instant
asDate(dateTime({ offset: Allow }));
// @ts-expect-error: a time has no date
asDate(time({ offset: Must }));
// @ts-expect-error: a spelling cannot be demanded
dateTime({ shortForms: Must });
