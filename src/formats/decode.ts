// From bytes to text, whole or chunk by chunk.
import { type HintWording, hinted, type Problem } from "../core/problem.js";
import {
  type BinaryFormat,
  byMark,
  bySignature,
  byZeros,
  type EncodingLabel,
  encodingOf,
  type Marking,
  unfinishedLength,
  validPrefix,
  withBadBytesMarked,
} from "./encodings.js";
import { foreignFinder, LOOK_BEHIND } from "./western.js";

/** Why bytes are not text. These are reasons of each reader's own `invalid_<format>` code. */
export type DecodeReason = "bad_encoding" | "utf32";

/** The words for those reasons, to spread into a reader's own. */
export const decodeReasons: Readonly<Record<DecodeReason, string>> = {
  bad_encoding: "has bytes that are not valid in its encoding; save it as UTF-8, or set the encoding option",
  utf32: "must not be in UTF-32; save it as UTF-8",
};

declare module "../core/issue.js" {
  interface HintParams {
    zip_file: NoParams;
    gzip_file: NoParams;
    xls_file: NoParams;
    code_page: NoParams;
  }
}

/** What bytes that are not valid text are likely to be. */
export type DecodeHint = BinaryFormat | "code_page";

/** The words for those hints. */
export const decodeHints: HintWording<DecodeHint> = {
  zip_file: "is an .xlsx workbook or another zip archive, not text; save the sheet as CSV, or unpack the archive",
  gzip_file: "is compressed with gzip; decompress it first",
  xls_file: "is an .xls workbook or another Office file, not text; save the sheet as CSV",
  code_page:
    "is not all UTF-8, and does not look like Western text; save it as UTF-8, or set the encoding option, for instance to windows-1252, windows-1251 or shift_jis",
};

/** How to read bytes. A byte-order mark wins over `encoding` and `fallback`. */
export interface Decoding {
  /** By default UTF-8, or UTF-16 where zero bytes show it. */
  readonly encoding?: EncodingLabel | undefined;
  /** Without `encoding`, what to read if the first byte outside ASCII starts no UTF-8 character. */
  readonly fallback?: "windows-1252" | undefined;
  /** Called once, with the first character that is read by `fallback`. */
  readonly onFallback?: (() => void) | undefined;
  /** Reads on after bad bytes, with half of a surrogate pair in their place. */
  readonly marksBadBytes?: boolean | undefined;
}

/** Text without byte-order marks at its start. With a `cause`, it is the text before the bad byte. */
export interface Decoded {
  readonly text: string;
  readonly cause?: DecodeReason;
  readonly hint?: DecodeHint;
}

/** Takes the chunks of a stream in turn, the last (which may be empty) with `isLast`. A `cause` ends the stream. */
export type ChunkDecoder = (chunk: Uint8Array | string, isLast?: boolean) => Decoded;

/** The text of some bytes, and how many at their end must wait for the next chunk. */
interface Piece extends Decoded {
  readonly unread?: number;
}

type PieceReader = (bytes: Uint8Array, isLast: boolean) => Piece;

const MIN_HEAD = 4;
const MAX_HEAD = 256;
const LINE_FEED = 0x0a;
const NOT_ASCII = /[^\0-\x7f]/;

/** Decodes a whole document. */
export function decode(source: Uint8Array | string, decoding: Decoding = {}): Decoded {
  return chunkDecoder(decoding)(source, true);
}

/** The problem with bytes that are not text, if there is one. `invalid` makes the reader's own problem. */
export function problemOf({ cause, hint }: Decoded, invalid: (reason: DecodeReason) => Problem): Problem | undefined {
  return cause && (hint ? hinted(invalid(cause), decodeHints, hint) : invalid(cause));
}

/** Text without the byte-order marks at its start. Each tool that saves a file may add one. */
export function withoutMarks(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, "") : text;
}

