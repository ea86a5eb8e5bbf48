import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  array,
  bigInteger,
  boolean,
  choice,
  DefinitionError,
  email,
  integer,
  lazy,
  literal,
  object,
  optional,
  record,
  refine,
  string,
  tagged,
  tuple,
  union,
  uuid,
} from "../../src/index.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";
import { holdsLaws } from "../support/laws.js";

holdsLaws("choice", choice(["a", 1, true, null]), fc.constantFrom("a", 1, true, null));
holdsLaws("union", union([integer(), array(string())]), fc.oneof(fc.integer(), fc.array(fc.string())));

describe("literal and choice", () => {
  test("name what they expect", () => {
    expect(expectIssue(literal(1), "1", "wrong_value", { expected: [1] }).message).toBe("must be 1");
    expect(expectIssue(choice(["a", 2, null]), "B", "wrong_value").message).toBe('must be "a", 2 or null');
  });

  test("give 0 for -0", () => {
    expectValue(literal(0), -0, 0);
  });

  test("take an enum's members, not its names", () => {
    const type = choice({ Low: 0, 0: "Low", Name: "Low2", Other: "Name" });
    expect([0, "Low", "Low2", "Name", "Other"].map(type.accepts)).toEqual([true, false, true, true, false]);
  });
});

describe("union", () => {
  test("a member that takes the input as it is wins", () => {
    expectValue(union([integer(), string()]), "12", "12");
    expectValue(union([boolean(), integer()]), 1, 1);
    expectValue(union([literal("auto"), integer()]), "12", 12);
  });

  test.each([
    [[array(integer()), array(string())], ["007"], ["007"]],
    [[array(integer()), array(boolean()), array(string())], ["1"], ["1"]],
    [
      [tuple([string(), boolean()]), array(string())],
      ["a", "no"],
      ["a", "no"],
    ],
    [[record(string(), integer()), record(string(), string())], { a: "01" }, { a: "01" }],
    [[object({ a: integer() }), record(string(), string())], { a: "01" }, { a: "01" }],
    [[object({ a: optional(array(integer())) }), object({ a: array(string()) })], { a: ["01"] }, { a: ["01"] }],
    // The first still wins where the other rejects the input, converts too, or would drop the text.
    [
      [array(integer()), array(string())],
      [1, "2"],
      [1, 2],
    ],
    [[array(integer()), array(boolean())], ["1"], [1]],
    [[object({ a: integer() }), object({})], { a: "1" }, { a: 1 }],
    [[object({ a: optional(integer()), b: integer() }), object({ a: optional(string()) })], { b: 1 }, { b: 1 }],
  ])("the same holds for text inside a list or an object (%#)", (members, input, value) => {
    expect(union(members).parse(input)).toEqual({ ok: true, value });
  });

  test("a member that would keep the text but rejects the input leaves no issue", () => {
    expectValue(array(union([array(integer()), array(string())])), [[1, "2"]], [[1, 2]]);
  });

  test("reports the issues of the only member that reads the input's kind", () => {
    const type = union([email(), array(email()), literal(0)]);
    expectIssue(type, "x", "invalid_email");
    expectIssue(type, 1, "wrong_value");
    expect(summary(type.parse(["x", "y"]))).toEqual(["invalid_email at 0", "invalid_email at 1"]);
    expectIssue(type, true, "no_match");
    expectIssue(union([email(), uuid()]), "x", "no_match");
  });

  test("a discarded try leaves no issue and calls no message function", () => {
    const messages = { too_big: () => expect.unreachable() };
    const type = array(union([integer({ max: 1, messages }), integer({ max: 5 })]));
    expect(summary(type.parse([9, 3, 9]))).toEqual(["no_match at 0", "no_match at 2"]);
  });

  test("may be absent if a member may", () => {
    expectValue(object({ a: union([integer(), optional(string())]) }), {}, {});
  });

  test("encodes by the member that the value belongs to", () => {
    const type = union([object({ n: bigInteger() }), object({ n: boolean() })]);
    expect([{ n: 1n }, { n: true }].map(type.encode)).toEqual([{ n: "1" }, { n: true }]);
    expect(() => type.encode({ n: "x" })).toThrow(TypeError);
  });

  test("members that recur into the same field read it once", () => {
    let reads = 0;
    const leaf = refine(string(), () => ++reads > 0);
    const next = lazy(() => type);
    const type = union([object({ next, kind: literal(1) }), object({ next, kind: literal(2) }), object({ leaf })]);
    const nest = (inner) => Array.from({ length: 40 }).reduce((next) => ({ next, kind: 2 }), inner);
    expect(type.is(type.parseOrThrow(nest({ leaf: "a" })))).toBe(true);
    expect(reads).toBe(2);
    expect(summary(type.parse(nest({})))).toEqual(["no_match"]);
  });

  test("repeats the issues of an object that it meets again", () => {
    const type = union([integer(), array(lazy(() => type))]);
    const shared = [true];
    expect(summary(type.parse([shared, shared]))).toEqual(["no_match at 0.0", "no_match at 1.0"]);
  });
});

