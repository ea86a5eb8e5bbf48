// The codes and reasons of the first release. A `Locale` must word these, and no others, so that one which compiled then
// still does. Never add to this file.

/** The codes that have one phrase. */
export type FirstCode =
  | "ambiguous_match"
  | "at_least_two_labels_disallowed"
  | "at_least_two_labels_required"
  | "build_disallowed"
  | "build_required"
  | "comment_disallowed"
  | "comment_required"
  | "credentials_disallowed"
  | "credentials_required"
  | "custom"
  | "duplicate"
  | "duplicate_key"
  | "excluded"
  | "extension_disallowed"
  | "extension_required"
  | "host_bits_disallowed"
  | "https_disallowed"
  | "https_required"
  | "idn_disallowed"
  | "idn_required"
  | "infinite_disallowed"
  | "infinite_required"
  | "invalid_format"
  | "ip_disallowed"
  | "ip_required"
  | "ipv4_disallowed"
  | "ipv4_required"
  | "leading_v_disallowed"
  | "local_disallowed"
  | "local_required"
  | "mismatch"
  | "missing"
  | "nan_disallowed"
  | "nan_required"
  | "nil_disallowed"
  | "no_match"
  | "non_ascii_disallowed"
  | "non_ascii_required"
  | "not_allowed"
  | "not_multiple"
  | "offset_disallowed"
  | "offset_required"
  | "padding_disallowed"
  | "padding_required"
  | "pattern_mismatch"
  | "port_disallowed"
  | "port_required"
  | "prerelease_disallowed"
  | "prerelease_required"
  | "quoted_disallowed"
  | "quoted_required"
  | "separator_disallowed"
  | "separator_required"
  | "substring_disallowed"
  | "substring_required"
  | "too_big"
  | "too_deep"
  | "too_few_matches"
  | "too_large"
  | "too_long"
  | "too_many_matches"
  | "too_short"
  | "too_small"
  | "trailing_bits_disallowed"
  | "trailing_dot_disallowed"
  | "trailing_dot_required"
  | "underscore_disallowed"
  | "underscore_required"
  | "unknown_key"
  | "unknown_suffix"
  | "unknown_tag"
  | "wrong_case"
  | "wrong_charset"
  | "wrong_country"
  | "wrong_end"
  | "wrong_media_type"
  | "wrong_prefix"
  | "wrong_scheme"
  | "wrong_start"
  | "wrong_type"
  | "wrong_value"
  | "wrong_version"
  | "zone_disallowed"
  | "zone_required";

