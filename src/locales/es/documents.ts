import type { Locale } from "../../issues/localize.js";
import { opening } from "../grammar.js";
import { counted, EMPTY, either } from "./words.js";

const BAD_ESCAPE = "hay una barra invertida que no inicia ninguna secuencia de escape conocida";

const decodeReasons = {
  bad_encoding: "tiene bytes no válidos en su codificación; guarde el archivo en UTF-8 o indique la opción encoding",
  utf32: "no debe estar en UTF-32; guarde el archivo en UTF-8",
};

const documentReasons = { ...decodeReasons, number_range: "es un número demasiado grande para leerlo" };

function matching(count: number): string {
  return `${counted(count, "elemento")} con la forma requerida`;
}

/** The words for readers, schema documents and requests. */
export const documents = {
  too_large: ({ max }) => `no debe ocupar más de ${counted(max, "byte")}`,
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
  invalid_csv: {
    ...decodeReasons,
    no_header: "debe empezar por una fila de encabezado con los nombres de las columnas",
    unclosed_quote: "tiene unas comillas que no se cierran",
    stray_quote: "tiene comillas fuera de lugar; ponga toda la celda entre comillas y duplique las de su interior",
    long_row: "tiene una fila demasiado larga para leerla; puede que falten unas comillas de cierre",
    row_width: ({ expected, found }) =>
      `debe tener tantas celdas como el encabezado (${expected}), pero tiene ${found}`,
    unnamed_column: "tiene un valor en una columna sin nombre en el encabezado",
  },
  ambiguous: {
    number_marks: "tiene signos que podrían separar decimales o miles; ajuste la opción decimalComma al archivo",
    date_order: 'podría empezar por el día o por el mes; indique "dmy" o "mdy" en la opción dateOrder',
    short_year: "debe tener un año de cuatro dígitos",
  },
  invalid_form: {
    ...decodeReasons,
    bad_escape: "tiene un % que no inicia un escape UTF-8 válido; escriba el signo de porcentaje como %25",
  },
  invalid_key: {
    mixed: "no debe indicarse a la vez como un todo y por partes",
    gap: "debe numerar sus elementos desde 0, sin saltos",
  },

  invalid_schema: {
    broken_rule: ({ rule }) => `incumple una regla del lenguaje del esquema: ${rule}`,
    unresolved_ref: "remite a un esquema que no está en este documento ni entre los documentos indicados",
    ref_loop: "acaba en una referencia circular sin leer ninguna parte de la entrada",
    bad_pattern: "no es una expresión regular válida",
    unknown_dialect: "indica un dialecto no admitido",
    unknown_vocabulary: "indica un metaesquema que requiere un vocabulario no admitido",
    bad_id: "no se puede resolver como URI",
    repeated_id: "repite el identificador de otro esquema",
  },
  invalid_format: ({ format }) => `debe tener el formato ${format}`,
  not_allowed: "no se admite",
  ambiguous_match: "debe ajustarse solo a una de las formas admitidas",
  too_few_matches: ({ min }) => `debe tener al menos ${matching(min)}`,
  too_many_matches: ({ max }) => `debe tener como máximo ${matching(max)}`,

  invalid_body: { incomplete: "no llegó por completo", syntax: "no tiene el formato que indica su Content-Type" },
  unsupported_encoding: { charset: "debe enviarse en UTF-8", compression: "debe enviarse sin Content-Encoding" },
  wrong_media_type: ({ expected }) => `debe ser de tipo ${either(expected)}`,
} satisfies Partial<Locale>;
