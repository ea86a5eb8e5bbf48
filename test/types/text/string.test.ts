import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DefinitionError, line, string, text } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws } from "../../support/laws.js";

describe.each([string, text, line])("the rules of %o", (factory) => {
  test.each([
    [{}, ""],
    [{}, " e\u0301\t"],
    [{ min: 2, max: 2 }, "😀😀"],
    [{ max: 0 }, ""],
    [{ max: 4, unit: "byte" }, "😀"],
    [{ min: 2, unit: "utf16" }, "😀"],
    [{ max: 1, unit: "grapheme" }, "👩\u200d💻"],
    [{ trimmedMin: 3 }, " a b "],
    [{ pattern: /b/y }, "ab"],
    [{ pattern: /^a$/gi }, "A"],
    [{ startsWith: "ab", endsWith: "bc", max: 3 }, "abc"],
    [{ includes: ".", excludes: ".." }, "a.b"],
    [{ charset: "ascii" }, " ~"],
    [{ charset: "alphanumeric" }, "09AZaz"],
  ])("%o takes %j", (options, input) => {
    expect(expectValue(factory(options), input, input)).toBe(input);
  });

  test.each([
    [{}, 1, "wrong_type", { expected: ["string"] }],
    [{ min: 1 }, Object("a"), "wrong_type", {}],
    [{ min: 2 }, "😀", "too_short", { min: 2, unit: "codePoint" }],
    [{ max: 2 }, "abc", "too_long", { max: 2, unit: "codePoint" }],
    [{ max: 4, unit: "byte" }, "é中", "too_long", { max: 4, unit: "byte" }],
    [{ trimmedMin: 2 }, "\u3000a ", "too_short", { min: 2, trimmed: true }],
    [{ max: 1, trimmedMin: 1 }, "  ", "too_long", {}],
    [{ pattern: /^a+$/, startsWith: "a" }, "b", "pattern_mismatch", { pattern: "^a+$" }],
    [{ startsWith: "a", endsWith: "z" }, "b", "wrong_start", { expected: "a" }],
    [{ endsWith: "z", includes: "m" }, "b", "wrong_end", { expected: "z" }],
    [{ includes: "m", excludes: "b" }, "b", "substring_required", { substring: "m" }],
    [{ excludes: "é", charset: "ascii" }, "é", "substring_disallowed", { substring: "é" }],
    [{ charset: "ascii" }, "😀", "wrong_charset", { expected: "ascii" }],
    [{ charset: "alphanumeric" }, "\u212a", "wrong_charset", { expected: "alphanumeric" }],
    [{ charset: "alphanumeric" }, "a_b", "wrong_charset", {}],
  ])("%o rejects %j with %s", (options, input, code, params) => {
    expectIssue(factory(options), input, code, params);
  });

  test.each([
    { min: 3, max: 2 },
    { trimmedMin: 3, max: 2 },
    { min: -1 },
    { max: 1.5 },
    { unit: "word" },
    { pattern: "a" },
    { length: 1 },
    { excludes: "" },
    { includes: "abc", max: 2 },
    { includes: "abc", excludes: "b" },
    { startsWith: "ab", endsWith: "cd", max: 3 },
    { endsWith: "-", charset: "alphanumeric" },
  ])("%o is no definition", (options) => {
    expect(() => factory(options)).toThrow(DefinitionError);
  });
});

test("a pattern keeps no state, and the caller's is left alone", () => {
  const pattern = /a/g;
  expect(["a", "a", "a"].map(string({ pattern }).accepts)).toEqual([true, true, true]);
  expect(pattern.lastIndex).toBe(0);
});

test("a line cannot be made to include a line break", () => {
  expect(() => line({ endsWith: "\n" })).toThrow(DefinitionError);
});

test.each([
  ["\t", undefined, undefined],
  ["\xa0\u200d😀\ufffd", undefined, undefined],
  ["\n", undefined, "line_break"],
  ["\r", undefined, "line_break"],
  ["\u2028", undefined, "line_break"],
  ["\u2029", undefined, "line_break"],
  ["\v", "control_character", "line_break"],
  ["\f", "control_character", "line_break"],
  ["\x85", "control_character", "line_break"],
  ["\0", "control_character", "control_character"],
  ["\x1f", "control_character", "control_character"],
  ["\x7f", "control_character", "control_character"],
  ["\x9f", "control_character", "control_character"],
  ["\ud83d", "lone_surrogate", "lone_surrogate"],
  ["\ude00\ud83d", "lone_surrogate", "lone_surrogate"],
])("%j is rejected by text for %s and by line for %s", (chars, inText, inLine) => {
  const input = `a${chars}b`;
  expectValue(string(), input, input);
  if (inText) expectIssue(text({ max: 1 }), input, "invalid_text", { reason: inText });
  else expectValue(text(), input, input);
  if (inLine) expectIssue(line({ max: 1 }), input, "invalid_line", { reason: inLine });
  else expectValue(line(), input, input);
});

holdsLaws("string", string(), fc.string({ unit: "binary" }));
holdsLaws("text", text({ max: 500 }), fc.string({ unit: "grapheme" }));
holdsLaws("line", line({ min: 1, unit: "byte" }), fc.string({ minLength: 1 }));

test.each([
  ["\u007f", 1],
  ["\u0080", 2],
  ["\u07ff", 2],
  ["\u0800", 3],
  ["\uffff", 3],
  ["\u{10000}", 4],
])("%j has %i bytes", (character, bytes) => {
  expectValue(string({ unit: "byte", min: bytes, max: bytes }), character);
});
