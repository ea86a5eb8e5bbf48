import { httpWording } from "../../http/wording.js";
import type { PartialLocale } from "../../issues/locale.js";

/** The words for HTTP requests. */
export const requests = {
  ...httpWording,
} satisfies PartialLocale;
