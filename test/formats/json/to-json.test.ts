import fc from "fast-check";
import { expect, test } from "vitest";
import { bigInteger, DefinitionError, email, toJson, unknown } from "../../../src/index.js";
import { check } from "../../support/laws.js";

const shared = {};
const loop = { a: [] };
loop.a.push(loop);

test.each([
  [[2n ** 64n, 1e20, -0, 0.5], "[18446744073709551616,1e+20,-0.0,0.5]"],
  [{ absent: undefined }, "{}"],
  [[new Date(0), email().parseOrThrow("a@b.com")], '["1970-01-01T00:00:00.000Z","a@b.com"]'],
  [[shared, shared], "[{},{}]"],
])("writes %o", (value, text) => {
  expect(toJson(unknown(), value)).toBe(text);
});

test("writes a count past the safe range bare", () => {
  expect(toJson(bigInteger({ wire: "number" }), 9007199254740993n)).toBe("9007199254740993");
});

test.each([
  [undefined, "cannot write undefined"],
  [{ a: [1, undefined] }, "a.1: cannot write undefined"],
  [new Array(1), "0: cannot write undefined"],
  [{ a: NaN }, "a: cannot write NaN"],
  [-Infinity, "cannot write -Infinity"],
  [{ a() {} }, "a: cannot write a function"],
  [[new Map()], "0: cannot write this Map"],
  [Buffer.of(1), "cannot write this Uint8Array"],
  [new Date(NaN), "cannot write this Date"],
  [loop, "a.0: cannot write a value that holds itself"],
])("throws for %o", (value, message) => {
  expect(() => toJson(unknown(), value)).toThrow(new TypeError(`toJson: ${message}`));
});

test("lays text out as JSON.stringify does, with a bigint in it too", () => {
  const data = fc
    .jsonValue()
    .map((value) => JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "number" ? 1 : part))));
  check(fc.tuple(data, fc.constantFrom(0, 2, "\t")), ([value, indent]) => {
    expect(toJson(unknown(), [1n, value], { indent })).toBe(JSON.stringify([1, value], null, indent));
  });
});

test.each([-1, 11, "--"])("rejects the indent %j", (indent) => {
  expect(() => toJson(unknown(), 1, { indent })).toThrow(DefinitionError);
});
