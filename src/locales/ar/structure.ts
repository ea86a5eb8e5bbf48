import { firstNearest } from "../../compose/internal/no-match.js";
import type { LengthUnit } from "../../core/bounds.js";
import type { Kind } from "../../core/kind.js";
import type { PartialLocale } from "../../issues/locale.js";
import { anyOf } from "../grammar.js";
import { BYTE, counted, either, ITEM, ltr, type Noun } from "./words.js";

const KINDS: Record<Kind, string> = {
  string: "نصًا",
  number: "عددًا",
  boolean: "قيمة منطقية",
  null: "قيمة خالية",
  array: "قائمة",
  object: "كائنًا",
  bytes: "سلسلة بايتات",
  file: "ملفًا",
};

const CHARACTER: Noun = { singular: "حرف", dual: "حرفين", plural: "أحرف", accusative: "حرفًا" };
const ENTRY: Noun = { singular: "مُدخل", dual: "مُدخلين", plural: "مُدخلات", accusative: "مُدخلًا" };
const LEVEL: Noun = { singular: "مستوى", dual: "مستويين", plural: "مستويات", accusative: "مستوًى" };
const NOUNS: Partial<Record<LengthUnit, Noun>> = { byte: BYTE, item: ITEM, entry: ENTRY };

const characterReasons = {
  control_character: "يجب ألا يحتوي على أحرف تحكم",
  lone_surrogate: "يحتوي على حرف يونيكود غير مكتمل",
};

function length(count: number, unit: LengthUnit): string {
  return counted(count, NOUNS[unit] ?? CHARACTER);
}

function oneOf(values: readonly unknown[]): string {
  return either(values.map((value) => JSON.stringify(value)));
}

// Text from the options can be in any script, so its isolate takes the direction of its first letter.
function quoted(text: string): string {
  return `«\u2068${text}\u2069»`;
}

function asking(message: string, suggestion: string | undefined): string {
  return suggestion === undefined ? message : `${message}؛ هل تقصد ${quoted(suggestion)}؟`;
}

/** The words for kinds, bounds, text and composition. */
export const structure = {
  wrong_type: ({ expected }) =>
    `يجب أن يكون ${anyOf(
      "ar",
      expected.map((kind) => KINDS[kind]),
    )}`,
  too_small: ({ min, exclusive, temporal }) =>
    `${temporal ? "يجب ألا يكون قبل" : exclusive ? "يجب أن يكون أكبر من" : "يجب ألا يقل عن"} ${ltr(min)}`,
  too_big: ({ max, exclusive, temporal }) =>
    `${temporal ? "يجب ألا يكون بعد" : exclusive ? "يجب أن يكون أصغر من" : "يجب ألا يزيد على"} ${ltr(max)}`,
  too_short: ({ min, unit, trimmed }) =>
    `يجب أن يحتوي على ${length(min, unit)} على الأقل${trimmed ? "، دون احتساب المسافات في طرفيه" : ""}`,
  too_long: ({ max, unit }) => `يجب ألا يحتوي على أكثر من ${length(max, unit)}`,
  too_deep: ({ max }) => `يجب ألا يزيد عمق التداخل على ${counted(max, LEVEL)}`,

  invalid_text: characterReasons,
  invalid_line: { ...characterReasons, line_break: "يجب أن يكون في سطر واحد" },
  pattern_mismatch: ({ pattern }) => `يجب أن يطابق النمط ${ltr(pattern)}`,
  wrong_start: ({ expected }) => `يجب أن يبدأ بـ ${quoted(expected)}`,
  wrong_end: ({ expected }) => `يجب أن ينتهي بـ ${quoted(expected)}`,
  substring_required: ({ substring }) => `يجب أن يتضمن ${quoted(substring)}`,
  substring_disallowed: ({ substring }) => `يجب ألا يتضمن ${quoted(substring)}`,
  wrong_charset: ({ expected }) => `يجب أن يقتصر على ${expected === "ascii" ? "أحرف" : "الحروف والأرقام من"} ASCII`,
  wrong_case: ({ expected }) => `يجب أن يُكتب بأحرف لاتينية ${expected === "upper" ? "كبيرة" : "صغيرة"}`,

  missing: ({ column }) => (column ? "هذا العمود مطلوب، لكنه غير موجود في صف العناوين" : "هذا الحقل مطلوب"),
  unknown_key: ({ suggestion }) => asking("هذا الحقل غير معروف", suggestion),
  duplicate: "يجب ألا يكرر عنصرًا سابقًا",
  wrong_value: ({ expected, suggestion }) => asking(`يجب أن يكون ${oneOf(expected)}`, suggestion),
  unknown_tag: ({ expected, asKey, suggestion }) =>
    asking(`يجب أن ${asKey ? "يحتوي على مفتاح واحد فقط:" : "يكون"} ${oneOf(expected)}`, suggestion),
  no_match: ({ nearest }) => `لا يطابق أيًا من الصيغ المسموح بها${nearest?.length ? ` (${firstNearest(nearest)})` : ""}`,
  mismatch: ({ field }) => `يجب أن يطابق الحقل ${quoted(field)}`,
  custom: "القيمة غير صالحة",

  hints: {
    surrounding_space: "يجب ألا يحتوي على مسافة أو حرف غير مرئي في أي من طرفيه",
    surrounding_quotes: "يجب ألا يكون محاطًا بعلامتي اقتباس",
  },
} satisfies PartialLocale;
