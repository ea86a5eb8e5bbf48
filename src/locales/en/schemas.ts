import type { PartialLocale } from "../../issues/locale.js";
import { documentHints, documentWording } from "../../schema/wording.js";

/** The words for schema documents. */
export const schemas = {
  ...documentWording,
  hints: documentHints,
} satisfies PartialLocale;
