import type { PartialLocale } from "../../issues/locale.js";

/** The words for bytes that are no text, which every reader shares. */
export const decodeReasons = {
  bad_encoding: "含有不符合其编码的字节，请另存为 UTF-8，或设置 encoding 选项",
  utf32: "不能使用 UTF-32 编码，请另存为 UTF-8",
};

const ambiguities = {
  number_marks: "无法确定其中的符号是小数点还是千位分隔符，请根据文件设置 decimalComma 选项",
  date_order: '无法确定日和月的先后顺序，请将 dateOrder 选项设为 "dmy" 或 "mdy"',
  short_year: "年份必须是四位数，或用 firstYear 选项指明所在的世纪",
};

/** The words for CSV, and for the size and encoding of any file. */
export const csv = {
  too_large: ({ max }) => `大小不能超过 ${max} 字节`,
  invalid_csv: {
    ...decodeReasons,
    no_header: "必须以包含列名的表头行开头",
    unclosed_quote: "含有未闭合的引号；如果引号只是普通字符，请关闭 quotes 选项",
    stray_quote: "引号位置有误，请给整个单元格加上引号，并把其中的每个引号写两次，或关闭 quotes 选项",
    long_row: "某一行过长，无法读取，可能缺少右引号",
    row_width: ({ expected, found }) => `单元格数量必须与表头一致（${expected} 个），实际为 ${found} 个`,
    unnamed_column: "在表头未命名的列中含有值",
  },
  ambiguous: ambiguities,
  skipped_lines: ({ count }) => `表头上方有 ${count} 行，已作为标题跳过，请设置 header 选项加以确认`,
  guessed_encoding: ({ encoding }) => `不是 UTF-8 编码，已按 ${encoding} 读取，请设置 encoding 选项加以确认`,
  guessed_decimal_point: "其中的点已按小数点读取，但以分号分隔的文件常用点作千位分隔符，请设置 decimalComma 选项",
  spanning_quote: "引号内的内容看起来是多行数据，已读作一个单元格；如果引号只是普通字符，请关闭 quotes 选项",
  hints: {
    ...ambiguities,
    no_heading: "必须有包含列名的表头行；如果没有，请在 columns 选项中列出列名，或在 header 选项中指明表头的行号",
    above_header: "看起来是数据，却位于表头上方，请上移表头，在 header 选项中指明表头的行号，或用 comment 选项跳过注释",
    comment_line: "看起来是注释而不是数据，如需跳过这类行，请设置 comment 选项",
    repeated_header: "与表头重复，可能是合并文件所致，请删除这一行",
    footer_row: "看起来是合计或备注而不是数据，如需跳过末尾的行，请设置 footer 选项",
    missing_value: "看起来是表示缺失值的标记，如需按空白读取，请将其列入 missingValues 选项",
    affix: "必须是不带货币符号或百分号的数字，如需去掉符号，请将其列入 affixes 选项",
    other_date_order: "日和月的顺序与 dateOrder 选项相反",
    year_first: "开头的可能是年份，请将年份写成四位数；如果年份在末尾，请设置 dateOrder 选项",
    title_as_header: "与被读作表头的第一行不符；如果第一行是标题或注释，请设置 header 选项或 comment 选项",
    unknown_columns: "没有任何一列与字段同名，请检查 columns 选项中各列名的拼写",
    accounting_negative: "负数必须在前面加负号，不能用括号，也不能把负号放在后面",
    date_serial: "看起来是电子表格的日期序列号，请将该列设为日期格式后重新保存",
    zip_file: "是 .xlsx 工作簿或其他 zip 压缩包而不是文本，请将工作表另存为 CSV，或先解压",
    gzip_file: "已用 gzip 压缩，请先解压",
    xls_file: "是 .xls 工作簿或其他 Office 文件而不是文本，请将工作表另存为 CSV",
    code_page:
      "不全是 UTF-8，看起来也不是西欧文本，请另存为 UTF-8，或设置 encoding 选项，例如 windows-1252、windows-1251 或 shift_jis",
    whole_json: "看起来是一个完整的 JSON 文档或其中一部分；JSON Lines 的每一行都是一个完整的值，请改按 JSON 读取",
    size_option: ({ max, option }) => `大小不能超过 ${max} 字节，如需读取更多，请调高 ${option} 选项`,
  },
} satisfies PartialLocale;
