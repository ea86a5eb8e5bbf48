import { describe, expect, test } from "vitest";
import {
  array,
  attempt,
  boolean,
  choice,
  DefinitionError,
  defineType,
  fromForm,
  integer,
  json,
  lazy,
  line,
  literal,
  nullable,
  object,
  ok,
  optional,
  record,
  refine,
  set,
  strict,
  string,
  tagged,
  text,
  trimmed,
  tuple,
  union,
  unknown,
  withDefault,
} from "../../../src/index.js";
import { summary } from "../../support/expect.js";

const Point = object({ x: integer(), y: integer() });
const Chain = object({ n: integer(), next: nullable(lazy(() => Chain)) });
const Nested = union([integer(), array(lazy(() => Nested))]);
const Own = defineType({ kind: "boolean", parse: ok, encode: (value) => value });
const variants = { card: object({ last: string() }), cash: object({ exact: boolean() }) };

describe("a field named a", () => {
  test.each([
    [string(), "a=+x%26y+", " x&y "],
    [line(), "a=+x", " x"],
    [text(), "a=x=y", "x=y"],
    [trimmed(string()), "a=+x+", "x"],
    [integer(), "?&a=+12+&", 12],
    [strict(integer()), "a=12", 12],
    [choice([1, true, "b"]), "a=+true", true],
    [json(array(integer())), "a=[1,2]", [1, 2]],
    [optional(integer()), "a=+", undefined],
    [optional(integer()), "a", undefined],
    [withDefault(integer(), 5), "a=&a=", 5],
    [string(), "a=100%+%zz%4%41", "100% %zz%4A"],
    [nullable(integer()), "a=", null],
    [union([integer(), literal(null)]), "a=", null],
    [optional(nullable(integer())), "a=", undefined],
    [boolean(), "", false],
    [boolean(), "a=", false],
    [optional(boolean()), "", undefined],
    [withDefault(boolean(), true), "", true],
    [attempt(boolean()), "", { ok: true, value: false }],
    [array(integer()), "", []],
    [array(integer()), "a=1", [1]],
    [array(integer()), "a=1&a=&a[]=2", [1, 2]],
    [array(integer()), "a[1]=2&a.0=1&a[2]=", [1, 2]],
    [array(string()), "a=x,y", ["x,y"]],
    [array(nullable(integer())), "a=1&a=", [1, null]],
    [array(nullable(integer())), "a[0]=1&a[1]=", [1, null]],
    [array(optional(integer())), "a[1]=1&b=", [undefined, 1]],
    [array(object({ x: integer() })), "a[][x]=1&a[][x]=&a[].x=2", [{ x: 1 }, { x: 2 }]],
    [set(integer()), "a=1&a=2", new Set([1, 2])],
    [tuple([optional(integer()), string()]), "a=&a=x", [undefined, "x"]],
    [tuple([integer(), boolean()]), "a[0]=1", [1, false]],
    [Point, "a.x=1&a[y]=2&a=", { x: 1, y: 2 }],
    [optional(Point), "a.x=&a.y=", undefined],
    [nullable(Point), "a.x=&a.y=", null],
    [object({ on: boolean(), n: withDefault(integer(), 1) }), "", { on: false, n: 1 }],
    [record(string(), integer()), "a[x.y]=1&a.z=", { "x.y": 1 }],
    [record(string(), nullable(integer())), "a.z=", { z: null }],
    [record(string(), integer()), "", {}],
    [object({}, { unknownKeys: "keep" }), "a.x=+1&a.y=", { x: "1" }],
    [tagged(variants), "a.type=cash", { type: "cash", exact: false }],
    [tagged(variants, { style: "adjacent" }), "a.type=card&a.content.last=01", { type: "card", last: "01" }],
    [tagged(variants, { style: "external" }), "a.card.last=01", { type: "card", last: "01" }],
    [union([integer(), string()]), "a=1", "1"],
    [union([array(integer()), integer()]), "a=1", 1],
    [union([array(integer()), integer()]), "a[]=1", [1]],
    [union([Point, integer()]), "a.x=1&a.y=2", { x: 1, y: 2 }],
    [Nested, "a[0][0]=1&a[1]=2", [[1], 2]],
    [Chain, "a.n=1&a.next.n=2&a.next.next=", { n: 1, next: { n: 2, next: null } }],
    [
      unknown(),
      "a.x=1&a.x=2&a.x=&a.y[0]=3&a.z[1]=4&a.w[][v]=5",
      { x: ["1", "2"], y: ["3"], z: { 1: "4" }, w: [{ v: "5" }] },
    ],
    [Own, "a=+x", "x"],
  ])("%#: is read as its type asks", (type, query, value) => {
    const result = fromForm(object({ a: type }), query);
    expect(result).toStrictEqual({ ok: true, value: value === undefined ? {} : { a: value } });
  });

  test.each([
    [string(), "a=+", ["missing at a"]],
    [nullable(string()), "", ["missing at a"]],
    [unknown(), "a=", ["missing at a"]],
    [Own, "", ["missing at a"]],
    [json(array(integer())), "", ["missing at a"]],
    [refine(boolean(), (isTicked) => isTicked), "", ["custom at a"]],
    [string(), "a=x&a=x", ["duplicate_key at a"]],
    [string(), "a=&a=x", ["duplicate_key at a"]],
    [string(), "a[]=x", ["wrong_type at a"]],
    [string(), "a.b=x", ["wrong_type at a"]],
    [string(), "a=x&a.b=x", ["invalid_key at a"]],
    [unknown(), "a.b=x&a.b.c=x", ["invalid_key at a"]],
    [Point, "", ["missing at a.x", "missing at a.y"]],
    [Point, "a=1", ["wrong_type at a"]],
    [Point, "a=1&a=2", ["wrong_type at a"]],
    [Point, "a=1&a.x=2", ["invalid_key at a"]],
    [optional(Point), "a.x=1&a.y=", ["missing at a.y"]],
    [Chain, "a.n=1", ["missing at a.next"]],
    [tagged(variants), "", ["missing at a.type"]],
    [array(integer()), "a.x=1", ["wrong_type at a"]],
    [array(integer()), "a=1&a[0]=1", ["invalid_key at a"]],
    [array(integer()), "a[0]=&a[1]=1", ["missing at a.0"]],
    [array(optional(integer())), "a[1]=1", ["invalid_key at a"]],
    [array(integer()), `a[${"9".repeat(400)}]=1`, ["invalid_key at a"]],
    [array(integer(), { min: 1 }), "", ["too_short at a"]],
    [tuple([integer()]), "a=1&a=2", ["too_long at a"]],
    [Nested, "a=x", ["invalid_integer at a"]],
    [string(), "a=%FF", ["invalid_form at a"]],
    [string(), "a=%C3%", ["invalid_form at a"]],
    [string(), "%ff=1", ["invalid_form"]],
  ])("%#: is rejected", (type, query, issues) => {
    expect(summary(fromForm(object({ a: type }), query))).toEqual(issues);
  });
});

