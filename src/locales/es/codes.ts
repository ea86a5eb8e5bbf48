import type { PartialLocale } from "../../issues/locale.js";

/** The words for the codes of accounts, countries, currencies and languages. */
export const codes = {
  invalid_iban: {
    format: "debe ser un IBAN: dos letras, dos dígitos y luego letras y dígitos",
    country: "debe empezar por el código de un país que use IBAN",
    length: "tiene caracteres de más o de menos para un IBAN de su país",
    checksum: "tiene un carácter mal escrito: los dígitos de control no coinciden",
  },
  invalid_country_code: {
    format: "debe ser un código de país de dos letras, como MX",
    unknown: "no es el código de ningún país",
  },
  invalid_currency_code: {
    format: "debe ser un código de moneda de tres letras, como EUR",
    unknown: "no es el código de ninguna moneda vigente",
  },
  invalid_language_tag: {
    format: "debe ser una etiqueta de idioma, como es o pt-BR",
    length: "tiene demasiados caracteres",
    duplicate: "no debe repetir una variante ni una extensión",
  },

  hints: {
    iban_with_label: "debe ser solo el número, sin la palabra IBAN",
    iban_with_marks: "solo admite espacios entre los grupos, no guiones ni puntos",
    iban_as_bic: "debe ser un IBAN, no el código BIC o SWIFT del banco",
    iban_as_national: "debe ser un IBAN, que empieza por un código de país, no un número de cuenta nacional",
    country_as_uk: "debe ser GB para el Reino Unido",
    country_as_alpha3: "debe ser el código de dos letras, como MX, no el de tres",
    country_as_number: "debe ser un código de dos letras, como MX, no un número ni un prefijo telefónico",
    country_as_locale: "debe ser solo el país, como MX, sin idioma ni región",
    currency_as_symbol: "debe ser un código de tres letras, como EUR, no un símbolo",
    currency_as_number: "debe ser el código de tres letras, como EUR, no el numérico",
    currency_as_rmb: "debe ser CNY para el yuan chino",
    language_as_posix: "debe llevar guiones entre sus partes y ninguna codificación, como en pt-BR",
    language_as_list: "debe ser una sola etiqueta de idioma, no una lista",
    language_as_name: "debe ser el código de un idioma, como es, no su nombre",
  },
} satisfies PartialLocale;