/** The codes that have a phrase for each reason. */
export interface FirstReasons {
  ambiguous: "date_order" | "number_marks" | "short_year";
  invalid_base32: "character" | "length" | "padding";
  invalid_base64: "character" | "length" | "padding";
  invalid_base64_url: "character" | "length" | "padding";
  invalid_big_integer: "comma" | "empty" | "fraction" | "length" | "syntax" | "unsafe";
  invalid_bit_size: "comma" | "empty" | "fraction" | "length" | "negative" | "syntax" | "unit" | "unsafe";
  invalid_body: "incomplete" | "syntax";
  invalid_boolean: "number" | "word";
  invalid_byte_size: "comma" | "empty" | "fraction" | "length" | "negative" | "syntax" | "unit" | "unsafe";
  invalid_cidr: "ipv4" | "ipv6" | "missing_prefix" | "prefix";
  invalid_credit_card: "character" | "checksum" | "length" | "separator";
  invalid_csv:
    | "bad_encoding"
    | "long_row"
    | "no_header"
    | "row_width"
    | "stray_quote"
    | "unclosed_quote"
    | "unnamed_column"
    | "utf32";
  invalid_date: "day" | "format" | "month";
  invalid_date_time:
    | "day"
    | "format"
    | "hour"
    | "leap_second"
    | "length"
    | "minute"
    | "month"
    | "offset"
    | "second"
    | "seconds_missing";
  invalid_decimal: "comma" | "empty" | "length" | "syntax";
  invalid_domain:
    | "character"
    | "double_dot"
    | "empty"
    | "hyphen"
    | "idn"
    | "ipv4"
    | "label_length"
    | "leading_dot"
    | "name_length"
    | "numeric_label"
    | "port";
  invalid_duration: "calendar_unit" | "format" | "fraction" | "length" | "precision" | "range" | "sign";
  invalid_email:
    | "bare_ip"
    | "character"
    | "comment"
    | "double_dot"
    | "empty"
    | "final_dot"
    | "hyphen"
    | "idn"
    | "invisible"
    | "ipv4"
    | "ipv6"
    | "label_length"
    | "leading_dot"
    | "length"
    | "local_character"
    | "local_dot"
    | "local_empty"
    | "local_length"
    | "missing_at"
    | "name_length"
    | "numeric_label"
    | "quotes";
  invalid_form: "bad_encoding" | "bad_escape" | "utf32";
  invalid_hex: "character" | "length";
  invalid_host:
    | "character"
    | "double_dot"
    | "empty"
    | "final_dot"
    | "hyphen"
    | "idn"
    | "ipv4"
    | "ipv6"
    | "label_length"
    | "leading_dot"
    | "name_length"
    | "numeric_label"
    | "port";
  invalid_http_ftp_url:
    | "authority"
    | "backslash"
    | "character"
    | "double_dot"
    | "empty"
    | "hyphen"
    | "idn"
    | "ipv4"
    | "ipv6"
    | "label_length"
    | "leading_dot"
    | "length"
    | "missing_scheme"
    | "name_length"
    | "numeric_label"
    | "port"
    | "slashes"
    | "white_space";
  invalid_http_url:
    | "authority"
    | "backslash"
    | "character"
    | "double_dot"
    | "empty"
    | "hyphen"
    | "idn"
    | "ipv4"
    | "ipv6"
    | "label_length"
    | "leading_dot"
    | "length"
    | "missing_scheme"
    | "name_length"
    | "numeric_label"
    | "port"
    | "slashes"
    | "white_space";
  invalid_integer: "comma" | "empty" | "fraction" | "length" | "syntax";
  invalid_ip: "address" | "ipv4" | "ipv6" | "port" | "zone";
  invalid_ipv4: "ipv4" | "port";
  invalid_ipv6: "ipv6" | "port" | "zone";
  invalid_json:
    | "bad_encoding"
    | "colon"
    | "comment"
    | "control_character"
    | "empty"
    | "escape"
    | "extra_text"
    | "incomplete"
    | "key"
    | "number"
    | "number_range"
    | "separator"
    | "trailing_comma"
    | "utf32"
    | "value";
  invalid_key: "gap" | "mixed";
  invalid_line: "control_character" | "line_break" | "lone_surrogate";
  invalid_mac_address: "character" | "grouping" | "length" | "separator";
  invalid_number: "comma" | "empty" | "length" | "syntax";
  invalid_phone:
    | "character"
    | "dialling_prefix"
    | "length"
    | "missing_country_code"
    | "punctuation"
    | "too_few_digits"
    | "too_many_digits"
    | "unknown_country_code"
    | "unknown_number";
  invalid_schema:
    | "bad_id"
    | "bad_pattern"
    | "broken_rule"
    | "ref_loop"
    | "repeated_id"
    | "unknown_dialect"
    | "unknown_vocabulary"
    | "unresolved_ref";
  invalid_semver: "character" | "empty_identifier" | "format" | "leading_zero" | "length" | "range";
  invalid_semver_range:
    | "cargo_separator"
    | "character"
    | "empty"
    | "empty_identifier"
    | "format"
    | "leading_zero"
    | "length"
    | "npm_separator"
    | "range"
    | "white_space"
    | "wildcard";
  invalid_text: "control_character" | "lone_surrogate";
  invalid_time: "format" | "hour" | "leap_second" | "length" | "minute" | "offset" | "second" | "seconds_missing";
  invalid_toml:
    | "bad_encoding"
    | "control_character"
    | "date"
    | "escape"
    | "key"
    | "number_range"
    | "redefined"
    | "syntax"
    | "unclosed"
    | "utf32"
    | "value";
  invalid_type_id: "character" | "length" | "overflow" | "prefix" | "upper_case";
  invalid_ulid: "character" | "length" | "overflow";
  invalid_unit: "empty" | "unit";
  invalid_url: "authority" | "length" | "missing_scheme" | "white_space";
  invalid_uuid: "character" | "grouping" | "length";
  invalid_yaml:
    | "alias"
    | "alias_expansion"
    | "bad_encoding"
    | "control_character"
    | "escape"
    | "indentation"
    | "key"
    | "merge"
    | "needs_quotes"
    | "number_range"
    | "several_documents"
    | "syntax"
    | "tab"
    | "tag"
    | "unclosed"
    | "utf32";
  too_precise: "fraction" | "whole";
  unsupported_encoding: "charset" | "compression";
}
