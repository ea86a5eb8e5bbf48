import type { PartialLocale } from "../../issues/locale.js";
import { opening } from "../grammar.js";
import { EMPTY, either } from "./words.js";

const addressReasons = {
  ipv4: "debe ser una dirección IPv4: cuatro números de 0 a 255, sin ceros a la izquierda",
  ipv6: "debe ser una dirección IPv6 válida",
};

const hostReasons = {
  ...addressReasons,
  empty: EMPTY,
  character: "tiene un carácter que no se admite en un nombre de dominio",
  idn: "no es un nombre de dominio internacionalizado válido",
  name_length: "debe tener como máximo 253 caracteres",
  leading_dot: "no debe empezar por un punto",
  double_dot: "tiene dos puntos seguidos",
  hyphen: "tiene un guion en un extremo o junto a un punto",
  label_length: "debe tener como máximo 63 caracteres entre un punto y otro",
  numeric_label: "no debe terminar en un número",
  final_dot: "no debe terminar en un punto",
  port: "tiene un puerto que no es un número de 0 a 65535",
};

const ipReasons = {
  ...addressReasons,
  address: "debe ser una dirección IP",
  zone: "solo admite letras, dígitos y . _ ~ - en la zona, después del %",
  port: hostReasons.port,
};

const urlReasons = {
  length: "debe ser una URL de 2 MiB como máximo",
  white_space: "no debe tener espacios, caracteres de control ni caracteres Unicode incompletos",
  missing_scheme: "debe empezar por un esquema, como https://",
  authority: "debe tener un host y un puerto válidos",
};

const httpUrlReasons = {
  ...opening("el host ", hostReasons),
  ...urlReasons,
  slashes: "debe tener exactamente dos barras después del esquema, como en https://",
  backslash: "no debe tener barras invertidas antes de la consulta",
};

