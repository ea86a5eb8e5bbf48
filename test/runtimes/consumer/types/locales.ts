import { es, type Locale, type PartialLocale } from "proofmark/locales";

export const reworded = { ...es, missing: "es obligatorio" } satisfies Locale;
export const nl = { too_big: ({ max }) => `mag hoogstens ${max} zijn` } satisfies PartialLocale;
