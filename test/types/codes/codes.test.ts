import fc from "fast-check";
import { iso31661 } from "iso-3166/1.js";
import { describe, expect, test } from "vitest";
import { countryCode, currencyCode, DefinitionError, iban, languageTag, timeZone } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";

describe("countryCode", () => {
  const assigned = iso31661.map(({ alpha2 }) => alpha2).sort();

  test("takes the assigned codes and no other pair of letters", () => {
    const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
    const pairs = letters.flatMap((first) => letters.map((second) => first + second));
    expect(pairs.filter(countryCode().accepts)).toEqual(assigned);
  });

  test("gives upper case", () => {
    expectValue(countryCode(), "nO", "NO");
  });

  test.each([
    ...["UK", "EU", "XK", "ZZ", "SU"].map((text) => [text, "unknown"]),
    ...["", "F", "FRA", "ß", "ıt", "ＦＲ"].map((text) => [text, "format"]),
  ])("rejects %j as %s", (text, reason) => {
    expectIssue(countryCode(), text, "invalid_country_code", { reason });
  });

  holdsLaws("countryCode", countryCode(), fc.constantFrom(...assigned));
  rejectsPadding("countryCode", countryCode(), fc.constantFrom(...assigned));
});

describe("currencyCode", () => {
  const CODES = ["eur", "Usd", "XCG", "ZWG", "XAU", "CHE", "XXX"];

  test.each(CODES)("reads %s", (text) => {
    expectValue(currencyCode(), text, text.toUpperCase());
  });

  test.each([
    ...["EUO", "BTC", "DEM", "HRK"].map((text) => [text, "unknown"]),
    ...["", "EU", "EURO", "uſd", "978"].map((text) => [text, "format"]),
  ])("rejects %j as %s", (text, reason) => {
    expectIssue(currencyCode(), text, "invalid_currency_code", { reason });
  });

  holdsLaws("currencyCode", currencyCode(), fc.constantFrom(...CODES));
  rejectsPadding("currencyCode", currencyCode(), fc.constantFrom(...CODES));
});

describe("languageTag", () => {
  const TAGS = [
    "en",
    "iw-IL",
    "zh-Hant-TW",
    "es-419",
    "zh-cmn-Hans-CN",
    "sl-rozaj-biske",
    "de-CH-1901",
    "de-1a2b",
    "az-Latn-x-latn",
    "en-CA-x-ca",
    "en-US-u-ca-gregory-t-ja-latn",
    "en-a-bbb-x-a-a",
    "x-ab-cdef",
    "en-GB-oed",
    "i-klingon",
    "sgn-BE-FR",
    "zh-min-nan",
  ];

  test.each(TAGS)("writes %s from either case", (tag) => {
    for (const text of [tag.toLowerCase(), tag.toUpperCase()]) expectValue(languageTag(), text, tag);
  });

  test.each([
    ...["", "e", "*", "en-", "en--US", "en_US", "english", "de-419-DE", "en-US-Latn", "en-a", "en-x", "i-dont"].map(
      (text) => [text, "format"],
    ),
    ["\u212ao", "format"],
    ["en-abcdefghi", "format"],
    ["de-1996-1996", "duplicate"],
    ["ar-a-aaa-b-bbb-A-ccc", "duplicate"],
    [`x${"-a".repeat(512)}`, "length"],
  ])("rejects row %#", (text, reason) => {
    expectIssue(languageTag(), text, "invalid_language_tag", { reason });
  });

  holdsLaws("languageTag", languageTag(), fc.constantFrom(...TAGS));
  rejectsPadding("languageTag", languageTag(), fc.constantFrom(...TAGS));
});

test.each([countryCode, currencyCode, iban, languageTag, timeZone])(
  "%o takes only strings and the common options",
  (make) => {
    expect(expectIssue(make({ messages: { wrong_type: "mine" } }), 1, "wrong_type").message).toBe("mine");
    expect(() => make({ case: "upper" })).toThrow(DefinitionError);
  },
);