/** Makes a decoder for one stream. Its text is the same wherever the chunks are cut. */
export function chunkDecoder(decoding: Decoding = {}): ChunkDecoder {
  let read: PieceReader | undefined;
  let held: Uint8Array = new Uint8Array();
  let isAtStart = true;

  function decodeBytes(chunk: Uint8Array, isLast: boolean): Decoded {
    let bytes = held.length === 0 ? chunk : concatenate(held, chunk);
    const head = read ? undefined : headOf(bytes, isLast);
    if (head) [read, bytes] = [readerFor(head, decoding), bytes.subarray(byMark(head)?.skip)];
    const { unread = 0, ...decoded } = read?.(bytes, isLast) ?? { text: "", unread: bytes.length };
    held = new Uint8Array(bytes.subarray(bytes.length - unread));
    return decoded;
  }

  // Bytes that wait for more get none from a chunk of text.
  function decodeText(chunk: string): Decoded {
    const before = held.length === 0 ? { text: "" } : decodeBytes(new Uint8Array(), true);
    return before.cause ? before : { text: before.text + chunk };
  }

  return (chunk, isLast = false) => {
    const decoded = typeof chunk === "string" ? decodeText(chunk) : decodeBytes(chunk, isLast);
    if (!isAtStart) return decoded;
    const text = withoutMarks(decoded.text);
    isAtStart = text === "";
    return { ...decoded, text };
  };
}

function readerFor(head: Uint8Array, decoding: Decoding): PieceReader {
  const hint = bySignature(head);
  if (hint) return () => ({ text: "", cause: "bad_encoding", hint });
  const encoding = markingOf(head, decoding)?.encoding ?? (decoding.encoding && encodingOf(decoding.encoding));
  if (encoding === "utf-32") return () => ({ text: "", cause: "utf32" });
  if (!encoding && decoding.fallback) return utf8OrWestern(decoding.onFallback);
  return readerOf(encoding ?? "utf-8", decoding.marksBadBytes);
}

function readerOf(encoding: string, marksBadBytes = false): PieceReader {
  return (bytes, isLast) => {
    const unread = isLast ? 0 : unfinishedLength(bytes, encoding);
    const finished = bytes.subarray(0, bytes.length - unread);
    const { text, isWhole } = validPrefix(finished, encoding);
    if (isWhole) return { text, unread };
    return marksBadBytes ? { text: withBadBytesMarked(finished, encoding), unread } : { text, cause: "bad_encoding" };
  };
}

// The first byte outside ASCII decides between the two.
function utf8OrWestern(onFallback: (() => void) | undefined): PieceReader {
  const utf8 = readerOf("utf-8");
  let chosen: PieceReader | undefined;
  let before = "";
  return (bytes, isLast) => {
    if (chosen) return chosen(bytes, isLast);
    const piece = utf8(bytes, isLast);
    if (NOT_ASCII.test(piece.text)) chosen = utf8;
    else if (piece.cause) chosen = western(before, onFallback);
    before = endOf(before, piece.text);
    return chosen && chosen !== utf8 ? chosen(bytes, isLast) : piece;
  };
}

// Windows-1252, as far as the text looks Western. `start` is the text just before its first byte.
function western(start: string, onFirst: (() => void) | undefined): PieceReader {
  const foreignAt = foreignFinder();
  let before = start;
  let hasBegun = false;
  return (bytes, isLast) => {
    const { text: all, isWhole } = validPrefix(bytes, "windows-1252");
    const foreign = foreignAt(before + all, before.length);
    const isRejected = foreign !== -1 || !isWhole;
    // What follows may yet show that the last characters are not Western.
    const unread = isLast || isRejected ? 0 : all.slice(-LOOK_BEHIND).replace(/^.*[\0-\x7f]/s, "").length;
    const text = all.slice(0, foreign === -1 ? all.length - unread : foreign - before.length);
    before = endOf(before, text);
    if (!hasBegun && NOT_ASCII.test(text)) {
      hasBegun = true;
      onFirst?.();
    }
    return isRejected ? { text, cause: "bad_encoding", hint: "code_page" } : { text, unread };
  };
}

function endOf(first: string, second: string): string {
  return (first + second.slice(-LOOK_BEHIND)).slice(-LOOK_BEHIND);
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
