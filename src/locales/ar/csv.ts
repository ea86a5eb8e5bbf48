import type { PartialLocale } from "../../issues/locale.js";
import { BYTE, counted } from "./words.js";

/** The words for bytes that are no text, which every reader shares. */
export const decodeReasons = {
  bad_encoding: "يحتوي على بايتات غير صالحة في ترميزه؛ احفظه بترميز UTF-8 أو اضبط الخيار encoding",
  utf32: "يجب ألا يكون بترميز UTF-32؛ احفظه بترميز UTF-8",
};

/** The words for CSV, and for the size and encoding of any file. */
export const csv = {
  too_large: ({ max }) => `يجب ألا يزيد حجمه على ${counted(max, BYTE)}`,
  invalid_csv: {
    ...decodeReasons,
    no_header: "يجب أن يبدأ بصف عناوين يحدد أسماء الأعمدة",
    unclosed_quote: "يحتوي على علامة اقتباس لم تُغلق",
    stray_quote: "فيه علامة اقتباس في غير موضعها؛ ضع الخلية كلها بين علامتي اقتباس وكرر كل علامة بداخلها",
    long_row: "يحتوي على صف أطول من أن يُقرأ؛ ربما لم تُغلق علامة اقتباس",
    row_width: ({ expected, found }) => `يجب أن يساوي عدد خلاياه عدد العناوين (${expected})، لكنه ${found}`,
    unnamed_column: "يحتوي على قيمة في عمود بلا عنوان",
  },
  ambiguous: {
    number_marks: "فيه علامات قد تكون عشرية أو فواصل آلاف؛ اضبط الخيار decimalComma بما يناسب الملف",
    date_order: "قد يبدأ باليوم أو بالشهر؛ اضبط الخيار dateOrder على dmy أو mdy",
    short_year: "يجب أن تُكتب السنة بأربعة أرقام",
  },
  hints: {
    size_option: ({ max, option }) =>
      `يجب ألا يزيد حجمه على ${counted(max, BYTE)}؛ ارفع قيمة الخيار ${option} لقراءة المزيد`,
  },
} satisfies PartialLocale;
