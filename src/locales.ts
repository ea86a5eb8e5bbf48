// The entry proofmark/locales: words for every code and reason, for `localize`.

// Lets a program that imports only this entry name the main entry's types in its declarations.
export type {} from "./index.js";
export type { Locale, PartialLocale } from "./issues/locale.js";
export { ar } from "./locales/ar/index.js";
export type * from "./locales/codes.js";
export { en } from "./locales/en/index.js";
export { es } from "./locales/es/index.js";
export { zh } from "./locales/zh/index.js";
