import fc from "fast-check";
import { expect, test } from "vitest";
import { bitSize, byteSize, DefinitionError } from "../../../src/index.js";
import { NOT_PLAIN, plainReader } from "../../../src/types/sizes/plain.js";
import { readSize } from "../../../src/types/sizes/read.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";
import { fits, fromNumeral } from "../numbers/numeral.js";

const texts = fc.stringMatching(/^\d{1,3}(\.\d{1,12})?( {0,2}([KkMmGTP]i?[Bb]?|B|b|bits|Kbyte))?$/);
const model = (parts) => ({ [Symbol.toStringTag]: "Model", ...parts });

test.each([
  [-0, {}, 0n, "0 B"],
  ["500", {}, 500n, "500 B"],
  ["15.5kb", {}, 15500n, "15.5 KB"],
  ["125 KiB", {}, 128000n, "128 KB"],
  [1001, {}, 1001n, "1.001 KB"],
  [3211776n, {}, 3211776n, "3136.5 KiB"],
  ["512Mi", {}, 536870912n, "512 MiB"],
  ["2   KIB", {}, 2048n, "2 KiB"],
  ["2 KBytes", {}, 2000n, "2 KB"],
  ["4.03 KB", {}, 4030n, "4.03 KB"],
  ["1.1 B", {}, 2n, "2 B"],
  ["1.".padEnd(1023, "0").concat("1"), {}, 2n, "2 B"],
  ["9 Bits", {}, 2n, "2 B"],
  [2n ** 64n - 1n, {}, 2n ** 64n - 1n, "18446744073709551.615 KB"],
  ["1 YiB", { width: 128 }, 2n ** 80n, "1 YiB"],
  ["1 Kb", { ignoreCase: false }, 125n, "125 B"],
  ["1 k", { ignoreCase: false }, 1000n, "1 KB"],
  ["1 KB", { kilo: 1024, max: "1K" }, 1024n, "1 KiB"],
  ["1 Kbit", { kilo: 1024 }, 128n, "128 B"],
  [128000, { kilo: 1024 }, 128000n, "125 KiB"],
  ["1 KB", { min: 1000, max: 1000n }, 1000n, "1 KB"],
  ["1 KiB", { wire: "number" }, 1024n, 1024],
  ["8 PiB", { wire: "number" }, 2n ** 53n, 2n ** 53n],
  [bitSize().parseOrThrow("1 Kb"), {}, 125n, "125 B"],
  [byteSize().parseOrThrow("128 KB"), { kilo: 1024 }, 128000n, "125 KiB"],
  [model({ text: "1 KB", bytes: 1000n }), { kilo: 1024 }, 1000n, "1000 B"],
  [model({ text: "2K" }), {}, 2000n, "2 KB"],
])("byteSize takes input %#", (input, options, bytes, wire) => {
  expect(expectValue(byteSize(options), input, wire).bytes).toBe(bytes);
});

test.each([
  ["10K", 10000n, "10 Kb"],
  ["1 KB", 8000n, "8 Kb"],
  ["1.1 b", 2n, "2 b"],
  [byteSize().parseOrThrow(2), 16n, "16 b"],
])("bitSize takes %o", (input, bits, wire) => {
  expect(expectValue(bitSize(), input, wire).bits).toBe(bits);
});

test.each([
  ["", "empty"],
  ["1.".padEnd(1025, "0"), "length"],
  ["1,5 GB", "comma"],
  ...[".5 GB", "5. GB", "+1", "1e3", "KB", "1 ", "1\tKB", "１ KB", "1 GB 2 MB"].map((text) => [text, "syntax"]),
  ...["1i", "12km", "5 MB/s", "1 \u212aB", "1 K B", "0 ZB"].map((text) => [text, "unit"]),
  ...["-1 KB", -1, -1n].map((input) => [input, "negative"]),
  ...[1.5, NaN].map((value) => [value, "fraction"]),
  [2 ** 53, "unsafe"],
])("finds no size in input %#", (input, reason) => {
  expectIssue(byteSize(), input, "invalid_byte_size", { reason });
  expectIssue(bitSize(), input, "invalid_bit_size", { reason });
});

