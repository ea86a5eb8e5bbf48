import { inspect } from "node:util";
import fc from "fast-check";
import { getCountries, getExampleNumber, parsePhoneNumberFromString } from "libphonenumber-js/max";
import examples from "libphonenumber-js/mobile/examples";
import { expect, test } from "vitest";
import { DefinitionError, Disallow, Must } from "../../../src/index.js";
import { phone } from "../../../src/phone.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";

const type = phone();
const LONDON = "+442079460123";
// Some regions share their example with a neighbour, which parsing settles.
const EXAMPLES = getCountries().map((country) =>
  parsePhoneNumberFromString(getExampleNumber(country, examples).number),
);
const spellings = fc
  .tuple(fc.constantFrom(...EXAMPLES), fc.constantFrom("E.164", "INTERNATIONAL"), fc.constantFrom("", " x12"))
  .map(([number, style, extension]) => number.format(style) + extension);

holdsLaws("phone", type, spellings);
holdsLaws(
  "phone with countries",
  phone({ countries: ["GB", "US"] }),
  fc.constantFrom("020 7946 0123", "1 (212) 555-0142"),
);
rejectsPadding("phone", type, spellings);

test("agrees with libphonenumber-js on every country's example, and reads what it formats", () => {
  for (const example of EXAMPLES) {
    const { number, country, countryCallingCode, nationalNumber } = example;
    const value = expectValue(type, example.formatInternational(), number);
    expect([value.e164, value.country, value.callingCode, value.national]).toEqual([
      number,
      country,
      countryCallingCode,
      nationalNumber,
    ]);
    expectValue(phone({ countries: [country] }), example.formatNational(), number);
    const extended = type.parseOrThrow(`${number};ext=07`);
    expectValue(type, extended.format("international"), extended.text);
    expectValue(phone({ countries: [country] }), extended.format("national"), extended.text);
  }
});

test("drops no digit of an international number", () => {
  const digitsOf = (text) => text.normalize("NFKC").replace(/\D/g, "");
  const keepsDigits = (text) => {
    const { value } = type.parse(text);
    expect(digitsOf(value?.text ?? text)).toBe(digitsOf(text));
  };
  check(nearly(spellings), keepsDigits, 2000);
});

test.each([
  ["+44 (0)20 7946 0123", {}, LONDON],
  ["(+44) 20/7946 - 0123", {}, LONDON],
  ["+ 44.20.7946.0123", { extension: Disallow }, LONDON],
  ["+39 (0)2 1234 5678", {}, "+390212345678"],
  [`+44${" ".repeat(237)}2079460123`, {}, LONDON],
  ...[";ext=", " ext. ", ", Ext ", "x", " extension ", " #"].map((mark) => [
    `${LONDON}${mark}007`,
    { extension: Must },
    `${LONDON};ext=007`,
  ]),
  ["(020) 7946 0123", { countries: ["US", "GB"] }, LONDON],
  ["011 44 20 7946 0123", { countries: ["US", "GB"] }, LONDON],
  ["00 44 (0)20 7946 0123", { countries: ["GB"] }, LONDON],
  ["030 6999 0456", { countries: ["GB", "DE"] }, "+443069990456"],
  ["030 6999 0456", { countries: ["DE", "GB"] }, "+493069990456"],
  ["416 234 5678", { countries: ["US", "DE", "CA"] }, "+494162345678"],
  ["416 234 5678", { countries: ["US", "CA", "DE"] }, "+14162345678"],
])("reads %j under %j", (text, options, value) => {
  expectValue(phone(options), text, value);
});

test.each([
  [`+44${" ".repeat(238)}2079460123`, {}, "length"],
  ...[
    `tel:${LONDON}`,
    `${LONDON};isub=1`,
    `${LONDON},12`,
    `${LONDON};ext=`,
    `${LONDON}x${"1".repeat(21)}`,
    "+1800FLOWERS",
    "+44207946012३",
    "+44\u200b2079460123",
  ].map((text) => [text, {}, "character"]),
  ...[
    "+44 (20 7946 0123",
    "+44 ((20)) 7946 0123",
    "+44 20..7946 0123",
    `${LONDON}-`,
    `+${LONDON}`,
    "44+2079460123",
  ].map((text) => [text, {}, "punctuation"]),
  ["020 7946 0123", {}, "missing_country_code"],
  ["+999 1234 5678", {}, "unknown_country_code"],
  ["+44 020 7946 0123", {}, "dialling_prefix"],
  ["011 44 020 7946 0123", { countries: ["US", "GB"] }, "dialling_prefix"],
  ["00 44 020 7946 0123", { countries: ["GB"] }, "dialling_prefix"],
  ["44 020 7946 0123", { countries: ["GB"] }, "dialling_prefix"],
  ["0 15 11 96123 4567", { countries: ["BR"] }, "dialling_prefix"],
  ["", {}, "too_few_digits"],
  ["+44 20", {}, "too_few_digits"],
  ["1", { countries: ["US", "GB"] }, "too_few_digits"],
  [`${LONDON}45`, {}, "too_many_digits"],
  ["+1 100 555 0142", {}, "unknown_number"],
  ["100 555 0142", { countries: ["US", "FR"] }, "unknown_number"],
  ["88105616563", { countries: ["BY"] }, "unknown_number"],
])("%j under %j is invalid for its %s", (text, options, reason) => {
  expectIssue(phone(options), text, "invalid_phone", { reason });
});

test.each([
  [442079460123, {}, "wrong_type"],
  [LONDON, { countries: ["US"], extension: Must }, "wrong_country", { expected: ["US"] }],
  ["416 234 5678", { countries: ["US"] }, "wrong_country"],
  ["011 44 20 7946 0123", { countries: ["US"] }, "wrong_country"],
  ["+800 1234 5678", { countries: ["US"] }, "wrong_country"],
  [LONDON, { extension: Must }, "extension_required"],
  [`${LONDON} x0`, { extension: Disallow }, "extension_disallowed"],
])("rejects %j under %j", (input, options, code, params) => {
  expectIssue(phone(options), input, code, params);
});

test.each([[[]], ["US"], [["UK"]], [["us"]], [["constructor"]]])(
  "cannot be made with the countries %j",
  (countries) => {
    expect(() => phone({ countries })).toThrow(DefinitionError);
  },
);

test("a model has parts and styles, and prints well", () => {
  const value = type.parseOrThrow(`${LONDON} x12`);
  expect([value.e164, value.extension, type.parseOrThrow("+80012345678").country]).toEqual([LONDON, "12", undefined]);
  expect(["national", "international", "rfc3966"].map((style) => value.format(style))).toEqual([
    "020 7946 0123 x12",
    "+44 20 7946 0123 x12",
    `tel:${LONDON};ext=12`,
  ]);
  expect(() => value.format("NATIONAL")).toThrow(RangeError);
  expect(inspect(value)).toContain(value.text);
});
