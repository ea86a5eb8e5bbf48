import type { PartialLocale } from "../../issues/locale.js";
import { counted } from "./words.js";

/** The words for bytes that are no text, which every reader shares. */
export const decodeReasons = {
  bad_encoding: "tiene bytes no válidos en su codificación; guarde el archivo en UTF-8 o indique la opción encoding",
  utf32: "no debe estar en UTF-32; guarde el archivo en UTF-8",
};

/** The words for CSV, and for the size and encoding of any file. */
export const csv = {
  too_large: ({ max }) => `no debe ocupar más de ${counted(max, "byte")}`,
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
  hints: {
    size_option: ({ max, option }) =>
      `no debe ocupar más de ${counted(max, "byte")}; aumente la opción ${option} para leer más`,
  },
} satisfies PartialLocale;
