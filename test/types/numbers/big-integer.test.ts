import fc from "fast-check";
import { expect, test } from "vitest";
import { bigInteger, DefinitionError, Disallow } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";
import { fits, fromNumeral, fromSpelling } from "./numeral.js";

test.each([
  ["+09007199254740993", {}, "9007199254740993"],
  ["-0", {}, "0"],
  [5, {}, "5"],
  [10n ** 1024n - 1n, {}, "9".repeat(1024)],
  [1n - 10n ** 1023n, {}, `-${"9".repeat(1023)}`],
  [2n ** 53n - 1n, { wire: "number" }, 2 ** 53 - 1],
  [2n ** 53n, { wire: "number" }, 2n ** 53n],
  [5n, { fromText: Disallow }, 5],
  [6n, { min: 6, max: 6n, multipleOf: 3 }, "6"],
])("takes input %#", (input, options, wire) => {
  expect(expectValue(bigInteger(options), input, wire)).toBe(BigInt(wire));
});

test.each([
  ["", "empty"],
  ["1,000", "comma"],
  ["0x10", "syntax"],
  ["1n", "syntax"],
  [1.5, "fraction"],
  [2 ** 53, "unsafe"],
  ["7".repeat(1025), "length"],
  [10n ** 1024n, "length"],
  [-(10n ** 1023n), "length"],
])("finds no integer in input %#", (input, reason) => {
  expectIssue(bigInteger(), input, "invalid_big_integer", { reason });
});

test.each([
  [null, {}, "wrong_type", { expected: ["number", "string"] }],
  ["5", { fromText: Disallow }, "wrong_type", { expected: ["number"] }],
  [4n, { min: 5n }, "too_small", { min: 5 }],
  [2n ** 53n + 1n, { max: 2n ** 53n }, "too_big", { max: "9007199254740992" }],
  [5n, { exclusiveMin: 5 }, "too_small", { exclusive: true }],
  [5n, { exclusiveMax: 5n }, "too_big", { exclusive: true }],
  [0n, { outside: { min: 0n, max: 1 } }, "excluded", { min: 0, max: 1 }],
  ["9007199254740993", { multipleOf: 2n }, "not_multiple", { multipleOf: 2 }],
])("rejects %o under %o", (input, options, code, params) => {
  expectIssue(bigInteger(options), input, code, params);
});

test.each([
  ["i64", -(2n ** 63n), 2n ** 63n - 1n],
  ["u64", 0n, 2n ** 64n - 1n],
  ["i128", -(2n ** 127n), 2n ** 127n - 1n],
  ["u128", 0n, 2n ** 128n - 1n],
])("width %s", (width, min, max) => {
  const type = bigInteger({ width });
  expectValue(type, min);
  expectValue(type, max);
  expectIssue(type, min - 1n, "too_small");
  expectIssue(type, max + 1n, "too_big", { max: `${max}` });
});

test.each([
  { min: 2 ** 53 },
  { multipleOf: 0n },
  { width: "u8" },
  { min: 2n, max: 1n },
  { width: "u64", max: -1n },
  { fromText: Disallow, wire: "string" },
])("cannot be made from %o", (options) => {
  expect(() => bigInteger(options)).toThrow(DefinitionError);
});

test.each([
  ["-9007199254740993", -9007199254740993n],
  ["1.50e30", 15n * 10n ** 29n],
  ["1.00000000000000000001", "fraction"],
  ["1e-400", "fraction"],
  ["1e999999999", "length"],
])("reads a document's %s by its digits", (digits, outcome) => {
  expect(fromNumeral(bigInteger({ fromText: Disallow }), digits)).toBe(outcome);
});

test("without text it still reads a form", () => {
  const type = bigInteger({ fromText: Disallow });
  expect(fromSpelling(type, "5")).toBe(5n);
  expect([fits(bigInteger()), fits(type)]).toEqual([
    [2, 1],
    [2, 0],
  ]);
});

holdsLaws("bigInteger", bigInteger(), fc.oneof(fc.bigInt(), fc.bigInt().map(String), fc.integer()));
rejectsPadding("bigInteger", bigInteger(), fc.bigInt().map(String));
