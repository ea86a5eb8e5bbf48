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
  invalid_unix_time: {
    format: "يجب أن يكون توقيت Unix مكتوبًا بالأرقام فقط",
    fraction: "يجب أن يكون توقيت Unix دون كسور",
    range: "يجب أن يكون توقيت Unix في السنوات من 0000 إلى 9999",
  },
  invalid_time_zone: `يجب أن يكون اسم منطقة زمنية، مثل ${ltr("Africa/Cairo")}`,

  hints: {
    short_offset: `يجب كتابة فرق التوقيت عن UTC كاملًا، مثل ${ltr("+03:00")} (الخيار shortForms يسمح بصيغة أقصر)`,
    short_time: "يجب ذكر الثواني قبل فرق التوقيت عن UTC (الخيار shortForms يسمح بحذفها)",
    offset_after_space: "يجب أن يلي فرق التوقيت الوقتَ مباشرة، بعلامة + أو - ودون مسافة",
    zone_for_offset: `يجب ذكر فرق التوقيت عن UTC، مثل Z أو ${ltr("+03:00")}، بدلًا من اسم المنطقة الزمنية`,
    unwanted_offset: "يجب ألا يتضمن فرق التوقيت عن UTC ولا منطقة زمنية",
    twelve_hour_clock: "يجب استخدام نظام 24 ساعة، دون AM أو PM",
    unpadded_time: "يجب كتابة كل من الساعة والدقائق والثواني برقمين، مثل 09:05",
    unpadded_date: `يجب كتابة كل من الشهر واليوم برقمين، مثل ${ltr("2030-01-05")}`,
    local_date: `يجب كتابة السنة ثم الشهر ثم اليوم وبينها شرطات، مثل ${ltr("2030-12-31")}`,
    date_with_time: "يجب أن يكون تاريخًا فقط دون وقت",
    date_without_time: `يجب ذكر الوقت بعد التاريخ، مثل ${ltr("2030-12-31T09:30:00Z")}`,
    epoch_number: "يجب أن يُكتب تاريخًا لا عددًا من الثواني (النوع unixTime يقرأ ذلك)",
    zone_name: "يجب ألا ينتهي بمنطقة زمنية بين قوسين معقوفين (الخيار zoneName يسمح بها)",
    zone_unknown: `يجب أن يكون بين القوسين اسم منطقة زمنية معروفة، مثل ${ltr("Africa/Cairo")}`,
    zone_without_offset: "يجب ذكر فرق التوقيت عن UTC قبل المنطقة الزمنية",
    zone_mismatch: "فرق التوقيت عن UTC لا يطابق المنطقة الزمنية في ذلك الوقت",
    epoch_in_milliseconds: "يجب أن يكون بالثواني، ويبدو أنه بالمللي ثانية (الخيار unit يسمح بذلك)",
    epoch_as_date: "يجب أن يكون توقيت Unix بالأرقام لا تاريخًا مكتوبًا (النوع dateTime يقرأ ذلك)",
    zone_as_offset: `يجب أن يكون اسم منطقة زمنية، مثل ${ltr("Africa/Cairo")}، لا فرق توقيت`,
    zone_as_abbreviation: `يجب أن يكون اسم منطقة زمنية، مثل ${ltr("Africa/Cairo")}، لا اختصارًا`,
    zone_with_spaces: `يجب استخدام الشرطة السفلية بدل المسافة، مثل ${ltr("America/New_York")}`,
    duration_without_unit: "يجب أن تلي كل عدد وحدة، مثل s أو m أو h أو d",
    duration_unknown_unit: "الوحدة غير معروفة: استخدم w أو d أو h أو m أو s أو ms أو us أو ns بحروف صغيرة",
    duration_in_words: "يجب أن تلي كل عدد مباشرة الوحدة w أو d أو h أو m أو s أو ms (الخيار words يسمح بغيرها)",
    duration_negative: "يجب ألا يكون سالبًا (الخيار negative يسمح بذلك)",
    duration_sign: "يجب ألا يحمل إشارة، إلا شرطة عادية واحدة (-) إذا كان سالبًا",
    duration_as_clock: `يجب استخدام الوحدات بدل النقطتين، مثل ${ltr("1h 30m")}`,
    duration_without_t: "يجب وضع الحرف T قبل الساعات والدقائق والثواني، مثل P1DT12H",
    number_in_groups: "يجب ألا تكون بين أرقامه مسافات أو علامات أخرى",
    number_in_other_base: `يجب أن يكون بالنظام العشري، دون ${ltr("0x")} أو ${ltr("0o")} أو ${ltr("0b")}`,
    number_in_other_digits: "يجب أن يُكتب بالأرقام من 0 إلى 9",
    number_with_dash: "يجب استخدام الشرطة العادية (-) علامةً للسالب",
    number_with_unit: "يجب أن يكون عددًا فقط، دون وحدة أو عملة أو علامة نسبة مئوية",
    size_as_rate: `يجب أن يكون حجمًا لا معدلًا: احذف ${ltr("/s")} أو ps`,
    size_with_exponent: "يجب ألا يحتوي على أُس (الخيار dialect يقرأ صيغة Kubernetes)",
    size_past_width: "الوحدة أكبر من المسموح به (الخيار width يسمح بالبادئتين Z و Y)",
    size_in_parts: `يجب أن يكون عددًا واحدًا بوحدة واحدة، مثل ${ltr("1.5 GB")}`,
    size_not_quantity: `يجب أن يكون كمية بصيغة Kubernetes، مثل ${ltr("512Mi")} أو ${ltr("1.5G")} أو ${ltr("100k")}، دون مسافة أو B`,
    text_with_escapes: "يجب ألا يحتوي على رموز ألوان الطرفية",
    text_as_utf16: `بين حروفه محارف NUL، كما يحدث عند قراءة ${ltr("UTF-16")} على أنه ${ltr("UTF-8")}`,
    text_as_latin1: "يحتوي على محارف تحكم، كما يحدث عند قراءة النص بترميز خاطئ",
    text_cut_short: "ينتهي بنصف محرف، كما يحدث عند اقتطاع النص",
    version_as_range: "يجب أن يكون إصدارًا واحدًا لا نطاقًا (النوع semverRange يقرأ النطاقات)",
    version_with_prefix: "يجب أن يبدأ بعدده الأول، دون اسم أو بادئة",
    version_without_hyphen: `يجب وضع علامة - قبل الجزء التجريبي، مثل ${ltr("1.4.0-rc.1")}`,
    range_white_space: "لا يُسمح إلا بالمسافات العادية، لا علامات الجدولة ولا فواصل الأسطر ولا المسافات غير الفاصلة",
    range_operator: `المعامل غير معروف: استخدم أحد المعاملات ${ltr("= < <= > >= ~ ^")}`,
    range_of_cargo: "يجب الفصل بين الشروط بمسافات لا بفواصل (الخيار dialect يقرأ نطاقات Cargo)",
    range_of_npm: "يجب الفصل بين الشروط بفواصل (الخيار dialect يقرأ نطاقات npm)",
    range_as_tag: `يجب أن يكون نطاق إصدارات، مثل ${ltr("^1.4.0")}، لا وسمًا ولا مسارًا ولا رابطًا`,
  },
} satisfies PartialLocale;
