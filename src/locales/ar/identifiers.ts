import type { PartialLocale } from "../../issues/locale.js";
import { counted, DIGIT, either, ltr } from "./words.js";

const blockReasons = {
  length: "فيه حرف زائد أو ناقص",
  padding: "علامات = في غير موضعها أو عددها غير صحيح",
};

/** The words for identifiers and encodings. */
export const identifiers = {
  invalid_uuid: {
    character: "يحتوي على حرف غير مسموح به في معرّف UUID",
    length: "يجب أن يكون معرّف UUID من 32 خانة",
    grouping: "يجب أن يتكون من مجموعات أطوالها 8 و4 و4 و4 و12 خانة",
  },
  nil_disallowed: "يجب ألا يكون معرّف UUID الصفري أو الأقصى",
  wrong_version: ({ expected, of }) => `يجب أن يكون ${of} من الإصدار ${either(expected)}`,
  separator_required: "يجب أن يحتوي على فواصل",
  separator_disallowed: "يجب ألا يحتوي على فواصل",
  invalid_mac_address: {
    character: "يحتوي على حرف غير مسموح به في عنوان MAC",
    length: ({ digits }) => `يجب أن يكون عنوان MAC من ${counted(digits, DIGIT)}`,
    separator: ({ separators }) =>
      `يجب استخدام الفاصل نفسه بين كل المجموعات: ${either(separators.map((char) => `"${char}"`))}`,
    grouping: "يجب أن تتكون كل مجموعة من خانتين، أو من 4 خانات عند الفصل بالنقاط",
  },
  invalid_ulid: {
    character: "يجب أن يكون معرّف ULID، ويقتصر على الأرقام والحروف اللاتينية عدا I وL وO وU",
    length: "يجب أن يكون معرّف ULID من 26 حرفًا",
    overflow: "يجب أن يبدأ برقم من 0 إلى 7",
  },
  invalid_type_id: {
    upper_case: "يجب أن يُكتب بأحرف لاتينية صغيرة",
    prefix: "يجب أن تتكون البادئة من 1 إلى 63 حرفًا، ولا تأتي الشرطة السفلية إلا بين الحروف",
    character: "يجب أن يقتصر ما بعد البادئة على الأرقام والحروف اللاتينية عدا i وl وo وu",
    length: "يجب أن يحتوي على 26 حرفًا بعد البادئة",
    overflow: "يجب أن يلي البادئةَ مباشرةً رقم من 0 إلى 7",
  },
  wrong_prefix: ({ expected }) =>
    expected === "" ? "يجب ألا يحتوي على بادئة" : `يجب أن يبدأ بالبادئة ${ltr(`${expected}_`)}`,

  invalid_credit_card: {
    character: "يجب أن يكون رقم بطاقة يقتصر على الأرقام والمسافات والشرطات",
    separator: "لا يُسمح إلا بمسافة أو شرطة واحدة في كل مرة، وبين الأرقام فقط",
    length: "يجب أن يكون رقم بطاقة من 12 إلى 19 رقمًا",
    checksum: "رقم البطاقة غير صالح: تحقق من كتابة كل رقم بشكل صحيح",
  },
  invalid_phone: {
    length: "يجب أن يكون رقم هاتف لا يزيد على 250 حرفًا",
    character: "يحتوي على حرف غير مسموح به في أرقام الهواتف",
    punctuation: "يحتوي على مسافة أو قوس أو علامة أخرى في غير موضعها",
    missing_country_code: `يجب أن يتضمن رمز الدولة، مثل ${ltr("+966")}`,
    unknown_country_code: "رمز الدولة غير موجود",
    dialling_prefix: "يجب ألا يتضمن بادئة اتصال، مثل 0 بعد رمز الدولة",
    too_few_digits: "أقصر من أن يكون رقم هاتف",
    too_many_digits: "أطول من أن يكون رقم هاتف",
    unknown_number: "رقم الهاتف غير صالح: تحقق من رمز المنطقة وعدد الأرقام",
  },
  wrong_country: ({ expected }) => `يجب أن يكون رقم هاتف من ${either(expected)}`,
  extension_required: "يجب أن يتضمن رقم تحويلة",
  extension_disallowed: "يجب ألا يتضمن رقم تحويلة",

  invalid_base64: { ...blockReasons, character: `يجب أن يكون بترميز base64 الذي يقتصر على ${ltr("A-Z a-z 0-9 + /")}` },
  invalid_base64_url: {
    ...blockReasons,
    character: `يجب أن يكون بترميز base64url الذي يقتصر على ${ltr("A-Z a-z 0-9 - _")}`,
  },
  invalid_base32: { ...blockReasons, character: `يجب أن يكون بترميز base32 الذي يقتصر على ${ltr("A-Z 2-7")}` },
  invalid_hex: {
    character: `يجب أن يكون بالنظام الست عشري الذي يقتصر على ${ltr("0-9 A-F")}`,
    length: "يجب أن يكون عدد خاناته زوجيًا",
  },
  padding_required: "يجب أن ينتهي بعلامات الحشو =",
  padding_disallowed: "يجب ألا يحتوي على علامات الحشو =",
  trailing_bits_disallowed: "يجب ألا يحتوي حرفه الأخير على بتات زائدة",

  hints: {
    wrapped: `يجب ألا يُحاط بقوسين معقوفين أو يبدأ بـ ${ltr("urn:uuid:")}؛ الخيار wrapped يسمح بذلك`,
    broken_uuid_name: "لا يمكن إنشاؤه من اسم يحتوي على أحرف يونيكود غير مكتملة",
    broken_uuid_namespace: "لا يمكن إنشاؤه من فضاء أسماء ليس UUID",
    typographic_dash: "يجب استخدام الشرطة العادية لا الشرطة الطويلة",
    other_separator: "يحتوي على فاصل آخر بين مجموعاته؛ الخيار separatorChar يحدده",
    other_width: "عنوان MAC بطول آخر؛ الخيار bits يختار بين 48 و64",
    short_groups: "يجب أن تتكون كل مجموعة من خانتين، مع الصفر البادئ",
    uuid_given: "هذا UUID، وهو نوع آخر من المعرّفات",
    prefixed_id: "يجب ألا يتضمن بادئة؛ النوع typeId يقبل المعرّفات ذات البادئة",
    prefix_separator: "يجب أن تلي البادئةَ شرطة سفلية",
    masked_digits: "يجب إدخال رقم البطاقة كاملًا دون أرقام مخفية",
    rounded_number: "مكتوب بالصيغة العلمية وربما قرّبه جدول بيانات: انسخه مجددًا بوصفه نصًا",
    tel_prefix: `يجب إدخال الرقم فقط دون تسمية قبله مثل ${ltr("tel:")}`,
    keypad_letters: "يجب كتابة الأرقام بدلًا من أحرف لوحة الاتصال",
    several_numbers: "يجب أن يكون رقم هاتف واحدًا لا قائمة",
    exit_code: "يجب أن يبدأ بعلامة + بدلًا من 00",
    national_number: `يحتاج إلى رمز الدولة، مثل ${ltr("+966")}؛ الخيار defaultCountry يضيفه`,
    data_url: `يجب إدخال الجزء الذي يلي الفاصلة فقط من رابط ${ltr("data:")}`,
    pem_lines: "يجب ألا يتضمن سطري BEGIN و END من ملف PEM",
    percent_escapes: "يحتوي على ترميز بعلامة %: فُكّ ترميزه أولًا بوصفه جزءًا من رابط",
    line_breaks: "يجب ألا يحتوي على فواصل أسطر؛ الخيار lineBreaks يسمح بها",
    base64_url_given: `يجب استخدام ${ltr("+ /")} بدلًا من ${ltr("- _")}؛ النوع base64Url يقبلهما`,
    base64_given: `يجب استخدام ${ltr("- _")} بدلًا من ${ltr("+ /")}؛ النوع base64 يقبلهما`,
    plus_as_space: "يحتوي على مسافة ربما كانت علامة + لم تُرمَّز في رابط",
    dotted_token: "يتكون من أجزاء تفصلها نقاط مثل JWT: أدخل جزءًا واحدًا",
    hex_prefix: `يجب إدخال الخانات فقط دون بادئة مثل ${ltr("0x")} أو ${ltr("#")}`,
    grouped_digits: "يجب ألا تفصل بين مجموعاته مسافات أو شرطات أو نقطتان رأسيتان",
  },
} satisfies PartialLocale;
