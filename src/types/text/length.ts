/** What the length of a string counts: code points, UTF-8 bytes, UTF-16 code units, or what a reader sees as one. */
export type TextUnit = "codePoint" | "byte" | "utf16" | "grapheme";

/** Is the text at least `count` units long? */
export type LengthTest = (text: string, count: number) => boolean;

/** The test for each unit. Each counts only where `.length`, which bounds the count, leaves the answer open. */
export const HAS_AT_LEAST: Readonly<Record<TextUnit, LengthTest>> = {
  codePoint: (text, count) => text.length >= count && (text.length >= 2 * count || sum(text, one) >= count),
  byte: (text, count) => text.length >= count || (3 * text.length >= count && sum(text, utf8Length) >= count),
  utf16: (text, count) => text.length >= count,
  grapheme: (text, count) => text.length >= count && (count < 2 || hasGraphemes(text, count)),
};

const one = (): number => 1;

// A lone surrogate takes three bytes, as does the U+FFFD that an encoder writes for it.
const utf8Length = (point: number): number => (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4);

function sum(text: string, weigh: (codePoint: number) => number): number {
  let total = 0;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point > 0xffff) index++;
    total += weigh(point);
  }
  return total;
}

const WINDOW = 128;
let segmenter: Intl.Segmenter | undefined;

// On Node 20 each segment costs time in proportion to the whole string (40,000 letters: 340 ms, against 30 this way).
// So the segmenter sees a short window that starts at a boundary, and grows only while one grapheme fills it.
function hasGraphemes(text: string, count: number): boolean {
  segmenter ??= new Intl.Segmenter();
  let found = 1;
  for (let start = 0, size = WINDOW; found < count; ) {
    // Half of a surrogate pair would look like the start of another grapheme.
    const end = start + size + ((text.codePointAt(start + size - 1) ?? 0) > 0xffff ? 1 : 0);
    let boundary = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (index > 0) found++;
      boundary = index;
      if (index >= WINDOW) break;
    }
    if (boundary === 0 && end >= text.length) return false;
    start += boundary;
    size = boundary > 0 ? WINDOW : 2 * size;
  }
  return true;
}
