import fc from "fast-check";
import { composeIBAN, countrySpecs } from "ibantools";
import { expect, test } from "vitest";
import { iban } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";

/** An IBAN with the check digits of ISO 13616, worked out on the whole number. */
function withCheckDigits(country, account) {
  const digits = `${account}${country}00`.replace(/[A-Z]/g, (letter) => Number.parseInt(letter, 36));
  return `${country}${`${98n - (BigInt(digits) % 97n)}`.padStart(2, "0")}${account}`;
}

const ofCountry = (country) => withCheckDigits(country, "1".repeat(countrySpecs[country].chars - 4));

test.each([
  ["gb82 west 1234 5698 7654 32", "GB82WEST12345698765432"],
  ["DE89\u00a03704\u202f0044  0532 0130 00", "DE89370400440532013000"],
  ["NO9386011117947", "NO9386011117947"],
  ["FR14 2004 1010 0505 0001 3m02 606", "FR1420041010050500013M02606"],
])("reads %s", (text, wire) => {
  expectValue(iban(), text, wire);
});

test.each([
  ["", "format"],
  ["GB82", "format"],
  ["GBXXWEST12345698765432", "format"],
  ["GB82WEſT12345698765432", "format"],
  ["GB82\tWEST12345698765432", "format"],
  [`GB82${" ".repeat(1024)}WEST12345698765432`, "format"],
  [withCheckDigits("US", "123456789012345678"), "country"],
  [ofCountry("GF"), "country"],
  [ofCountry("MA"), "country"],
  [withCheckDigits("GB", "WEST1234569876543"), "length"],
  [withCheckDigits("GB", "WEST123456987654321"), "length"],
  ["GB83WEST12345698765432", "checksum"],
  ["GB82WEST12345698765423", "checksum"],
])("rejects row %#", (text, reason) => {
  expectIssue(iban(), text, "invalid_iban", { reason });
});

test("rejects the check digits 00, 01 and 99, which leave the right remainder", () => {
  const all = Array.from({ length: 97 }, (_, index) => withCheckDigits("DE", `${index}`.padStart(18, "0")));
  for (const [right, alias] of Object.entries({ DE97: "DE00", DE98: "DE01", DE02: "DE99" })) {
    const text = all.find((one) => one.startsWith(right));
    expect([text, text.replace(right, alias)].map(iban().accepts)).toEqual([true, false]);
  }
});

test("knows the 89 countries of the registry", () => {
  const known = Object.keys(countrySpecs).filter((code) => countrySpecs[code].chars && iban().accepts(ofCountry(code)));
  expect(known).toHaveLength(89);
  expect(known).toEqual(expect.arrayContaining(["BI", "DJ", "FK", "HN", "XK"]));
});

const ibans = fc.stringMatching(/^\d{18}$/).map((bban) => composeIBAN({ countryCode: "DE", bban }));
holdsLaws("iban", iban(), ibans);
rejectsPadding("iban", iban(), ibans);
