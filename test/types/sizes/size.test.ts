import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bitSize, byteSize } from "../../../src/index.js";
import { check } from "../../support/laws.js";

const bytes = byteSize().parseOrThrow;
const bits = bitSize().parseOrThrow;
const docker = byteSize({ kilo: 1024 }).parseOrThrow;

test("equality goes by the count, whichever parts were read", () => {
  const read = bytes(1024);
  expect(read.text).toBe("1 KiB");
  expect([bytes("1Ki"), bytes("1K"), bits(1024)].map((other) => isDeepStrictEqual(read, other))).toEqual([
    true,
    false,
    false,
  ]);
  expect(read).not.toEqual(bytes(1));
});

test("prints as its text", () => {
  expect([`${bytes(1024)}`, JSON.stringify(bytes(1024))]).toEqual(["1 KiB", '"1 KiB"']);
  expect(inspect(bytes(1024))).toBe("ByteSize { text: '1 KiB', bytes: 1024n }");
  expect(inspect(bits(1))).toBe("BitSize { text: '1 b', bits: 1n }");
});

test("compares exactly", () => {
  expect([bytes("9 KB") < bytes("10 KB"), bytes(2n ** 53n) < bytes(2n ** 53n + 1n)]).toEqual([true, true]);
  const others = [bytes(2), bytes(1), bits(8), bits(7)];
  expect(others.map((other) => bytes(1).compare(other))).toEqual([-1, 0, 0, 1]);
  expect([...others, 1].map((other) => bytes(1).equals(other))).toEqual([false, true, true, false, false]);
});

test.each([
  [bytes("1 KiB"), "add", bytes("1 KB"), "2.024 KB"],
  [bytes("1 KiB"), "subtract", bytes("1 KB"), "24 B"],
  [bits(1), "add", bits(2), "3 b"],
  [docker(64000), "add", bytes(64000), "125 KiB"],
  [bytes(100), "multiply", 1.1, "110 B"],
  [bytes(1), "multiply", 0.1, "1 B"],
  [bytes(0), "multiply", -1, "0 B"],
  [byteSize({ max: 1 }).parseOrThrow(1), "multiply", 2n, "2 B"],
  [byteSize({ width: 128 }).parseOrThrow("8 EiB"), "multiply", 2, "16 EiB"],
  [bytes(5), "divide", 3, "1 B"],
  [bytes(3), "divide", 0.1, "30 B"],
])("%s %s %s is %s", (size, method, operand, text) => {
  expect(size[method](operand).text).toBe(text);
});

test.each([
  [bytes(1), "subtract", bytes(2), RangeError],
  [bytes("8 EiB"), "add", bytes("8 EiB"), RangeError],
  [bytes("8 EiB"), "multiply", 2, RangeError],
  [bytes(1), "multiply", -0.1, RangeError],
  [bytes(1), "multiply", NaN, RangeError],
  [bytes(1), "divide", 0, RangeError],
  [bytes(1), "divide", -2, RangeError],
  [bytes(1), "divide", 1e-30, RangeError],
  [bytes(2n ** 53n), "toNumber", undefined, RangeError],
  [bytes(1), "to", "kb", RangeError],
  [bytes(1), "appropriateUnit", "metric", RangeError],
  [bytes(1), "format", { precision: -1 }, RangeError],
  [bytes(1), "format", { unit: "XB" }, RangeError],
  [bytes(1), "recoverableUnit", { precison: 1 }, RangeError],
  [bytes(1), "add", 1, TypeError],
  [bytes(1), "multiply", "2", TypeError],
])("%s rejects %s of %o", (size, method, operand, error) => {
  expect(() => size[method](operand)).toThrow(error);
});

test("gives numbers", () => {
  expect(bytes(2 ** 53 - 1).toNumber()).toBe(2 ** 53 - 1);
  expect(["KB", "KiB", "Kb"].map((unit) => bytes("123 KiB").to(unit))).toEqual([125.952, 123, 1007.616]);
  check(fc.bigInt(0n, 2n ** 64n - 1n), (count) => expect(bytes(count).to("GB")).toBe(Number(`${count}e-9`)));
});

test.each([
  [bytes(125000), "exactUnit", undefined, 125n, "KB"],
  [bytes(125000), "exactUnit", { mixed: true }, 1n, "Mb"],
  [bytes(0), "exactUnit", { mixed: true }, 0n, "B"],
  [bits(16), "exactUnit", { mixed: true }, 2n, "B"],
  [docker(2000), "exactUnit", {}, 2000n, "B"],
  [bytes(3670016), "recoverableUnit", undefined, "3.5", "MiB"],
  [bytes(3670016), "recoverableUnit", { precision: 0 }, "3584", "KiB"],
  [bytes(437500), "recoverableUnit", { mixed: true }, "3.5", "Mb"],
  [bits(0), "recoverableUnit", { mixed: true }, "0", "b"],
  [bytes(1536), "appropriateUnit", undefined, 1.536, "KB"],
  [bytes(1023), "appropriateUnit", "binary", 1023, "B"],
  [bytes(1010), "appropriateUnit", "both", 1.01, "KB"],
  [bytes(1536), "appropriateUnit", "both", 1.5, "KiB"],
  [bytes(0), "appropriateUnit", "both", 0, "B"],
])("%s by %s(%o)", (size, method, argument, value, unit) => {
  expect(size[method](argument)).toEqual({ value, unit });
});

test.each([
  [bytes(0), undefined, "0 B"],
  [bytes(999), {}, "999 B"],
  [bytes(1004), {}, "1 KB"],
  [bytes(1005), {}, "1.01 KB"],
  [bytes(999994), {}, "999.99 KB"],
  [bytes(999995), {}, "1 MB"],
  [bytes(1048575), { base: "binary" }, "1 MiB"],
  [bytes(999999), { unit: "KB" }, "1000 KB"],
  [bytes(500), { unit: "Kb" }, "4 Kb"],
  [bytes(2500), { precision: 0 }, "3 KB"],
  [bytes(1500), { fixed: true, space: false }, "1.50KB"],
  [bytes(1500), { fixed: true, locale: "de" }, "1,50 KB"],
  [bytes(2n ** 64n - 1n), { unit: "B", locale: new Intl.Locale("en") }, "18,446,744,073,709,551,615 B"],
  [byteSize({ width: 128 }).parseOrThrow("5000 YB"), {}, "5000 YB"],
  [bits(1500), {}, "1.5 Kb"],
  [docker("1K"), {}, "1 KiB"],
  [docker("1K"), { base: "decimal" }, "1.02 KB"],
])("formats %s under %o", (size, options, text) => {
  expect(size.format(options)).toBe(text);
});

test("a database gets the count", () => {
  expect([byteSize(), bitSize()].map((type) => type.parseOrThrow("1 KiB").toPostgres())).toEqual(["1024", "8192"]);
});
