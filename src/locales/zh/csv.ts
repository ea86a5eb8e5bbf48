import type { PartialLocale } from "../../issues/locale.js";

/** The words for bytes that are no text, which every reader shares. */
export const decodeReasons = {
  bad_encoding: "含有不符合其编码的字节，请另存为 UTF-8，或设置 encoding 选项",
  utf32: "不能使用 UTF-32 编码，请另存为 UTF-8",
};

/** The words for CSV, and for the size and encoding of any file. */
export const csv = {
  too_large: ({ max }) => `大小不能超过 ${max} 字节`,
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
  hints: {
    size_option: ({ max, option }) => `大小不能超过 ${max} 字节，如需读取更多，请调高 ${option} 选项`,
  },
} satisfies PartialLocale;
