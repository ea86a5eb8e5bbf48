// The likely slips in dates and times.
import { type Explainer, type HintWording, hinted } from "../../core/problem.js";
import { type SlipPatterns, slipExplainer } from "../slips.js";

type Hint =
  | "short_offset"
  | "short_time"
  | "offset_after_space"
  | "zone_for_offset"
  | "unwanted_offset"
  | "twelve_hour_clock"
  | "unpadded_time"
  | "unpadded_date"
  | "local_date"
  | "date_with_time"
  | "date_without_time"
  | "epoch_number"
  | "zone_name"
  | "zone_unknown"
  | "zone_without_offset"
  | "zone_mismatch";

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the slips in dates and times. */
export const timeHints: HintWording<Hint> = {
  short_offset: "must have its UTC offset in full, such as +01:00; the option shortForms allows a shorter one",
  short_time: "must have seconds before the UTC offset; the option shortForms allows leaving them out",
  offset_after_space: "must have its UTC offset straight after the time, with a + or - and no space",
  zone_for_offset: "must have a UTC offset, such as Z or +01:00, in place of the name of a time zone",
  unwanted_offset: "must not have a UTC offset or a time zone",
  twelve_hour_clock: "must use the 24-hour clock, without AM or PM",
  unpadded_time: "must have two digits each for the hour, minutes and seconds, as in 09:05",
  unpadded_date: "must have two digits each for the month and the day, as in 2030-01-05",
  local_date: "must have the year, month and day in that order, with hyphens, as in 2030-12-31",
  date_with_time: "must be a date alone, without a time of day",
  date_without_time: "must have a time of day after the date, as in 2030-12-31T09:30:00Z",
  epoch_number: "must be written as a date, not as a count of seconds; the type unixTime reads those",
  zone_name: "must not end in a time zone in brackets; the option zoneName allows one",
  zone_unknown: "must have a known time zone in its brackets, such as Europe/Paris",
  zone_without_offset: "must have a UTC offset before its time zone",
  zone_mismatch: "has a UTC offset that its time zone does not have at that time",
};

const IN_DIGITS = "\\d\\d?[/.-]\\d\\d?[/.-]\\d\\d|\\d{4}[/.]\\d\\d?[/.]\\d|\\d{8}(?:T|$)";
// Before any colon, a word and two numbers but no ISO date, as in `Mon, 01 Jan 2024 00:00:00 GMT`.
const WITH_MONTH_NAME = "(?![^:]*\\d{4}-\\d\\d?-\\d)(?=[^:]*[A-Za-z]{3})[^\\d:]*\\d+[^\\d:]+\\d";

/** The slips in a date, alone or before a time. */
export const DATE_SLIPS: SlipPatterns<Hint> = {
  epoch_number: /^\d{9,13}$/,
  local_date: /* @__PURE__ */ new RegExp(`^(?:${IN_DIGITS}|${WITH_MONTH_NAME})`),
  unpadded_date: /^\d{4}-(?:\d-\d|\d\d-\d(?!\d))/,
};

/** The slips in a time of day, alone or after a date. */
export const CLOCK_SLIPS: SlipPatterns<Hint> = {
  twelve_hour_clock: /\d ?[ap]\.?m\.?$/i,
  unpadded_time: /(?:^|[T ])(?:\d:\d|\d\d:(?:\d\d:)?\d(?!\d))/i,
  offset_after_space: /:\d\d(?:\.\d+)? (?:Z|[+-]?\d\d(?::?\d\d)?)$/,
  zone_for_offset: /:\d\d(?:\.\d+)? ?(?:[A-Z]{3,4}|[A-Z][a-z]+\/\w+)$/,
};

/** The slips that are none under `shortForms`. */
export const SHORT_FORM_SLIPS: SlipPatterns<Hint> = {
  short_offset: /:\d\d(?:\.\d+)?[+-]\d\d(?:\d\d)?(?:\[|$)/,
  short_time: /(?:^|[T ])(?:[01]\d|2[0-3]):[0-5]\d(?:Z|[+-]\d\d:\d\d)(?:\[|$)/i,
};

/** Explains text that lacks the form of a date or time. Where a number is out of range, the reason says enough. */
export function explainForm(patterns: SlipPatterns<Hint>): Explainer {
  const explain = slipExplainer(timeHints, patterns);
  return (input, cause, path) => {
    const { reason, hint } = cause.params as { reason?: string; hint?: string };
    return !hint && (reason === "format" || reason === "seconds_missing") ? explain(input, cause, path) : undefined;
  };
}

/** The hints and reasons whose words tell how to write an offset or a zone. */
const ABOUT_OFFSET = /^(?:offset|seconds_missing|short_offset|short_time|offset_after_space|zone_\w+)$/;

/** The same for a type that takes no offset, where advice on how to write one would lead to another rejection. */
export function withoutOffset(explain: Explainer): Explainer {
  return (input, cause, path) => {
    const explained = explain(input, cause, path);
    const { reason = "", hint = reason } = (explained ?? cause).params as { reason?: string; hint?: string };
    return ABOUT_OFFSET.test(hint) ? hinted(cause, timeHints, "unwanted_offset") : explained;
  };
}
