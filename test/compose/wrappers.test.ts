import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  array,
  asBytes,
  asText,
  attempt,
  base64,
  boolean,
  byteSize,
  convert,
  DefinitionError,
  domain,
  fail,
  hex,
  integer,
  lazy,
  mustMatch,
  nullable,
  number,
  object,
  ok,
  optional,
  record,
  refine,
  set,
  strict,
  string,
  tagged,
  trimmed,
  tuple,
  union,
  unknown,
  uuid,
  withDefault,
} from "../../src/index.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";
import { holdsLaws } from "../support/laws.js";

holdsLaws("nullable", nullable(integer()), fc.option(fc.integer()));
holdsLaws("trimmed", trimmed(string()), fc.string());
holdsLaws("asText", asText(domain()), fc.constantFrom("A.example", "faß.de:80"));
holdsLaws("asText of a size", asText(byteSize({ wire: "number" })), fc.nat());
holdsLaws("asBytes", asBytes(base64()), fc.base64String());
holdsLaws(
  "refine",
  refine(integer(), (n) => n >= 0),
  fc.nat(),
);

test("trimmed strips text only, and its values are trimmed", () => {
  expectValue(trimmed(integer()), "\u00a012\r\n", 12);
  expect(["a", " a"].map(trimmed(string()).is)).toEqual([true, false]);
});

test("asText gives the canonical text", () => {
  expect(expectValue(asText(byteSize({ wire: "number" })), 1024, 1024)).toBe("1 KiB");
  expect(["a.example", "A.example", domain().parseOrThrow("a")].map(asText(domain()).is)).toEqual([true, false, false]);
});

test("asBytes counts bytes, and copies those that it is given", () => {
  const type = asBytes(hex(), { min: 2, max: 2 });
  const input = Buffer.from([1, 2]);
  const value = expectValue(type, input, "0102");
  input.fill(0);
  expect(value).toStrictEqual(Uint8Array.of(1, 2));
  expectIssue(type, "01", "too_short", { min: 2, unit: "byte" });
  expectIssue(union([type, integer()]), new Uint8Array(3), "too_long");
});

describe("withDefault", () => {
  test("parses its default, which hides no bad input", () => {
    const type = object({ limit: withDefault(byteSize(), 2048) });
    expectValue(type, {}, { limit: "2 KiB" });
    expectIssue(type, { limit: null }, "wrong_type");
    expect(type.is({})).toBe(false);
  });

  test("shares a default with no other result, nor with its definition", () => {
    const input = { list: [], set: new Set([{}]), bytes: Uint8Array.of(1), at: new Date(0) };
    const type = withDefault(unknown(), input);
    const expected = structuredClone(input);
    for (const changed of [input, type.parseOrThrow(undefined)]) {
      changed.list.push(1);
      changed.set.clear();
      changed.bytes.fill(0);
      changed.at.setTime(1);
    }
    expect(type.parseOrThrow(undefined)).toEqual(expected);
  });
});

describe("refine", () => {
  const Range = object(
    { name: string(), lowEnd: integer(), highEnd: integer() },
    { rename: "snake_case", unknownKeys: "reject" },
  );
  const inOrder = (range) => range.lowEnd <= range.highEnd;
  const Ordered = refine(Range, inOrder, { code: "order", path: ["highEnd"], needs: ["lowEnd", "highEnd"] });

  test("has a default code and message, and marks a message of its own", () => {
    expect(refine(integer(), () => false).parse(1).error).toEqual({
      code: "custom",
      message: "is not valid",
      path: [],
      params: {},
    });
    expect(refine(integer(), () => false, { message: "no" }).parse(1).error).toMatchObject({
      message: "no",
      custom: true,
    });
    expect(refine(integer(), () => false).is(1)).toBe(false);
  });

  test.each([
    [{ name: "a", low_end: 2, high_end: 1 }, ["order at high_end"]],
    [{ low_end: 2, high_end: 1 }, ["missing at name", "order at high_end"]],
    [{ name: "a", low_end: 2, high_end: 1, x: 1 }, ["unknown_key at x", "order at high_end"]],
    [{ low_end: 1, high_end: 2 }, ["missing at name"]],
    [{ name: "a", low_end: "x", high_end: 1 }, ["invalid_integer at low_end"]],
  ])("with needs, %j gives %j", (input, issues) => {
    expect(summary(Ordered.parse(input))).toEqual(issues);
  });

  test("with needs, it never sees an earlier item's fields", () => {
    expect(summary(array(Ordered).parse([{ low_end: 2, high_end: 1 }, null])).at(-1)).toBe("wrong_type at 1");
  });

  test("after another rule failed, only one with needs runs", () => {
    const input = { name: "", low_end: 2, high_end: 1 };
    const hasName = ({ name }) => name !== "";
    expect(summary(refine(Ordered, hasName, { needs: ["name"] }).parse(input))).toEqual([
      "order at high_end",
      "custom",
    ]);
    expect(summary(refine(Ordered, hasName).parse(input))).toEqual(["order at high_end"]);
  });

  test("its path is renamed at every level", () => {
    const type = refine(tuple([array(Range)]), () => false, { path: [0, 0, "lowEnd", "x"] });
    expect(type.parse([[]]).error.path).toEqual([0, 0, "low_end", "x"]);
  });

  test("throws for a promise, and what the check throws", () => {
    expect(() => refine(string(), async () => true).parse("a")).toThrow("promise");
    expect(() => lazy(() => refine(string(), () => "a".repeat(-1))).parse("a")).toThrow(RangeError);
  });
});