describe("tagged", () => {
  const card = object({ lastDigits: string({ min: 4 }) }, { rename: "snake_case", unknownKeys: "reject" });
  const variants = { card: refine(card, (value) => value.lastDigits !== "0000"), cash: lazy(() => object({})) };
  const fields = { last_digits: "4821" };

  describe.each([
    [{}, "type", (name, fields) => ({ type: name, ...fields }), []],
    [{ tag: "paidBy" }, "paidBy", (name, fields) => ({ paidBy: name, ...fields }), []],
    [{ style: "adjacent" }, "type", (name, content) => ({ type: name, content }), ["content"]],
    [{ style: "adjacent", tag: "t", content: "c" }, "t", (t, c) => ({ t, c }), ["c"]],
    [{ style: "external" }, "type", (name, fields) => ({ [name]: fields }), ["card"]],
  ])("%j", (options, tag, wire, under) => {
    const type = tagged(variants, options);

    test("round-trips each variant", () => {
      for (const [name, given, expected] of [
        ["card", fields, { lastDigits: "4821" }],
        ["cash", {}, {}],
      ]) {
        const value = expectValue(type, wire(name, given), wire(name, given));
        expect(value).toEqual({ [tag]: name, ...expected });
      }
    });

    test("reports a variant's issues where they stand", () => {
      expect(expectIssue(type, wire("card", { last_digits: "1" }), "too_short").path).toEqual([
        ...under,
        "last_digits",
      ]);
      expectIssue(type, wire("card", { last_digits: "0000" }), "custom");
      expectIssue(type, wire("card", { ...fields, more: 1 }), "unknown_key");
    });

    test("rejects what names no variant", () => {
      expectIssue(type, wire("constructor", {}), "unknown_tag", { expected: ["card", "cash"] });
      expectIssue(type, "cash", "wrong_type");
      expect([{ [tag]: "cheque" }, { [tag]: "card" }, null].map(type.is)).toEqual([false, false, false]);
      expect(() => type.encode({})).toThrow(TypeError);
    });
  });

  test("needs its tag", () => {
    expect(expectIssue(tagged(variants), {}, "missing").path).toEqual(["type"]);
    for (const input of [{}, { card: fields, cash: {} }]) {
      const issue = expectIssue(tagged(variants, { style: "external" }), input, "unknown_tag");
      expect(issue.message).toBe('must have exactly one key: "card" or "cash"');
    }
  });

  test("a kept key cannot overwrite the tag", () => {
    const type = tagged({ a: object({}, { unknownKeys: "keep" }) }, { style: "external" });
    expect(expectIssue(type, { a: { type: "b" } }, "unknown_key").path).toEqual(["a", "type"]);
  });

  test("is the one member of a union that reads objects", () => {
    expectIssue(union([string(), tagged(variants)]), { type: "cheque" }, "unknown_tag");
  });
});

test.each([
  () => choice([]),
  () => choice("a"),
  () => literal(Number.NaN),
  () => literal(undefined),
  () => union([]),
  () => tagged({}),
  () => tagged({ a: string() }),
  () => tagged({ a: optional(object({})) }),
  () => tagged({ a: object({ type: string() }) }),
  () => tagged({ a: object({}) }, { content: "c" }),
  () => tagged({ a: object({}) }, { style: "adjacent", content: "type" }),
])("%s is a DefinitionError", (make) => {
  expect(make).toThrow(DefinitionError);
});
