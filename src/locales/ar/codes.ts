import type { PartialLocale } from "../../issues/locale.js";
import { ltr } from "./words.js";

/** The words for the codes of accounts, countries, currencies and languages. */
export const codes = {
  invalid_iban: {
    format: "يجب أن يكون رقم IBAN: حرفان ثم رقمان ثم حروف وأرقام",
    country: "يجب أن يبدأ برمز بلد يستخدم IBAN",
    length: "طوله لا يطابق طول IBAN في بلده",
    checksum: "فيه خطأ في الكتابة: رقما التحقق غير مطابقين",
  },
  invalid_country_code: { format: "يجب أن يكون رمز بلد من حرفين، مثل EG", unknown: "ليس رمزًا لأي بلد" },
  invalid_currency_code: { format: "يجب أن يكون رمز عملة من ثلاثة أحرف، مثل EUR", unknown: "ليس رمزًا لأي عملة حالية" },
  invalid_language_tag: {
    format: `يجب أن يكون وسم لغة، مثل ar أو ${ltr("ar-EG")}`,
    length: "أطول من المسموح به",
    duplicate: "يجب ألا يتكرر فيه متغير أو امتداد",
  },

  hints: {
    iban_with_label: "يجب كتابة الرقم وحده دون كلمة IBAN",
    iban_with_marks: "لا يُسمح بين المجموعات إلا بالمسافات، لا الشرطات ولا النقاط",
    iban_as_bic: "يجب أن يكون رقم IBAN لا رمز BIC أو SWIFT للمصرف",
    iban_as_national: "يجب أن يكون رقم IBAN يبدأ برمز البلد، لا رقم حساب محلي",
    country_as_uk: "رمز المملكة المتحدة هو GB",
    country_as_alpha3: "يجب أن يكون الرمز المكوّن من حرفين، مثل EG، لا من ثلاثة",
    country_as_number: "يجب أن يكون رمزًا من حرفين، مثل EG، لا رقمًا ولا رمز اتصال",
    country_as_locale: "يجب أن يكون رمز البلد وحده، مثل EG، دون لغة أو إقليم",
    currency_as_symbol: "يجب أن يكون رمزًا من ثلاثة أحرف، مثل EUR، لا علامة عملة",
    currency_as_number: "يجب أن يكون الرمز المكوّن من ثلاثة أحرف، مثل EUR، لا الرمز الرقمي",
    currency_as_rmb: "رمز اليوان الصيني هو CNY",
    language_as_posix: `يجب الفصل بين أجزائه بشرطات ودون ذكر الترميز، مثل ${ltr("ar-EG")}`,
    language_as_list: "يجب أن يكون وسم لغة واحدًا لا قائمة",
    language_as_name: "يجب أن يكون رمز اللغة، مثل ar، لا اسمها",
  },
} satisfies PartialLocale;
