import { describe, expect, test } from "vitest";
import * as p from "../../../src/index.js";
import { summary } from "../../support/expect.js";

const read = (type, query, options) => {
  const result = p.fromForm(p.object({ a: type }), query, options);
  return result.ok ? result.value.a : summary(result);
};

describe('duplicateKeys: "last"', () => {
  const Shape = p.tagged({ dot: p.object({}), box: p.object({}) }, { tag: "type" });
  test.each([
    [p.boolean(), "a=0&a=1", true],
    [p.boolean(), "a=&a=on", true],
    [p.boolean(), "a=1&a=", false],
    [p.optional(p.integer()), "a=1&a=", undefined],
    [p.nullable(p.integer()), "a=1&a=", null],
    [p.literal(true), "a=0&a=on", true],
    [p.array(p.integer()), "a=1&a=2", [1, 2]],
    [p.array(p.boolean()), "a[0]=0&a[0]=1&a[1]=0", [true, false]],
    [p.record(p.string(), p.boolean()), "a.x=0&a.x=1", { x: true }],
    [Shape, "a.type=dot&a.type=box", { type: "box" }],
    [p.integer(), "a=1&a=2&a.b=3", ["invalid_key at a"]],
  ])("case %#", (type, query, expected) => {
    expect(read(type, query, { duplicateKeys: "last" })).toEqual(expected);
  });
});

describe('blank: "keep"', () => {
  const Address = p.object({ street: p.line() });
  test.each([
    [p.optional(p.nullable(p.text())), "a=", null],
    [p.optional(p.nullable(p.text())), "", undefined],
    [p.line(), "a=+", ""],
    [p.line(), "", ["missing at a"]],
    [p.line({ min: 1 }), "a=", ["too_short at a"]],
    [p.withDefault(p.trimmed(p.string()), "x"), "a=", ""],
    [p.withDefault(p.integer(), 7), "a=", 7],
    [p.optional(p.email()), "a=", undefined],
    [p.boolean(), "a=", false],
    [p.optional(Address), "a.street=", { street: "" }],
    [p.optional(Address), "a.other=", undefined],
    [p.optional(p.object({ age: p.integer() })), "a.age=", undefined],
    [p.optional(p.object({ home: Address })), "a.home.street=", { home: { street: "" } }],
    [p.optional(p.array(p.line())), "a=x&a=", ["x", ""]],
    [p.optional(p.array(p.line())), "a=", [""]],
    [p.optional(p.array(p.integer())), "a=", undefined],
    [p.array(Address), "a[0][street]=x&a[1][street]=", [{ street: "x" }, { street: "" }]],
    [p.optional(p.record(p.string(), p.line())), "a.x=", { x: "" }],
    [p.optional(p.tuple([p.line()])), "a.0=", [""]],
  ])("case %#", (type, query, expected) => {
    expect(read(type, query, { blank: "keep" })).toEqual(expected);
  });
});

test("line breaks become LF only on request", () => {
  expect(read(p.string(), "a=x%0D%0Ay%0Dz", { lineBreaks: "lf" })).toBe("x\ny\nz");
  expect(read(p.string(), "a=x%0D%0Ay")).toBe("x\r\ny");
});

test("a ticked box is true to a type that lists true, unless it lists the text too", () => {
  expect(read(p.literal(true), "a=on")).toBe(true);
  expect(read(p.literal(false), "a=on")).toEqual(["wrong_value at a"]);
  expect(read(p.choice([true, "on"]), "a=on")).toBe("on");
  expect(read(p.union([p.literal(true), p.literal("on")]), "a=on")).toBe("on");
  expect(p.fromEnv(p.object({ a: p.literal(true) }), { A: "on" }).ok).toBe(false);
});

test.each([
  ["tags=", { blank: "keep" }, []],
  ["tags=&tags=", { blank: "keep" }, []],
  ["tags=1,2&tags=3,4", { duplicateKeys: "last" }, ["3", "4"]],
  ["tags[]=1&tags[]=2", { duplicateKeys: "last" }, ["1", "2"]],
  ["tags=1&tags=2", {}, ["1", "2"]],
])("a separated list reads %s under %j as one string", (query, options, tags) => {
  const list = p.separated(p.array(p.line()));
  for (const type of [list, p.optional(list)]) {
    expect(p.fromForm(p.object({ tags: type }), query, options)).toEqual({ ok: true, value: { tags } });
  }
});

test.each([
  ["windows-1251", "%C8%E2+1%25%", "Ив 1%%"],
  ["shift_jis", "%8ER%93c", "山田"],
  ["latin1", "Jos%E9", "José"],
  ["latin1", "Jos%C3%A9", "José"],
  ["shift_jis", "%8E", ["invalid_form at a"]],
])("under %s, the escapes %s are %j", (encoding, escapes, expected) => {
  for (const query of [`a=${escapes}`, Buffer.from(`a=${escapes}`)]) {
    expect(read(p.string(), query, { encoding })).toEqual(expected);
  }
});

test("a form in UTF-16 has its escapes in UTF-8", () => {
  expect(read(p.string(), Buffer.from("a=%C3%A9", "utf16le"), { encoding: "utf-16le" })).toBe("é");
});
