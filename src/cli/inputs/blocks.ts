// Cuts a stream into whole lines while it is still bytes. So `--pass` can copy lines exactly, and bad bytes spoil
// only the line that they are in.
import { decodeReasons, headOf, markingOf } from "../../formats/decode.js";
import { type Prefix, type TextEncoding, validPrefix } from "../../formats/encodings.js";
import { READER_DEFAULTS, tooLarge } from "../../formats/reader.js";
import { CommandError, wholeIssue } from "../command-error.js";
import type { InputFlags } from "../options.js";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const LINE_BREAK = /\r\n?|\n/;

/** A stream's encoding, and the length of its byte-order mark. */
interface Layout {
  readonly encoding: TextEncoding;
  readonly skip: number;
}

/** Lines that follow each other, with their line breaks. */
export class Block {
  readonly bytes: Uint8Array;
  readonly firstLine: number;
  /** The number of the line after its last. */
  readonly nextLine: number;
  readonly isLast: boolean;
  readonly #ends: readonly number[];
  readonly #layout: Layout;

  constructor(bytes: Uint8Array, ends: readonly number[], firstLine: number, layout: Layout, isLast: boolean) {
    this.bytes = bytes;
    this.firstLine = firstLine;
    this.nextLine = firstLine + ends.length;
    this.isLast = isLast;
    this.#ends = ends;
    this.#layout = layout;
  }

  /** The bytes of its lines from one number up to, but without, another. */
  slice(from: number, to: number): Uint8Array {
    const startOf = (line: number): number => this.#ends[Math.min(line, this.nextLine) - this.firstLine - 1] ?? 0;
    return this.bytes.subarray(startOf(from), startOf(to));
  }

  /** The text of each line. One with bad bytes is given as far as it is valid. */
  lines(): (string | Prefix)[] {
    const { text, isWhole } = this.#decode(this.firstLine, this.nextLine);
    if (isWhole) return text.split(LINE_BREAK, this.#ends.length);
    return this.#ends.map((_, index) => {
      const line = this.line(this.firstLine + index);
      return line.isWhole ? line.text : line;
    });
  }

  /** One line, without its line break. */
  line(number: number): Prefix {
    const { text, isWhole } = this.#decode(number, number + 1);
    return { text: text.replace(LINE_BREAK, ""), isWhole };
  }

  #decode(from: number, to: number): Prefix {
    const { encoding, skip } = this.#layout;
    return validPrefix(this.slice(from, to).subarray(from === 1 ? skip : 0), encoding);
  }
}

/** The lines of a stream, in a block for each chunk that ends one. The last block may be empty. */
export async function* blocksOf(chunks: AsyncIterable<Uint8Array>, flags: InputFlags): AsyncGenerator<Block> {
  const { maxBytes = READER_DEFAULTS.maxBytes } = flags;
  let layout: Layout | undefined;
  let line = 1;
  // The start of a line that has not ended, and then the bytes that cannot be validated without those that follow.
  let held: Uint8Array[] = [];
  let heldLength = 0;
  let unread: Uint8Array = new Uint8Array();

  function take(chunk: Uint8Array, isLast: boolean): Block | undefined {
    const bytes = Buffer.concat([unread, chunk]);
    layout ??= layoutOf(bytes, flags, isLast);
    unread = bytes;
    if (!layout) return undefined;
    const { ends, readLength } = lineEndsOf(bytes, layout.encoding, isLast);
    if (heldLength + (ends[0] ?? readLength) > maxBytes) throw new CommandError({ ...tooLarge(maxBytes).error, line });
    if (isLast && heldLength + bytes.length > 0 && ends.at(-1) !== bytes.length) ends.push(bytes.length);
    const cut = ends.at(-1) ?? 0;
    let block: Block | undefined;
    if (ends.length > 0 || isLast) {
      const whole = Buffer.concat([...held, bytes.subarray(0, cut)]);
      const offsets = ends.map((end) => heldLength + end);
      block = new Block(whole, offsets, line, layout, isLast);
      [line, held, heldLength] = [block.nextLine, [], 0];
    }
    held.push(bytes.subarray(cut, readLength));
    heldLength += readLength - cut;
    unread = bytes.subarray(readLength);
    return block;
  }

  for await (const chunk of chunks) {
    const block = take(chunk, false);
    if (block) yield block;
  }
  yield take(new Uint8Array(), true) as Block;
}

function layoutOf(bytes: Uint8Array, flags: InputFlags, isLast: boolean): Layout | undefined {
  const head = headOf(bytes, isLast);
  if (!head) return undefined;
  const { encoding, skip } = markingOf(head, flags) ?? { encoding: flags.encoding ?? "utf-8", skip: 0 };
  if (encoding === "utf-32") throw new CommandError(wholeIssue("unreadable", decodeReasons.utf32));
  return { encoding, skip };
}

// The offset after each line break. Half a code unit at the end, or a CR that an LF may follow, is left unread.
function lineEndsOf(bytes: Buffer, encoding: TextEncoding, isLast: boolean): { ends: number[]; readLength: number } {
  const width = encoding.startsWith("utf-16") ? 2 : 1;
  const low = encoding === "utf-16be" ? 1 : 0;
  const isAt = (at: number, unit: number): boolean =>
    bytes[at + low] === unit && (width === 1 || bytes[at + 1 - low] === 0);
  let readLength = bytes.length - (bytes.length % width);
  if (!isLast && isAt(readLength - width, CARRIAGE_RETURN)) readLength -= width;
  const ends: number[] = [];
  for (let at = 0; at < readLength; at += width) {
    if ((bytes[at + low] as number) > CARRIAGE_RETURN) continue;
    if (isAt(at, LINE_FEED) || (isAt(at, CARRIAGE_RETURN) && !isAt(at + width, LINE_FEED))) ends.push(at + width);
  }
  return { ends, readLength };
}
