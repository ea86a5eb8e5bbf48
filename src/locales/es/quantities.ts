import type { CodeWording } from "../../core/problem.js";
import type { PartialLocale } from "../../issues/locale.js";
import type { CalendarCause } from "../../types/time/calendar.js";
import { monthName } from "../grammar.js";
import { counted, EMPTY } from "./words.js";

const TOO_LONG = "tiene demasiados caracteres";
const TOO_LARGE = "tiene un número demasiado grande";
const UNSAFE = "es demasiado grande para conservar su valor exacto como número de coma flotante";

const decimalReasons = {
  empty: EMPTY,
  length: "tiene demasiados dígitos",
  comma: "debe escribirse sin comas",
  syntax: "debe ser un número, como 12.5",
};

const wholeReasons = {
  ...decimalReasons,
  syntax: "debe ser un número entero escrito solo con dígitos",
  fraction: "debe ser un número entero",
};

const sizeReasons = {
  ...decimalReasons,
  syntax: "debe ser un número con unidad o sin ella, como 1.5 MB",
  unit: "tiene una unidad desconocida: use una como KB, MiB o Mbit",
  negative: "no debe ser menor que cero",
  fraction: "debe ser un número entero o llevar una unidad",
  unsafe: UNSAFE,
};

const calendarReasons: CodeWording<CalendarCause> = {
  month: "debe tener un mes de 01 a 12",
  day: ({ year, month, day }) => `${monthName("es", month)} de ${year} no tiene día ${day}`,
};

const clockReasons = {
  length: TOO_LONG,
  hour: "debe tener una hora de 00 a 23",
  minute: "debe tener los minutos entre 00 y 59",
  second: "debe tener los segundos entre 00 y 59",
  leap_second: "solo admite el segundo 60 a las 23:59 UTC",
  seconds_missing: "debe indicar los segundos antes de la diferencia con UTC",
  offset: "debe tener una diferencia con UTC de -23:59 a +23:59",
};

const versionReasons = {
  length: TOO_LONG,
  character: "solo admite letras ASCII, dígitos, guiones y puntos después del - o el + de una versión",
  leading_zero: "no debe tener números con ceros a la izquierda",
  range: TOO_LARGE,
  empty_identifier: "tiene una parte vacía después del - o el + de una versión",
};

function digits(max: number): string {
  return max === 0 ? "no debe tener dígitos" : `debe tener como máximo ${counted(max, "dígito")}`;
}

