import type { CodeWording } from "../../core/problem.js";
import type { PartialLocale } from "../../issues/locale.js";
import type { CalendarCause } from "../../types/time/calendar.js";
import { monthName } from "../grammar.js";
import { counted, DIGIT, EMPTY, ltr } from "./words.js";

const TOO_LONG = "أطول من المسموح به";
const TOO_LARGE = "يحتوي على عدد أكبر من المسموح به";
const UNSAFE = "أكبر من أن يُمثَّل بدقة في عدد ذي فاصلة عائمة";

const decimalReasons = {
  empty: EMPTY,
  length: "عدد أرقامه أكثر من المسموح به",
  comma: "يجب أن يُكتب دون فواصل",
  syntax: "يجب أن يكون عددًا، مثل 12.5",
};

const wholeReasons = {
  ...decimalReasons,
  syntax: "يجب أن يكون عددًا صحيحًا مكتوبًا بالأرقام من 0 إلى 9",
  fraction: "يجب أن يكون عددًا صحيحًا",
};

const sizeReasons = {
  ...decimalReasons,
  syntax: `يجب أن يكون عددًا بوحدة أو دونها، مثل ${ltr("1.5 MB")}`,
  unit: "الوحدة غير معروفة: استخدم وحدة مثل KB أو MiB أو Mbit",
  negative: "يجب ألا يكون سالبًا",
  fraction: "يجب أن يكون عددًا صحيحًا أو أن تُذكر وحدته",
  unsafe: UNSAFE,
};

const calendarReasons: CodeWording<CalendarCause> = {
  month: "يجب أن يكون الشهر من 01 إلى 12",
  day: ({ year, month, day }) => `لا يوجد يوم ${day} في ${monthName("ar", month)} ${year}`,
};

const clockReasons = {
  length: TOO_LONG,
  hour: "يجب أن تكون الساعة من 00 إلى 23",
  minute: "يجب أن تكون الدقائق من 00 إلى 59",
  second: "يجب أن تكون الثواني من 00 إلى 59",
  leap_second: "لا يُسمح بالثانية 60 إلا عند الساعة 23:59 بتوقيت UTC",
  seconds_missing: "يجب ذكر الثواني قبل فرق التوقيت عن UTC",
  offset: `يجب أن يكون فرق التوقيت عن UTC من ${ltr("-23:59")} إلى ${ltr("+23:59")}`,
};

const versionReasons = {
  length: TOO_LONG,
  character: "لا يُسمح بعد علامة - أو + في الإصدار إلا بالحروف اللاتينية والأرقام والشرطات والنقاط",
  leading_zero: "يجب ألا يحتوي على عدد يبدأ بصفر زائد",
  range: TOO_LARGE,
  empty_identifier: "يحتوي على جزء فارغ بعد علامة - أو + في الإصدار",
};

function digits(max: number): string {
  return `يجب ألا يحتوي على ${max === 0 ? "أرقام" : `أكثر من ${counted(max, DIGIT)}`}`;
}

/** The words for numbers, sizes, time and versions. */
export const quantities = {
  invalid_integer: wholeReasons,
  invalid_big_integer: { ...wholeReasons, unsafe: UNSAFE },
  invalid_number: decimalReasons,
  invalid_decimal: decimalReasons,
  too_precise: {
    whole: ({ max }) => `${digits(max)} قبل العلامة العشرية`,
    fraction: ({ max }) => `${digits(max)} بعد العلامة العشرية`,
  },
  excluded: ({ min, max }) => `يجب ألا يكون ${min === max ? ltr(min) : `في المدى من ${ltr(min)} إلى ${ltr(max)}`}`,
  not_multiple: ({ multipleOf }) => `يجب أن يكون من مضاعفات ${ltr(multipleOf)}`,
  nan_required: "يجب أن يكون NaN",
  nan_disallowed: "يجب أن يكون عددًا وليس NaN",
  infinite_required: "يجب أن يكون لا نهائيًا",
  infinite_disallowed: "يجب أن يكون عددًا منتهيًا",
  invalid_boolean: {
    word: "يجب أن يكون true أو false أو yes أو no أو on أو off",
    number: "يجب أن يكون true أو false أو 1 أو 0",
  },

  invalid_byte_size: sizeReasons,
  invalid_bit_size: sizeReasons,
  invalid_unit: { empty: EMPTY, unit: "يجب أن يكون وحدة مثل KB أو MiB أو Mbit" },

  invalid_date: { ...calendarReasons, format: `يجب أن يكون تاريخًا بالصيغة ${ltr("YYYY-MM-DD")}` },
  invalid_time: { ...clockReasons, format: `يجب أن يكون وقتًا مثل 09:30 أو 09:30:00 أو ${ltr("09:30:00+03:00")}` },
  invalid_date_time: {
    ...calendarReasons,
    ...clockReasons,
    format: `يجب أن يكون تاريخًا ووقتًا مثل ${ltr("2030-12-31T09:30:00Z")}`,
  },
  offset_required: `يجب أن يتضمن فرق التوقيت عن UTC، مثل Z أو ${ltr("+03:00")}`,
  offset_disallowed: "يجب ألا يتضمن فرق التوقيت عن UTC",
  invalid_duration: {
    format: `يجب أن يكون مدة وحداتها مرتبة من الأكبر إلى الأصغر، مثل ${ltr("1h 30m")} أو PT1H30M`,
    length: TOO_LONG,
    sign: "يجب ألا تسبقه إشارة موجب أو سالب",
    fraction: "لا يُسمح بالكسور إلا في الجزء الأخير، وفي غير السنوات والأشهر",
    precision: "يجب ألا يتضمن أجزاءً من النانوثانية",
    range: TOO_LARGE,
    calendar_unit: "يجب ألا يتضمن سنوات أو أشهرًا، لأن طولها غير ثابت",
  },

  invalid_semver: { ...versionReasons, format: "يجب أن يكون رقم إصدار من ثلاثة أعداد، مثل 1.4.0" },
  prerelease_required: `يجب أن يكون إصدارًا تجريبيًا، مثل ${ltr("1.4.0-beta.1")}`,
  prerelease_disallowed: "يجب ألا يكون إصدارًا تجريبيًا",
  build_required: "يجب أن يتضمن بيانات البناء بعد علامة +",
  build_disallowed: "يجب ألا يتضمن بيانات البناء بعد علامة +",
  leading_v_disallowed: "يجب ألا يبدأ بالحرف v",
  invalid_semver_range: {
    ...versionReasons,
    format: `يجب أن يكون نطاق إصدارات، مثل ${ltr("^1.4.0")}`,
    empty: "يجب ألا يكون فارغًا وألا يحتوي على جزء فارغ",
    white_space: "لا يُسمح إلا بالمسافات العادية، وفي غير طرفيه",
    wildcard: "يحتوي على حرف بدل في موضع يتطلب عددًا",
    npm_separator: "يجب الفصل بين الشروط بمسافات لا بفواصل",
    cargo_separator: "يجب الفصل بين الشروط بفواصل",
  },
} satisfies PartialLocale;
