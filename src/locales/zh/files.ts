import type { PartialLocale } from "../../issues/locale.js";
import { opening } from "../grammar.js";
import { decodeReasons } from "./csv.js";
import { EMPTY } from "./words.js";

const BAD_ESCAPE = "反斜杠之后不是已知的转义序列";

/** What JSON and RSON say alike. */
const SYNTAX = {
  incomplete: "内容提前结束",
  value: "此处应为一个值，例如数字或加双引号的文本",
  colon: "键之后应有冒号",
  separator: "此处应为逗号或对应的右括号",
  number: "数字格式有误",
  escape: BAD_ESCAPE,
  control_character: "引号内的文本含有换行符或其他控制字符",
  extra_text: "值结束之后还有多余的内容",
};

const documentReasons = { ...decodeReasons, number_range: "数值过大，无法读取" };

/** The words for the readers of files, forms and the environment. */
export const files = {
  duplicate_key: "不能重复出现",
  invalid_json: {
    ...documentReasons,
    empty: EMPTY,
    ...opening("不是有效的 JSON：", {
      ...SYNTAX,
      key: "此处应为加双引号的键",
      trailing_comma: "最后一项之后不能有逗号",
      comment: "含有注释，注释需要启用 comments 选项且必须闭合",
    }),
  },
  invalid_rson: {
    ...documentReasons,
    empty: EMPTY,
    ...opening("不是有效的 RSON：", {
      ...SYNTAX,
      key: "此处应为名称或加双引号的键",
      character: "单引号内只能有一个字符，文本请用双引号",
      some: "Some 必须恰好包含一个值",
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
  invalid_form: { ...decodeReasons, bad_escape: "% 之后不是其编码（默认为 UTF-8）中有效的转义序列，百分号请写作 %25" },
  invalid_key: { mixed: "不能既整体提供又分项提供", gap: "各项必须从 0 开始连续编号" },
  invalid_env: {
    ...decodeReasons,
    ...opening("不是有效的 env 文件：", {
      assignment: "此处应为 NAME=value",
      unclosed: "引号未闭合",
      extra_text: "右引号之后还有多余的内容",
    }),
  },
  hints: {
    heap: ({ max }) =>
      `读取它需要超过 ${max} 字节的内存，请调高 Node 的 --max-old-space-size，或将 maxBytes 选项设为 Infinity 以强制读取`,
    merge_conflict: "含有合并冲突标记，请解决冲突并删除这些标记",
    code_fence: "被包在 Markdown 代码块中，请删除反引号所在的行",
    no_break_space: "在只能使用普通空格的位置含有不换行空格或其他特殊空格",
    stray_mark: "开头之后含有不可见的字节顺序标记（常见于拼接的文件），请删除它",
    json_lines: "是每行一个值的 JSON Lines，而不是单个 JSON 文档",
    toml_quotes: "不是有效的 TOML：不是数字、日期或布尔值的值必须加引号",
    yaml_tag: '含有未知的标签，请给以 ! 开头的文本加引号，或将 tags 选项设为 "ignore"',
    yaml_quotes: "不是有效的 YAML：以 * 或 { 等特殊字符开头的文本必须整体加引号",
    empty_value: "值为空，请在冒号或短横线之后写一个值，以 # 开头的值要加引号",
    empty_document: "为空：文档中没有任何值",
    unquoted_hash: "含有 #，有些加载器会把它当作注释，请给值加引号，或在注释前加空格",
  },
} satisfies PartialLocale;
