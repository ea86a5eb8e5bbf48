import fc from "fast-check";
import { expect, test } from "vitest";
import { Allow, DefinitionError, Disallow, Must, macAddress } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";

const MAC = "00:00:5e:00:53:af";
const GRAMMAR = /^(?:[\da-f]{2}([:-]?)[\da-f]{2}(?:\1[\da-f]{2}){4}|[\da-f]{4}\.[\da-f]{4}\.[\da-f]{4})$/i;
const spellings = fc
  .tuple(fc.stringMatching(/^([0-9a-f]{12}|[0-9A-F]{12})$/), fc.constantFrom(":", "-", ".", ""))
  .map(([digits, gap]) => digits.match(gap === "." ? /..../g : /../g).join(gap));

holdsLaws("macAddress", macAddress(), spellings);
rejectsPadding("macAddress", macAddress(), spellings);

test.each([
  ["00-00-5E-00-53-AF", {}, MAC],
  ["0000.5e00.53af", { separator: Must }, MAC],
  ["00005e0053af", { separatorChar: "." }, "0000.5e00.53af"],
  ["00 00 5E 00 53 AF", { separatorChar: ["-", " "], case: "upper" }, "00-00-5E-00-53-AF"],
  ["00005E0053AF", { separator: Disallow }, "00005e0053af"],
  ["0200.5e10.0000.0001", { bits: 64 }, "02:00:5e:10:00:00:00:01"],
])("reads %j under %j", (text, options, value) => {
  expectValue(macAddress(options), text, value);
});

test.each([
  ["00:00:5e:00:53:ag", {}, "character"],
  [`${MAC}\n`, {}, "character"],
  ["0:0:5e:0:53:af", {}, "length"],
  [`${MAC}:00:01`, {}, "length"],
  [MAC, { bits: 64 }, "length"],
  ["00:00-5e:00:53:af", {}, "separator"],
  [MAC, { separatorChar: "-" }, "separator"],
  ["00.00.5e.00.53.af", {}, "grouping"],
  ["0000:5e00:53af", {}, "grouping"],
  [`${MAC}:`, {}, "grouping"],
])("%j under %j is invalid for its %s", (text, options, reason) => {
  expectIssue(macAddress(options), text, "invalid_mac_address", { reason });
});

test.each([
  [1, {}, "wrong_type"],
  [MAC, { case: "upper", separator: Disallow }, "wrong_case"],
  [MAC, { separator: Disallow }, "separator_disallowed"],
  ["00005e0053af", { separator: Must }, "separator_required"],
])("rejects %j under %j", (input, options, code) => {
  expectIssue(macAddress(options), input, code);
});

test.each([{ bits: 32 }, { separatorChar: [] }, { separatorChar: [":", "x"] }, { separatorChar: "" }])(
  "cannot be made with %j",
  (options) => {
    expect(() => macAddress(options)).toThrow(DefinitionError);
  },
);

test("takes what the grammar takes, and accepts agrees with parse under every option", () => {
  const types = ["any", "upper", "lower"].flatMap((letters) =>
    [Allow, Must, Disallow].map((separator) => macAddress({ case: letters, separator })),
  );
  const agrees = (text) => {
    expect(types[0].parse(text).ok).toBe(GRAMMAR.test(text));
    expect(types.map((type) => type.accepts(text))).toEqual(types.map((type) => type.parse(text).ok));
  };
  check(fc.oneof(spellings, nearly(spellings)), agrees, 1000);
});

test("converts to and from bytes and numbers", () => {
  const type = macAddress();
  const bytes = Uint8Array.of(0, 0, 0x5e, 0, 0x53, 0xaf);
  expect([type.toBytes(MAC), type.toBigInt(MAC)]).toEqual([bytes, 0x5e0053afn]);
  expect([type.fromBytes(bytes).value, type.fromBigInt(0x5e0053afn).value]).toEqual([MAC, MAC]);
  expect([-1n, 0n, 2n ** 48n - 1n, 2n ** 48n].map((number) => type.fromBigInt(number).ok)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(type.fromBytes(new Uint8Array(8)).error.params).toMatchObject({ reason: "length", digits: 12 });
  expect(type.fromBytes(MAC).error.message).toBe("must be bytes");
});

test("long text is rejected for its length, before its separators are taken out", () => {
  expectIssue(macAddress(), "?-".repeat(513), "invalid_mac_address", { reason: "length" });
});
