// The encodings in which people save text: how each is recognised, and how its bytes are read without repair.
import { fromCodePage, unfinishedInCodePage } from "./code-pages.js";

/** An encoding that readers can find by themselves. */
export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** Any label of the Encoding standard, such as `"shift_jis"` or `"windows-1251"`. */
export type EncodingLabel = TextEncoding | (string & {});

/** A kind of file that is often taken for text. */
export type BinaryFormat = "zip_file" | "gzip_file" | "xls_file";

/** What the start of some bytes shows of their encoding. */
export interface Marking {
  readonly encoding: TextEncoding | "utf-32";
  /** The length of the byte-order mark. */
  readonly skip: number;
}

/** Text, as far as the bytes were valid. */
export interface Prefix {
  readonly text: string;
  readonly isWhole: boolean;
}

// UTF-32's little-endian mark starts with UTF-16's, so it comes first.
const MARKS = [
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
] as const;

const SIGNATURES = [
  ["zip_file", [0x50, 0x4b, 3, 4]],
  ["gzip_file", [0x1f, 0x8b]],
  ["xls_file", [0xd0, 0xcf, 0x11, 0xe0]],
] as const;

/** U+FFFD in each encoding that can hold it. */
const REPLACEMENTS: Readonly<Record<string, readonly number[] | undefined>> = {
  "utf-8": [0xef, 0xbf, 0xbd],
  "utf-16le": [0xfd, 0xff],
  "utf-16be": [0xff, 0xfd],
};

const startsWith = (bytes: Uint8Array, start: readonly number[], at = 0): boolean =>
  start.every((byte, index) => bytes[at + index] === byte);

/** The name of the encoding that a label stands for, if there is one. */
export function encodingOf(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  // Node's decoder lacks these two, and neither has another label.
  if (name === "iso-8859-16" || name === "x-user-defined") return name;
  try {
    return name === "utf-8" ? name : new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

/** The format of bytes that are no text, where their start shows it. */
export function bySignature(head: Uint8Array): BinaryFormat | undefined {
  return SIGNATURES.find(([, signature]) => startsWith(head, signature))?.[0];
}

/** The encoding that a byte-order mark names. */
export function byMark(head: Uint8Array): Marking | undefined {
  const found = MARKS.find(([, mark]) => startsWith(head, mark));
  return found && { encoding: found[0], skip: found[1].length };
}

/** The encoding that zero bytes show: text has no NUL, but each ASCII character in UTF-16 has a zero half. */
export function byZeros(head: Uint8Array): Marking | undefined {
  const zerosFrom = (first: number): number => head.filter((byte, at) => byte === 0 && at % 2 === first).length;
  if (startsWith(head, [0, 0]) || startsWith(head, [0, 0], 2)) return { encoding: "utf-32", skip: 0 };
  const lead = zerosFrom(1) - zerosFrom(0);
  // One zero further on is more likely a stray NUL.
  if (lead === 0 || (Math.abs(lead) === 1 && head[0] !== 0 && head[1] !== 0)) return undefined;
  return { encoding: lead > 0 ? "utf-16le" : "utf-16be", skip: 0 };
}

/** How many bytes at the end may be the start of a character that the next chunk completes. */
export function unfinishedLength(bytes: Uint8Array, encoding: string): number {
  if (!REPLACEMENTS[encoding]) return unfinishedInCodePage(bytes, encoding);
  if (encoding === "utf-8") {
    const leads = [0xc0, 0xe0, 0xf0];
    return leads.findIndex((lead, back) => (bytes.at(-1 - back) ?? 0) >= lead) + 1;
  }
  const odd = bytes.length % 2;
  const highByte = bytes.at(-odd - (encoding === "utf-16le" ? 1 : 2)) ?? 0;
  return odd + ((highByte & 0xfc) === 0xd8 ? 2 : 0);
}

/** Reads bytes up to the first that is not valid. `encoding` is a name from `encodingOf`. */
export function validPrefix(bytes: Uint8Array, encoding: string): Prefix {
  const text = withReplacements(bytes, encoding);
  const replacement = REPLACEMENTS[encoding];
  const lengthOf = (part: string): number =>
    encoding === "utf-8" ? new TextEncoder().encode(part).length : part.length * 2;
  // The decoder writes U+FFFD for bad bytes, but the text may also hold that character in its own right.
  let offset = 0;
  for (let from = 0, at = text.indexOf("\ufffd"); at !== -1; from = at, at = text.indexOf("\ufffd", at + 1)) {
    offset += lengthOf(text.slice(from, at));
    if (!replacement || !startsWith(bytes, replacement, offset)) return { text: text.slice(0, at), isWhole: false };
  }
  return { text, isWhole: true };
}

/** Reads all the bytes, and writes half of a surrogate pair, which no valid bytes give, for those that are not valid. */
export function withBadBytesMarked(bytes: Uint8Array, encoding: string): string {
  const marked = (from: number, to?: number): string =>
    withReplacements(bytes.subarray(from, to), encoding).replaceAll("\ufffd", "\udc00");
  const replacement = REPLACEMENTS[encoding] ?? [];
  const unit = encoding === "utf-8" ? 1 : 2;
  let text = "";
  let start = 0;
  for (let at = 0; at < bytes.length && replacement.length > 0; at += unit) {
    if (bytes[at] !== replacement[0] || !startsWith(bytes, replacement, at)) continue;
    text += `${marked(start, at)}\ufffd`;
    start = at + replacement.length;
  }
  return text + marked(start);
}

function withReplacements(bytes: Uint8Array, encoding: string): string {
  if (!REPLACEMENTS[encoding]) return fromCodePage(bytes, encoding);
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}
