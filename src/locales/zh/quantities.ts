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
  invalid_unix_time: {
    format: "必须是只含数字的 Unix 时间戳",
    fraction: "必须是不带小数的 Unix 时间戳",
    range: "必须是 0000 年到 9999 年之间的 Unix 时间戳",
  },
  invalid_time_zone: "必须是时区名称，例如 Asia/Shanghai",

  hints: {
    short_offset: "UTC 偏移量必须写完整，例如 +08:00（选项 shortForms 允许简写）",
    short_time: "UTC 偏移量之前必须写明秒数（选项 shortForms 允许省略）",
    offset_after_space: "UTC 偏移量必须紧跟在时间之后，带 + 或 -，且不能有空格",
    zone_for_offset: "必须使用 UTC 偏移量（例如 Z 或 +08:00），而不是时区名称",
    unwanted_offset: "不能带 UTC 偏移量或时区",
    twelve_hour_clock: "必须使用 24 小时制，不能带 AM 或 PM",
    unpadded_time: "时、分、秒都必须是两位数，例如 09:05",
    unpadded_date: "月和日都必须是两位数，例如 2030-01-05",
    local_date: "必须按年、月、日的顺序书写并用连字符分隔，例如 2030-12-31",
    date_with_time: "只能是日期，不能带时间",
    date_without_time: "日期之后必须带有时间，例如 2030-12-31T09:30:00Z",
    epoch_number: "必须写成日期，而不是秒数（类型 unixTime 可读取秒数）",
    zone_name: "末尾不能带方括号中的时区（选项 zoneName 允许带时区）",
    zone_unknown: "方括号中必须是已知的时区，例如 Asia/Shanghai",
    zone_without_offset: "时区之前必须带有 UTC 偏移量",
    zone_mismatch: "UTC 偏移量与该时区在那一时刻的偏移量不符",
    epoch_in_milliseconds: "必须以秒计，但看起来是毫秒（选项 unit 允许毫秒）",
    epoch_as_date: "必须是只含数字的 Unix 时间戳，而不是日期（类型 dateTime 可读取日期）",
    zone_as_offset: "必须是时区名称（例如 Asia/Shanghai），而不是偏移量",
    zone_as_abbreviation: "必须是时区名称（例如 Asia/Shanghai），而不是缩写",
    zone_with_spaces: "必须用下划线代替空格，例如 America/New_York",
    duration_without_unit: "每个数字之后都必须带单位，例如 s、m、h 或 d",
    duration_unknown_unit: "单位无法识别，请使用小写的 w、d、h、m、s、ms、us 或 ns",
    duration_in_words: "每个数字之后必须紧跟单位 w、d、h、m、s 或 ms（选项 words 允许其他写法）",
    duration_negative: "不能是负数（选项 negative 允许负数）",
    duration_sign: "不能带符号，负数只能用一个普通连字符（-）",
    duration_as_clock: "必须使用单位而不是冒号，例如 1h 30m",
    duration_without_t: "时、分、秒之前必须有字母 T，例如 P1DT12H",
    number_in_groups: "数字之间不能有空格或其他符号",
    number_in_other_base: "必须是十进制数，不能带 0x、0o 或 0b",
    number_in_other_digits: "必须使用半角数字 0 到 9",
    number_with_dash: "负号必须使用半角连字符（-）",
    number_with_unit: "只能是数字，不能带单位、货币符号或百分号",
    size_as_rate: "必须是大小而不是速率，请去掉 /s 或 ps",
    size_with_exponent: "不能带指数（选项 dialect 可读取 Kubernetes 的写法）",
    size_past_width: "单位过大（选项 width 允许 Z 和 Y）",
    size_in_parts: "只能有一个数字和一个单位，例如 1.5 GB",
    size_not_quantity: "必须是 Kubernetes 的数量写法，例如 512Mi、1.5G 或 100k，不能带空格或 B",
    text_with_escapes: "不能包含终端的颜色代码",
    text_as_utf16: "字母之间有 NUL 字符，可能是把 UTF-16 当作 UTF-8 读取了",
    text_as_latin1: "含有控制字符，可能是读取时用错了编码",
    text_cut_short: "末尾只有半个字符，可能是文本被截断了",
    version_as_range: "必须是单个版本号，而不是范围（类型 semverRange 可读取范围）",
    version_with_prefix: "必须以第一个数字开头，不能带名称或前缀",
    version_without_hyphen: "预发布部分之前必须有 -，例如 1.4.0-rc.1",
    range_white_space: "只能使用普通空格，不能使用制表符、换行符或不换行空格",
    range_operator: "运算符无法识别，请使用 =、<、<=、>、>=、~ 或 ^",
    range_of_cargo: "各条件之间必须用空格分隔，不能用逗号（选项 dialect 可读取 Cargo 的范围）",
    range_of_npm: "各条件之间必须用逗号分隔（选项 dialect 可读取 npm 的范围）",
    range_as_tag: "必须是版本范围（例如 ^1.4.0），而不是标签、路径或 URL",
  },
} satisfies PartialLocale;
