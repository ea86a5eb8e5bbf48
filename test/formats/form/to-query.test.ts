import fc from "fast-check";
import { expect, test } from "vitest";
import {
  array,
  bigInteger,
  boolean,
  fromForm,
  integer,
  nullable,
  object,
  optional,
  record,
  string,
  tagged,
  toQuery,
  union,
  unknown,
  withDefault,
} from "../../../src/index.js";
import { check } from "../../support/laws.js";

test.each([
  [string(), " a&b ", "a=+a%26b+"],
  [optional(string()), " ", "a=+"],
  [optional(nullable(string())), null, "a="],
  [optional(array(string())), [], ""],
  [optional(object({ b: string() })), { b: "" }, "a[b]="],
  [boolean(), false, "a=false"],
  [bigInteger({ wire: "number" }), 2n ** 64n, "a=18446744073709551616"],
  [nullable(string()), null, "a="],
  [optional(string()), undefined, ""],
  [array(integer()), [], ""],
  [array(integer()), [1, 2], "a=1&a=2"],
  [array(optional(integer())), [1], "a=1"],
  [array(object({ b: integer() })), [{ b: 1 }], "a[0][b]=1"],
  [array(array(integer())), [[1, 2], [3]], "a[0]=1&a[0]=2&a[1]=3"],
  [record(string(), integer()), { "b.c": 1 }, "a[b.c]=1"],
  [union([string(), array(string())]), ["x"], "a[0]=x"],
])("%#: writes a value", (type, a, query) => {
  expect(
    toQuery(object({ a: type }), { a })
      .replaceAll("%5B", "[")
      .replaceAll("%5D", "]"),
  ).toBe(query);
});

test("guards a dot in an outermost key", () => {
  expect(decodeURI(toQuery(unknown(), { "a.b": "1" }))).toBe("[a.b]=1");
});

test.each([
  [string(), "", "a: would be rejected when read back"],
  [withDefault(string(), "x"), "", "a: would read back as another value"],
  [array(string()), ["x", ""], "a: would read back as another value"],
  [
    optional(tagged({ off: object({}) }, { style: "external" })),
    { type: "off" },
    "a: would read back as another value",
  ],
  [withDefault(array(integer()), [1]), [], "a.0: would read back as another value"],
  [array(optional(integer())), [1, undefined], "a: would read back as another value"],
  [union([integer(), string()]), 1, "a: would read back as another value"],
  [record(string(), integer()), { "b]": 1 }, "a.b]: would read back as another value"],
  [string(), "\ud800", "a: would read back as another value"],
  [integer({ min: 1 }), 0, "a: would be rejected when read back (must be at least 1)"],
])("%#: says what a query string cannot hold", (type, a, message) => {
  expect(() => toQuery(object({ a: type }), { a })).toThrow(
    `toQuery: a query string cannot hold this value: ${message}`,
  );
});

test("any value without blank text is written, and reads back", () => {
  const Item = object({ name: string(), n: nullable(integer()), on: boolean(), tags: array(string()) });
  const Order = object({ items: array(Item) });
  const filled = fc.string({ unit: "grapheme" }).filter((text) => text.trim() !== "");
  const item = fc.record({ name: filled, n: fc.option(fc.integer()), on: fc.boolean(), tags: fc.array(filled) });
  check(fc.array(item), (items) => {
    expect(fromForm(Order, toQuery(Order, { items })).value).toEqual({ items });
  });
});
