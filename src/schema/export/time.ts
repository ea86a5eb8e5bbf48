import { Must } from "../../core/policy.js";
import type { DateOptions } from "../../types/time/date.js";
import type { DurationOptions } from "../../types/time/duration.js";
import type { TimeOptions } from "../../types/time/time.js";
import { type Describe, type Describers, omitOptions } from "./context.js";
import { matching, under } from "./patterns.js";

const DATE = "[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])";
const HOUR_AND_MINUTE = "(?:[01][0-9]|2[0-3]):[0-5][0-9]";
const TIME = `${HOUR_AND_MINUTE}:(?:[0-5][0-9]|60)(?:\\.[0-9]+)?`;
const AMOUNT = "[0-9]+(?:\\.[0-9]+)?";

/** The schemas of dates, times and durations. */
export const TIMES: Describers = {
  date(options: DateOptions, context) {
    omitOptions(options, context, "min", "max");
    return matching(DATE, { format: "date" });
  },
  time: clock("", "time"),
  dateTime: clock(`${DATE}T`, "date-time"),
  // The standard's "duration" has no fractions and skips no unit.
  duration(options: DurationOptions, context) {
    omitOptions(options, context, "min", "max");
    return matching(`P(?:${AMOUNT}[YMWD]){0,4}(?:T(?:${AMOUNT}[HMS]){1,3})?`, { minLength: 3 });
  },
};

// The standard formats need an offset.
function clock(start: string, format: string): Describe<TimeOptions> {
  return (options, context) => {
    omitOptions(options, context, "min", "max");
    const pattern = start + TIME + under(options.offset, `(?:Z|[+-]${HOUR_AND_MINUTE})`);
    return matching(pattern, { format: options.offset === Must ? format : undefined });
  };
}
