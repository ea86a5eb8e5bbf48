import { byMark, byZeros, type Marking, type TextEncoding, unfinishedLength, validPrefix } from "./encodings.js";

/** Why bytes are not text. These are reasons of each reader's own `invalid_<format>` code. */
export type DecodeReason = "bad_encoding" | "utf32";

/** The words for those reasons, to spread into a reader's own. */
export const decodeReasons: Readonly<Record<DecodeReason, string>> = {
  bad_encoding: "has bytes that are not valid in its encoding; save it as UTF-8, or set the encoding option",
  utf32: "must not be in UTF-32; save it as UTF-8",
};

/** How to read bytes. A byte-order mark wins over both members. */
export interface Decoding {
  /** By default UTF-8, or UTF-16 where zero bytes show it. */
  readonly encoding?: TextEncoding | undefined;
  /** Without `encoding`, what to read if the first byte outside ASCII starts no UTF-8 character. */
  readonly fallback?: "windows-1252" | undefined;
}

/** Text without its byte-order mark. With a `problem`, it is the text before the bad byte, which so has its position. */
export interface Decoded {
  readonly text: string;
  readonly cause?: DecodeReason;
}

/** Takes the chunks of a stream in turn, the last (which may be empty) with `isLast`. A problem ends the stream. */
export type ChunkDecoder = (chunk: Uint8Array, isLast?: boolean) => Decoded;

const MIN_HEAD = 4;
const MAX_HEAD = 256;
const LINE_FEED = 0x0a;

/** An accented letter or a punctuation mark in UTF-8, as Windows-1252 reads it: `Ã©`, `â€™`. */
const MISREAD_UTF8 = /[ÂÃ][\xa0-\xbf]|â€/;

/** Decodes a whole document. */
export function decode(bytes: Uint8Array, decoding: Decoding = {}): Decoded {
  return chunkDecoder(decoding)(bytes, true);
}

/** Makes a decoder for one stream. Its text is the same wherever the chunks are cut. */
export function chunkDecoder(decoding: Decoding = {}): ChunkDecoder {
  let encoding: TextEncoding | undefined;
  let fallback: TextEncoding | undefined;
  let isGuess = false;
  let held: Uint8Array = new Uint8Array();

  function read(bytes: Uint8Array, current: TextEncoding, isLast: boolean): Decoded {
    const end = bytes.length - (isLast ? 0 : unfinishedLength(bytes, isGuess ? "utf-8" : current));
    const { text, isWhole } = validPrefix(bytes.subarray(0, end), current);
    held = new Uint8Array(bytes.subarray(end));
    // UTF-8 further on shows that the guess was made from a stray byte.
    const misread = isGuess ? text.search(MISREAD_UTF8) : -1;
    if (misread !== -1) return { text: text.slice(0, misread), cause: "bad_encoding" };
    if (fallback && /[\x80-\uffff]/.test(text)) fallback = undefined;
    if (isWhole) return { text };
    if (!fallback) return { text, cause: "bad_encoding" };
    [encoding, fallback, isGuess] = [fallback, undefined, true];
    return read(bytes, encoding, isLast);
  }

  return (chunk, isLast = false) => {
    const bytes = held.length === 0 ? chunk : concatenate(held, chunk);
    if (encoding) return read(bytes, encoding, isLast);
    const head = headOf(bytes, isLast);
    if (!head) {
      held = new Uint8Array(bytes);
      return { text: "" };
    }
    const marking = markingOf(head, decoding);
    if (marking?.encoding === "utf-32") return { text: "", cause: "utf32" };
    encoding = marking?.encoding ?? decoding.encoding ?? "utf-8";
    fallback = marking || decoding.encoding ? undefined : decoding.fallback;
    return read(bytes.subarray(marking?.skip), encoding, isLast);
  };
}

/** What the head of a stream shows of its encoding. Zero bytes count only where no encoding is given. */
export function markingOf(head: Uint8Array, decoding: Decoding): Marking | undefined {
  return byMark(head) ?? (decoding.encoding ? undefined : byZeros(head));
}

/**
 * The bytes that decide the encoding, once they are all there. They end with the first line, so that a slow stream's
 * first line is not held back.
 */
export function headOf(bytes: Uint8Array, isLast: boolean): Uint8Array | undefined {
  const start = bytes.subarray(0, MAX_HEAD);
  const lineEnd = start.indexOf(LINE_FEED, MIN_HEAD - 1);
  if (lineEnd !== -1) return start.subarray(0, lineEnd + 1);
  return isLast || start.length === MAX_HEAD ? start : undefined;
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
