import fc from "fast-check";
import { expect, test } from "vitest";
import { DefinitionError, decimal } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";
import { fits, fromNumeral } from "./numeral.js";

const texts = fc.stringMatching(/^[+-]?[0159]{1,4}(\.[0159]{1,3})?(e-?\d)?$/);

test.each([
  ["19.90", {}, "19.90"],
  ["+007.50", {}, "7.50"],
  ["-.5", {}, "-0.5"],
  ["5.", {}, "5"],
  ["-0.00", {}, "0.00"],
  ["1.50e1", {}, "15.0"],
  ["12e-4", {}, "0.0012"],
  ["1e1023", {}, "1".padEnd(1024, "0")],
  [0.1, {}, "0.1"],
  [1e21, {}, "1000000000000000000000"],
  [-(2n ** 64n), {}, "-18446744073709551616"],
  ["5", { scale: 2 }, "5.00"],
  ["1.2300", { scale: 2 }, "1.23"],
  ["-999.99", { precision: 5, scale: 2 }, "-999.99"],
  ["0.5", { precision: 2, scale: 2 }, "0.50"],
  ["999.0", { precision: 3 }, "999"],
  ["10.00", { min: "9.5", max: 10n }, "10.00"],
  ["0.15", { exclusiveMin: 0.1, exclusiveMax: "0.2" }, "0.15"],
])("takes %o under %o", (input, options, text) => {
  expect(expectValue(decimal(options), input, text)).toBe(text);
});

test.each([
  ["", "empty"],
  ["1,5", "comma"],
  ...[".", "NaN", "0x1", NaN, Infinity].map((input) => [input, "syntax"]),
  ...["1.".padEnd(1025, "5"), "1e1024", "1e-1023", "1e999999999", 2n ** 5000n].map((input) => [input, "length"]),
])("finds no decimal in input %#", (input, reason) => {
  expectIssue(decimal(), input, "invalid_decimal", { reason });
});

test.each([
  [null, {}, "wrong_type", {}],
  ["9.499999999999999999999", { min: "9.5" }, "too_small", { min: "9.5" }],
  ["10.000000000000000000001", { max: 10 }, "too_big", { max: "10" }],
  ["0.00", { exclusiveMin: "0" }, "too_small", { exclusive: true }],
  ["1.0", { outside: { min: "1", max: "2" } }, "excluded", {}],
  ["1.234", { scale: 2 }, "too_precise", { reason: "fraction", max: 2 }],
  ["1.25", { scale: 1 }, "too_precise", { reason: "fraction", max: 1 }],
  ["1.5", { precision: 3 }, "too_precise", { reason: "fraction", max: 0 }],
  ["-1000", { precision: 5, scale: 2 }, "too_precise", { reason: "whole", max: 3 }],
  ["1.00", { precision: 2, scale: 2 }, "too_precise", { reason: "whole", max: 0 }],
])("rejects %o under %o", (input, options, code, params) => {
  expectIssue(decimal(options), input, code, params);
});

test.each([
  { min: "a few" },
  { min: "2", max: "1.99" },
  { precision: 0 },
  { scale: -1 },
  { scale: 1001 },
  { precision: 2, scale: 3 },
  { precision: 2, min: "99.5" },
  { scale: 1, exclusiveMin: "0.1", exclusiveMax: "0.2" },
])("cannot be made from %o", (options) => {
  expect(() => decimal(options)).toThrow(DefinitionError);
});

test.each([{}, { scale: 0 }, { precision: 4, scale: 2 }])(
  "the short path agrees with the full one under %o",
  (options) => {
    const [short, full] = [decimal(options), decimal({ ...options, min: "-1e1024" })];
    check(fc.oneof(texts, nearly(texts)), (text) => expect(short.parse(text)).toEqual(full.parse(text)), 1000);
  },
);

test("keeps the digits of a document's number", () => {
  expect(fromNumeral(decimal(), "9007199254740993.10")).toBe("9007199254740993.10");
  expect(fits(decimal())).toEqual([1, 2]);
});

holdsLaws("decimal", decimal(), fc.oneof(texts, fc.double({ noNaN: true, noDefaultInfinity: true })));
rejectsPadding("decimal", decimal(), texts);
