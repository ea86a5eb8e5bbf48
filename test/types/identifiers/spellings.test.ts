import fc from "fast-check";
import * as reference from "uuid";
import { describe, expect, test } from "vitest";
import { Allow, creditCard, DefinitionError, Disallow, uuid, uuidFromName } from "../../../src/index.js";
import { phone } from "../../../src/phone.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws } from "../../support/laws.js";

const ID = "01890a5d-ac96-774b-bcce-b302099a8057";
const LONDON = "+442079460123";

describe("wrapped", () => {
  const type = uuid({ wrapped: Allow });
  holdsLaws(
    "uuid",
    type,
    fc.uuid().chain((id) => fc.constantFrom(id, `{${id}}`, `urn:uuid:${id}`)),
  );

  test.each([`{${ID.toUpperCase()}}`, `URN:UUID:${ID}`, `{${ID.replaceAll("-", "")}}`])("reads %j", (text) => {
    expectValue(type, text, ID);
    expect(type.is(text)).toBe(false);
    expectIssue(uuid(), text, "invalid_uuid", { reason: "character" });
  });

  test.each([`{${ID}`, `${ID}}`, `{{${ID}}}`, `{urn:uuid:${ID}}`, `urn:uuid:{${ID}}`, `{ ${ID} }`, `{${ID}}\n`])(
    "rejects %j",
    (text) => {
      expectIssue(type, text, "invalid_uuid", { reason: "character" });
    },
  );

  test("the other options are about what is inside", () => {
    expectValue(uuid({ wrapped: Allow, case: "upper" }), `urn:uuid:${ID.toUpperCase()}`, ID.toUpperCase());
    expectIssue(uuid({ wrapped: Allow, version: 4 }), `{${ID}}`, "wrong_version");
  });
});

describe("timeOf", () => {
  const type = uuid();
  const generators = { 1: reference.v1, 6: reference.v6, 7: reference.v7 };

  test.each([1, 6, 7])("gives the time that the uuid package put into version %i", (version) => {
    check(fc.tuple(fc.nat(2 ** 42), fc.nat(9999)), ([msecs, nsecs]) => {
      expect(type.timeOf(type.parseOrThrow(generators[version]({ msecs, nsecs })))).toEqual(new Date(msecs));
    });
  });

  test.each([1, 6, 7])("gives the time at which version %i was generated, in any spelling", (version) => {
    const own = uuid({ version, case: "upper", separator: Disallow });
    // Other tests have moved the clock, and generated values may stay some seconds ahead of it.
    expect(Math.abs(own.timeOf(own.generate()) - Date.now())).toBeLessThan(60_000);
  });

  test("reaches back to 1582, and gives nothing for a UUID without a time", () => {
    expect(type.timeOf("00000000-0000-1000-8000-000000000000")).toEqual(new Date("1582-10-15"));
    for (const id of [reference.v4(), reference.NIL, reference.MAX, ID.replace("bcce", "ccce")]) {
      expect(type.timeOf(id)).toBeUndefined();
    }
  });
});

describe("uuidFromName", () => {
  const { DNS } = reference.v5;

  test("gives the example of RFC 9562, appendix A.4", () => {
    const value = "2ed6657d-e927-568b-95e1-2665a8aea6a2";
    expect(uuidFromName(uuid(), "www.example.com", DNS)).toEqual({ ok: true, value });
    expect(uuidFromName(uuid(), "www.example.com", DNS.replaceAll("-", ":").toUpperCase()).value).toBe(value);
    expect(uuidFromName(uuid({ case: "upper" }), "www.example.com", DNS).value).toBe(value.toUpperCase());
  });

  test("hashes a string as UTF-8, in a namespace of any 128 bits", () => {
    const space = "00000000-0000-0000-0000-000000000001";
    check(fc.string({ unit: "binary" }), (name) => {
      const value = reference.v5(Buffer.from(name), uuid().toBytes(space));
      expect([name, Buffer.from(name)].map((form) => uuidFromName(uuid(), form, space).value)).toEqual([value, value]);
    });
  });

  test.each([
    [{ version: 4 }, "a", DNS, { code: "wrong_version" }],
    [{}, 1, DNS, { code: "wrong_type" }],
    [{}, "\ud800", DNS, { code: "invalid_uuid", params: { hint: "broken_uuid_name" } }],
    [{}, "a", "dns", { code: "invalid_uuid", params: { hint: "broken_uuid_namespace" } }],
    [{ messages: { invalid_uuid: "mine" } }, "a", undefined, { message: "mine" }],
  ])("under %j, rejects %j in %j", (options, name, namespace, error) => {
    expect(uuidFromName(uuid(options), name, namespace)).toMatchObject({ ok: false, error });
  });

  test("needs a type from uuid", () => {
    expect(() => uuidFromName(creditCard(), "a", DNS)).toThrow(DefinitionError);
  });
});

