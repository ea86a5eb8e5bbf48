import { Allow } from "../../core/policy.js";
import type { Base32Options } from "../../types/encodings/base32.js";
import type { HexOptions } from "../../types/encodings/hex.js";
import type { PaddingOptions } from "../../types/encodings/padding.js";
import { type Context, type JsonSchema, omitOptions } from "../export/context.js";
import { matching, under } from "../export/patterns.js";
import { CASE, type Entries, PERMISSION, POLICY } from "./entry.js";

/** The class of a hexadecimal digit in each case. */
export const HEX = { any: "[0-9A-Fa-f]", upper: "[0-9A-F]", lower: "[0-9a-f]" };
const BASE32 = { any: "A-Za-z2-7", upper: "A-Z2-7", lower: "a-z2-7" };

const PADDING_OPTIONS = { padding: POLICY, trailingBits: PERMISSION, lineBreaks: PERMISSION };

/** The entries of encodings. */
export const ENCODINGS = {
  hex: {
    examples: ["deadBEEF", "00ff"],
    options: { case: CASE },
    isFormat: true,
    jsonSchema: (options: HexOptions) => matching(anyNumberOf(HEX[options.case ?? "any"], 2)),
  },
  base32: {
    examples: ["MZXW6YTBOI======", "mzxw6", "MZXW\r\n6YTB\n", "MZXW6YQ="],
    options: { ...PADDING_OPTIONS, case: ["any", "lower"] },
    isFormat: true,
    jsonSchema: (options: Base32Options, context) =>
      blocks(BASE32[options.case ?? "upper"], 8, [2, 4, 5, 7], options, context),
  },
  base64: {
    examples: ["aGVsbG8=", "+/+/", "QUJD\r\nREVG\n", "YQ==", "YQ"],
    options: PADDING_OPTIONS,
    isFormat: true,
    jsonSchema: (options: PaddingOptions, context) => blocks("A-Za-z0-9+/", 4, [2, 3], options, context),
  },
  base64Url: {
    examples: ["aGVsbG8", "-_-_", "QUJD\nRA", "YQ=="],
    options: PADDING_OPTIONS,
    isFormat: true,
    jsonSchema: (options: PaddingOptions, context) => blocks("A-Za-z0-9_\\-", 4, [2, 3], options, context),
  },
} satisfies Entries;

// RFC 4648: whole blocks, then perhaps one of the short lengths.
function blocks(
  alphabet: string,
  length: number,
  shortLengths: number[],
  options: PaddingOptions,
  context: Context,
): JsonSchema {
  omitOptions(options, context, "trailingBits");
  if (context.io === "input" && options.lineBreaks === Allow) return matching(`[${alphabet}=\\r\\n]*`);
  const char = `[${alphabet}]`;
  const ends = shortLengths.map((short) => `${char}{${short}}${under(options.padding, "=".repeat(length - short))}`);
  return matching(`${anyNumberOf(char, length)}(?:${ends.join("|")})?`);
}

// Each character of the block is written out. With a count such as {4} inside the loop, V8 keeps a stack frame for
// every block, and overflows at a few megabytes.
function anyNumberOf(char: string, blockLength: number): string {
  return `(?:${char.repeat(blockLength)})*`;
}
