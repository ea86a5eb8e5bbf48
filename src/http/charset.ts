import { getOwn } from "../core/inspect.js";
import type { Decoding } from "../formats/decode.js";

// As in the Encoding standard, Latin-1 is read as Windows-1252. Plain UTF-16 shows its byte order in its first bytes.
const DECODINGS: Readonly<Record<string, Decoding>> = {
  "utf-8": { encoding: "utf-8" },
  utf8: { encoding: "utf-8" },
  "us-ascii": { encoding: "utf-8" },
  "utf-16": {},
  "utf-16le": { encoding: "utf-16le" },
  "utf-16be": { encoding: "utf-16be" },
  "iso-8859-1": { encoding: "windows-1252" },
  latin1: { encoding: "windows-1252" },
  "windows-1252": { encoding: "windows-1252" },
};

/** How to read the text of a `charset` parameter, if it can be read. */
export function decodingOf(charset: string): Decoding | undefined {
  return getOwn(DECODINGS, charset.toLowerCase());
}
