// The patterns for plain identifiers are compared with the obvious ones, and with the spelling that the full read gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { macAddress, uuid } from "../../../src/index.js";
import { hexRun } from "../../../src/types/identifiers/hex-id.js";
import { check, nearly } from "../../support/laws.js";

const DIGITS = { any: "[0-9a-fA-F]", upper: "[0-9A-F]", lower: "[0-9a-f]" };
const CHARACTERS = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));

test.each(Object.entries(DIGITS))("a digit in %s case is one of %s", (letters, digits) => {
  const matches = (source) => CHARACTERS.filter(RegExp.prototype.test, new RegExp(`^${source}$`));
  expect(matches(hexRun(1, letters))).toEqual(matches(digits));
});

test.each([
  ["uuid", uuid, [8, 4, 4, 4, 12]],
  ["macAddress", macAddress, [2, 2, 2, 2, 2, 2]],
])("%s reads its own separator in each case", (_, factory, groups) => {
  const source = (letters, gap) => `^${groups.map((count) => `${DIGITS[letters]}{${count}}`).join(gap)}$`;
  const letterCases = fc.constantFrom(...Object.keys(DIGITS));
  const cases = fc.oneof(
    ...["-", ":", "_"].map((gap) => {
      const spellings = Object.keys(DIGITS).map((letters) => fc.stringMatching(new RegExp(source(letters, gap))));
      const texts = fc.oneof(...spellings);
      return fc.tuple(fc.constant(gap), letterCases, fc.oneof(texts, nearly(texts)));
    }),
  );
  const property = ([gap, letters, text]) => {
    const type = factory({ case: letters, separatorChar: gap });
    const isValid = new RegExp(source(letters, gap)).test(text);
    const spelling = letters === "upper" ? text : text.toLowerCase();
    expect([type.accepts(text), type.parse(text).value]).toEqual([isValid, isValid ? spelling : undefined]);
  };
  check(cases, property, 600);
});
