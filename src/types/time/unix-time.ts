import { type BoundCode, boundWording } from "../../core/bounds.js";
import type { WithBrand } from "../../core/brand.js";
import { convertingPrimitive } from "../../core/converting.js";
import { textOfModel } from "../../core/model.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules, rule } from "../../core/options.js";
import { Allow, Disallow, type Must, PERMISSION, type Permission } from "../../core/policy.js";
import { wrongType } from "../../core/primitive.js";
import { type Explainer, type HintWording, hinted, Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { causeOf, causeOfWhole, WHOLE } from "../numbers/numeral.js";
import type { ProvenOffset } from "./clock-type.js";
import { DateTime, readDateTime } from "./date-time.js";
import { INSTANTS, instantOfDate, isWritable, textOfInstant } from "./instant.js";

/** What a Unix time counts. */
export type UnixTimeUnit = "seconds" | "milliseconds";

/** The codes of `unixTime`. */
export type UnixTimeCode = "wrong_type" | "invalid_unix_time" | BoundCode;

type Reason = "format" | "fraction" | "range";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_unix_time: { readonly reason: Reason };
  }
  interface HintParams {
    epoch_in_milliseconds: NoParams;
    epoch_as_date: NoParams;
  }
}

/** The words for the code that only `unixTime` has. */
export const unixTimeWording: Wording<"invalid_unix_time"> = {
  invalid_unix_time: {
    format: "must be a Unix time in plain digits",
    fraction: "must be a Unix time without a fraction",
    range: "must be a Unix time in the years 0000 to 9999",
  },
};

/** The words for the slips in a Unix time. */
export const unixTimeHints: HintWording<"epoch_in_milliseconds" | "epoch_as_date"> = {
  epoch_in_milliseconds: "must count seconds, but seems to count milliseconds; the option unit allows those",
  epoch_as_date: "must be a Unix time in plain digits, not a written date; the type dateTime reads those",
};

/** The options of `unixTime`. A bound is a count of `unit`, or a date and time with an offset. */
export interface UnixTimeOptions<Name extends string = string> extends CommonOptions<UnixTimeCode, Name> {
  /** Default `"seconds"`. */
  readonly unit?: UnixTimeUnit | undefined;
  /** The earliest time to take. */
  readonly min?: number | string | undefined;
  /** The latest time to take. */
  readonly max?: number | string | undefined;
  /** Text such as `"1700000000"`. */
  readonly fromText?: Permission | undefined;
}

/** The type that `unixTime` gives. */
export interface UnixTimeType<Value = DateTime> extends Type<Value, UnixTimeCode, number> {}

const MILLISECONDS_IN = { seconds: 1000, milliseconds: 1 } as const;

// Whether a bound is a time depends on the unit, so `countRange` validates it.
const BOUND = /* @__PURE__ */ rule(() => true, "a time");

const RULES: OptionRules<UnixTimeOptions> = {
  unit: ["seconds", "milliseconds"],
  min: BOUND,
  max: BOUND,
  fromText: PERMISSION,
};

/**
 * An instant as a whole number of seconds or milliseconds since 1970. Its value is a `DateTime` in UTC.
 * @example
 * unixTime().parseOrThrow(1700000000).text; // => "2023-11-14T22:13:20Z"
 */
