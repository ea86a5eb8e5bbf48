import type { PartialLocale } from "../../issues/locale.js";

/** The words for the codes of accounts, countries, currencies and languages. */
export const codes = {
  invalid_iban: {
    format: "必须是 IBAN：两个字母、两位数字，其后为字母和数字",
    country: "必须以使用 IBAN 的国家或地区代码开头",
    length: "长度与该国家或地区的 IBAN 不符",
    checksum: "有字符输入错误，校验位不匹配",
  },
  invalid_country_code: { format: "必须是两个字母的国家或地区代码，例如 CN", unknown: "不是任何国家或地区的代码" },
  invalid_currency_code: { format: "必须是三个字母的货币代码，例如 CNY", unknown: "不是任何现行货币的代码" },
  invalid_language_tag: {
    format: "必须是语言标签，例如 zh 或 zh-CN",
    length: "内容过长",
    duplicate: "不能有重复的变体或扩展",
  },

  hints: {
    iban_with_label: "只能填写账号本身，不能带 IBAN 字样",
    iban_with_marks: "各组之间只能用空格，不能用连字符或点号",
    iban_as_bic: "必须是 IBAN，而不是银行的 BIC 或 SWIFT 代码",
    iban_as_national: "必须是以国家或地区代码开头的 IBAN，而不是本地账号",
    country_as_uk: "英国的代码是 GB",
    country_as_alpha3: "必须是两个字母的代码（例如 CN），而不是三个字母的代码",
    country_as_number: "必须是两个字母的代码（例如 CN），而不是数字或电话区号",
    country_as_locale: "只能是国家或地区代码（例如 CN），不能带语言或行政区",
    currency_as_symbol: "必须是三个字母的代码（例如 CNY），而不是货币符号",
    currency_as_number: "必须是三个字母的代码（例如 CNY），而不是数字代码",
    currency_as_rmb: "人民币的代码是 CNY",
    language_as_posix: "各部分之间必须用连字符，且不能带编码，例如 zh-CN",
    language_as_list: "必须是单个语言标签，而不是列表",
    language_as_name: "必须是语言代码（例如 zh），而不是语言名称",
  },
} satisfies PartialLocale;
