import type { BuiltInCode } from "../core/issue.js";

/**
 * The `params` without which a code, or one reason of it, cannot be worded. A type of the user's own may borrow a
 * built-in code and leave them out. A test finds any entry that is missing here.
 */
export const NEEDED_PARAMS: { readonly [Key in BuiltInCode | `${BuiltInCode}.${string}`]?: readonly string[] } = {
  excluded: ["min", "max"],
  "invalid_csv.row_width": ["expected", "found"],
  "invalid_date.day": ["year", "month", "day"],
  "invalid_date_time.day": ["year", "month", "day"],
  "ignored_keyword.beside_ref": ["draft"],
  "ignored_keyword.extension_off": ["extension"],
  invalid_format: ["format"],
  "invalid_mac_address.length": ["digits"],
  "invalid_mac_address.separator": ["separators"],
  "invalid_schema.broken_rule": ["rule"],
  mismatch: ["field"],
  not_multiple: ["multipleOf"],
  pattern_mismatch: ["pattern"],
  substring_disallowed: ["substring"],
  substring_required: ["substring"],
  too_big: ["max"],
  too_deep: ["max"],
  too_few_matches: ["min"],
  too_large: ["max"],
  too_long: ["max"],
  too_many_matches: ["max"],
  too_precise: ["max"],
  too_short: ["min"],
  too_small: ["min"],
  unknown_tag: ["expected"],
  wrong_case: ["expected"],
  wrong_charset: ["expected"],
  wrong_country: ["expected"],
  wrong_end: ["expected"],
  wrong_media_type: ["expected"],
  wrong_prefix: ["expected"],
  wrong_scheme: ["expected"],
  wrong_start: ["expected"],
  wrong_type: ["expected"],
  wrong_value: ["expected"],
  wrong_version: ["expected", "of"],
};
