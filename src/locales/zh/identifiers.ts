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
} satisfies PartialLocale;
