import type { PartialLocale } from "../../issues/locale.js";
import { either } from "./words.js";

/** The words for HTTP requests. */
export const requests = {
  invalid_body: { incomplete: "no llegó por completo", syntax: "no tiene el formato que indica su Content-Type" },
  unsupported_encoding: { charset: "debe enviarse en UTF-8", compression: "debe enviarse sin Content-Encoding" },
  wrong_media_type: ({ expected }) => `debe ser de tipo ${either(expected)}`,
} satisfies PartialLocale;
