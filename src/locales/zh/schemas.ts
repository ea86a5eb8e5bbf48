import type { PartialLocale } from "../../issues/locale.js";
import { DRAFTS } from "../../schema/drafts.js";
import { either } from "./words.js";

/** The words for schema documents. */
export const schemas = {
  invalid_schema: {
    broken_rule: ({ rule }) => `违反了模式语言的规则：${rule}`,
    unresolved_ref: ({ reference }) =>
      `引用的模式${reference === undefined ? "" : ` ${JSON.stringify(reference)} `}不在本文档中，也不在所提供的文档中`,
    ref_loop: "未读取任何输入就循环引用了自身",
    bad_pattern: "不是有效的正则表达式",
    unknown_dialect: () => `指定了不受支持的方言，请使用 ${either(DRAFTS)}`,
    unknown_vocabulary: "指定的元模式需要不受支持的词汇表",
    bad_id: "无法解析为 URI",
    repeated_id: "与另一个模式的标识符重复",
  },
  ignored_keyword: {
    beside_ref: ({ draft }) => `在 ${draft} 中与 $ref 并列时会被忽略，请把 $ref 移入 allOf`,
    extension_off: ({ extension }) => `会被忽略，因为 $uses 中没有 ${extension}`,
    unknown_extension: "会被忽略，因为它不是已知的扩展",
    unknown_format: "会被忽略，因为它不是已知的格式",
  },
  invalid_format: ({ format }) => `必须符合 ${format} 格式`,
  not_allowed: "不允许使用",
  ambiguous_match: "只能符合一种允许的形式",
  too_few_matches: ({ min }) => `至少需要 ${min} 项符合要求`,
  too_many_matches: ({ max }) => `符合指定形式的项不能超过 ${max} 个`,
  hints: {
    not_finite: "必须是有限的数",
    needs_a_key: ({ keys }) => `必须包含字段 ${either(keys.map((key) => JSON.stringify(key)))}`,
    rival_keys: ({ key, otherKey }) =>
      `只能符合一种允许的形式，但同时包含 ${JSON.stringify(key)} 和 ${JSON.stringify(otherKey)}`,
  },
} satisfies PartialLocale;
