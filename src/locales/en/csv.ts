import { csvWording } from "../../formats/csv/wording.js";
import { readerHints, readerWording } from "../../formats/reader.js";
import type { PartialLocale } from "../../issues/locale.js";

/** The words for CSV, and for the size and encoding of any file. */
export const csv = { ...csvWording, ...readerWording, hints: readerHints } satisfies PartialLocale;
