import type { PartialLocale } from "../../issues/locale.js";
import { opening } from "../grammar.js";
import { decodeReasons } from "./csv.js";
import { EMPTY } from "./words.js";

const BAD_ESCAPE = "hay una barra invertida que no inicia ninguna secuencia de escape conocida";

const documentReasons = { ...decodeReasons, number_range: "es un número demasiado grande para leerlo" };

/** The words for the readers of files, forms and the environment. */
export const files = {
  duplicate_key: "no debe indicarse más de una vez",
  invalid_json: {
    ...documentReasons,
    empty: EMPTY,
    ...opening("no es JSON válido: ", {
      incomplete: "termina antes de tiempo",
      value: "se esperaba un valor, como un número o un texto entre comillas dobles",
      key: "se esperaba una clave entre comillas dobles",
      colon: "se esperaban dos puntos después de la clave",
      separator: "se esperaba una coma o el corchete o la llave de cierre",
      trailing_comma: "no debe haber una coma después de la última entrada",
      comment: "tiene un comentario, que requiere la opción comments y debe cerrarse",
      number: "hay un número mal escrito",
      escape: BAD_ESCAPE,
      control_character: "un texto entre comillas tiene un salto de línea u otro carácter de control",
      extra_text: "hay más texto después del final del valor",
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
    bad_escape: "tiene un % que no inicia un escape UTF-8 válido; escriba el signo de porcentaje como %25",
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
    unquoted_hash:
      "tiene un # que algunos programas toman por un comentario; ponga el valor entre comillas, o un espacio antes del comentario",
  },
} satisfies PartialLocale;
