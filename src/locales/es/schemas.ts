import type { PartialLocale } from "../../issues/locale.js";
import { counted } from "./words.js";

function matching(count: number): string {
  return `${counted(count, "elemento")} con la forma requerida`;
}

/** The words for schema documents. */
export const schemas = {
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
} satisfies PartialLocale;
