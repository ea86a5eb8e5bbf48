import fc from "fast-check";
import { expect, test } from "vitest";
import { DefinitionError, Disallow, integer } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, rejectsPadding } from "../../support/laws.js";
import { fits, fromNumeral, fromSpelling, withoutText } from "./numeral.js";

const SAFE = Number.MAX_SAFE_INTEGER;

test.each([
  [-0, {}, 0],
  ["-0", {}, 0],
  ["+007", {}, 7],
  [5n, {}, 5],
  [`${SAFE}`, {}, SAFE],
  [-SAFE, {}, -SAFE],
  ["1".padStart(1024, "0"), {}, 1],
  [3, { min: 3, max: 3 }, 3],
  [1, { exclusiveMin: 0, exclusiveMax: 2 }, 1],
  [2, { outside: { min: 3, max: 5 } }, 2],
  [6, { outside: { min: 3, max: 5 } }, 6],
  [-10, { multipleOf: 5 }, -10],
  [-0, { multipleOf: 5 }, 0],
])("takes %o under %o", (input, options, value) => {
  expect(expectValue(integer(options), input, value)).toBe(value);
});

test.each([
  ["", "empty"],
  ["1".repeat(1025), "length"],
  ["1,000", "comma"],
  ...["1.0", "1e3", "0x10", "1_000", "-", "١٢"].map((text) => [text, "syntax"]),
  ...[1.5, NaN, Infinity].map((value) => [value, "fraction"]),
])("finds no integer in %o", (input, reason) => {
  expectIssue(integer(), input, "invalid_integer", { reason });
});

test.each([
  [true, {}, "wrong_type", { expected: ["number"] }],
  ["1", { fromText: Disallow }, "wrong_type", {}],
  [2 ** 53, {}, "too_big", { max: SAFE }],
  ["9".repeat(1024), {}, "too_big", { max: SAFE }],
  [-(2n ** 53n), {}, "too_small", { min: -SAFE }],
  ["9007199254740993", { multipleOf: 3 }, "too_big", { max: SAFE }],
  [-1, { min: -0 }, "too_small", { min: 0 }],
  [4, { max: 3 }, "too_big", { max: 3 }],
  [0, { exclusiveMin: 0 }, "too_small", { min: 0, exclusive: true }],
  [2, { exclusiveMax: 2 }, "too_big", { max: 2, exclusive: true }],
  [3, { outside: { min: 3, max: 5 } }, "excluded", { min: 3, max: 5 }],
  [5, { outside: { min: 5, max: 5 } }, "excluded", { min: 5, max: 5 }],
  [7, { multipleOf: 5 }, "not_multiple", { multipleOf: 5 }],
  [7, { max: 6, multipleOf: 5 }, "too_big", { max: 6 }],
  [257, { multipleOf: 5, width: "u8" }, "not_multiple", {}],
])("rejects %o under %o", (input, options, code, params) => {
  expectIssue(integer(options), input, code, params);
});

test.each([
  ["i8", -128, 127],
  ["u8", 0, 255],
  ["i16", -32768, 32767],
  ["u16", 0, 65535],
  ["i32", -2147483648, 2147483647],
  ["u32", 0, 4294967295],
])("width %s runs from %d to %d", (width, min, max) => {
  const type = integer({ width });
  expectValue(type, min);
  expectValue(type, max);
  expectIssue(type, min - 1, "too_small", { min });
  expectIssue(type, max + 1, "too_big", { max });
});

test.each([
  { min: 0.5 },
  { max: "1" },
  { multipleOf: 0 },
  { width: "u64" },
  { fromText: "must" },
  { outside: null },
  { outside: { min: 1 } },
  { outside: { min: 1, max: 2, step: 1 } },
  { outside: { min: 2, max: 1 } },
  { width: "u8", min: 256 },
  { exclusiveMin: SAFE },
])("cannot be made from %o", (options) => {
  expect(() => integer(options)).toThrow(DefinitionError);
});

test("any options take what a plain reading of them takes, and throw if that is nothing", () => {
  const small = fc.integer({ min: -6, max: 6 });
  const outside = fc.tuple(small, fc.nat(8)).map(([min, length]) => ({ min, max: min + length }));
  const shape = { min: small, max: small, exclusiveMin: small, exclusiveMax: small, outside };
  const all = fc.record({ ...shape, multipleOf: fc.integer({ min: 1, max: 5 }) }, { requiredKeys: [] });
  const values = Array.from({ length: 61 }, (_, index) => index - 30);
  check(all, (options) => {
    const { min, max, exclusiveMin, exclusiveMax, outside, multipleOf = 1 } = options;
    const isOut = (n) => n < min || n > max || n <= exclusiveMin || n >= exclusiveMax;
    const taken = values.filter((n) => !isOut(n) && !(n >= outside?.min && n <= outside?.max) && n % multipleOf === 0);
    if (taken.length === 0) return expect(() => integer(options)).toThrow(DefinitionError);
    expect(values.filter(integer(options).accepts)).toEqual(taken);
    expect(values.filter((n) => integer(options).parse(`${n}`).ok)).toEqual(taken);
  });
});

test.each([
  ["1.0", 1],
  ["1e3", 1000],
  ["1200e-2", 12],
  ["-0.0e-999999999", 0],
  ["1.00000000000000000001", "fraction"],
  ["1e-400", "fraction"],
  ["9007199254740993", "too_big"],
  ["-1e999", "too_small"],
  [`1e${"9".repeat(400)}`, "too_big"],
  ["1".repeat(1025), "length"],
])("reads a document's %s by its digits", (digits, outcome) => {
  expect(fromNumeral(integer({ fromText: Disallow }), digits)).toBe(outcome);
});

test("without text it keeps its other options, and still reads a form", () => {
  const type = withoutText(integer({ max: 5, messages: { too_big: "five at most" } }));
  expectIssue(type, "1", "wrong_type");
  expect(type.parse(6).error.message).toBe("five at most");
  expect(fromSpelling(type, "5")).toBe(5);
  expect([fits(integer()), fits(type)]).toEqual([
    [2, 1],
    [2, 0],
  ]);
});

test("only a number is a value", () => {
  expect([5, "5", 5n, 5.5].map(integer().is)).toEqual([true, false, false, false]);
});

holdsLaws("integer", integer(), fc.oneof(fc.maxSafeInteger(), fc.maxSafeInteger().map(String)));
rejectsPadding("integer", integer(), fc.integer().map(String));
