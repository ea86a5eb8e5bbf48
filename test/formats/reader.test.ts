import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chunkDecoder, decode } from "../../src/formats/decode.js";
import { positionsAt } from "../../src/formats/position.js";
import { array, DefinitionError, fromJson, integer, object, string, unknown } from "../../src/index.js";
import { fromToml } from "../../src/toml.js";
import { fromYaml } from "../../src/yaml.js";
import { check } from "../support/laws.js";
import { placed } from "../support/placed.js";

const utf8 = (text) => Buffer.from(text);
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const latin1 = (text) => Buffer.from(text, "latin1");

describe.each([
  ["json", fromJson, '{\n"city": "Łódź😀",\n"ns":   [1, 2]\n}\n'],
  ["yaml", fromYaml, '# a\ncity:   "Łódź😀"\nns:     [1, 2]\n'],
  ["toml", fromToml, '# a\ncity =  "Łódź😀"\nns =    [1, 2]\n'],
])("the %s reader", (format, read, text) => {
  const Town = object({ city: string(), ns: array(integer()) });
  const Strict = object({ city: integer(), ns: array(integer({ max: 0 })) });

  test.each([
    ["a marked string", `\ufeff${text}`],
    ["UTF-8", utf8(text)],
    ["marked UTF-8", utf8(`\ufeff${text}`)],
    ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
    ["UTF-16LE", utf16le(text)],
    ["marked UTF-16LE", utf16le(`\ufeff${text}`)],
    ["UTF-16BE", utf16be(text)],
    ["marked UTF-16BE", utf16be(`\ufeff${text}`)],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
  ])("gives the same value and positions for %s", (_, source) => {
    expect(read(Town, source).value).toEqual({ city: "Łódź😀", ns: [1, 2] });
    expect(placed(read(Strict, source))).toEqual([
      "invalid_integer syntax at city 2:9",
      "too_big at ns.0 3:10",
      "too_big at ns.1 3:13",
    ]);
  });

  test("points at a bad byte, and the encoding option settles it", () => {
    const bytes = latin1(text.replace("Łódź😀", "5\x80 \xe9"));
    expect(placed(read(Town, bytes))).toEqual([`invalid_${format} bad_encoding 2:11`]);
    expect(read(Town, bytes).error.message).toContain("encoding option");
    expect(read(Town, bytes, { encoding: "windows-1252" }).value.city).toBe("5€ é");
  });

  test("counts the bytes of a string as of a file", () => {
    const size = utf8(text).length;
    for (const source of [text, utf8(text)]) {
      expect(read(Town, source, { maxBytes: size }).ok).toBe(true);
      expect(read(Town, source, { maxBytes: size - 1 }).issues).toMatchObject([
        { code: "too_large", params: { max: size - 1 } },
      ]);
    }
  });

  test("limits depth and issues", () => {
    expect(read(unknown(), text, { maxDepth: 2 }).ok).toBe(true);
    expect(read(unknown(), text, { maxDepth: 1 }).issues).toMatchObject([
      { code: "too_deep", params: { max: 1 }, line: 3 },
    ]);
    expect(read(Strict, text, { maxIssues: 2 }).issues).toHaveLength(2);
    expect(read(Strict, text, { maxIssues: Infinity }).issues).toHaveLength(3);
  });

  test("rejects a source of another kind", () => {
    expect(placed(read(Town, undefined))).toEqual(["wrong_type"]);
  });

  test.each([{ maxDepth: -1 }, { maxIssues: 0 }, { maxBytes: 1.5 }, { encoding: "utf-7" }, { maxdepth: 1 }])(
    "throws for the options %j",
    (options) => expect(() => read(Town, text, options)).toThrow(DefinitionError),
  );
});

const FALLBACK = { fallback: "windows-1252" };
const bad = (text) => ({ text, cause: "bad_encoding" });

test.each([
  ["nothing", [], {}, { text: "" }],
  ["marked UTF-32LE", [0xff, 0xfe, 0, 0], {}, { text: "", cause: "utf32" }],
  ["marked UTF-32BE", [0, 0, 0xfe, 0xff], {}, { text: "", cause: "utf32" }],
  ["UTF-32LE", [0x31, 0, 0, 0], {}, { text: "", cause: "utf32" }],
  ["UTF-32BE", [0, 0, 0, 0x31], {}, { text: "", cause: "utf32" }],
  ["one character of UTF-16", utf16le("1"), {}, { text: "1" }],
  ["UTF-16 that starts outside ASCII", utf16be("名字,a"), {}, { text: "名字,a" }],
  ["a stray NUL", utf8("ab\0c"), {}, { text: "ab\0c" }],
  ["a mark against the option", utf8("\ufeffé"), { encoding: "utf-16le" }, { text: "é" }],
  ["a real replacement character", utf8("é\ufffd\ufffd"), {}, { text: "é\ufffd\ufffd" }],
  ["a bad byte after one", [...utf8("é\ufffda"), 0xff], {}, bad("é\ufffda")],
  ["a cut character", utf8("a€").subarray(0, 3), {}, bad("a")],
  ["a lone surrogate", utf16le("a\ufffd\ud800b"), {}, bad("a\ufffd")],
  ["half a code unit", utf16be("abc").subarray(0, 5), { encoding: "utf-16be" }, bad("ab")],
  ["a byte that Windows-1252 lacks", latin1("\x93a\x81"), { encoding: "windows-1252" }, bad("“a")],
  ["the fallback", latin1("caf\xe9 \x9f"), FALLBACK, { text: "café Ÿ" }],
  ["no fallback after UTF-8", [...utf8("é"), 0xe9], FALLBACK, bad("é")],
  ["no fallback after a mark", [...utf8("\ufeffa"), 0xe9], FALLBACK, bad("a")],
])("decodes %s", (_, bytes, decoding, expected) => {
  expect(decode(Uint8Array.from(bytes), decoding)).toEqual(expected);
});

test("a stream gives the same text wherever it is cut", () => {
  const encoders = fc.constantFrom(utf8, utf16le, utf16be);
  const texts = fc.tuple(fc.constantFrom("\ufeff", ""), fc.string({ unit: "binary" }));
  check(fc.tuple(encoders, texts, fc.integer({ min: 1, max: 7 })), ([encode, [mark, text], size]) => {
    const bytes = encode(`${mark}a,b\n${text}`);
    const next = chunkDecoder(FALLBACK);
    let decoded = "";
    for (let at = 0; at < bytes.length; at += size) decoded += next(bytes.subarray(at, at + size)).text;
    expect(decoded + next(new Uint8Array(), true).text).toBe(`a,b\n${text}`);
  });
});

test("positions come in the order of their offsets, whatever ends a line", () => {
  const positions = positionsAt("a\r\nb\rc\n\nd", [9, 0, 5, 3, 5, 1]);
  expect(positions.map(({ line, column }) => `${line}:${column}`)).toEqual(["5:2", "1:1", "3:1", "2:1", "3:1", "1:2"]);
});

test("a string's size is that of its UTF-8", () => {
  const text = `"${"€".repeat(10)}"`;
  expect([31, 32].map((maxBytes) => fromJson(string(), text, { maxBytes }).ok)).toEqual([false, true]);
});