/** The words for names, addresses, email addresses and URLs. */
export const network = {
  invalid_domain: hostReasons,
  invalid_host: hostReasons,
  ip_required: "debe usar una dirección IP",
  ip_disallowed: "no debe usar una dirección IP",
  ipv4_required: "debe ser una dirección IPv4",
  ipv4_disallowed: "no debe ser una dirección IPv4",
  local_required: "debe usar un nombre o una dirección locales",
  local_disallowed: "no debe usar un nombre ni una dirección locales",
  port_required: "debe incluir un puerto",
  port_disallowed: "no debe incluir un puerto",
  at_least_two_labels_required: "debe usar un nombre con un punto, como example.com",
  at_least_two_labels_disallowed: "debe usar un nombre sin puntos",
  trailing_dot_required: "debe terminar en un punto",
  trailing_dot_disallowed: hostReasons.final_dot,
  idn_required: "debe usar un nombre de dominio internacionalizado",
  idn_disallowed: "no debe usar un nombre de dominio internacionalizado",
  underscore_required: "debe incluir un guion bajo",
  underscore_disallowed: "no debe incluir guiones bajos",
  not_within: ({ expected }) => `debe estar dentro de ${either(expected)}`,
  unknown_suffix: "debe usar un nombre con una terminación conocida, como .com",

  invalid_ip: ipReasons,
  invalid_ipv4: ipReasons,
  invalid_ipv6: ipReasons,
  zone_required: "debe incluir una zona, como %eth0",
  zone_disallowed: "no debe incluir una zona",
  invalid_cidr: {
    ...opening("la parte anterior a la barra ", addressReasons),
    missing_prefix: "debe terminar en una barra y una longitud de prefijo, como /24",
    prefix: "debe tener una longitud de prefijo de 0 a 32 (128 en IPv6), sin ceros a la izquierda",
  },
  host_bits_disallowed: "debe empezar en la primera dirección de su red",

  invalid_email: {
    ...opening("la parte posterior a la @ ", hostReasons),
    invisible: "tiene un carácter invisible",
    missing_at: "debe incluir una @",
    comment: "tiene un comentario entre paréntesis incompleto o fuera de lugar",
    quotes: "tiene comillas incompletas o fuera de lugar",
    local_empty: "la parte anterior a la @ no puede estar en blanco",
    local_character: "la parte anterior a la @ tiene un carácter no admitido",
    local_dot: "la parte anterior a la @ tiene un punto en un extremo o dos seguidos",
    local_length: "la parte anterior a la @ debe tener como máximo 64 bytes",
    bare_ip: "debe tener la dirección IP con la forma [192.0.2.1] o [IPv6:2001:db8::1]",
    length: "debe tener como máximo 254 bytes",
  },
  comment_required: "debe incluir un comentario",
  comment_disallowed: "no debe incluir comentarios",
  quoted_required: "la parte anterior a la @ debe ir entre comillas",
  quoted_disallowed: "la parte anterior a la @ no debe ir entre comillas",
  non_ascii_required: "la parte anterior a la @ debe tener algún carácter que no sea ASCII",
  non_ascii_disallowed: "la parte anterior a la @ solo admite caracteres ASCII",

  invalid_url: urlReasons,
  invalid_http_url: httpUrlReasons,
  invalid_http_ftp_url: httpUrlReasons,
  wrong_scheme: ({ expected }) => `debe empezar por ${either(expected.map((scheme) => `${scheme}:`))}`,
  credentials_required: "debe incluir un nombre de usuario o una contraseña",
  credentials_disallowed: "no debe incluir nombre de usuario ni contraseña",
  https_required: "debe empezar por https://",
  https_disallowed: "debe empezar por http://",
  invalid_connection_url: {
    ...opening("un host ", hostReasons),
    length: urlReasons.length,
    white_space: urlReasons.white_space,
    missing_scheme: "debe empezar por un esquema, como postgres://",
    slashes: "debe tener dos barras después del esquema, como en postgres://",
    delimiter: "tiene un # o una @ que debe escaparse, como %23 o %40",
    escape: "tiene un % que no inicia una secuencia de escape válida: escríbalo como %25",
  },

  hints: {
    url_given: "no debe empezar por un esquema como https://: indique solo el nombre o la dirección",
    email_given: "no debe tener una @: indique solo la parte posterior",
    path_given: "no debe tener una barra ni una ruta después del nombre",
    name_given: "debe ser una dirección IP, no un nombre",
    ipv4_given: "debe ser una dirección IPv6, no IPv4; ip admite ambas",
    ipv6_given: "no debe ser una dirección IPv6; host e ip las admiten",
    network_given: "debe ser una sola dirección, sin longitud de prefijo; cidr admite redes",
    several_hosts: "debe ser un solo valor, no una lista",
    comma_for_dot: "tiene una coma donde quizá deba ir un punto",
    address_range: "no debe ser un intervalo de direcciones: una red se escribe como 192.0.2.0/24",
    netmask: "debe tener una longitud de prefijo, como /24, no una máscara de red",
    wildcard: "no debe empezar por un comodín; la opción wildcard lo admite",
    misplaced_wildcard: "solo admite * como primera etiqueta completa, como en *.example.com",
    mailto_prefix: "no debe tener el prefijo mailto:",
    several_emails: "debe ser una sola dirección, no una lista",
    display_name: "no debe tener un nombre ni signos < >; la opción displayName los admite",
    unquoted_name: "debe llevar entre comillas un nombre con signos de puntuación",
    email_space: "no debe tener espacios",
    email_comma: "tiene una coma donde quizá deba ir un punto",
    unescaped_password: "tiene una contraseña con un carácter que debe escaparse: # como %23, / como %2F, ? como %3F",
    unescaped_space: "debe tener %20 en lugar de cada espacio",
    angle_brackets: "no debe ir entre < y >",
    missing_colon: "debe tener dos puntos después del esquema, como en https://",
    scp_address: "debe empezar por un esquema: escriba usuario@host:ruta como ssh://usuario@host/ruta",
    default_scheme: "debe empezar por un esquema, como https://; la opción defaultScheme lo añade",
    jdbc_prefix: "no debe empezar por jdbc:",
    key_value_pairs: "debe ser una URL como postgres://host/nombre, no una lista de pares clave=valor",
    unfilled_variable: "tiene el nombre de una variable donde debería ir su valor",
    socket_as_host: "debe indicar la ruta de un socket en la consulta, no como host",
  },
} satisfies PartialLocale;
