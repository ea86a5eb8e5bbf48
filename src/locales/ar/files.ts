import type { PartialLocale } from "../../issues/locale.js";
import { opening } from "../grammar.js";
import { decodeReasons } from "./csv.js";
import { EMPTY, ltr } from "./words.js";

const BAD_ESCAPE = "توجد شرطة مائلة عكسية لا تبدأ تسلسل هروب معروفًا";

const documentReasons = { ...decodeReasons, number_range: "العدد أكبر من أن يُقرأ" };

/** The words for the readers of files, forms and the environment. */
export const files = {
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
  invalid_form: {
    ...decodeReasons,
    bad_escape: `يحتوي على علامة % لا تبدأ ترميز UTF-8 صالحًا؛ اكتب علامة النسبة المئوية هكذا: ${ltr("%25")}`,
  },
  invalid_key: {
    mixed: "يجب ألا يُذكر كاملًا ومجزأً في الوقت نفسه",
    gap: "يجب ترقيم عناصره بدءًا من 0 ودون فجوات",
  },
  invalid_env: {
    ...decodeReasons,
    ...opening("ملف env غير صالح: ", {
      assignment: "المتوقع اسم تليه علامة يساوي ثم قيمة",
      unclosed: "علامة الاقتباس لم تُغلق",
      extra_text: "يوجد نص زائد بعد علامة اقتباس الإغلاق",
    }),
  },
  hints: {
    heap: ({ max }) =>
      `تتطلب قراءته أكثر من ${max} بايت من الذاكرة؛ ارفع قيمة ${ltr("--max-old-space-size")} في Node، أو اضبط الخيار maxBytes على Infinity لقراءته رغم ذلك`,
    unquoted_hash:
      "يحتوي على علامة # تعدّها بعض البرامج بداية تعليق؛ ضع القيمة بين علامتي اقتباس، أو ضع مسافة قبل التعليق",
  },
} satisfies PartialLocale;
