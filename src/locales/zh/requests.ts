import type { PartialLocale } from "../../issues/locale.js";
import { either } from "./words.js";

/** The words for HTTP requests. */
export const requests = {
  invalid_body: { incomplete: "未完整送达", syntax: "不符合 Content-Type 指明的格式" },
  unsupported_encoding: { charset: "必须以 UTF-8 编码发送", compression: "发送时不能使用 Content-Encoding" },
  wrong_media_type: ({ expected }) => `类型必须是 ${either(expected)}`,
} satisfies PartialLocale;
