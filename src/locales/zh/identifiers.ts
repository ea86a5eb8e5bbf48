import type { PartialLocale } from "../../issues/locale.js";
import { anyOf } from "../grammar.js";
import { either } from "./words.js";

const blockReasons = { length: "多了或少了一个字符", padding: "填充符 = 的位置或数量有误" };

/** The words for identifiers and encodings. */
export const identifiers = {
  invalid_uuid: {
    character: "含有 UUID 中不允许的字符",
    length: "必须是 32 位十六进制数字的 UUID",
    grouping: "必须按 8、4、4、4、12 位分组",
  },
  nil_disallowed: "不能是全零或最大值 UUID",
  wrong_version: ({ expected, of }) => `${of} 版本必须是 ${either(expected)}`,
  separator_required: "必须包含分隔符",
  separator_disallowed: "不能包含分隔符",
  invalid_mac_address: {
    character: "含有 MAC 地址中不允许的字符",
    length: ({ digits }) => `必须是 ${digits} 位十六进制数字的 MAC 地址`,
    separator: ({ separators }) =>
      `各组之间必须统一用${anyOf(
        "zh",
        separators.map((char) => `“${char}”`),
      )}分隔`,
    grouping: "必须每 2 位一组，用点号分隔时每 4 位一组",
  },
  invalid_ulid: {
    character: "必须是 ULID，只能包含数字和除 I、L、O、U 以外的字母",
    length: "必须是 26 个字符的 ULID",
    overflow: "必须以 0 到 7 的数字开头",
  },
  invalid_type_id: {
    upper_case: "必须使用小写字母",
    prefix: "前缀必须由 1 到 63 个字母组成，下划线只能出现在字母之间",
    character: "前缀之后只能包含数字和除 i、l、o、u 以外的字母",
    length: "前缀之后必须有 26 个字符",
    overflow: "前缀之后的第一个字符必须是 0 到 7 的数字",
  },
  wrong_prefix: ({ expected }) => (expected === "" ? "不能带前缀" : `必须带有前缀 ${expected}_`),

  invalid_credit_card: {
    character: "必须是银行卡号，只能包含数字、空格和连字符",
    separator: "空格或连字符只能单个出现在数字之间",
    length: "必须是 12 到 19 位的银行卡号",
    checksum: "不是有效的银行卡号，请检查是否输错了数字",
  },
  invalid_phone: {
    length: "必须是不超过 250 个字符的电话号码",
    character: "含有电话号码中不允许的字符",
    punctuation: "空格、括号或其他符号的位置有误",
    missing_country_code: "需要国际区号，例如 +86",
    unknown_country_code: "国际区号不存在",
    dialling_prefix: "不能包含拨号前缀，例如国际区号之后的 0",
    too_few_digits: "电话号码的位数太少",
    too_many_digits: "电话号码的位数太多",
    unknown_number: "不是有效的电话号码，请检查区号和位数",
  },
  wrong_country: ({ expected }) => `必须是以下国家或地区的电话号码：${either(expected)}`,
  extension_required: "必须包含分机号",
  extension_disallowed: "不能包含分机号",

  invalid_base64: { ...blockReasons, character: "必须是 base64 编码，只能包含 A-Z、a-z、0-9、+ 和 /" },
  invalid_base64_url: { ...blockReasons, character: "必须是 base64url 编码，只能包含 A-Z、a-z、0-9、- 和 _" },
  invalid_base32: { ...blockReasons, character: "必须是 base32 编码，只能包含 A-Z 和 2-7" },
  invalid_hex: { character: "必须是十六进制，只能包含 0-9 和 A-F", length: "位数必须是偶数" },
  padding_required: "末尾必须用 = 填充",
  padding_disallowed: "不能用 = 填充",
  trailing_bits_disallowed: "最后一个字符不能含有多余的非零位",

  hints: {
    wrapped: "不能带花括号或 urn:uuid: 前缀；wrapped 选项可以接受",
    broken_uuid_name: "无法由含有不完整 Unicode 字符的名称生成",
    broken_uuid_namespace: "无法由不是 UUID 的命名空间生成",
    typographic_dash: "必须使用普通连字符，而不是破折号",
    other_separator: "各组之间用了其他分隔符；可用 separatorChar 选项设置",
    other_width: "是另一种长度的 MAC 地址；bits 选项可选 48 或 64",
    short_groups: "每组必须有两位，不能省略前导零",
    uuid_given: "这是 UUID，属于另一种标识符",
    prefixed_id: "不能带前缀；typeId 可以接受带前缀的标识符",
    prefix_separator: "前缀之后必须是下划线",
    masked_digits: "必须是完整的卡号，不能有被遮盖的数字",
    rounded_number: "是科学记数法，可能已被电子表格舍入，请以文本形式重新复制",
    tel_prefix: "只能填写号码，前面不能带 tel: 之类的标签",
    keypad_letters: "必须把拨号键盘上的字母换成数字",
    several_numbers: "必须是单个电话号码，而不是列表",
    exit_code: "必须以 + 开头，而不是 00",
    national_number: "需要国际区号，例如 +86；defaultCountry 选项可以补上",
    data_url: "只能填写 data: 网址中逗号之后的部分",
    pem_lines: "不能包含 PEM 文件的 BEGIN 和 END 行",
    percent_escapes: "含有百分号转义，请先按网址解码",
    line_breaks: "不能包含换行；lineBreaks 选项可以接受",
    base64_url_given: "必须用 + 和 / 代替 - 和 _；base64Url 可以接受后者",
    base64_given: "必须用 - 和 _ 代替 + 和 /；base64 可以接受后者",
    plus_as_space: "含有空格，可能原本是网址中未转义的 +",
    dotted_token: "像 JWT 一样由点号分成多段，请只填写一段",
    hex_prefix: "只能填写数字本身，不能带 0x 或 # 之类的前缀",
    grouped_digits: "各组之间不能有空格、连字符或冒号",
  },
} satisfies PartialLocale;