describe("sources", () => {
  const Search = object({ q: string(), id: array(integer()) });
  const query = "q=th%C3%A9&id=1&id=2";

  test.each([
    [new URLSearchParams(query)],
    [new TextEncoder().encode(`\ufeff${query}`)],
    [new TextEncoder().encode(query).buffer],
    [{ q: ["thé"], id: ["1", "2"], other: undefined }],
    [[...new URLSearchParams(query)]],
  ])("reads %o", (source) => {
    expect(fromForm(Search, source).value).toEqual({ q: "thé", id: [1, 2] });
  });

  test.each([[null], [undefined], [5], [["q"]]])("rejects %o", (source) => {
    expect(summary(fromForm(Search, source))).toEqual(["wrong_type"]);
  });

  test("rejects bytes that are not text", () => {
    expect(fromForm(Search, Uint8Array.of(113, 61, 255)).error.params).toEqual({ reason: "bad_encoding" });
  });

  test("hands on a file as it is, and takes an unused file input as absent", () => {
    const form = new FormData();
    form.set("one", new File([], "empty.txt"));
    form.set("many", new File(["x"], "x.txt"));
    form.set("unused", new File([], ""));
    const { value } = fromForm(object({ one: Own, many: array(Own), unused: optional(Own) }), form);
    expect(value.one).toBe(form.get("one"));
    expect(value.many[0]).toBe(form.get("many"));
    expect(value).not.toHaveProperty("unused");
  });
});

describe("keys", () => {
  test.each(["a.b", "a[]", "a[b", "No.", ""])("a field may be named %j", (name) => {
    const type = object({ [name]: integer() }, { unknownKeys: "reject" });
    expect(fromForm(type, { [name]: "1" }).value).toEqual({ [name]: 1 });
  });

  test("a record of plain values takes its keys whole", () => {
    expect(fromForm(record(string(), integer()), "a.b=1").value).toEqual({ "a.b": 1 });
    expect(fromForm(record(string(), unknown()), "a.b=1").value).toEqual({ a: { b: "1" } });
  });

  test("__proto__ is data", () => {
    const { value } = fromForm(unknown(), "__proto__[a]=1");
    expect(Object.entries(value)).toEqual([["__proto__", { a: "1" }]]);
  });

  test("a blank unknown key is absent", () => {
    expect(summary(fromForm(object({}, { unknownKeys: "reject" }), "a=&b.c=1"))).toEqual(["unknown_key at b"]);
  });
});

describe("limits", () => {
  test("maxDepth, maxBytes and maxIssues", () => {
    expect(fromForm(unknown(), "a.b=1", { maxDepth: 2 }).ok).toBe(true);
    expect(summary(fromForm(unknown(), "a.b.c=1", { maxDepth: 2 }))).toEqual(["too_deep"]);
    expect(summary(fromForm(unknown(), "a=12", { maxBytes: 3 }))).toEqual(["too_large"]);
    expect(summary(fromForm(unknown(), { a: "123" }, { maxBytes: 3 }))).toEqual(["too_large"]);
    expect(summary(fromForm(unknown(), `${"a.".repeat(50_000)}a=1`, { maxDepth: Infinity }))).toEqual(["too_deep"]);
    expect(summary(fromForm(Point, "", { maxIssues: 1 }))).toEqual(["missing at x"]);
    expect(() => fromForm(Point, "", { maxDept: 1 })).toThrow(DefinitionError);
  });

  test("many short keys cannot make many long lists", () => {
    const query = Array.from({ length: 1000 }, (_, index) => `k${index}[999]=1`).join("&");
    expect(fromForm(record(string(), array(optional(integer()))), query).error.params).toEqual({ reason: "gap" });
  });
});

test("a key is split no further than the nesting limit", () => {
  const key = `a${".a".repeat(100_000)}`;
  expect(summary(fromForm(unknown(), `${key}[=1`))).toEqual(["too_deep"]);
  expect(fromForm(unknown(), `${key}=%`).error.path).toEqual([]);
});

test("a file without a name is blank only if it is empty too", () => {
  const a = new File(["x"], "");
  expect(fromForm(object({ a: unknown() }), { a }).value?.a).toBe(a);
});
