import { Allow, Must } from "../../core/policy.js";
import type { DateOptions } from "../../types/time/date.js";
import type { DateTimeOptions } from "../../types/time/date-time.js";
import type { DurationOptions } from "../../types/time/duration.js";
import { countRange, type UnixTimeOptions } from "../../types/time/unix-time.js";
import { type Context, type Describe, type JsonSchema, omitOptions } from "../export/context.js";
import { matching, under } from "../export/patterns.js";
import { type Entries, PERMISSION, POLICY } from "./entry.js";

const DATE = "[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])";
const HOUR_AND_MINUTE = "(?:[01][0-9]|2[0-3]):[0-5][0-9]";
const SECONDS = ":(?:[0-5][0-9]|60)(?:\\.[0-9]+)?";
const ZONE = "[A-Za-z][0-9A-Za-z_+/-]*";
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
    examples: ["09:30", "23:59:60Z", "09:30:00.123456789+05:30", "15:59:60-08:00", "10:15z", "10:15:00+0530"],
    options: { offset: POLICY, shortForms: PERMISSION },
    isFormat: true,
    jsonSchema: clock("time"),
  },
  dateTime: {
    examples: [
      "2031-04-05T09:30:00Z",
      "2000-02-29 23:59:60.5-00:00",
      "0001-01-01t00:00",
      "9999-12-31T23:59:59.999+23:59",
      "2031-04-05 09:30:00+00",
      "2031-07-04T10:00:00+02:00[Europe/Paris]",
    ],
    options: { offset: POLICY, shortForms: PERMISSION, zoneName: PERMISSION },
    isFormat: true,
    jsonSchema: clock("date-time"),
  },
  unixTime: {
    examples: ["1700000000", "0", "-86400", "253402300799", "1700000000123"],
    options: { unit: ["milliseconds"], min: [0, "2000-01-01T00:00:00Z"], max: [2 ** 31 - 1] },
    isFormat: false,
    jsonSchema(options: UnixTimeOptions) {
      const { min, max } = countRange(options);
      return { type: "integer", minimum: min, maximum: max };
    },
  },
  timeZone: {
    examples: ["Europe/Paris", "UTC", "America/Argentina/Buenos_Aires", "Etc/GMT+5", "asia/kolkata"],
    options: {},
    isFormat: false,
    jsonSchema(_, context) {
      context.omit("the list of zones");
      return matching(ZONE);
    },
  },
  duration: {
    examples: ["P1Y2M3W4DT5H6M7.5S", "PT0S", "1h 30m", "250ms", "1.5s", "7d", "-p1,5d", "1 hour, 30 mins"],
    options: { min: ["1s"], max: ["P30D"], negative: PERMISSION, words: PERMISSION },
    isFormat: true,
    jsonSchema: duration,
  },
} satisfies Entries;

function clock(format: "time" | "date-time"): Describe<DateTimeOptions> {
  return (options, context) => {
    omitOptions(options, context, "min", "max");
    const isInput = context.io === "input";
    const [isShort, isZoned] = [isInput && options.shortForms === Allow, options.zoneName === Allow];
    if (isZoned) context.omit("the offsets of a zone");
    const date = format === "time" ? "" : DATE + (isInput ? "[Tt ]" : "T");
    const seconds = isInput ? `(?:${SECONDS})?` : SECONDS;
    const numeric = isShort ? "(?:[01][0-9]|2[0-3])(?::?[0-5][0-9])?" : HOUR_AND_MINUTE;
    const offset = `(?:${isInput ? "[Zz]" : "Z"}|[+-]${numeric})${isZoned ? `(?:\\[!?${ZONE}\\])?` : ""}`;
    // The standard formats need an offset in full, and have no zone.
    const isStandard = options.offset === Must && !isShort && !isZoned;
    return matching(date + HOUR_AND_MINUTE + seconds + under(options.offset, offset), {
      format: isStandard ? format : undefined,
    });
  };
}

// The standard's "duration" has no fractions and skips no unit.
function duration(options: DurationOptions, context: Context): JsonSchema {
  omitOptions(options, context, "min", "max");
  const sign = options.negative === Allow ? "-?" : "";
  if (context.io === "output") {
    return matching(`${sign}P(?:${AMOUNT}[YMWD]){0,4}(?:T(?:${AMOUNT}[HMS]){1,3})?`, { minLength: 3 });
  }
  const amount = "[0-9]+(?:[.,][0-9]+)?";
  const iso = `[Pp](?:${amount}[YMWDymwd]){0,4}(?:[Tt](?:${amount}[HMShms]){1,3})?`;
  const short = `${AMOUNT}(?:[wdhms]|[mnuµμ]s)(?: *${AMOUNT}(?:[wdhms]|[mnuµμ]s)){0,7}`;
  return matching(`${sign}(?:${iso}|${options.words === Allow ? "[0-9][0-9A-Za-zµμ., ]*" : short})`);
}
