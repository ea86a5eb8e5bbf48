export { asDate, type Datable, type DateOf } from "./as-date.js";
export type { ClockReason } from "./clock.js";
export type { ClockCode, ClockOptions, ProvenOffset } from "./clock-type.js";
export { type CalendarDate, type DateCode, type DateOptions, type DateType, date } from "./date.js";
export { type DateTime, type DateTimeCode, type DateTimeOptions, type DateTimeType, dateTime } from "./date-time.js";
export { type Duration, type DurationCode, type DurationOptions, type DurationType, duration } from "./duration.js";
export type { DurationReason } from "./duration-grammar.js";
export { type Time, type TimeCode, type TimeOptions, type TimeType, time } from "./time.js";
export { type TimeZone, type TimeZoneCode, type TimeZoneOptions, type TimeZoneType, timeZone } from "./time-zone.js";
export {
  type UnixTimeCode,
  type UnixTimeOptions,
  type UnixTimeType,
  type UnixTimeUnit,
  unixTime,
} from "./unix-time.js";
