import type { PartialLocale } from "../../issues/locale.js";
import { either } from "./words.js";

/** The words for HTTP requests. */
export const requests = {
  invalid_body: { incomplete: "لم يصل كاملًا", syntax: "ليس بالصيغة التي تحددها الترويسة Content-Type" },
  unsupported_encoding: { charset: "يجب إرساله بترميز UTF-8", compression: "يجب إرساله دون الترويسة Content-Encoding" },
  wrong_media_type: ({ expected }) => `يجب أن يكون من النوع ${either(expected)}`,
} satisfies PartialLocale;
