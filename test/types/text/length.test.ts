import fc from "fast-check";
import { expect, test } from "vitest";
import { string } from "../../../src/index.js";
import { check } from "../../support/laws.js";

const REFERENCES = {
  codePoint: (text) => [...text].length,
  byte: (text) => Buffer.byteLength(text),
  utf16: (text) => text.length,
  grapheme: (text) => [...new Intl.Segmenter().segment(text)].length,
};

// Runs of what joins into graphemes, long enough to cross the windows in which they are counted.
const piece = fc.constantFrom(..."aé中😀🇳🏽\u200d\u0301\r\nक्\u1100\u1161\u0600", "\ud83d", "\ude00");
const run = fc.tuple(piece, fc.constantFrom(1, 1, 1, 2, 3, 63, 127, 300)).map(([char, count]) => char.repeat(count));
const texts = fc.array(run, { maxLength: 8 }).map((runs) => runs.join(""));

test.each(Object.entries(REFERENCES))("lengths in %s agree with a plain count", (unit, count) => {
  check(texts, (text) => {
    const length = count(text);
    expect(string({ unit, min: length, max: length }).accepts(text)).toBe(true);
    expect(string({ unit, min: length + 1 }).accepts(text)).toBe(false);
    if (length > 0) expect(string({ unit, max: length - 1 }).accepts(text)).toBe(false);
  });
});

test("a huge grapheme and what follows it are counted", () => {
  const text = `a${"\u0301".repeat(300_000)}${"b".repeat(20_000)}`;
  expect(string({ unit: "grapheme", min: 20_001, max: 20_001 }).accepts(text)).toBe(true);
});