test.each([
  [{ bytes: 1n }, {}, "wrong_type", { expected: ["string", "number"] }],
  ["16 EiB", {}, "too_big", {}],
  ["18446744073709551615.1", { max: 2n ** 70n }, "too_big", { max: "18446744073709551.615 KB" }],
  [2n ** 128n, { width: 128 }, "too_big", {}],
  [999, { min: 1000 }, "too_small", { min: "1 KB" }],
  [1025, { kilo: 1024, max: "1 KB" }, "too_big", { max: "1 KiB" }],
  [1001, { max: byteSize().parseOrThrow("1K") }, "too_big", { max: "1 KB" }],
])("rejects %o under %o", (input, options, code, params) => {
  expectIssue(byteSize(options), input, code, params);
});

test.each([
  { min: "1 KiB", max: "1 KB" },
  { min: "16 EiB" },
  { max: "lots" },
  { max: null },
  { kilo: 1023 },
  { width: 32 },
])("cannot be made from %o", (options) => {
  expect(() => byteSize(options)).toThrow(DefinitionError);
});

test.each([
  [1.5, "KB", {}, "1.5 KB"],
  [4.03, "KB", {}, "4.03 KB"],
  [1e-7, "B", {}, "1 B"],
  [1n, "Kb", {}, "125 B"],
  [1, "KB", { kilo: 1024 }, "1 KiB"],
  [-1, "KB", {}, "negative"],
  [Infinity, "KB", {}, "syntax"],
  [1, "kb", {}, "unit"],
  [16, "EiB", {}, "too_big"],
  ["1", "KB", {}, "wrong_type"],
])("of(%o, %o) under %o", (amount, unit, options, outcome) => {
  const { value, error } = byteSize(options).of(amount, unit);
  expect(value?.text ?? error.params.reason ?? error.code).toBe(outcome);
});

test("of uses the type's messages", () => {
  expect(bitSize({ max: 1, messages: { too_big: "no" } }).of(1, "B").error.message).toBe("no");
});

test.each([
  ["9007199254740993", "9007199254740.993 KB"],
  ["1.0e3", "1 KB"],
  ["-0", "0 B"],
  ["1.5", "fraction"],
  ["-1", "negative"],
  ["1e999", "too_big"],
  ["1e999999999", "length"],
])("reads a document's %s by its digits", (digits, outcome) => {
  expect(`${fromNumeral(byteSize(), digits)}`).toBe(outcome);
});

test("takes both numbers and text as they are", () => {
  expect(fits(byteSize())).toEqual([2, 2]);
});

test("a size that another type spells otherwise is no value here, but is encoded safely", () => {
  const Docker = byteSize({ kilo: 1024, max: "1M" });
  const sizes = ["128 KB", "1 KiB", "2 MiB"].map(byteSize().parseOrThrow);
  expect(sizes.map(Docker.is)).toEqual([false, true, false]);
  expect([bitSize().parseOrThrow(8), "1 KiB", model({ bytes: 1n })].some(Docker.is)).toBe(false);
  expect([sizes[0], model({ bytes: 128000n })].map(Docker.encode)).toEqual(["125 KiB", "125 KiB"]);
});

test.each([
  { family: "byte", ignoreCase: true, kilo: 1000, width: 64 },
  { family: "byte", ignoreCase: false, kilo: 1024, width: 64 },
  { family: "bit", ignoreCase: false, kilo: 1000, width: 64 },
])("the short path agrees with the full grammar under %o", (notation) => {
  const readPlain = plainReader(notation);
  const nearLimit = fc.stringMatching(/^9\.?007\.?19925474099\d(\.\d)?[KP]?$/);
  const agrees = (input) => {
    const count = readPlain(input);
    if (count !== NOT_PLAIN) expect(BigInt(count)).toBe(readSize(input, notation));
  };
  check(fc.oneof(texts, nearly(texts), nearLimit, fc.double()), agrees, 3000);
  expect(readPlain("1.5 Mi")).toBe(1572864);
});

holdsLaws("byteSize", byteSize(), fc.oneof(texts, fc.nat(), fc.bigInt(0n, 2n ** 64n - 1n)));
holdsLaws("byteSize under kilo 1024", byteSize({ kilo: 1024, ignoreCase: false }), texts);
holdsLaws("bitSize", bitSize({ width: 128 }), fc.oneof(texts, fc.bigInt(0n, 2n ** 128n - 1n)));
rejectsPadding("byteSize", byteSize(), texts);
