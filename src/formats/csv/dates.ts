// Dates and times as spreadsheets and databases write them, rewritten to the spelling that types read.
import { hinted, type Problem } from "../../core/problem.js";
import { ambiguous, csvHints } from "./wording.js";

/** What settles how a date is read. */
export interface DateOptions {
  /** Whether `03/04/2025` has the day or the month first. Left out, a date that could be either is `ambiguous`. */
  readonly dateOrder?: "dmy" | "mdy" | undefined;
  /** The first year of the century that two-digit years fall in. Under 1950, `99` is 1999 and `24` is 2024. */
  readonly firstYear?: number | undefined;
}

/** A date as it is written, and what follows it. */
type Parts = readonly [year: string, month: string, day: string, time: string | undefined];

const YEAR_LAST = /^([0-9]{1,2})([/.-])([0-9]{1,2})\2([0-9]{4}|[0-9]{2})([ T].*)?$/;
const YEAR_FIRST = /^([0-9]{4})([/.])([0-9]{1,2})\2([0-9]{1,2})([ T].*)?$/;
const WITH_DASHES = /^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})([ T].*)?$/;
const DAY_AND_NAME = /^([0-9]{1,2})[ -]([a-z]{3,9})\.?(?:,? |-)([0-9]{4}|[0-9]{2})(?:,?( .*))?$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.? ([0-9]{1,2}),? ([0-9]{4}|[0-9]{2})(?:,?( .*))?$/i;
const MONTHS = "january february march april may june july august september october november december";

/** The hour, the minutes, any seconds, any half of the day, any offset, and any name of a zone. */
const CLOCK =
  /^([0-9]{1,2})(:[0-9]{2})(:[0-9]{2}(?:\.[0-9]+)?)?(?:\s?([ap])\.?m\.?)?(?: ?(Z|[+-][0-9]{2}(?::?[0-9]{2})?))?(\[.+\])?$/i;
const MIDNIGHT = /^00:00(?::00(?:\.0+)?)?(?:Z|\+00:00)?$/i;
const DATE_LENGTH = "YYYY-MM-DD".length;

/** A date of digits in ISO's order, and what follows it. */
export function plainDate(text: string, options: DateOptions): string | Problem {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return isoDate([yearFirst[1], yearFirst[3], yearFirst[4], yearFirst[5]] as Parts, options);
  const [, first, , second, year, time] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) return text;
  const order = options.dateOrder ?? onlyOrderOf(Number(first), Number(second));
  const date = isoDate((order === "dmy" ? [year, second, first, time] : [year, first, second, time]) as Parts, options);
  if (typeof date !== "string") return date;
  if (order === undefined) return ambiguous("date_order");
  // `24-03-05` may as well start with its year. `dateOrder` rules that out, unless the first part can be no day.
  const mayStartWithYear = year.length === 2 && Number(second) <= 12 && Number(year) >= 1 && Number(year) <= 31;
  const isInDoubt = mayStartWithYear && (options.dateOrder === undefined || Number(first) > 31);
  return isInDoubt && first?.length === 2 ? hinted(ambiguous("date_order"), csvHints, "year_first") : date;
}

/** Would this be a date only under the other `dateOrder`? */
export function contradictsOrder(text: string, { dateOrder }: DateOptions): boolean {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  const [day, month] = (dateOrder === "dmy" ? [first, second] : [second, first]).map(Number) as [number, number];
  return dateOrder !== undefined && month > 12 && month <= 31 && day <= 12;
}

/** `plainDate`, which also reads the names of months, `2014-7-1`, and a time of day as `looseTime` does. */
export function looseDateTime(text: string, options: DateOptions): string | Problem {
  const parts = looseParts(text);
  const plain = parts ? isoDate(parts, options) : plainDate(text, options);
  if (typeof plain !== "string" || plain.length <= DATE_LENGTH) return plain;
  return plain.slice(0, DATE_LENGTH + 1) + plainTime(plain.slice(DATE_LENGTH + 1), text[DATE_LENGTH] === "T");
}

/** `looseDateTime` without a time of midnight, which a database adds to a date. */
export function looseDate(text: string, options: DateOptions): string | Problem {
  const full = looseDateTime(text, options);
  const isMidnight =
    typeof full === "string" && /[ T]/.test(full.charAt(DATE_LENGTH)) && MIDNIGHT.test(full.slice(DATE_LENGTH + 1));
  return isMidnight ? full.slice(0, DATE_LENGTH) : full;
}

/** A time such as `9:05`, `9:05 PM` or `09:05:00+00` in the spelling of RFC 3339. */
export function looseTime(text: string): string {
  return plainTime(text, false);
}

function plainTime(text: string, isIso: boolean): string {
  const [, hour, minutes, seconds = "", half, offset = "", zone = ""] = CLOCK.exec(text) ?? [];
  if (hour === undefined || (half && (Number(hour) < 1 || Number(hour) > 12))) return text;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const fullOffset = offset.replace(/^([+-][0-9]{2})([0-9]{2})?$/, (_, whole, part = "00") => `${whole}:${part}`);
  const clock = `${String(hours).padStart(2, "0")}${minutes}`;
  // Unless it follows a T, `09:00-10:00` may be a range and not a time with an offset. It gets no seconds, and is rejected.
  const mayBeRange = offset.startsWith("-") && !isIso;
  return `${clock}${seconds || (offset && !mayBeRange ? ":00" : "")}${fullOffset}${zone}`;
}

function looseParts(text: string): Parts | undefined {
  const dashed = WITH_DASHES.exec(text);
  if (dashed) return dashed.slice(1) as unknown as Parts;
  const dayFirst = DAY_AND_NAME.exec(text);
  const [, first, second, year, time] = dayFirst ?? NAME_AND_DAY.exec(text) ?? [];
  const [day, name] = dayFirst ? [first, second] : [second, first];
  const month = name ? MONTHS.split(" ").findIndex((full) => full.startsWith(name.toLowerCase())) + 1 : 0;
  return month === 0 ? undefined : ([year, String(month), day, time] as Parts);
}

function onlyOrderOf(first: number, second: number): DateOptions["dateOrder"] {
  if (first > 12 || first === second) return "dmy";
  return second > 12 ? "mdy" : undefined;
}

function isoDate([year, month, day, time = ""]: Parts, { firstYear }: DateOptions): string | Problem {
  if (year.length === 2 && firstYear === undefined) return ambiguous("short_year");
  const full = year.length === 2 ? yearFrom(firstYear as number, Number(year)) : year;
  return `${full}-${month.padStart(2, "0")}-${day.padStart(2, "0")}${time.replace(/^ (?=[0-9]:)/, " 0")}`;
}

function yearFrom(firstYear: number, lastDigits: number): string {
  return String(firstYear + ((lastDigits - (firstYear % 100) + 100) % 100)).padStart(4, "0");
}
