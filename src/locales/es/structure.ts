import { firstNearest } from "../../compose/internal/no-match.js";
import type { LengthUnit } from "../../core/bounds.js";
import type { Kind } from "../../core/kind.js";
import type { PartialLocale } from "../../issues/locale.js";
import { counted, either } from "./words.js";

const KINDS: Record<Kind, string> = {
  string: "texto",
  number: "un número",
  boolean: "un valor de verdadero o falso",
  null: "null",
  array: "una lista",
  object: "un objeto",
  bytes: "una secuencia de bytes",
  file: "un archivo",
};

const NOUNS: Partial<Record<LengthUnit, string>> = { byte: "byte", item: "elemento", entry: "entrada" };

const characterReasons = {
  control_character: "no debe incluir caracteres de control",
  lone_surrogate: "tiene un carácter Unicode incompleto",
};

function length(count: number, unit: LengthUnit): string {
  const noun = NOUNS[unit];
  return noun ? counted(count, noun) : counted(count, "carácter", "caracteres");
}

function oneOf(values: readonly unknown[]): string {
  return either(values.map((value) => JSON.stringify(value)));
}

function asking(message: string, suggestion: string | undefined): string {
  return suggestion === undefined ? message : `${message}; ¿quiso decir ${JSON.stringify(suggestion)}?`;
}

/** The words for kinds, bounds, text and composition. */
export const structure = {
  wrong_type: ({ expected }) => `debe ser ${either(expected.map((kind) => KINDS[kind]))}`,
  too_small: ({ min, exclusive, temporal }) =>
    `${temporal ? "no debe ser anterior a" : exclusive ? "debe ser mayor que" : "debe ser como mínimo"} ${min}`,
  too_big: ({ max, exclusive, temporal }) =>
    `${temporal ? "no debe ser posterior a" : exclusive ? "debe ser menor que" : "debe ser como máximo"} ${max}`,
  too_short: ({ min, unit, trimmed }) =>
    `debe tener al menos ${length(min, unit)}${trimmed ? ", sin contar los espacios de los extremos" : ""}`,
  too_long: ({ max, unit }) => `debe tener como máximo ${length(max, unit)}`,
  too_deep: ({ max }) => `no debe tener más de ${counted(max, "nivel", "niveles")} de anidamiento`,

  invalid_text: characterReasons,
  invalid_line: { ...characterReasons, line_break: "debe ocupar una sola línea" },
  pattern_mismatch: ({ pattern }) => `debe ajustarse al patrón ${pattern}`,
  wrong_start: ({ expected }) => `debe empezar por «${expected}»`,
  wrong_end: ({ expected }) => `debe terminar en «${expected}»`,
  substring_required: ({ substring }) => `debe incluir «${substring}»`,
  substring_disallowed: ({ substring }) => `no debe incluir «${substring}»`,
  wrong_charset: ({ expected }) => `solo admite ${expected === "ascii" ? "caracteres" : "letras y dígitos"} ASCII`,
  wrong_case: ({ expected }) => `debe estar en ${expected === "upper" ? "mayúsculas" : "minúsculas"}`,

  missing: ({ column }) => (column ? "es una columna obligatoria, pero falta en el encabezado" : "requiere un valor"),
  unknown_key: ({ suggestion }) => asking("no es un campo conocido", suggestion),
  duplicate: "no debe repetir una entrada anterior",
  wrong_value: ({ expected, suggestion }) => asking(`debe ser ${oneOf(expected)}`, suggestion),
  unknown_tag: ({ expected, asKey, suggestion }) =>
    asking(`debe ${asKey ? "tener una sola clave:" : "ser"} ${oneOf(expected)}`, suggestion),
  no_match: ({ nearest }) =>
    `no se ajusta a ninguna de las formas admitidas${nearest?.length ? ` (${firstNearest(nearest)})` : ""}`,
  mismatch: ({ field }) => `debe coincidir con ${field}`,
  custom: "no tiene un valor válido",

  hints: {
    surrounding_space: "no debe tener espacios ni caracteres invisibles en los extremos",
    surrounding_quotes: "no debe ir entre comillas",
  },
} satisfies PartialLocale;
