import type { CodeWording } from "../../core/problem.js";
import type { PartialLocale } from "../../issues/locale.js";
import type { CalendarCause } from "../../types/time/calendar.js";
import { EMPTY } from "./words.js";

const TOO_LONG = "内容过长";
const TOO_LARGE = "含有过大的数字";
const UNSAFE = "数值过大，无法用浮点数精确表示";

const decimalReasons = { empty: EMPTY, length: "位数过多", comma: "不能包含逗号", syntax: "必须是数字，例如 12.5" };

const wholeReasons = { ...decimalReasons, syntax: "必须是用阿拉伯数字书写的整数", fraction: "必须是整数" };

const sizeReasons = {
  ...decimalReasons,
  syntax: "必须是数字，可以带单位，例如 1.5 MB",
  unit: "单位无法识别，请使用 KB、MiB、Mbit 等单位",
  negative: "不能是负数",
  fraction: "必须是整数，或者带上单位",
  unsafe: UNSAFE,
};

const calendarReasons: CodeWording<CalendarCause> = {
  month: "月份必须在 01 到 12 之间",
  day: ({ year, month, day }) => `${year} 年 ${month} 月没有 ${day} 日`,
};

const clockReasons = {
  length: TOO_LONG,
  hour: "小时必须在 00 到 23 之间",
  minute: "分钟必须在 00 到 59 之间",
  second: "秒数必须在 00 到 59 之间",
  leap_second: "只有在 UTC 时间 23:59，秒数才可以是 60",
  seconds_missing: "UTC 偏移量之前必须写明秒数",
  offset: "UTC 偏移量必须在 -23:59 到 +23:59 之间",
};

const versionReasons = {
  length: TOO_LONG,
  character: "版本号的 - 或 + 之后只能包含 ASCII 字母、数字、连字符和点号",
  leading_zero: "数字不能带前导零",
  range: TOO_LARGE,
  empty_identifier: "版本号的 - 或 + 之后不能有空的部分",
};

function digits(max: number): string {
  return max === 0 ? "不能有数字" : `最多只能有 ${max} 位数字`;
}

/** The words for numbers, sizes, time and versions. */
export const quantities = {
  invalid_integer: wholeReasons,
  invalid_big_integer: { ...wholeReasons, unsafe: UNSAFE },
  invalid_number: decimalReasons,
  invalid_decimal: decimalReasons,
  too_precise: { whole: ({ max }) => `小数点前${digits(max)}`, fraction: ({ max }) => `小数点后${digits(max)}` },
  excluded: ({ min, max }) => (min === max ? `不能是 ${min}` : `不能在 ${min} 到 ${max} 之间（含两端）`),
  not_multiple: ({ multipleOf }) => `必须是 ${multipleOf} 的整数倍`,
  nan_required: "必须是 NaN",
  nan_disallowed: "必须是数字，不能是 NaN",
  infinite_required: "必须是无穷大",
  infinite_disallowed: "必须是有限的数字",
  invalid_boolean: { word: "必须是 true、false、yes、no、on 或 off", number: "必须是 true、false、1 或 0" },

  invalid_byte_size: sizeReasons,
  invalid_bit_size: sizeReasons,
  invalid_unit: { empty: EMPTY, unit: "必须是 KB、MiB、Mbit 等单位" },

  invalid_date: { ...calendarReasons, format: "必须是 YYYY-MM-DD 格式的日期" },
  invalid_time: { ...clockReasons, format: "必须是时间，例如 09:30、09:30:00 或 09:30:00+08:00" },
  invalid_date_time: { ...calendarReasons, ...clockReasons, format: "必须是日期和时间，例如 2030-12-31T09:30:00Z" },
  offset_required: "必须包含 UTC 偏移量，例如 Z 或 +08:00",
  offset_disallowed: "不能包含 UTC 偏移量",
  invalid_duration: {
    format: "必须是时长，单位从大到小排列，例如 1h 30m 或 PT1H30M",
    length: TOO_LONG,
    sign: "不能带正负号",
    fraction: "只有最后一部分可以带小数，且年和月不能带小数",
    precision: "最多只能精确到纳秒",
    range: TOO_LARGE,
    calendar_unit: "不能包含年或月，因为它们的长度不固定",
  },

  invalid_semver: { ...versionReasons, format: "必须是由三个数字组成的版本号，例如 1.4.0" },
  prerelease_required: "必须是预发布版本，例如 1.4.0-beta.1",
  prerelease_disallowed: "不能是预发布版本",
  build_required: "必须在 + 之后带有构建元数据",
  build_disallowed: "不能带有 + 及其后的构建元数据",
  leading_v_disallowed: "不能以 v 开头",
  invalid_semver_range: {
    ...versionReasons,
    format: "必须是版本范围，例如 ^1.4.0",
    empty: "不能为空，也不能有空的部分",
    white_space: "只能使用普通空格，且首尾不能有空格",
    wildcard: "在必须是数字的位置使用了通配符",
    npm_separator: "各条件之间必须用空格分隔，不能用逗号",
    cargo_separator: "各条件之间必须用逗号分隔",
  },
} satisfies PartialLocale;
