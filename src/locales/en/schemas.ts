import type { PartialLocale } from "../../issues/locale.js";
import { documentWording } from "../../schema/wording.js";

/** The words for schema documents. */
export const schemas = {
  ...documentWording,
} satisfies PartialLocale;
