// The streaming readers give values, but `--pass` must copy bytes exactly, and a report shows source lines.
import { decode, headOf, markingOf } from "../../formats/decode.js";
import { type EncodingLabel, encodingOf } from "../../formats/encodings.js";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Keeps the bytes that a reader has been given, until their lines are released. */
export class Tape {
  readonly #label: EncodingLabel | undefined;
  /** It is known once the head of the stream has come. */
  #encoding: string | undefined;
  /** The bytes that have been searched for line breaks. */
  #chunks: Uint8Array[] = [];
  #length = 0;
  /** The bytes after those, which cannot be searched without what follows them. */
  #rest: Uint8Array = new Uint8Array();
  #firstLine = 1;
  /** The offset after each line, from the first that is kept. */
  #ends: number[] = [];

  constructor(label: EncodingLabel | undefined) {
    this.#label = label;
  }

  /** Hands on the chunks of a stream, and keeps them. */
  async *record(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.#add(chunk, false);
      yield chunk;
    }
    this.#add(new Uint8Array(), true);
    this.#ends.push(this.#length);
  }

  /** Gives the bytes of the lines before this one, and forgets them. */
  release(line: number): Uint8Array {
    const ends = this.#ends.splice(0, Math.max(0, line - this.#firstLine));
    const cut = ends.at(-1) ?? 0;
    this.#firstLine += ends.length;
    if (cut === 0) return new Uint8Array();
    const bytes = this.#joined();
    this.#chunks = [bytes.subarray(cut)];
    this.#length -= cut;
    this.#ends = this.#ends.map((end) => end - cut);
    return bytes.subarray(0, cut);
  }

  /** The text of a line that is still kept, unless its bytes are no text. */
  textOf(line: number): string | undefined {
    const index = line - this.#firstLine;
    if (!this.#encoding || index < 0 || index > this.#ends.length) return undefined;
    const bytes = this.#joined().subarray(this.#ends[index - 1] ?? 0, this.#ends[index]);
    const isAssumed = this.#encoding === "utf-8" && !this.#label;
    const { text, cause } = decode(bytes, isAssumed ? { fallback: "windows-1252" } : { encoding: this.#encoding });
    return cause ? undefined : text.replace(/[\r\n]+$/, "");
  }

  #joined(): Uint8Array {
    if (this.#chunks.length !== 1) this.#chunks = [Buffer.concat(this.#chunks)];
    return this.#chunks[0] as Uint8Array;
  }

  #add(chunk: Uint8Array, isLast: boolean): void {
    const bytes = this.#rest.length === 0 ? chunk : Buffer.concat([this.#rest, chunk]);
    this.#encoding ??= encodingAt(bytes, this.#label, isLast);
    const length = this.#encoding ? this.#findEnds(bytes, this.#encoding, isLast) : 0;
    this.#chunks.push(bytes.subarray(0, length));
    this.#length += length;
    this.#rest = bytes.subarray(length);
  }

  // Gives how many bytes it searched: not half of a code unit at the end, nor a CR that an LF may follow.
  // In no encoding but UTF-16 is a line break's byte part of another character.
  #findEnds(bytes: Uint8Array, encoding: string, isLast: boolean): number {
    const width = encoding.startsWith("utf-16") ? 2 : 1;
    const low = encoding === "utf-16be" ? 1 : 0;
    const isAt = (at: number, unit: number): boolean =>
      bytes[at + low] === unit && (width === 1 || bytes[at + 1 - low] === 0);
    const whole = bytes.length - (bytes.length % width);
    const length = isLast ? bytes.length : whole - (isAt(whole - width, CARRIAGE_RETURN) ? width : 0);
    for (let at = 0; at < length; at += width) {
      if ((bytes[at + low] as number) > CARRIAGE_RETURN) continue;
      const isEnd = isAt(at, LINE_FEED) || (isAt(at, CARRIAGE_RETURN) && !isAt(at + width, LINE_FEED));
      if (isEnd) this.#ends.push(this.#length + at + width);
    }
    return length;
  }
}

function encodingAt(start: Uint8Array, label: EncodingLabel | undefined, isLast: boolean): string | undefined {
  const head = headOf(start, isLast);
  return head && (markingOf(head, { encoding: label })?.encoding ?? encodingOf(label ?? "utf-8"));
}
