import type { PartialLocale } from "../../issues/locale.js";
import { counted } from "./words.js";

/** The words for bytes that are no text, which every reader shares. */
export const decodeReasons = {
  bad_encoding: "tiene bytes no válidos en su codificación; guarde el archivo en UTF-8 o indique la opción encoding",
  utf32: "no debe estar en UTF-32; guarde el archivo en UTF-8",
};

const ambiguities = {
  number_marks: "tiene signos que podrían separar decimales o miles; ajuste la opción decimalComma al archivo",
  date_order: 'podría empezar por el día o por el mes; indique "dmy" o "mdy" en la opción dateOrder',
  short_year: "debe tener un año de cuatro dígitos; o indique el siglo con la opción firstYear",
};

/** The words for CSV, and for the size and encoding of any file. */
export const csv = {
  too_large: ({ max }) => `no debe ocupar más de ${counted(max, "byte")}`,
  invalid_csv: {
    ...decodeReasons,
    no_header: "debe empezar por una fila de encabezado con los nombres de las columnas",
    unclosed_quote:
      "tiene unas comillas que no se cierran; si las comillas son caracteres normales, desactive la opción quotes",
    stray_quote:
      "tiene comillas fuera de lugar; ponga toda la celda entre comillas y duplique las de su interior, o desactive la opción quotes",
    long_row: "tiene una fila demasiado larga para leerla; puede que falten unas comillas de cierre",
    row_width: ({ expected, found }) =>
      `debe tener tantas celdas como el encabezado (${expected}), pero tiene ${found}`,
    unnamed_column: "tiene un valor en una columna sin nombre en el encabezado",
  },
  ambiguous: ambiguities,
  skipped_lines: ({ count }) =>
    `tiene ${counted(count, "fila")} sobre el encabezado, que se omiten como título; confírmelo con la opción header`,
  guessed_encoding: ({ encoding }) => `no está en UTF-8 y se leyó como ${encoding}; confírmelo con la opción encoding`,
  guessed_decimal_point:
    "se leyó con punto decimal, aunque los archivos con punto y coma suelen usar el punto para los miles; indique la opción decimalComma",
  spanning_quote:
    "tiene entre comillas lo que parecen varias filas, leídas como una celda; si son caracteres normales, desactive la opción quotes",
  hints: {
    ...ambiguities,
    no_heading:
      "debe tener una fila de encabezado con los nombres de las columnas; si no la tiene, indíquelos en la opción columns, o dé su línea en la opción header",
    above_header:
      "parece una fila de datos, pero está sobre el encabezado; suba el encabezado, dé su línea en la opción header u omita los comentarios con la opción comment",
    comment_line: "parece un comentario, no datos; para omitir esas líneas, indique la opción comment",
    repeated_header: "repite la cabecera, como ocurre al unir archivos; elimine esta fila",
    footer_row: "parece un total o una nota, no datos; para omitir las últimas filas, indique la opción footer",
    missing_value:
      "parece una marca de valor ausente; para leerla como una celda vacía, inclúyala en la opción missingValues",
    affix:
      "debe ser un número sin signo de moneda ni de porcentaje; para quitar el signo, inclúyalo en la opción affixes",
    other_date_order: "tiene el día y el mes en el orden contrario al de la opción dateOrder",
    year_first:
      "podría empezar por el año; escriba el año con cuatro dígitos o, si va al final, indique la opción dateOrder",
    title_as_header:
      "no encaja con la primera fila, que se leyó como encabezado; si esa fila es un título o un comentario, indique la opción header o la opción comment",
    unknown_columns:
      "no tiene ninguna columna con el nombre de un campo; revise cómo están escritos los nombres de la opción columns",
    accounting_negative: "debe llevar el signo menos delante si es negativo, no paréntesis ni el signo detrás",
    date_serial:
      "parece el número con que una hoja de cálculo guarda una fecha; dé formato de fecha a la columna y vuelva a guardar el archivo",
    zip_file: "es un libro .xlsx u otro archivo zip, no texto; guarde la hoja como CSV o descomprima el archivo",
    gzip_file: "está en formato gzip; descomprima primero el archivo",
    xls_file: "es un libro .xls u otro archivo de Office, no texto; guarde la hoja como CSV",
    code_page:
      "no está del todo en UTF-8 ni parece texto occidental; guarde el archivo en UTF-8 o indique la opción encoding, por ejemplo windows-1252, windows-1251 o shift_jis",
    whole_json:
      "parece un solo documento JSON o parte de uno; JSON Lines tiene un valor completo en cada línea, así que lea el archivo como JSON",
    size_option: ({ max, option }) =>
      `no debe ocupar más de ${counted(max, "byte")}; aumente la opción ${option} para leer más`,
  },
} satisfies PartialLocale;
