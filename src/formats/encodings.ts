// The encodings in which people save text: how each is recognised, and how its bytes are read without repair.

/** An encoding that readers know. */
export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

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

const startsWith = (bytes: Uint8Array, start: readonly number[], at = 0): boolean =>
  start.every((byte, index) => bytes[at + index] === byte);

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
export function unfinishedLength(bytes: Uint8Array, encoding: TextEncoding): number {
  if (encoding === "windows-1252") return 0;
  if (encoding === "utf-8") {
    const leads = [0xc0, 0xe0, 0xf0];
    return leads.findIndex((lead, back) => (bytes.at(-1 - back) ?? 0) >= lead) + 1;
  }
  const odd = bytes.length % 2;
  const highByte = bytes.at(-odd - (encoding === "utf-16le" ? 1 : 2)) ?? 0;
  return odd + ((highByte & 0xfc) === 0xd8 ? 2 : 0);
}

const REPLACEMENT = { "utf-8": [0xef, 0xbf, 0xbd], "utf-16le": [0xfd, 0xff], "utf-16be": [0xff, 0xfd] } as const;

/** Reads bytes up to the first that is not valid. */
export function validPrefix(bytes: Uint8Array, encoding: TextEncoding): Prefix {
  if (encoding === "windows-1252") return fromWindows1252(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const lengthOf = (part: string): number =>
    encoding === "utf-8" ? new TextEncoder().encode(part).length : part.length * 2;
  // The decoder writes U+FFFD for bad bytes, but the text may also hold that character in its own right.
  let offset = 0;
  for (let from = 0, at = text.indexOf("\ufffd"); at !== -1; from = at, at = text.indexOf("\ufffd", at + 1)) {
    offset += lengthOf(text.slice(from, at));
    if (!startsWith(bytes, REPLACEMENT[encoding], offset)) return { text: text.slice(0, at), isWhole: false };
  }
  return { text, isWhole: true };
}

// Bytes 0x80 to 0x9F, which Node 20's decoder reads as Latin-1. Five of them stand for no character.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const C1_CONTROLS = /[\x80-\x9f]/g;

function fromWindows1252(bytes: Uint8Array): Prefix {
  const latin1 = new TextDecoder("windows-1252", { ignoreBOM: true }).decode(bytes);
  const text = latin1.replace(C1_CONTROLS, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  const end = text.search(C1_CONTROLS);
  return end === -1 ? { text, isWhole: true } : { text: text.slice(0, end), isWhole: false };
}