/** The words for numbers, sizes, time and versions. */
export const quantities = {
  invalid_integer: wholeReasons,
  invalid_big_integer: { ...wholeReasons, unsafe: UNSAFE },
  invalid_number: decimalReasons,
  invalid_decimal: decimalReasons,
  too_precise: {
    whole: ({ max }) => `${digits(max)} en la parte entera`,
    fraction: ({ max }) => `${digits(max)} en la parte decimal`,
  },
  excluded: ({ min, max }) =>
    min === max ? `no debe ser ${min}` : `no debe estar entre ${min} y ${max}, ambos incluidos`,
  not_multiple: ({ multipleOf }) => `debe ser múltiplo de ${multipleOf}`,
  nan_required: "debe ser NaN",
  nan_disallowed: "debe ser un número, no NaN",
  infinite_required: "debe ser un valor infinito",
  infinite_disallowed: "debe ser un número finito",
  invalid_boolean: {
    word: "debe ser true o false, yes o no, o bien on u off",
    number: "debe ser true o false, o bien 1 o 0",
  },

  invalid_byte_size: sizeReasons,
  invalid_bit_size: sizeReasons,
  invalid_unit: { empty: EMPTY, unit: "debe ser una unidad como KB, MiB o Mbit" },

  invalid_date: { ...calendarReasons, format: "debe ser una fecha con el formato AAAA-MM-DD" },
  invalid_time: { ...clockReasons, format: "debe ser una hora como 09:30, 09:30:00 o 09:30:00+01:00" },
  invalid_date_time: {
    ...calendarReasons,
    ...clockReasons,
    format: "debe ser una fecha y hora como 2030-12-31T09:30:00Z",
  },
  offset_required: "debe indicar la diferencia con UTC, como Z o +01:00",
  offset_disallowed: "no debe indicar la diferencia con UTC",
  invalid_duration: {
    format: "debe ser una duración con las unidades de mayor a menor, como 1h 30m o PT1H30M",
    length: TOO_LONG,
    sign: "no debe llevar signo",
    fraction: "solo admite decimales en la última parte, y nunca en años ni meses",
    precision: "debe ser un número entero de nanosegundos",
    range: TOO_LARGE,
    calendar_unit: "no debe incluir años ni meses, porque no tienen una duración fija",
  },

  invalid_semver: { ...versionReasons, format: "debe ser una versión de tres números, como 1.4.0" },
  prerelease_required: "debe ser una versión preliminar, como 1.4.0-beta.1",
  prerelease_disallowed: "no debe ser una versión preliminar",
  build_required: "debe tener metadatos de compilación después de un +",
  build_disallowed: "no debe tener metadatos de compilación después de un +",
  leading_v_disallowed: "no debe empezar por v",
  invalid_semver_range: {
    ...versionReasons,
    format: "debe ser un rango de versiones, como ^1.4.0",
    empty: "no puede estar en blanco ni tener partes vacías",
    white_space: "solo admite espacios normales, y ninguno en los extremos",
    wildcard: "tiene un comodín donde debe ir un número",
    npm_separator: "debe separar las condiciones con espacios, no con comas",
    cargo_separator: "debe separar las condiciones con comas",
  },
  invalid_unix_time: {
    format: "debe ser un tiempo Unix escrito solo con dígitos",
    fraction: "debe ser un tiempo Unix sin decimales",
    range: "debe ser un tiempo Unix de los años 0000 a 9999",
  },
  invalid_time_zone: "debe ser el nombre de una zona horaria, como Europe/Madrid",

  hints: {
    short_offset:
      "debe indicar completa la diferencia con UTC, como +01:00 (la opción shortForms admite una más corta)",
    short_time: "debe indicar los segundos antes de la diferencia con UTC (la opción shortForms permite omitirlos)",
    offset_after_space: "debe indicar la diferencia con UTC justo después de la hora, con + o - y sin espacio",
    zone_for_offset: "debe indicar la diferencia con UTC, como Z o +01:00, en lugar del nombre de una zona horaria",
    unwanted_offset: "no debe indicar la diferencia con UTC ni una zona horaria",
    twelve_hour_clock: "debe usar el formato de 24 horas, sin AM ni PM",
    unpadded_time: "debe tener dos dígitos en la hora, los minutos y los segundos, como en 09:05",
    unpadded_date: "debe tener dos dígitos en el mes y en el día, como en 2030-01-05",
    local_date: "debe indicar año, mes y día en ese orden y con guiones, como en 2030-12-31",
    date_with_time: "debe ser solo una fecha, sin hora",
    date_without_time: "debe indicar la hora después de la fecha, como en 2030-12-31T09:30:00Z",
    epoch_number: "debe escribirse como fecha, no como número de segundos (para eso está el tipo unixTime)",
    zone_name: "no debe terminar en una zona horaria entre corchetes (la opción zoneName la admite)",
    zone_unknown: "debe tener entre corchetes una zona horaria conocida, como Europe/Madrid",
    zone_without_offset: "debe indicar la diferencia con UTC antes de la zona horaria",
    zone_mismatch: "tiene una diferencia con UTC que su zona horaria no tiene en ese momento",
    epoch_in_milliseconds: "debe contar segundos, pero parece contar milisegundos (la opción unit los admite)",
    epoch_as_date: "debe ser un tiempo Unix en dígitos, no una fecha escrita (para eso está el tipo dateTime)",
    zone_as_offset: "debe ser el nombre de una zona horaria, como Europe/Madrid, no una diferencia con UTC",
    zone_as_abbreviation: "debe ser el nombre de una zona horaria, como Europe/Madrid, no una abreviatura",
    zone_with_spaces: "debe llevar guiones bajos en lugar de espacios, como en America/New_York",
    duration_without_unit: "debe llevar una unidad después de cada número, como s, m, h o d",
    duration_unknown_unit: "tiene una unidad desconocida: use w, d, h, m, s, ms, us o ns, en minúsculas",
    duration_in_words:
      "debe llevar la unidad w, d, h, m, s o ms justo después de cada número (la opción words admite otras)",
    duration_negative: "no debe ser menor que cero (la opción negative lo permite)",
    duration_sign: "no debe llevar signo, salvo un guion normal (-) si el valor es negativo",
    duration_as_clock: "debe llevar unidades en lugar de dos puntos, como en 1h 30m",
    duration_without_t: "debe llevar una T antes de las horas, los minutos y los segundos, como en P1DT12H",
    number_in_groups: "no debe tener espacios ni otros signos entre los dígitos",
    number_in_other_base: "debe estar en base decimal, sin 0x, 0o ni 0b",
    number_in_other_digits: "debe escribirse con los dígitos del 0 al 9",
    number_with_dash: "debe llevar un guion normal (-) como signo menos",
    number_with_unit: "debe ser solo un número, sin unidad, moneda ni signo de porcentaje",
    size_as_rate: "debe ser un tamaño, no una velocidad: quite el /s o el ps",
    size_with_exponent: "no debe llevar exponente (la opción dialect lee los de Kubernetes)",
    size_past_width: "tiene una unidad demasiado grande (la opción width admite Z e Y)",
    size_in_parts: "debe ser un solo número con una sola unidad, como 1.5 GB",
    size_not_quantity: "debe ser una cantidad de Kubernetes, como 512Mi, 1.5G o 100k, sin espacio ni B",
    text_with_escapes: "no debe incluir los códigos de color de un terminal",
    text_as_utf16: "tiene caracteres NUL entre las letras, como el UTF-16 leído como UTF-8",
    text_as_latin1: "tiene caracteres de control, como un texto leído con otra codificación",
    text_cut_short: "termina en medio carácter, como un texto recortado",
    version_as_range: "debe ser una sola versión, no un rango (para eso está el tipo semverRange)",
    version_with_prefix: "debe empezar por su primer número, sin nombre ni prefijo",
    version_without_hyphen: "debe llevar un - antes de la parte preliminar, como en 1.4.0-rc.1",
    range_white_space: "solo admite espacios normales, no tabuladores, saltos de línea ni espacios duros",
    range_operator: "tiene un operador desconocido: use =, <, <=, >, >=, ~ o ^",
    range_of_cargo:
      "debe separar las condiciones con espacios, no con comas (la opción dialect lee los rangos de Cargo)",
    range_of_npm: "debe separar las condiciones con comas (la opción dialect lee los rangos de npm)",
    range_as_tag: "debe ser un rango de versiones, como ^1.4.0, no una etiqueta, una ruta ni una URL",
  },
} satisfies PartialLocale;
