import fc from "fast-check";
import { expect, test } from "vitest";
import { Allow, DefinitionError, Disallow, Must, number } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, rejectsPadding } from "../../support/laws.js";
import { fits, fromNumeral, fromSpelling, withoutText } from "./numeral.js";

test.each([
  ["-1.5E+3", {}, -1500],
  [".5", {}, 0.5],
  ["+5.", {}, 5],
  [-0, {}, 0],
  ["-1e-400", {}, 0],
  [Number.MAX_VALUE, {}, Number.MAX_VALUE],
  [5e-324, { exclusiveMin: 0 }, 5e-324],
  [0.15, { exclusiveMin: 0.1, exclusiveMax: 0.2 }, 0.15],
  [0.3, { multipleOf: 0.1 }, 0.3],
  [7e-8, { multipleOf: 1e-8 }, 7e-8],
  [1e308, { multipleOf: 5e-324 }, 1e308],
  [-0, { multipleOf: 2 }, 0],
  ["NaN", { nan: Allow, min: 0, exclusiveMax: 1, multipleOf: 0.5, outside: { min: 5, max: 6 } }, "NaN"],
  [NaN, { nan: Must }, "NaN"],
  ["+inf", { infinite: Allow }, "Infinity"],
  ["-Infinity", { infinite: Must, max: 0 }, "-Infinity"],
])("takes %o under %o", (input, options, wire) => {
  expect(expectValue(number(options), input, wire)).toBe(Number(wire));
});

test.each([
  ["", "empty"],
  ["1".repeat(1025), "length"],
  ["1,5", "comma"],
  ...[".", "e5", "1e", "0x10", "1.2.3", "-NaN", "infinit"].map((text) => [text, "syntax"]),
])("finds no number in %o", (input, reason) => {
  expectIssue(number(), input, "invalid_number", { reason });
});

test.each([
  [1n, {}, "wrong_type", {}],
  ["1", { fromText: Disallow }, "wrong_type", {}],
  [NaN, { min: 0 }, "nan_disallowed", {}],
  [1, { nan: Must }, "nan_required", {}],
  ["-inf", {}, "infinite_disallowed", {}],
  [1, { infinite: Must }, "infinite_required", {}],
  [NaN, { nan: Allow, infinite: Must }, "infinite_required", {}],
  [Infinity, { infinite: Allow, max: 5 }, "too_big", { max: 5 }],
  ["1e999", { infinite: Allow }, "too_big", { max: Number.MAX_VALUE }],
  ["-1e999", { min: 0 }, "too_small", { min: 0 }],
  [-0, { exclusiveMin: 0 }, "too_small", { exclusive: true }],
  [0.5, { outside: { min: 0, max: 1 } }, "excluded", {}],
  [0.1 + 0.2, { multipleOf: 0.1 }, "not_multiple", { multipleOf: 0.1 }],
  [3, { multipleOf: 2 }, "not_multiple", {}],
  [Infinity, { infinite: Allow, multipleOf: 2 }, "not_multiple", {}],
])("rejects %o under %o", (input, options, code, params) => {
  expectIssue(number(options), input, code, params);
});

test.each([
  { min: NaN },
  { max: Infinity },
  { multipleOf: -1 },
  { exclusiveMin: 1, max: 1 },
  { exclusiveMin: Number.MAX_VALUE },
  { min: 2, max: 1, nan: Allow },
  { min: 0.11, max: 0.19, multipleOf: 0.1 },
  { min: 0, max: 1, outside: { min: 0, max: 1 } },
  { nan: Must, infinite: Must },
  { infinite: Must, min: 0, max: 1 },
  { nan: Allow, fromText: Disallow },
  { infinite: Allow, fromText: Disallow },
])("cannot be made from %o", (options) => {
  expect(() => number(options)).toThrow(DefinitionError);
});

test("the short path agrees with the full checks", () => {
  const bounds = { min: -1, exclusiveMax: 1 };
  const [short, full] = [number(bounds), number({ ...bounds, outside: { min: 9, max: 9 } })];
  check(fc.oneof(fc.double(), fc.constantFrom(-1, 1, -0)), (value) => {
    expect(short.parse(value)).toEqual(full.parse(value));
  });
});

test("every whole number of cents is a multiple of 0.01", () => {
  const type = number({ multipleOf: 0.01 });
  check(fc.integer(), (cents) => {
    expect([type.accepts(`${cents}e-2`), type.accepts(`${cents}5e-3`)]).toEqual([true, false]);
  });
});

test("without text it still reads documents and forms", () => {
  const type = withoutText(number());
  expectIssue(type, "NaN", "wrong_type");
  expect([fromNumeral(type, "1.5"), fromNumeral(type, "1e999"), fromSpelling(type, "2")]).toEqual([1.5, "too_big", 2]);
  expect([fits(number()), fits(type)]).toEqual([
    [2, 1],
    [2, 0],
  ]);
});

test("without text it keeps the words that it encodes", () => {
  const type = withoutText(number({ nan: Allow }));
  expectIssue(type, "1", "wrong_type");
  expectValue(type, NaN, "NaN");
});

holdsLaws("number", number({ nan: Allow, infinite: Allow }), fc.oneof(fc.double(), fc.double().map(String)));
rejectsPadding("number", number(), fc.double({ noNaN: true }).map(String));
