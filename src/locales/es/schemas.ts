import type { PartialLocale } from "../../issues/locale.js";
import { DRAFTS } from "../../schema/drafts.js";
import { counted, either } from "./words.js";

function matching(count: number): string {
  return `${counted(count, "elemento")} con la forma requerida`;
}

/** The words for schema documents. */
export const schemas = {
  invalid_schema: {
    broken_rule: ({ rule }) => `incumple una regla del lenguaje del esquema: ${rule}`,
    unresolved_ref: ({ reference }) =>
      `remite a ${reference === undefined ? "un esquema" : `${JSON.stringify(reference)},`} que no está en este documento ni entre los documentos indicados`,
    ref_loop: "acaba en una referencia circular sin leer ninguna parte de la entrada",
    bad_pattern: "no es una expresión regular válida",
    unknown_dialect: () => `indica un dialecto no admitido; se admite ${either(DRAFTS)}`,
    unknown_vocabulary: "indica un metaesquema que requiere un vocabulario no admitido",
    bad_id: "no se puede resolver como URI",
    repeated_id: "repite el identificador de otro esquema",
  },
  ignored_keyword: {
    beside_ref: ({ draft }) => `se ignora junto a $ref en ${draft}; hay que poner el $ref dentro de un allOf`,
    extension_off: ({ extension }) => `se ignora porque $uses no incluye ${extension}`,
    unknown_extension: "se ignora porque no nombra ninguna extensión conocida",
    unknown_format: "se ignora porque no nombra ningún formato conocido",
  },
  invalid_format: ({ format }) => `debe tener el formato ${format}`,
  not_allowed: "no se admite",
  ambiguous_match: "debe ajustarse solo a una de las formas admitidas",
  too_few_matches: ({ min }) => `debe tener al menos ${matching(min)}`,
  too_many_matches: ({ max }) => `debe tener como máximo ${matching(max)}`,
  hints: {
    not_finite: "debe ser un número finito",
    needs_a_key: ({ keys }) => `debe tener el campo ${either(keys.map((key) => JSON.stringify(key)))}`,
    rival_keys: ({ key, otherKey }) =>
      `debe ajustarse solo a una de las formas admitidas, pero tiene tanto ${JSON.stringify(key)} como ${JSON.stringify(otherKey)}`,
  },
} satisfies PartialLocale;
