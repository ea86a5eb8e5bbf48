import type { PartialLocale } from "../../issues/locale.js";
import { BYTE, counted } from "./words.js";

/** The words for bytes that are no text, which every reader shares. */
export const decodeReasons = {
  bad_encoding: "يحتوي على بايتات غير صالحة في ترميزه؛ احفظه بترميز UTF-8 أو اضبط الخيار encoding",
  utf32: "يجب ألا يكون بترميز UTF-32؛ احفظه بترميز UTF-8",
};

const ambiguities = {
  number_marks: "فيه علامات قد تكون عشرية أو فواصل آلاف؛ اضبط الخيار decimalComma بما يناسب الملف",
  date_order: "قد يبدأ باليوم أو بالشهر؛ اضبط الخيار dateOrder على dmy أو mdy",
  short_year: "يجب أن تُكتب السنة بأربعة أرقام، أو حدد القرن بالخيار firstYear",
};

/** The words for CSV, and for the size and encoding of any file. */
export const csv = {
  too_large: ({ max }) => `يجب ألا يزيد حجمه على ${counted(max, BYTE)}`,
  invalid_csv: {
    ...decodeReasons,
    no_header: "يجب أن يبدأ بصف عناوين يحدد أسماء الأعمدة",
    unclosed_quote: "يحتوي على علامة اقتباس لم تُغلق؛ إن كانت علامات الاقتباس أحرفًا عادية فعطّل الخيار quotes",
    stray_quote:
      "فيه علامة اقتباس في غير موضعها؛ ضع الخلية كلها بين علامتي اقتباس وكرر كل علامة بداخلها، أو عطّل الخيار quotes",
    long_row: "يحتوي على صف أطول من أن يُقرأ؛ ربما لم تُغلق علامة اقتباس",
    row_width: ({ expected, found }) => `يجب أن يساوي عدد خلاياه عدد العناوين (${expected})، لكنه ${found}`,
    unnamed_column: "يحتوي على قيمة في عمود بلا عنوان",
  },
  ambiguous: ambiguities,
  skipped_lines: ({ count }) => `فيه صفوف فوق صف العناوين (${count}) جرى تخطيها على أنها عنوان؛ أكّد ذلك بالخيار header`,
  guessed_encoding: ({ encoding }) => `ليس بترميز UTF-8 وقد قُرئ بترميز ${encoding}؛ أكّد ذلك بالخيار encoding`,
  guessed_decimal_point:
    "قُرئت النقطة فيه علامةً عشرية، مع أن الملفات ذات الفاصلة المنقوطة تفصل بها الآلاف غالبًا؛ اضبط الخيار decimalComma",
  spanning_quote: "فيه علامتا اقتباس حول ما يبدو عدة صفوف قُرئت خلية واحدة؛ إن كانتا حرفين عاديين فعطّل الخيار quotes",
  hints: {
    ...ambiguities,
    no_heading:
      "يجب أن يحتوي على صف عناوين يحدد أسماء الأعمدة؛ إن لم يوجد فاذكرها في الخيار columns، أو حدد سطره في الخيار header",
    above_header:
      "يبدو صف بيانات لكنه فوق صف العناوين؛ انقل صف العناوين إلى الأعلى، أو حدد سطره في الخيار header، أو تخطَّ التعليقات بالخيار comment",
    comment_line: "يبدو تعليقًا لا بيانات؛ لتخطي هذه الأسطر اضبط الخيار comment",
    repeated_header: "يكرر صف العناوين كما يحدث عند دمج الملفات؛ احذف هذا الصف",
    footer_row: "يبدو مجموعًا أو ملاحظة لا بيانات؛ لتخطي الصفوف الأخيرة اضبط الخيار footer",
    missing_value: "يبدو علامة على غياب القيمة؛ لقراءته خلية فارغة أضفه إلى الخيار missingValues",
    affix: "يجب أن يكون عددًا بلا رمز عملة أو نسبة مئوية؛ لحذف الرمز أضفه إلى الخيار affixes",
    other_date_order: "ترتيب اليوم والشهر فيه عكس ما يحدده الخيار dateOrder",
    year_first: "قد يبدأ بالسنة؛ اكتب السنة بأربعة أرقام، أو اضبط الخيار dateOrder إن كانت في آخره",
    title_as_header:
      "لا يطابق الصف الأول الذي قُرئ صفًا للعناوين؛ إن كان ذلك الصف عنوانًا أو تعليقًا فاضبط الخيار header أو الخيار comment",
    unknown_columns: "ليس فيه عمود يحمل اسم حقل؛ تحقق من كتابة الأسماء في الخيار columns",
    accounting_negative: "يجب أن تسبقه إشارة الطرح إن كان سالبًا، لا أن يوضع بين قوسين أو تليه الإشارة",
    date_serial: "يبدو الرقم التسلسلي لتاريخ في جدول بيانات؛ نسّق العمود تواريخَ ثم احفظ الملف من جديد",
    zip_file: "مصنف xlsx أو أرشيف zip آخر وليس نصًا؛ احفظ الورقة بصيغة CSV أو فك الأرشيف",
    gzip_file: "مضغوط بصيغة gzip؛ فك ضغطه أولًا",
    xls_file: "مصنف xls أو ملف Office آخر وليس نصًا؛ احفظ الورقة بصيغة CSV",
    code_page:
      "ليس كله بترميز UTF-8 ولا يبدو نصًا غربيًا؛ احفظه بترميز UTF-8 أو اضبط الخيار encoding، مثل windows-1252 أو windows-1251 أو shift_jis",
    whole_json: "يبدو مستند JSON واحدًا أو جزءًا منه؛ في JSON Lines قيمة كاملة في كل سطر، فاقرأه بصيغة JSON",
    size_option: ({ max, option }) =>
      `يجب ألا يزيد حجمه على ${counted(max, BYTE)}؛ ارفع قيمة الخيار ${option} لقراءة المزيد`,
  },
} satisfies PartialLocale;
