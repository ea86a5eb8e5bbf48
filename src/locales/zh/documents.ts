import type { Locale } from "../../issues/localize.js";
import { opening } from "../grammar.js";
import { EMPTY, either } from "./words.js";

const BAD_ESCAPE = "反斜杠之后不是已知的转义序列";

const decodeReasons = {
  bad_encoding: "含有不符合其编码的字节，请另存为 UTF-8，或设置 encoding 选项",
  utf32: "不能使用 UTF-32 编码，请另存为 UTF-8",
};

const documentReasons = { ...decodeReasons, number_range: "数值过大，无法读取" };

/** The words for readers, schema documents and requests. */
export const documents = {
  too_large: ({ max }) => `大小不能超过 ${max} 字节`,
  duplicate_key: "不能重复出现",
  invalid_json: {
    ...documentReasons,
    empty: EMPTY,
    ...opening("不是有效的 JSON：", {
      incomplete: "内容提前结束",
      value: "此处应为一个值，例如数字或加双引号的文本",
      key: "此处应为加双引号的键",
      colon: "键之后应有冒号",
      separator: "此处应为逗号或对应的右括号",
      trailing_comma: "最后一项之后不能有逗号",
      comment: "含有注释，注释需要启用 comments 选项且必须闭合",
      number: "数字格式有误",
      escape: BAD_ESCAPE,
      control_character: "引号内的文本含有换行符或其他控制字符",
      extra_text: "值结束之后还有多余的内容",
    }),
  },
  invalid_yaml: {
    ...documentReasons,
    syntax: "不是有效的 YAML",
    ...opening("不是有效的 YAML：", {
      indentation: "某一行缩进有误，或其前面有未闭合的括号",
      tab: "必须用空格缩进，不能用制表符",
      control_character: "含有控制字符",
      unclosed: "缺少右引号、右括号、逗号、冒号或空格",
      needs_quotes: "含有冒号或以特殊字符开头的文本需要加引号，或者某一行缩进有误",
      escape: BAD_ESCAPE,
    }),
    key: "含有不是文本的键",
    tag: "含有未知的或与值不符的标签",
    alias: "含有的别名没有指向其前面已定义完整的锚点",
    alias_expansion: "别名重复引用的内容过多",
    merge: "合并键（<<）的值必须是映射或由映射组成的列表",
    several_documents: "只能包含一个文档",
  },
  invalid_toml: {
    ...documentReasons,
    syntax: "不是有效的 TOML",
    ...opening("不是有效的 TOML：", {
      key: "此处应为键和等号，或加方括号的表名",
      value: "此处应为单个值，例如数字或加引号的文本",
      date: "该日期或时间不存在",
      unclosed: "缺少右引号、右括号或逗号",
      escape: BAD_ESCAPE,
      control_character: "引号内的文本未在本行闭合，或含有控制字符",
      redefined: "表或值被重复定义",
    }),
  },
  invalid_csv: {
    ...decodeReasons,
    no_header: "必须以包含列名的表头行开头",
    unclosed_quote: "含有未闭合的引号",
    stray_quote: "引号位置有误，请给整个单元格加上引号，并把其中的每个引号写两次",
    long_row: "某一行过长，无法读取，可能缺少右引号",
    row_width: ({ expected, found }) => `单元格数量必须与表头一致（${expected} 个），实际为 ${found} 个`,
    unnamed_column: "在表头未命名的列中含有值",
  },
  ambiguous: {
    number_marks: "无法确定其中的符号是小数点还是千位分隔符，请根据文件设置 decimalComma 选项",
    date_order: '无法确定日和月的先后顺序，请将 dateOrder 选项设为 "dmy" 或 "mdy"',
    short_year: "年份必须是四位数",
  },
  invalid_form: { ...decodeReasons, bad_escape: "% 之后不是有效的 UTF-8 转义序列，百分号请写作 %25" },
  invalid_key: { mixed: "不能既整体提供又分项提供", gap: "各项必须从 0 开始连续编号" },

  invalid_schema: {
    broken_rule: ({ rule }) => `违反了模式语言的规则：${rule}`,
    unresolved_ref: "引用的模式不在本文档中，也不在所提供的文档中",
    ref_loop: "未读取任何输入就循环引用了自身",
    bad_pattern: "不是有效的正则表达式",
    unknown_dialect: "指定了不受支持的方言",
    unknown_vocabulary: "指定的元模式需要不受支持的词汇表",
    bad_id: "无法解析为 URI",
    repeated_id: "与另一个模式的标识符重复",
  },
  invalid_format: ({ format }) => `必须符合 ${format} 格式`,
  not_allowed: "不允许使用",
  ambiguous_match: "只能符合一种允许的形式",
  too_few_matches: ({ min }) => `至少需要 ${min} 项符合要求`,
  too_many_matches: ({ max }) => `符合指定形式的项不能超过 ${max} 个`,

  invalid_body: { incomplete: "未完整送达", syntax: "不符合 Content-Type 指明的格式" },
  unsupported_encoding: { charset: "必须以 UTF-8 编码发送", compression: "发送时不能使用 Content-Encoding" },
  wrong_media_type: ({ expected }) => `类型必须是 ${either(expected)}`,
} satisfies Partial<Locale>;
