import type { PartialLocale } from "../../issues/locale.js";
import { counted, ITEM, ltr } from "./words.js";

/** The words for schema documents. */
export const schemas = {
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
} satisfies PartialLocale;
