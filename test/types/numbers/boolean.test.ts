import fc from "fast-check";
import { expect, test } from "vitest";
import { boolean, DefinitionError, Disallow, fromJson, strict } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";
import { fits, fromNumeral, fromSpelling, withoutText } from "./numeral.js";

const YES = ["true", "t", "yes", "y", "on", "1", "TRUE", "oN"];
const NO = ["false", "f", "no", "n", "off", "0", "False", "N"];

test.each([
  ...[true, 1, ...YES].map((input) => [input, true]),
  ...[false, 0, -0, ...NO].map((input) => [input, false]),
])("reads %o as %o", (input, value) => {
  expect(expectValue(boolean(), input, value)).toBe(value);
});

test.each([
  ...["", "2", "01", "onion", "ye\u017f", "constructor"].map((text) => [text, "word"]),
  ...[2, -1, 0.5, NaN].map((value) => [value, "number"]),
])("rejects %o", (input, reason) => {
  expectIssue(boolean(), input, "invalid_boolean", { reason });
});

test("rejects other kinds of input, and a demand for text", () => {
  expectIssue(boolean(), null, "wrong_type", { expected: ["boolean"] });
  expect(() => boolean({ fromText: "must" })).toThrow(DefinitionError);
});

test.each([boolean({ fromText: Disallow }), withoutText(boolean())])(
  "without text it reads numbers and forms",
  (type) => {
    expectIssue(type, "true", "wrong_type");
    expectValue(type, 1, true);
    expect(fromSpelling(type, "on")).toBe(true);
    expect(fits(type)).toEqual([1, 0]);
  },
);

test("rounds no number of a document to 1 or 0", () => {
  const outcomes = ["1.0", "0", "1.00000000000000000001", "1e-400"].map((digits) => fromNumeral(boolean(), digits));
  expect(outcomes).toEqual([true, false, "number", "number"]);
});

holdsLaws("boolean", boolean(), fc.constantFrom(true, false, 0, 1, ...YES, ...NO));
rejectsPadding("boolean", boolean(), fc.constantFrom(...YES, ...NO));

test("fromNumber: Disallow rejects every number, in documents too, and leaves text alone", () => {
  const Flag = boolean({ fromNumber: "disallow" });
  for (const number of [1, 0, 2]) expectIssue(Flag, number, "wrong_type", { expected: ["boolean"] });
  expect(fromJson(Flag, "1.0").error.code).toBe("wrong_type");
  expect([true, "1"].map(Flag.parseOrThrow)).toEqual([true, true]);
  expect([true, "1", 1].map(strict(Flag).accepts)).toEqual([true, false, false]);
});