export function unixTime<const Name extends string = never>(
  options?: UnixTimeOptions<Name>,
): UnixTimeType<WithBrand<DateTime & ProvenOffset<Must>, Name>>;
export function unixTime(given?: UnixTimeOptions): UnixTimeType {
  const options = factoryOptions("unixTime", given, RULES, { unit: "seconds", fromText: Allow });
  const { unit } = options;
  const step = MILLISECONDS_IN[unit];
  const { min, max } = countRange(options);
  const tooSmall = problem(boundWording, "too_small", { min: dateTimeAt(min * step, unit).text, temporal: true });
  const tooBig = problem(boundWording, "too_big", { max: dateTimeAt(max * step, unit).text, temporal: true });

  function countOf(input: unknown): number | Problem<UnixTimeCode> {
    if (typeof input === "number" || typeof input === "bigint") return Number(input);
    if (typeof input === "string") return options.fromText === Allow ? countOfText(input) : wrongType("number");
    const instant = instantOfDate(input) ?? instantOfText(textOfModel(input));
    return instant === undefined ? wrongType("number") : instant / step;
  }

  function checked(count: number | Problem<UnixTimeCode>): number | Problem<UnixTimeCode> {
    if (count instanceof Problem) return count;
    if (!isWritable(count * step)) return invalid(Number.isNaN(count) ? "format" : "range");
    if (!Number.isInteger(count)) return invalid("fraction");
    return count < min ? tooSmall : count > max ? tooBig : count;
  }

  function settle(reading: number | Problem<UnixTimeCode>): DateTime | Problem<UnixTimeCode> {
    const count = checked(reading);
    return count instanceof Problem ? count : dateTimeAt(count * step, unit);
  }

  function is(value: unknown): boolean {
    const again = textOfModel(value) !== undefined && value instanceof DateTime && settle(countOf(value));
    return again instanceof DateTime && again.text === `${value}`;
  }

  function encode(value: DateTime): number {
    const count = (instantOfText(`${value}`) ?? NaN) / step;
    if (!Number.isInteger(count)) throw new TypeError(`unixTime: cannot encode what is no whole number of ${unit}`);
    return count;
  }

  const explain: Explainer = (input, cause) => {
    if (cause.code !== "invalid_unix_time" || typeof input === "object") return undefined;
    const [count, isDate] = [Number(input), typeof input === "string" && /^\d{4}-\d\d-/.test(input)];
    if (isDate) return hinted(cause, unixTimeHints, "epoch_as_date");
    return isWritable(count) && !isWritable(count * step)
      ? hinted(cause, unixTimeHints, "epoch_in_milliseconds")
      : undefined;
  };

  return convertingPrimitive<UnixTimeType>({
    kind: "unixTime",
    options,
    takes: ["number"],
    converts: ["string"], // A model or a `Date` counts as a string, whatever `fromText` says.
    validate: (input) => settle(countOf(input)),
    accepts: (input) => typeof checked(countOf(input)) === "number",
    is,
    encode,
    explain,
    validateNumeral: (numeral) => settle(causeOfWhole(numeral) === "fraction" ? invalid("fraction") : Number(numeral)),
    validateSpelling: (text) => settle(countOfText(text)),
    withoutText: () => unixTime({ ...options, fromText: Disallow }),
  });
}

/** An instant in UTC, with the digits that its unit has. */
export function dateTimeAt(instant: number, unit: UnixTimeUnit): DateTime {
  const text = textOfInstant(instant);
  return new DateTime(unit === "seconds" ? text.replace(".000", "") : text);
}

/** The least and greatest count that a `unixTime` with these options takes. */
export function countRange(options: UnixTimeOptions): { readonly min: number; readonly max: number } {
  const step = MILLISECONDS_IN[options.unit ?? "seconds"];
  function read(name: "min" | "max"): number {
    const bound = options[name];
    if (bound === undefined) return INSTANTS[name];
    const instant = typeof bound === "string" ? instantOfText(bound) : Number.isInteger(bound) ? bound * step : NaN;
    const cause = `${name} must be a whole number or a date and time with an offset, in the years 0000 to 9999`;
    demand(instant !== undefined && isWritable(instant), "unixTime", cause);
    return instant;
  }
  const [min, max] = [Math.ceil(read("min") / step) + 0, Math.floor(read("max") / step) + 0]; // -0 + 0 is 0.
  demand(min <= max, "unixTime", "min must not be above max");
  return { min, max };
}

function countOfText(text: string): number | Problem<"invalid_unix_time"> {
  if (!causeOf(text, WHOLE)) return Number(text);
  return invalid(causeOfWhole(text) === "fraction" ? "fraction" : "format");
}

// A time that a `Date` cannot hold, a leap second or one with finer digits, lies halfway between two milliseconds.
function instantOfText(text: string | undefined): number | undefined {
  const value = text === undefined ? undefined : readDateTime(text.replace(/\[[^[]*\]$/, ""));
  if (!(value instanceof DateTime) || value.offsetMinutes === undefined) return undefined;
  const isExact = value.second < 60 && !/\.\d{3}0*[1-9]/.test(value.text);
  return value.toDate().getTime() + (isExact ? 0 : 0.5);
}

function invalid(reason: Reason): Problem<"invalid_unix_time"> {
  return problem(unixTimeWording, "invalid_unix_time", { reason });
}
