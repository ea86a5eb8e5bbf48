import type { PartialLocale } from "../../issues/locale.js";
import { either } from "./words.js";

const blockReasons = {
  length: "tiene un carácter de más o de menos",
  padding: "tiene signos = fuera de lugar, de más o de menos",
};

/** The words for identifiers and encodings. */
export const identifiers = {
  invalid_uuid: {
    character: "tiene un carácter que no se admite en un UUID",
    length: "debe ser un UUID de 32 dígitos",
    grouping: "debe tener grupos de 8, 4, 4, 4 y 12 dígitos",
  },
  nil_disallowed: "no debe ser el UUID nulo ni el máximo",
  wrong_version: ({ expected, of }) => `debe ser de la versión ${either(expected)} de ${of}`,
  separator_required: "debe tener separadores",
  separator_disallowed: "no debe tener separadores",
  invalid_mac_address: {
    character: "tiene un carácter que no se admite en una dirección MAC",
    length: ({ digits }) => `debe ser una dirección MAC de ${digits} dígitos`,
    separator: ({ separators }) =>
      `debe usar siempre el mismo separador entre sus grupos: ${either(separators.map((char) => `«${char}»`))}`,
    grouping: "debe tener grupos de 2 dígitos, o de 4 si se separan con puntos",
  },
  invalid_ulid: {
    character: "debe ser un ULID, que solo admite dígitos y letras distintas de I, L, O y U",
    length: "debe ser un ULID de 26 caracteres",
    overflow: "debe empezar por un dígito de 0 a 7",
  },
  invalid_type_id: {
    upper_case: "debe estar en minúsculas",
    prefix: "debe tener un prefijo de 1 a 63 letras, con guiones bajos solo entre ellas",
    character: "solo admite dígitos y letras distintas de i, l, o y u después del prefijo",
    length: "debe tener 26 caracteres después del prefijo",
    overflow: "debe tener un dígito de 0 a 7 justo después del prefijo",
  },
  wrong_prefix: ({ expected }) => (expected === "" ? "no debe tener prefijo" : `debe tener el prefijo ${expected}_`),

  invalid_credit_card: {
    character: "debe ser un número de tarjeta, que solo admite dígitos, espacios y guiones",
    separator: "solo admite espacios o guiones de uno en uno y entre dígitos",
    length: "debe ser un número de tarjeta de 12 a 19 dígitos",
    checksum: "no es un número de tarjeta válido: compruebe que no haya un dígito equivocado",
  },
  invalid_phone: {
    length: "debe ser un número de teléfono de 250 caracteres como máximo",
    character: "tiene un carácter que no se admite en un número de teléfono",
    punctuation: "tiene un espacio, un paréntesis u otro signo fuera de lugar",
    missing_country_code: "necesita un código de país, como +34",
    unknown_country_code: "tiene un código de país que no existe",
    dialling_prefix: "no debe incluir un prefijo de marcación, como un 0 después del código de país",
    too_few_digits: "no tiene suficientes dígitos para ser un número de teléfono",
    too_many_digits: "tiene demasiados dígitos para ser un número de teléfono",
    unknown_number: "no es un número de teléfono válido: compruebe el código de área y la longitud",
  },
  wrong_country: ({ expected }) => `debe ser un número de teléfono de ${either(expected)}`,
  extension_required: "debe incluir una extensión",
  extension_disallowed: "no debe incluir una extensión",

  invalid_base64: { ...blockReasons, character: "debe estar en base64, que solo admite A-Z, a-z, 0-9, + y /" },
  invalid_base64_url: { ...blockReasons, character: "debe estar en base64url, que solo admite A-Z, a-z, 0-9, - y _" },
  invalid_base32: { ...blockReasons, character: "debe estar en base32, que solo admite A-Z y 2-7" },
  invalid_hex: {
    character: "debe estar en hexadecimal, que solo admite 0-9 y A-F",
    length: "debe tener un número par de dígitos",
  },
  padding_required: "debe llevar al final el relleno de signos =",
  padding_disallowed: "no debe llevar relleno de signos =",
  trailing_bits_disallowed: "no debe tener bits sobrantes en el último carácter",

  hints: {
    wrapped: "no debe ir entre llaves ni empezar por urn:uuid:; la opción wrapped lo admite",
    broken_uuid_name: "no se puede generar a partir de un nombre con caracteres Unicode incompletos",
    broken_uuid_namespace: "no se puede generar a partir de un espacio de nombres que no sea un UUID",
    typographic_dash: "debe tener guiones simples, no rayas",
    other_separator: "tiene otro separador entre sus grupos; la opción separatorChar lo define",
    other_width: "es una dirección MAC de otra longitud; la opción bits elige entre 48 y 64",
    short_groups: "debe tener dos dígitos en cada grupo, incluido el cero inicial",
    uuid_given: "es un UUID, que es otro tipo de identificador",
    prefixed_id: "no debe tener prefijo; typeId admite identificadores con prefijo",
    prefix_separator: "debe tener un guion bajo después del prefijo",
    masked_digits: "debe ser el número de tarjeta completo, sin dígitos ocultos",
    rounded_number:
      "está en notación científica y una hoja de cálculo puede haberlo redondeado: vuelva a copiarlo como texto",
    tel_prefix: "debe ser solo el número, sin una etiqueta como tel: delante",
    keypad_letters: "debe tener dígitos en lugar de las letras del teclado",
    several_numbers: "debe ser un solo número de teléfono, no una lista",
    exit_code: "debe empezar por + en lugar de 00",
    national_number: "necesita un código de país, como +34; la opción defaultCountry lo añade",
    data_url: "debe ser solo la parte de la URL data: posterior a la coma",
    pem_lines: "no debe tener las líneas BEGIN y END de un archivo PEM",
    percent_escapes: "tiene secuencias de escape con %: descodifíquelo antes como parte de una URL",
    line_breaks: "no debe tener saltos de línea; la opción lineBreaks los admite",
    base64_url_given: "debe tener + y / en lugar de - y _; base64Url admite estos últimos",
    base64_given: "debe tener - y _ en lugar de + y /; base64 admite estos últimos",
    plus_as_space: "tiene un espacio, que puede haber sido un + sin escapar en una URL",
    dotted_token: "tiene partes separadas por puntos, como un JWT: indique una sola",
    hex_prefix: "debe tener solo los dígitos, sin un prefijo como 0x o #",
    grouped_digits: "no debe tener espacios, guiones ni dos puntos entre sus grupos",
  },
} satisfies PartialLocale;
