import type { Locale } from "../../issues/localize.js";
import { opening } from "../grammar.js";
import { BYTE, counted, EMPTY, either, ITEM, ltr } from "./words.js";

const BAD_ESCAPE = "توجد شرطة مائلة عكسية لا تبدأ تسلسل هروب معروفًا";

const decodeReasons = {
  bad_encoding: "يحتوي على بايتات غير صالحة في ترميزه؛ احفظه بترميز UTF-8 أو اضبط الخيار encoding",
  utf32: "يجب ألا يكون بترميز UTF-32؛ احفظه بترميز UTF-8",
};

const documentReasons = { ...decodeReasons, number_range: "العدد أكبر من أن يُقرأ" };

/** The words for readers, schema documents and requests. */
export const documents = {
  too_large: ({ max }) => `يجب ألا يزيد حجمه على ${counted(max, BYTE)}`,
  duplicate_key: "يجب ألا يُذكر أكثر من مرة",
  invalid_json: {
    ...documentReasons,
    empty: EMPTY,
    ...opening("صيغة JSON غير صالحة: ", {
      incomplete: "ينتهي النص قبل اكتماله",
      value: "المتوقع قيمة، مثل عدد أو نص بين علامتي اقتباس مزدوجتين",
      key: "المتوقع مفتاح بين علامتي اقتباس مزدوجتين",
      colon: "المتوقع نقطتان رأسيتان بعد المفتاح",
      separator: "المتوقع فاصلة أو قوس الإغلاق المطابق",
      trailing_comma: "لا يُسمح بفاصلة بعد العنصر الأخير",
      comment: "يوجد تعليق، والتعليقات تتطلب الخيار comments ويجب إغلاقها",
      number: "يوجد عدد مكتوب بشكل غير صحيح",
      escape: BAD_ESCAPE,
      control_character: "يحتوي نص بين علامتي اقتباس على فاصل أسطر أو حرف تحكم آخر",
      extra_text: "يوجد نص زائد بعد نهاية القيمة",
    }),
  },
  invalid_yaml: {
    ...documentReasons,
    syntax: "صيغة YAML غير صالحة",
    ...opening("صيغة YAML غير صالحة: ", {
      indentation: "المسافة البادئة لأحد الأسطر غير صحيحة، أو يسبقه قوس لم يُغلق",
      tab: "يجب إزاحة الأسطر بالمسافات لا بعلامات الجدولة",
      control_character: "يوجد حرف تحكم غير مسموح به",
      unclosed: "تنقص علامة اقتباس أو قوس إغلاق أو فاصلة أو نقطتان رأسيتان أو مسافة",
      needs_quotes: "النص الذي فيه نقطتان رأسيتان أو يبدأ برمز خاص يحتاج إلى علامتي اقتباس، أو أن إزاحة السطر خاطئة",
      escape: BAD_ESCAPE,
    }),
    key: "يحتوي على مفتاح ليس نصًا",
    tag: "يحتوي على وسم غير معروف أو لا يناسب قيمته",
    alias: "يحتوي على اسم مستعار لا يشير إلى مرساة مكتملة تسبقه",
    alias_expansion: "يحتوي على أسماء مستعارة تكرر قدرًا مفرطًا من المستند",
    merge: `يحتوي على مفتاح دمج (${ltr("<<")}) قيمته ليست كائنًا ولا قائمة كائنات`,
    several_documents: "يجب أن يحتوي على مستند واحد فقط",
  },
  invalid_toml: {
    ...documentReasons,
    syntax: "صيغة TOML غير صالحة",
    ...opening("صيغة TOML غير صالحة: ", {
      key: "المتوقع مفتاح تليه علامة يساوي، أو اسم جدول بين قوسين معقوفين",
      value: "المتوقع قيمة واحدة، مثل عدد أو نص بين علامتي اقتباس",
      date: "هذا التاريخ أو الوقت غير موجود",
      unclosed: "تنقص علامة اقتباس أو قوس إغلاق أو فاصلة",
      escape: BAD_ESCAPE,
      control_character: "يوجد نص بين علامتي اقتباس لم يُغلق في سطره أو يحتوي على حرف تحكم",
      redefined: "يوجد جدول أو قيمة تكرر تعريفها",
    }),
  },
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
  invalid_form: {
    ...decodeReasons,
    bad_escape: `يحتوي على علامة % لا تبدأ ترميز UTF-8 صالحًا؛ اكتب علامة النسبة المئوية هكذا: ${ltr("%25")}`,
  },
  invalid_key: {
    mixed: "يجب ألا يُذكر كاملًا ومجزأً في الوقت نفسه",
    gap: "يجب ترقيم عناصره بدءًا من 0 ودون فجوات",
  },

  invalid_schema: {
    broken_rule: ({ rule }) => `يخالف إحدى قواعد لغة المخطط: ${ltr(rule)}`,
    unresolved_ref: "يشير إلى مخطط غير موجود في هذا المستند ولا في المستندات المرفقة",
    ref_loop: "يعود إلى نفسه دون قراءة أي جزء من المدخلات",
    bad_pattern: "ليس تعبيرًا نمطيًا صالحًا",
    unknown_dialect: "يحدد لهجة غير مدعومة",
    unknown_vocabulary: "يحدد مخططًا وصفيًا يتطلب مفردات غير مدعومة",
    bad_id: "يتعذر تحويله إلى معرّف URI",
    repeated_id: "يكرر معرّف مخطط آخر",
  },
  invalid_format: ({ format }) => `يجب أن يكون بصيغة ${ltr(format)}`,
  not_allowed: "غير مسموح به",
  ambiguous_match: "يجب أن يطابق واحدة فقط من الصيغ المسموح بها",
  too_few_matches: ({ min }) => `يجب أن يحتوي على ${counted(min, ITEM)} على الأقل بالصيغة المطلوبة`,
  too_many_matches: ({ max }) => `يجب ألا يحتوي على أكثر من ${counted(max, ITEM)} بالصيغة المحددة`,

  invalid_body: { incomplete: "لم يصل كاملًا", syntax: "ليس بالصيغة التي تحددها الترويسة Content-Type" },
  unsupported_encoding: { charset: "يجب إرساله بترميز UTF-8", compression: "يجب إرساله دون الترويسة Content-Encoding" },
  wrong_media_type: ({ expected }) => `يجب أن يكون من النوع ${either(expected)}`,
} satisfies Partial<Locale>;
