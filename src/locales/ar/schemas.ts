import type { PartialLocale } from "../../issues/locale.js";
import { DRAFTS } from "../../schema/drafts.js";
import { counted, either, ITEM, ltr } from "./words.js";

/** The words for schema documents. */
export const schemas = {
  invalid_schema: {
    broken_rule: ({ rule }) => `يخالف إحدى قواعد لغة المخطط: ${ltr(rule)}`,
    unresolved_ref: ({ reference }) =>
      `يشير إلى مخطط${reference === undefined ? "" : ` ${ltr(JSON.stringify(reference))}`} غير موجود في هذا المستند ولا في المستندات المرفقة`,
    ref_loop: "يعود إلى نفسه دون قراءة أي جزء من المدخلات",
    bad_pattern: "ليس تعبيرًا نمطيًا صالحًا",
    unknown_dialect: () => `يحدد لهجة غير مدعومة؛ استخدم ${either(DRAFTS)}`,
    unknown_vocabulary: "يحدد مخططًا وصفيًا يتطلب مفردات غير مدعومة",
    bad_id: "يتعذر تحويله إلى معرّف URI",
    repeated_id: "يكرر معرّف مخطط آخر",
  },
  ignored_keyword: {
    beside_ref: ({ draft }) => `يُتجاهل بجانب ${ltr("$ref")} في ${ltr(draft)}؛ ضع ${ltr("$ref")} داخل ${ltr("allOf")}`,
    extension_off: ({ extension }) => `يُتجاهل لأن ${ltr("$uses")} لا يتضمن ${ltr(extension)}`,
    unknown_extension: "يُتجاهل لأنه لا يسمّي امتدادًا معروفًا",
    unknown_format: "يُتجاهل لأنه لا يسمّي صيغة معروفة",
  },
  invalid_format: ({ format }) => `يجب أن يكون بصيغة ${ltr(format)}`,
  not_allowed: "غير مسموح به",
  ambiguous_match: "يجب أن يطابق واحدة فقط من الصيغ المسموح بها",
  too_few_matches: ({ min }) => `يجب أن يحتوي على ${counted(min, ITEM)} على الأقل بالصيغة المطلوبة`,
  too_many_matches: ({ max }) => `يجب ألا يحتوي على أكثر من ${counted(max, ITEM)} بالصيغة المحددة`,
  hints: {
    not_finite: "يجب أن يكون عددًا منتهيًا",
    needs_a_key: ({ keys }) => `يجب أن يحتوي على الحقل ${either(keys.map((key) => JSON.stringify(key)))}`,
    rival_keys: ({ key, otherKey }) =>
      `يجب أن يطابق واحدة فقط من الصيغ المسموح بها، لكنه يحتوي على ${ltr(JSON.stringify(key))} و${ltr(JSON.stringify(otherKey))} معًا`,
  },
} satisfies PartialLocale;
