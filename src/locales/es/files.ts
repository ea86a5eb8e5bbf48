import type { PartialLocale } from "../../issues/locale.js";
import { opening } from "../grammar.js";
import { decodeReasons } from "./csv.js";
import { EMPTY } from "./words.js";

const BAD_ESCAPE = "hay una barra invertida que no inicia ninguna secuencia de escape conocida";

/** What JSON and RSON say alike. */
const SYNTAX = {
  incomplete: "termina antes de tiempo",
  value: "se esperaba un valor, como un número o un texto entre comillas dobles",
  colon: "se esperaban dos puntos después de la clave",
  separator: "se esperaba una coma o el corchete o la llave de cierre",
  number: "hay un número mal escrito",
  escape: BAD_ESCAPE,
  control_character: "un texto entre comillas tiene un salto de línea u otro carácter de control",
  extra_text: "hay más texto después del final del valor",
};

const documentReasons = { ...decodeReasons, number_range: "es un número demasiado grande para leerlo" };

/** The words for the readers of files, forms and the environment. */
export const files = {
  duplicate_key: "no debe indicarse más de una vez",
  invalid_json: {
    ...documentReasons,
    empty: EMPTY,
    ...opening("no es JSON válido: ", {
      ...SYNTAX,
      key: "se esperaba una clave entre comillas dobles",
      trailing_comma: "no debe haber una coma después de la última entrada",
      comment: "tiene un comentario, que requiere la opción comments y debe cerrarse",
    }),
  },
  invalid_rson: {
    ...documentReasons,
    empty: EMPTY,
    ...opening("no es RSON válido: ", {
      ...SYNTAX,
      key: "se esperaba un nombre, o una clave entre comillas dobles",
      character: "las comillas simples contienen un solo carácter; ponga el texto entre comillas dobles",
      some: "Some debe contener exactamente un valor",
    }),
  },
  invalid_yaml: {
    ...documentReasons,
    syntax: "no es YAML válido",
    ...opening("no es YAML válido: ", {
      indentation: "una línea tiene mal la sangría, o falta cerrar un corchete o una llave antes de ella",
      tab: "la sangría debe hacerse con espacios, no con tabuladores",
      control_character: "tiene un carácter de control",
      unclosed: "faltan unas comillas, un corchete o una llave de cierre, una coma, dos puntos o un espacio",
      needs_quotes: "un texto con dos puntos o un carácter inicial especial necesita comillas, o la sangría está mal",
      escape: BAD_ESCAPE,
    }),
    key: "tiene una clave que no es texto",
    tag: "tiene una etiqueta desconocida o que no corresponde a su valor",
    alias: "tiene un alias que no remite a ninguna ancla completa anterior",
    alias_expansion: "tiene alias que repiten una parte demasiado grande del documento",
    merge: "tiene una clave de fusión (<<) cuyo valor no es un mapa ni una lista de mapas",
    several_documents: "debe contener un solo documento",
  },
  invalid_toml: {
    ...documentReasons,
    syntax: "no es TOML válido",
    ...opening("no es TOML válido: ", {
      key: "se esperaba una clave y un signo igual, o el nombre de una tabla entre corchetes",
      value: "se esperaba un solo valor, como un número o un texto entre comillas",
      date: "esa fecha u hora no existe",
      unclosed: "faltan unas comillas, un corchete o una llave de cierre, o una coma",
      escape: BAD_ESCAPE,
      control_character: "un texto entre comillas no se cierra en su línea o tiene un carácter de control",
      redefined: "una tabla o un valor se define más de una vez",
    }),
  },
  invalid_form: {
    ...decodeReasons,
    bad_escape:
      "tiene un % que no inicia un escape válido en su codificación, por defecto UTF-8; escriba el signo de porcentaje como %25",
  },
  invalid_key: {
    mixed: "no debe indicarse a la vez como un todo y por partes",
    gap: "debe numerar sus elementos desde 0, sin saltos",
  },
  invalid_env: {
    ...decodeReasons,
    ...opening("no es un archivo env válido: ", {
      assignment: "se esperaba NOMBRE=valor",
      unclosed: "las comillas no se cierran",
      extra_text: "hay más texto después de las comillas de cierre",
    }),
  },
  hints: {
    heap: ({ max }) =>
      `necesitaría más de ${max} bytes de memoria para leerse; aumente --max-old-space-size en Node, o indique Infinity en la opción maxBytes para leerlo de todos modos`,
    merge_conflict: "tiene marcas de un conflicto de fusión; resuelva el conflicto y elimínelas",
    code_fence: "está dentro de un bloque de código de Markdown; elimine las líneas de acentos graves",
    no_break_space: "tiene un espacio de no separación, u otro espacio especial, donde solo se admite uno normal",
    stray_mark: "tiene una marca de orden de bytes invisible después del inicio, como al unir archivos; elimínela",
    json_lines: "es JSON Lines, con un valor en cada línea, y no un solo documento JSON",
    toml_quotes: "no es TOML válido: un valor que no es un número, una fecha ni un booleano debe ir entre comillas",
    yaml_tag:
      'tiene una etiqueta desconocida; ponga entre comillas el texto que empieza por !, o indique "ignore" en la opción tags',
    yaml_quotes:
      "no es YAML válido: un texto que empieza por un carácter especial, como * o {, debe ir entero entre comillas",
    empty_value:
      "tiene un valor vacío; escriba uno después de los dos puntos o del guion, entre comillas si empieza por #",
    empty_document: "está vacío: el documento no contiene ningún valor",
    unquoted_hash:
      "tiene un # que algunos programas toman por un comentario; ponga el valor entre comillas, o un espacio antes del comentario",
  },
} satisfies PartialLocale;
