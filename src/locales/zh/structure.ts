import { firstNearest } from "../../compose/internal/no-match.js";
import type { LengthUnit } from "../../core/bounds.js";
import type { Kind } from "../../core/kind.js";
import type { PartialLocale } from "../../issues/locale.js";
import { anyOf } from "../grammar.js";
import { either } from "./words.js";

const KINDS: Record<Kind, string> = {
  string: "文本",
  number: "数字",
  boolean: "布尔值",
  null: "空值（null）",
  array: "列表",
  object: "对象",
  bytes: "字节数据",
  file: "文件",
};

const NOUNS: Partial<Record<LengthUnit, string>> = { byte: "个字节", item: "项", entry: "个条目" };

const characterReasons = { control_character: "不能包含控制字符", lone_surrogate: "含有不完整的 Unicode 字符" };

function length(count: number, unit: LengthUnit): string {
  return `${count} ${NOUNS[unit] ?? "个字符"}`;
}

function oneOf(values: readonly unknown[]): string {
  return either(values.map((value) => JSON.stringify(value)));
}

function asking(message: string, suggestion: string | undefined): string {
  return suggestion === undefined ? message : `${message}；是否想写 ${JSON.stringify(suggestion)}？`;
}

/** The words for kinds, bounds, text and composition. */
export const structure = {
  wrong_type: ({ expected }) =>
    `必须是${anyOf(
      "zh",
      expected.map((kind) => KINDS[kind]),
    )}`,
  too_small: ({ min, exclusive, temporal }) => `${temporal ? "不能早于" : exclusive ? "必须大于" : "不能小于"} ${min}`,
  too_big: ({ max, exclusive, temporal }) => `${temporal ? "不能晚于" : exclusive ? "必须小于" : "不能大于"} ${max}`,
  too_short: ({ min, unit, trimmed }) => `至少需要 ${length(min, unit)}${trimmed ? "（不含首尾空格）" : ""}`,
  too_long: ({ max, unit }) => `不能超过 ${length(max, unit)}`,
  too_deep: ({ max }) => `嵌套不能超过 ${max} 层`,

  invalid_text: characterReasons,
  invalid_line: { ...characterReasons, line_break: "不能换行" },
  pattern_mismatch: ({ pattern }) => `必须匹配模式 ${pattern}`,
  wrong_start: ({ expected }) => `必须以“${expected}”开头`,
  wrong_end: ({ expected }) => `必须以“${expected}”结尾`,
  substring_required: ({ substring }) => `必须包含“${substring}”`,
  substring_disallowed: ({ substring }) => `不能包含“${substring}”`,
  wrong_charset: ({ expected }) => `只能包含 ASCII ${expected === "ascii" ? "字符" : "字母和数字"}`,
  wrong_case: ({ expected }) => `必须使用${expected === "upper" ? "大写" : "小写"}字母`,

  missing: ({ column }) => (column ? "为必需的列，但表头中没有该列" : "为必填项"),
  unknown_key: ({ suggestion }) => asking("不是可识别的字段", suggestion),
  duplicate: "不能与前面的条目重复",
  wrong_value: ({ expected, suggestion }) => asking(`必须是 ${oneOf(expected)}`, suggestion),
  unknown_tag: ({ expected, asKey, suggestion }) =>
    asking(`${asKey ? "必须有且只有一个键：" : "必须是 "}${oneOf(expected)}`, suggestion),
  no_match: ({ nearest }) => `不符合任何一种允许的形式${nearest?.length ? `（${firstNearest(nearest)}）` : ""}`,
  mismatch: ({ field }) => `必须与 ${field} 一致`,
  custom: "无效",

  hints: { surrounding_space: "首尾不能有空格或不可见字符", surrounding_quotes: "两端不能带引号" },
} satisfies PartialLocale;
