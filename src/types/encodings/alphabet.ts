// Bytes to text and back, for any alphabet of 2^n ASCII characters (RFC 4648, sections 4 to 8).

const NOT_A_DIGIT = -1;

/** The characters of an encoding, each of which stands for the same number of bits. */
export interface Alphabet {
  /** How many bits a character holds. */
  readonly bits: number;
  /** The character code that writes each digit. */
  readonly codes: Uint8Array;
  /** The digit that each ASCII character stands for. */
  readonly digits: Int8Array;
}

/** The alphabet that writes `written`, and also reads `alsoRead`, in the same order. */
export function alphabetOf(written: string, alsoRead = ""): Alphabet {
  const digits = new Int8Array(128).fill(NOT_A_DIGIT);
  const all = written + alsoRead;
  for (let index = 0; index < all.length; index++) digits[all.charCodeAt(index)] = index % written.length;
  const codes = Uint8Array.from(written, (char) => char.charCodeAt(0));
  return { bits: 31 - Math.clz32(written.length), codes, digits };
}

/** The digit at an index of the text, or a negative number. */
export function digitAt({ digits }: Alphabet, text: string, index: number): number {
  return digits[text.charCodeAt(index)] ?? NOT_A_DIGIT;
}

/** The whole bytes in the first `length` characters, or `undefined` if one of those is not in the alphabet. */
export function readBytes(alphabet: Alphabet, text: string, length: number): Uint8Array | undefined {
  const { bits } = alphabet;
  const bytes = new Uint8Array(Math.floor((length * bits) / 8));
  let queue = 0;
  let queued = 0;
  for (let from = 0, to = 0; from < length; from++) {
    const digit = digitAt(alphabet, text, from);
    if (digit < 0) return undefined;
    queue = (queue << bits) | digit;
    queued += bits;
    if (queued >= 8) {
      queued -= 8;
      bytes[to++] = queue >> queued;
    }
  }
  return bytes;
}

// Made on first use, since Jest's jsdom has none.
let decoder: TextDecoder | undefined;

/** The text of the bytes, without padding. Unused bits are zero (RFC 4648, section 3.5). */
export function writeBytes({ bits, codes }: Alphabet, bytes: Uint8Array): string {
  const text = new Uint8Array(Math.ceil((bytes.length * 8) / bits));
  const mask = codes.length - 1;
  let queue = 0;
  let queued = 0;
  for (let from = 0, to = 0; to < text.length; to++) {
    if (queued < bits) {
      queue = (queue << 8) | (from < bytes.length ? (bytes[from++] as number) : 0);
      queued += 8;
    }
    queued -= bits;
    text[to] = codes[(queue >> queued) & mask] as number;
  }
  decoder ??= new TextDecoder();
  return decoder.decode(text);
}