test("mustMatch reports at the repeat, whatever else is wrong", () => {
  const type = mustMatch(
    object({ n: integer(), newHost: domain(), again: domain() }, { rename: "kebab-case" }),
    "newHost",
    "again",
  );
  expectValue(type, { n: 1, "new-host": "A.example", again: "a.example" });
  const { issues } = type.parse({ "new-host": "a.example", again: "b.example" });
  expect(issues[1]).toEqual({
    code: "mismatch",
    message: "must match new-host",
    path: ["again"],
    params: { field: "new-host" },
  });
});

test("mustMatch takes its two fields in either order", () => {
  const type = mustMatch(object({ password: string(), again: string() }), "again", "password");
  expect(type.parse({ password: "a", again: "b" }).error).toMatchObject({
    path: ["again"],
    params: { field: "password" },
  });
});

test("convert goes both ways", () => {
  const conversion = {
    decode: (text) => (text.includes(":") ? ok(text.split(":")) : fail("no_colon", "must have a colon")),
    encode: (parts) => parts.join(":"),
  };
  const type = convert(string(), conversion);
  expect(expectValue(type, "a:b", "a:b")).toEqual(["a", "b"]);
  expectIssue(type, "ab", "no_colon");
  expectIssue(type, 1, "wrong_type");
  expect([["a"], "a:b", ["a:b", "c"]].map(type.is)).toEqual([false, false, false]);
  expect(convert(string(), { ...conversion, is: Array.isArray }).is([])).toBe(true);
});

test("attempt holds its own result, and a failure is left off the wire", () => {
  const type = object({
    a: attempt(array(integer())),
    b: attempt(integer()),
    c: attempt(optional(integer())),
    d: attempt(byteSize()),
  });
  const value = type.parseOrThrow({ a: [1, "x"], d: 1000 });
  expect([summary(value.a), summary(value.b), value.c]).toEqual([["invalid_integer at 1"], ["missing"], ok(undefined)]);
  expect([type.is(value), type.is({ ...value, b: 1 }), type.is({ ...value, b: ok("1") })]).toEqual([
    true,
    false,
    false,
  ]);
  expect(type.encode(value)).toStrictEqual({ d: "1 KB" });
  expect(summary(union([attempt(integer()), array(string())]).parseOrThrow(true))).toEqual(["wrong_type"]);
});

describe("strict", () => {
  const n = integer();
  test.each([
    [number(), "1"],
    [boolean(), "true"],
    [object({ n }), { n: "1" }],
    [array(n), ["1"]],
    [set(n), ["1"]],
    [tuple([n]), ["1"]],
    [record(n, n), { 1: "1" }],
    [union([n, array(n)]), ["1"]],
    [tagged({ a: object({ n }) }), { type: "a", n: "1" }],
    [optional(nullable(trimmed(withDefault(n, "2")))), "1"],
    [refine(n, () => true), "1"],
    [convert(n, { decode: ok, encode: Number }), "1"],
  ])("row %#: reaches inside, and leaves its argument alone", (type, input) => {
    expectIssue(strict(type), input, "wrong_type");
    expect(type.accepts(input)).toBe(true);
  });

  test("follows recursion, and keeps defaults and other types", () => {
    const Node = object({
      n: withDefault(n, "2"),
      next: optional(lazy(() => Node)),
      key: optional(asBytes(hex())),
      at: optional(asText(domain())),
    });
    expectValue(strict(Node), { next: {} }, { n: 2, next: { n: 2 } });
    expectIssue(strict(Node), { next: { next: { n: "1" } } }, "wrong_type");
    expect(summary(strict(attempt(n)).parseOrThrow("1"))).toEqual(["wrong_type"]);
  });
});

test.each([
  () => withDefault(integer({ min: 1 }), 0),
  () => withDefault(integer, 0),
  () => refine(string(), "long"),
  () => refine(string(), () => true, { needs: ["length"] }),
  () => refine(object({}), () => true, { needs: ["a"] }),
  () => refine(string(), () => true, { path: "a" }),
  () => mustMatch(object({ a: string() }), "a", "b"),
  () => mustMatch(object({ a: string() }), "a", "a"),
  () => convert(string(), { decode: ok }),
  () => lazy(string()),
  () => refine(string(), uuid()),
  () => convert(string(), { decode: integer(), encode: String }),
  () => lazy(() => undefined).parse(1),
  () => asBytes(uuid()),
  () => asBytes(string()),
])("%s is a DefinitionError", (make) => {
  expect(make).toThrow(DefinitionError);
});

test("bytes outside the bounds are no value of asBytes", () => {
  const { is } = asBytes(hex(), { min: 1, max: 2 });
  expect([0, 1, 2, 3].map((length) => is(new Uint8Array(length)))).toEqual([false, true, true, false]);
});
