import { csvHints, csvWarnings, csvWording } from "../../formats/csv/wording.js";
import { decodeHints } from "../../formats/decode.js";
import { readerHints, readerWording } from "../../formats/reader.js";
import { jsonLinesHints } from "../../formats/streams/json-lines.js";
import type { PartialLocale } from "../../issues/locale.js";

/** The words for CSV, and for the size and encoding of any file. */
export const csv = {
  ...csvWording,
  ...csvWarnings,
  ...readerWording,
  hints: { ...csvHints, ...decodeHints, ...jsonLinesHints, ...readerHints },
} satisfies PartialLocale;
