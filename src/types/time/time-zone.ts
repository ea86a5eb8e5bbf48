import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { primitive, wrongType } from "../../core/primitive.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { isZoneName } from "./zone.js";

/** The IANA name of a time zone, such as `Europe/Paris`. */
export type TimeZone = Brand<string, "TimeZone">;

/** The codes of `timeZone`. */
export type TimeZoneCode = "wrong_type" | "invalid_time_zone";

type Hint = "zone_as_offset" | "zone_as_abbreviation" | "zone_with_spaces";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_time_zone: NoParams;
  }
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the code that only `timeZone` has. */
export const timeZoneWording: Wording<"invalid_time_zone"> = {
  invalid_time_zone: "must be the name of a time zone, such as Europe/Paris",
};

/** The words for the slips in the name of a time zone. */
export const timeZoneHints: HintWording<Hint> = {
  zone_as_offset: "must be the name of a time zone, such as Europe/Paris, not an offset",
  zone_as_abbreviation: "must be the name of a time zone, such as Europe/Paris, not an abbreviation",
  zone_with_spaces: "must have underscores in place of spaces, as in America/New_York",
};

/** The options of `timeZone`. */
export interface TimeZoneOptions<Name extends string = string> extends CommonOptions<TimeZoneCode, Name> {}

/** The type that `timeZone` gives. */
export interface TimeZoneType<Value = TimeZone> extends Type<Value, TimeZoneCode, string> {}

/**
 * The IANA name of a time zone that the platform knows, as written.
 * @example
 * timeZone().parseOrThrow("Asia/Kolkata"); // => "Asia/Kolkata"
 */
export function timeZone<const Name extends string = never>(
  options?: TimeZoneOptions<Name>,
): TimeZoneType<WithBrand<TimeZone, Name>>;
export function timeZone(given?: TimeZoneOptions): TimeZoneType {
  const explain = slipExplainer(timeZoneHints, {
    zone_as_offset: /^(?:(?:UTC|GMT)? ?[+-]\d[\d:]*|Z)$/i,
    zone_as_abbreviation: /^[A-Z]{2,5}$/,
    zone_with_spaces: /^\w+\/[\w/]+ \w/,
  });
  return primitive<TimeZoneType>({
    kind: "timeZone",
    options: factoryOptions("timeZone", given, {}),
    validate,
    explain,
  });
}

function validate(input: unknown): TimeZone | Problem<TimeZoneCode> {
  if (typeof input !== "string") return wrongType("string");
  return isZoneName(input) ? (input as TimeZone) : problem(timeZoneWording, "invalid_time_zone");
}
