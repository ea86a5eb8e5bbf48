import { Must } from "../../core/policy.js";
import type { DateOptions } from "../../types/time/date.js";
import type { DurationOptions } from "../../types/time/duration.js";
import type { TimeOptions } from "../../types/time/time.js";
import { type Describe, omitOptions } from "../export/context.js";
import { matching, under } from "../export/patterns.js";
import { type Entries, POLICY } from "./entry.js";

const DATE = "[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])";
const HOUR_AND_MINUTE = "(?:[01][0-9]|2[0-3]):[0-5][0-9]";
const TIME = `${HOUR_AND_MINUTE}:(?:[0-5][0-9]|60)(?:\\.[0-9]+)?`;
const AMOUNT = "[0-9]+(?:\\.[0-9]+)?";

/** The entries of dates, times and durations. */
export const TIMES = {
  date: {
    examples: ["2031-04-05", "2000-02-29", "0000-12-31"],
    options: { min: ["2000-01-01"], max: ["2031-04-05"] },
    isFormat: true,
    jsonSchema(options: DateOptions, context) {
      omitOptions(options, context, "min", "max");
      return matching(DATE, { format: "date" });
    },
  },
  time: {
    examples: ["09:30", "23:59:60Z", "09:30:00.123456789+05:30", "15:59:60-08:00"],
    options: { offset: POLICY },
    isFormat: true,
    jsonSchema: clock("", "time"),
  },
  dateTime: {
    examples: [
      "2031-04-05T09:30:00Z",
      "2000-02-29 23:59:60.5-00:00",
      "0001-01-01t00:00",
      "9999-12-31T23:59:59.999+23:59",
    ],
    options: { offset: POLICY },
    isFormat: true,
    jsonSchema: clock(`${DATE}T`, "date-time"),
  },
  duration: {
    examples: ["P1Y2M3W4DT5H6M7.5S", "PT0S", "1h 30m", "250ms", "1.5s", "7d"],
    options: { min: ["1s"], max: ["P30D"] },
    isFormat: true,
    // The standard's "duration" has no fractions and skips no unit.
    jsonSchema(options: DurationOptions, context) {
      omitOptions(options, context, "min", "max");
      return matching(`P(?:${AMOUNT}[YMWD]){0,4}(?:T(?:${AMOUNT}[HMS]){1,3})?`, { minLength: 3 });
    },
  },
} satisfies Entries;

// The standard formats need an offset.
function clock(start: string, format: string): Describe<TimeOptions> {
  return (options, context) => {
    omitOptions(options, context, "min", "max");
    const pattern = start + TIME + under(options.offset, `(?:Z|[+-]${HOUR_AND_MINUTE})`);
    return matching(pattern, { format: options.offset === Must ? format : undefined });
  };
}
