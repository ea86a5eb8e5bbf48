// The encodings from before Unicode. The platform's decoder reads them, but Node's departs from the Encoding standard
// in a few, and those differences are corrected here.

import { once } from "../core/once.js";
import { joined, replaced } from "./replace.js";

/** Bytes that a decoder gets wrong, and the characters that they stand for. */
interface Correction {
  /** The encoding to decode by, if the platform may lack this one. */
  readonly base?: string;
  readonly bytes: readonly number[];
  readonly characters: string;
}

const range = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index);

function correctionOf(encoding: string): Correction | undefined {
  switch (encoding) {
    case "windows-1252": // Node 20 reads it as Latin-1. Five of these bytes stand for no character.
      return { bytes: range(0x80, 32), characters: "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ" };
    case "iso-8859-16":
      return {
        base: "iso-8859-15",
        bytes: range(0xa1, 94),
        characters: "ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęț",
      };
    case "x-user-defined":
      return { base: "iso-8859-15", bytes: range(0x80, 128), characters: String.fromCharCode(...range(0xf780, 128)) };
    case "koi8-u":
      return { bytes: [0xae, 0xbe], characters: "ўЎ" };
    case "ibm866":
    case "shift_jis":
      return { bytes: [0x1a, 0x1c, 0x7f], characters: "\x1a\x1c\x7f" };
    default:
      return undefined;
  }
}

/** Reads bytes in an encoding other than UTF-8 and UTF-16, with U+FFFD for what is not valid. */
export function fromCodePage(bytes: Uint8Array, encoding: string): string {
  if (encoding === "euc-kr") return replaced(joined(koreanPieces(bytes)), /[\x80-\x9f\p{Co}]/gu, () => "\ufffd");
  const correction = correctionOf(encoding);
  // The standard decodes GBK as gb18030 (section 10.1.1).
  const decoder = new TextDecoder(correction?.base ?? (encoding === "gbk" ? "gb18030" : encoding));
  const text = decoder.decode(bytes);
  // Node lacks Big5's Hong Kong characters, and gives private ones in their place.
  if (encoding === "big5") return replaced(text, /\p{Co}/gu, () => "\ufffd");
  if (!correction) return text;
  const given = decoder.decode(Uint8Array.from(correction.bytes));
  return replaced(text, new RegExp(`[${given}]`, "g"), (wrong) => correction.characters.charAt(given.indexOf(wrong)));
}

// Windows adds to EUC-KR the 8,822 syllables that it lacks, in Unicode's order. The standard has them; Node does not.
function* koreanPieces(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder("euc-kr");
  const decode = (from: number, to?: number): string => decoder.decode(bytes.subarray(from, to));
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] as number;
    if (lead < 0x81) continue;
    const index = addedIndexOf(lead, bytes[++at] ?? 0);
    if (index === undefined) continue;
    yield decode(start, at - 1) + (addedSyllables()[index] ?? "\ufffd");
    start = at + 1;
  }
  yield decode(start);
}

// The second byte is a letter or is from 0x81. From the lead 0xA1 on, those past 0xA0 are EUC-KR's own.
function addedIndexOf(lead: number, trail: number): number | undefined {
  const isLetter = (trail | 0x20) >= 0x61 && (trail | 0x20) <= 0x7a;
  if (!isLetter && (trail < 0x81 || trail > (lead < 0xa1 ? 0xfe : 0xa0))) return undefined;
  const column = trail - (trail > 0x80 ? 0x4d : trail > 0x60 ? 0x47 : 0x41);
  return column + (lead < 0xa1 ? (lead - 0x81) * 178 : 32 * 178 + (lead - 0xa1) * 84);
}

const addedSyllables = /* @__PURE__ */ once((): string[] => {
  const pairs = range(0xb0, 25).flatMap((lead) => range(0xa1, 94).flatMap((trail) => [lead, trail]));
  const original = new Set(new TextDecoder("euc-kr").decode(Uint8Array.from(pairs)));
  return [...String.fromCharCode(...range(0xac00, 11_172))].filter((syllable) => !original.has(syllable));
});

const ESCAPE = 0x1b;

/** How many bytes at the end cannot be read without those that follow. */
export function unfinishedInCodePage(bytes: Uint8Array, encoding: string): number {
  if (encoding === "iso-2022-jp") {
    // An escape sequence says how to read what follows it, until `ESC ( B` returns to ASCII.
    const at = bytes.lastIndexOf(ESCAPE);
    return at === -1 || (bytes[at + 1] === 0x28 && bytes[at + 2] === 0x42) ? 0 : bytes.length - at;
  }
  // No character of several bytes holds one below 0x30, and none is longer than four.
  const tail = bytes.subarray(bytes.findLastIndex((byte) => byte < 0x30) + 1);
  const endsWell = (count: number): boolean =>
    !fromCodePage(tail.subarray(0, tail.length - count), encoding).endsWith("\ufffd");
  return [0, 1, 2, 3].find(endsWell) ?? 0;
}
