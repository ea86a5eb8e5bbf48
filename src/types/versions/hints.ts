// The likely slips in versions and their ranges.
import type { HintWording } from "../../core/problem.js";
import type { SlipPatterns } from "../slips.js";

type Hint =
  | `version_${"as_range" | "with_prefix" | "without_hyphen"}`
  | `range_${"white_space" | "operator" | "of_cargo" | "of_npm" | "as_tag"}`;

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the slips in versions and ranges. */
export const versionHints: HintWording<Hint> = {
  version_as_range: "must be one version, not a range; the type semverRange reads those",
  version_with_prefix: "must start with its first number, without a name or a prefix",
  version_without_hyphen: "must have a - before its prerelease, as in 1.4.0-rc.1",
  range_white_space: "must have only plain spaces as white space, not tabs, line breaks or no-break spaces",
  range_operator: "has an unknown operator: use =, <, <=, >, >=, ~ or ^",
  range_of_cargo: "must have spaces between its conditions, not commas; the option dialect reads Cargo's ranges",
  range_of_npm: "must have commas between its conditions; the option dialect reads npm's ranges",
  range_as_tag: "must be a version range, such as ^1.4.0, not a tag, a path or a URL",
};

/** The slips in a version. */
export const VERSION_SLIPS: SlipPatterns<Hint> = {
  version_as_range: /^v?[<>=~^*]|^v?\d+(?:\.\d+)?\.[xX*]|\|\|/,
  version_with_prefix: /^v?[A-Za-uw-z][A-Za-z/@. _-]*\d+\.\d+\.\d/,
  version_without_hyphen: /^v?\d+\.\d+\.\d+[._]?[A-Za-z]/,
};

/** The slips in a range of either dialect. */
export const RANGE_SLIPS: SlipPatterns<Hint> = {
  range_white_space: /[^\S ]/,
  range_operator: /[=~!]=|=[<>]|&&|[≤≥]/,
  range_as_tag: /^(?:[a-z]{2,}(?:$|[:+/])|\.{0,2}\/)/,
};
