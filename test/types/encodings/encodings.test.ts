import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Allow, base32, base64, base64Url, DefinitionError, Disallow, hex, Must } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";

const bytes = fc.uint8Array({ maxLength: 40 });
const utf8 = (text) => new TextEncoder().encode(text);

/** Base32 by way of a string of bits, since `Buffer` has none. */
function slowBase32(input) {
  const bits = [...input].map((byte) => byte.toString(2).padStart(8, "0")).join("");
  const digits = (bits.match(/.{1,5}/g) ?? []).map((group) => Number.parseInt(group.padEnd(5, "0"), 2));
  const text = digits.map((digit) => (digit < 26 ? String.fromCharCode(65 + digit) : digit - 24)).join("");
  return text + "=".repeat((8 - (text.length % 8)) % 8);
}

const byBuffer = (name) => (input) => Buffer.from(input).toString(name);

describe.each([
  ["base64", base64, byBuffer("base64"), /^([A-Z\d+/]{4})*([A-Z\d+/]{2}(==)?|[A-Z\d+/]{3}=?)?$/i],
  ["base64Url", base64Url, byBuffer("base64url"), /^([\w-]{4})*([\w-]{2}(==)?|[\w-]{3}=?)?$/],
  [
    "base32",
    base32,
    slowBase32,
    /^([A-Z2-7]{8})*([A-Z2-7]{2}(={6})?|[A-Z2-7]{4}(={4})?|[A-Z2-7]{5}(===)?|[A-Z2-7]{7}=?)?$/,
  ],
  ["hex", hex, byBuffer("hex"), /^([\da-f]{2})*$/i],
])("%s", (name, factory, reference, grammar) => {
  const type = factory();
  const texts = bytes.map(reference);
  holdsLaws(name, type, texts);
  rejectsPadding(name, type, texts);

  test("converts as the reference does", () => {
    check(bytes, (input) => {
      expect(type.fromBytes(input)).toBe(reference(input));
      expect(type.toBytes(type.parseOrThrow(reference(input)))).toStrictEqual(input);
    });
  });

  test("takes what the grammar takes", () => {
    check(nearly(texts), (text) => expect(type.accepts(text)).toBe(grammar.test(text)), 2000);
  });

  test("reads and writes megabytes", () => {
    const input = new Uint8Array(3_000_001).map((_, index) => index * 7);
    const text = type.parseOrThrow(type.fromBytes(input));
    expect(Buffer.compare(type.toBytes(text), input)).toBe(0);
    expect(type.parse(`${text}!`).error.params).toEqual({ reason: "character" });
  });

  test("writes a view, not its whole buffer", () => {
    expect(type.fromBytes(Buffer.from([0, 1, 2, 3]).subarray(1, 3))).toBe(reference([1, 2]));
  });

  test("rejects what is not its own", () => {
    expectIssue(type, utf8("AAAA"), "wrong_type");
    expect(() => type.fromBytes([1])).toThrow(`${name}: fromBytes needs a Uint8Array`);
    for (const value of ["AA!A", "AAéA", 5]) expect(() => type.toBytes(value)).toThrow(TypeError);
  });
});

test.each([
  ["", "", "", ""],
  ["f", "Zg==", "MY======", "66"],
  ["fo", "Zm8=", "MZXQ====", "666F"],
  ["foo", "Zm9v", "MZXW6===", "666F6F"],
  ["foob", "Zm9vYg==", "MZXW6YQ=", "666F6F62"],
  ["fooba", "Zm9vYmE=", "MZXW6YTB", "666F6F6261"],
  ["foobar", "Zm9vYmFy", "MZXW6YTBOI======", "666F6F626172"],
])("writes %j as RFC 4648, section 10 does", (text, ...expected) => {
  expect([base64(), base32(), hex({ case: "upper" })].map((type) => type.fromBytes(utf8(text)))).toEqual(expected);
});

test.each([
  [base64, { padding: Must }, "+w=="],
  [base64, { padding: Disallow }, "+w"],
  [base64Url, { padding: Allow }, "-w"],
  [base64Url, { padding: Must }, "-w=="],
  [base32, { padding: Disallow }, "7M"],
  [base32, { case: "any" }, "7M======"],
  [base32, { case: "lower" }, "7m======"],
  [hex, { case: "lower" }, "fb"],
  [hex, { case: "upper" }, "FB"],
])("%o writes by %j", (factory, options, text) => {
  const type = factory(options);
  expect(type.fromBytes(Uint8Array.of(251))).toBe(text);
  expect([...type.toBytes(expectValue(type, text, text))]).toEqual([251]);
});

test.each([
  [base64, {}, "AR", [1]],
  [base64, { padding: Must }, "", []],
  [base64, { padding: Must }, "AQID", [1, 2, 3]],
  [base64, { padding: Disallow }, "AQID", [1, 2, 3]],
  [base32, { case: "any" }, "aEbA", [1, 2]],
  [hex, {}, "aBCd", [171, 205]],
])("%o under %j keeps %j as given", (factory, options, text, expected) => {
  const type = factory(options);
  expect([...type.toBytes(expectValue(type, text, text))]).toEqual(expected);
});

test.each([
  [base64, {}, "AQ-_", "invalid_base64", "character"],
  [base64, {}, "AQID\nAQID", "invalid_base64", "character"],
  [base64, {}, "AQIDB", "invalid_base64", "length"],
  [base64, {}, "A===", "invalid_base64", "length"],
  [base64, {}, "AQ=", "invalid_base64", "padding"],
  [base64, {}, "AQ=A", "invalid_base64", "padding"],
  [base64, {}, "AQ===", "invalid_base64", "padding"],
  [base64, {}, "====", "invalid_base64", "padding"],
  [base64, { padding: Must, trailingBits: Disallow }, "AR", "padding_required"],
  [base64, { padding: Disallow }, "AQ==", "padding_disallowed"],
  [base64, { trailingBits: Disallow }, "AR==", "trailing_bits_disallowed"],
  [base64Url, {}, "AQ+/", "invalid_base64_url", "character"],
  [base64Url, {}, "A", "invalid_base64_url", "length"],
  [base64Url, {}, "AQ=", "invalid_base64_url", "padding"],
  [base32, {}, "A8", "invalid_base32", "character"],
  [base32, {}, "AEB", "invalid_base32", "length"],
  [base32, {}, "AE==", "invalid_base32", "padding"],
  [base32, {}, "ae", "wrong_case"],
  [base32, { case: "lower" }, "aE", "wrong_case"],
  [base32, { padding: Must }, "ae", "padding_required"],
  [hex, {}, "0x01", "invalid_hex", "character"],
  [hex, {}, "001", "invalid_hex", "length"],
  [hex, { case: "upper" }, "Aa", "wrong_case"],
])("%o under %j rejects %j", (factory, options, text, code, reason) => {
  expectIssue(factory(options), text, code, reason ? { reason } : {});
});

test.each([[base64], [base64Url], [base32]])("%o without trailing bits has one spelling for given bytes", (factory) => {
  const loose = factory({ padding: Disallow });
  const exact = factory({ padding: Disallow, trailingBits: Disallow });
  check(fc.stringMatching(/^[A-Z2-7]{0,9}$/).filter(loose.accepts), (text) => {
    expect(exact.accepts(text)).toBe(loose.fromBytes(loose.toBytes(text)) === text);
  });
});

test.each([
  [base64, { case: "upper" }],
  [base64Url, { trailingBits: Must }],
  [base32, { padding: true }],
  [hex, { padding: Must }],
])("%o cannot be made with %j", (factory, options) => {
  expect(() => factory(options)).toThrow(DefinitionError);
});