describe("phone", () => {
  test.each([
    "+44\u00a020\u202f7946\u30000123",
    "+44\u201120\u20137946\u22120123",
    "\u202a+44 20 7946 0123\u202c",
    "\u2066\u200e+44\u200f 20 7946 0123\u2069",
    "+٤٤ ٢٠ ٧٩٤٦ ٠١٢٣",
    "+۴۴۲۰۷۹۴۶۰۱۲۳",
    "＋４４（０）２０ー７９４６－０１２３",
  ])("reads the pasted %j", (text) => {
    expectValue(phone(), text, LONDON);
  });

  test.each(["+44207946012³", "+44207946012③", "+44\u00ad2079460123"])("%j has no plain digit or mark", (text) => {
    expectIssue(phone(), text, "invalid_phone", { reason: "character" });
  });

  test.each([
    ["020 7946 0123", { defaultCountry: "GB" }, LONDON],
    ["+1 202 555 0123", { defaultCountry: "GB" }, "+12025550123"],
    ["011 44 20 7946 0123", { defaultCountry: "US" }, LONDON],
    ["416 234 5678", { defaultCountry: "US" }, "+14162345678"],
    ["030 6999 0456", { defaultCountry: "DE", countries: ["GB", "DE"] }, "+493069990456"],
    ["020 7946 0123", { defaultCountry: "US", countries: ["US", "GB"] }, LONDON],
  ])("reads %j under %j", (text, options, value) => {
    expectValue(phone(options), text, value);
  });

  test("defaultCountry must be a country, and lets no number past countries", () => {
    expectIssue(phone({ defaultCountry: "US", countries: ["GB"] }), "202 555 0123", "wrong_country");
    expectIssue(phone({ defaultCountry: "DE", countries: ["GB"] }), "030 6999 0456", "wrong_country");
    expectIssue(phone({ defaultCountry: "GB" }), "020", "invalid_phone", { reason: "too_few_digits" });
    expect(() => phone({ defaultCountry: "UK" })).toThrow(DefinitionError);
  });

  test.each([
    [LONDON, "fixed_line"],
    ["+447400123456", "mobile"],
    ["+12025550123", "fixed_line_or_mobile"],
    ["+18002345678", "toll_free"],
  ])("%s is of the type %s", (text, type) => {
    expect(phone().parseOrThrow(text).type).toBe(type);
  });

  test.each([
    ["030 6999 0456", { countries: ["US", "GB", "DE"] }, ["+443069990456", "+493069990456"]],
    ["030 6999 0456", { countries: ["GB", "DE"], defaultCountry: "DE" }, ["+493069990456", "+443069990456"]],
    ["030 6999 0456", { countries: ["GB"], defaultCountry: "DE" }, ["+443069990456"]],
    ["416 234 5678 x1", { countries: ["US", "CA"] }, ["+14162345678;ext=1"]],
    [LONDON, { countries: ["GB", "DE"] }, [LONDON]],
    [LONDON, {}, [LONDON]],
    [LONDON, { countries: ["DE"] }, []],
    ["020 7946 0123", {}, []],
    [undefined, {}, []],
  ])("the readings of %j under %j", (text, options, values) => {
    expect(phone(options).readings(text).map(String)).toEqual(values);
  });
});

test.each([
  ["8100000000000002", "unionpay"],
  ["8171000000000006", "unionpay"],
  ["8172000000000005", undefined],
])("the card %s is of the network %s", (text, network) => {
  expect(creditCard().networkOf(creditCard().parseOrThrow(text))).toBe(network);
});
