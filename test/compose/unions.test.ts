import { describe, expect, test } from "vitest";
import { z } from "zod";
import { fromCsv } from "../../src/csv.js";
import * as p from "../../src/index.js";
import { es } from "../../src/locales.js";
import { fromYaml } from "../../src/yaml.js";
import { expectIssue, summary } from "../support/expect.js";

const { array, choice, integer, lazy, literal, object, optional, string, union } = p;
const Paged = object({ page: optional(integer()) });
const Cursor = object({ cursor: string() });
const nearestOf = (result) => result.error.params.nearest && summary({ issues: result.error.params.nearest });

describe("which member wins", () => {
  test.each([
    ["drops no key", [Paged, Cursor], { cursor: "x" }, { cursor: "x" }],
    [
      "drops a key before it converts a value",
      [object({ id: string() }), object({ id: integer(), name: string() })],
      { id: "7", name: "a" },
      { id: 7, name: "a" },
    ],
    ["is not one that takes anything", [object({ n: integer() }), p.unknown()], { n: 1, more: 2 }, { n: 1 }],
    ["is not one that keeps any key", [Paged, object({}, { unknownKeys: "keep" })], { page: 1, more: 2 }, { page: 1 }],
    [
      "drops no key further down",
      [array(object({ q: Paged })), array(object({ q: Cursor }))],
      [{ q: { cursor: "x" } }],
      [{ q: { cursor: "x" } }],
    ],
    [
      "is not told by a key of that name elsewhere",
      [object({ id: integer(), q: object({}) }), object({ id: integer(), q: p.unknown() })],
      { id: 1, q: { id: 2 } },
      { id: 1, q: {} },
    ],
    ["converts less in a tuple", [array(integer()), p.tuple([string()])], ["007"], ["007"]],
    ["converts less behind lazy", [array(lazy(() => integer())), array(lazy(() => string()))], ["007"], ["007"]],
    ["converts less in a union", [union([literal("a"), integer()]), string()], "007", "007"],
    ["converts fewer values", [p.tuple([integer(), integer()]), p.tuple([integer(), string()])], ["1", "2"], [1, "2"]],
    ["is the first of equals", [p.tuple([integer(), string()]), p.tuple([string(), integer()])], ["1", "2"], [1, "2"]],
    [
      "drops no key of a variant",
      [p.tagged({ a: Paged }), p.tagged({ a: Cursor })],
      { type: "a", cursor: "x" },
      { type: "a", cursor: "x" },
    ],
    [
      "drops no key after prepare",
      [p.prepare(Paged, (input) => ({ ...input })), Cursor],
      { cursor: "x" },
      { cursor: "x" },
    ],
    [
      "drops no key that only a later member of allOf declares",
      [p.allOf([Paged, Cursor]), p.extend(Paged, Cursor.shape)],
      { page: 1, cursor: "x" },
      { page: 1, cursor: "x" },
    ],
    [
      "drops no key after prepare has copied the input",
      [object({ q: Paged }), p.prepare(object({ q: Cursor }), (input) => structuredClone(input))],
      { q: { cursor: "x" } },
      { q: { cursor: "x" } },
    ],
    [
      "drops no key that a foreign schema keeps",
      [object({ q: Paged }), p.fromStandard(z.object({ q: z.object({ cursor: z.string() }) }))],
      { q: { cursor: "x" } },
      { q: { cursor: "x" } },
    ],
    [
      "is no foreign schema that drops a key",
      [p.fromStandard(z.object({ page: z.int().optional() })), Cursor],
      { cursor: "x" },
      { cursor: "x" },
    ],
    ["needs no fallback", [array(p.withFallback(integer(), 0)), array(string())], ["x"], ["x"]],
  ])("the one that %s", (_, members, input, value) => {
    expect(union(members).parse(input)).toEqual({ ok: true, value });
    expect(p.fromJson(union(members), JSON.stringify(input))).toEqual({ ok: true, value });
  });

  test("in a format of text, dropped keys count and conversions inside an object do not", () => {
    expect(p.fromForm(union([Paged, Cursor]), "cursor=x").value).toEqual({ cursor: "x" });
    expect(fromCsv(union([Paged, Cursor]), "page,cursor\n,x\n2,\n").value).toEqual([{ cursor: "x" }, { page: 2 }]);
    expect(p.fromForm(union([object({ n: integer() }), object({ n: string() })]), "n=1").value).toEqual({ n: 1 });
    expect(p.fromForm(object({ n: union([integer(), array(integer())]) }), "n=1").value).toEqual({ n: 1 });
  });

  test("a member that drops and converts nothing ends the search", () => {
    const unreached = p.refine(Paged, () => expect.unreachable());
    expect(union([Paged, unreached]).parseOrThrow({ page: 1 })).toEqual({ page: 1 });
  });

  test("a member does not see what another's callback did to a value", () => {
    const List = union([string(), array(lazy(() => List))]);
    const Reversed = p.convert(List, { decode: (items) => p.ok(items.reverse()), encode: (items) => items });
    const members = [object({ items: Reversed, kind: literal(1) }), object({ items: List, kind: literal(2) })];
    expect(union(members).parseOrThrow({ items: ["a", "b"], kind: 2 }).items).toEqual(["a", "b"]);
    const loose = [object({ items: List }), object({ items: Reversed, kind: literal(1) })];
    expect(union(loose).parseOrThrow({ items: ["a", "b"], kind: 2 }).items).toEqual(["a", "b"]);
  });

  test("members that all accept at every level read each level a few times", () => {
    let calls = 0;
    const leaf = p.refine(integer(), () => ++calls > 0);
    const next = optional(lazy(() => type));
    const type = union([object({ leaf, next }), object({ leaf, next, more: integer() })]);
    let input = null;
    for (let level = 0; level < 100; level++) input = { leaf: 1, more: 2, ...(input && { next: input }) };
    expect(type.parseOrThrow(input)).toEqual(input);
    expect(calls).toBe(200);
  });
});

describe("encode", () => {
  test("takes what the compiler does: further properties, and values past a rule or a bound", () => {
    expect(union([object({ a: string() }), Cursor]).encode({ a: "x", rowId: 1 })).toEqual({ a: "x" });
    expect(
      union([object({ a: string() }), object({ a: string(), b: integer() })]).encode({ a: "x", b: 1, rowId: 1 }),
    ).toEqual({ a: "x", b: 1 });
    expect(union([literal("never"), p.refine(integer(), () => false)]).encode(5)).toBe(5);
    expect(union([p.email(), array(integer({ max: 3 }), { max: 1 })]).encode([4, 5])).toEqual([4, 5]);
    expect(() => union([p.email(), integer()]).encode("x")).toThrow("belongs to no member");
  });

  test.each([
    ["plain", (items) => ({ items })],
    ["an instance", (items) => new (class extends Node {})(items)],
  ])("does not double its work at each level of a conversion to what is %s", (_, make) => {
    let calls = 0;
    const Made = make([]).constructor;
    const decode = (items) => p.ok(Made === Object ? make(items) : new Made(items));
    const type = union([
      integer(),
      p.convert(array(lazy(() => type)), { decode, encode: (node) => ++calls && node.items }),
    ]);
    const wire = JSON.parse(`${"[".repeat(20)}1${"]".repeat(20)}`);
    expect(type.encode(type.parseOrThrow(wire))).toEqual(wire);
    expect(calls).toBeLessThan(1000);
  });
});

class Node {
  #items;
  constructor(items) {
    this.#items = items;
  }
  get items() {
    return this.#items;
  }
}

describe("the member that was meant", () => {
  const Reply = union([
    object({ ok: literal(true), total: integer() }),
    object({ ok: literal(false), error: string() }),
  ]);
  const Pet = union([object({ kind: literal("cat") }), object({ kind: literal("dog") })]);

  test.each([
    ["has the tag", Reply, { ok: true, total: "x", error: "e" }, ["invalid_integer at total"]],
    [
      "has its required keys",
      union([object({ a: integer() }), object({ b: integer(), c: integer() })]),
      { b: 1 },
      ["missing at c"],
    ],
    [
      "knows the keys",
      union([object({ a: integer() }), object({ b: integer(), c: optional(integer()) })]),
      { c: 1 },
      ["missing at b"],
    ],
    [
      "fails deepest",
      union([array(integer()), array(object({ a: integer() }))]),
      [{ a: "x" }],
      ["invalid_integer at 0.a"],
    ],
    ["is no literal", union([literal(""), p.httpUrl()]), "nope", ["invalid_http_url"]],
    ["lies in a further union", union([Reply, Cursor]), { ok: false }, ["missing at error"]],
    ["is none, for a tag that none has", Pet, { kind: "dgo" }, ["wrong_value at kind"]],
    ["is none, without the tag", Pet, {}, ["missing at kind"]],
    [
      "has another spelling of the tag",
      union(["a", "b"].map((tag) => object({ kind: p.trimmed(literal(tag)), [tag]: integer() }))),
      { kind: " b", b: "x" },
      ["invalid_integer at b"],
    ],
    [
      "has a key by its alias",
      union([object({ name: integer() }, { aliases: { name: ["title"] } }), Cursor]),
      { title: "x" },
      ["invalid_integer at title"],
    ],
    [
      "cannot be told by a tag that may be absent",
      union([1, 2].map((min) => object({ kind: optional(literal(min)), n: integer({ min }) }))),
      { n: 0 },
      undefined,
    ],
    ["is none, among literals", union([literal("a"), literal("b"), literal(1)]), "c", ["wrong_value"]],
    ["is none, among kinds", union([string(), array(string()), literal(1)]), {}, ["wrong_type"]],
    [
      "is none, among the values of a field",
      union([object({ a: choice([1, 2]) }), object({ a: choice([3, 4]) })]),
      { a: 5 },
      ["wrong_value at a"],
    ],
    [
      "has a key that is a slip away",
      union([object({ host: string() }), object({ calls: string() })]),
      { clals: "x" },
      ["missing at calls"],
    ],
    ["is a literal that is a slip away", union([literal("none"), p.email(), p.uuid()]), "nnoe", ["wrong_value"]],
    ["cannot be told by slips", union([object({ cart: string() }), object({ card: string() })]), { car: 1 }, undefined],
    ["cannot be told by a far literal", union([literal("none"), p.email(), p.uuid()]), "?", undefined],
    ["cannot be told", union([p.email(), p.uuid()]), "?", undefined],
  ])("%s", (_, type, input, nearest) => {
    for (const result of [
      type.parse(input),
      p.fromJson(type, JSON.stringify(input)),
      fromYaml(type, JSON.stringify(input)),
    ]) {
      expect([summary(result), nearestOf(result)]).toEqual([["no_match"], nearest]);
    }
  });

  test("members that differ only in values or kinds are listed in one issue", () => {
    const paramsOf = (type, input) => expectIssue(type, input, "no_match").params.nearest[0].params;
    expect(paramsOf(Pet, { kind: "dgo" })).toEqual({ expected: ["cat", "dog"], suggestion: "dog" });
    expect(paramsOf(union([literal("a"), literal("b"), literal(1)]), "c")).toEqual({ expected: ["a", "b", 1] });
    expect(paramsOf(union([string(), array(string())]), 1)).toEqual({ expected: ["string", "array"] });
  });

  test("its issues have full paths and positions in every reader", () => {
    const Holder = object({ reply: Reply });
    const [nearest] = p.fromJson(Holder, '{"reply": {\n"ok": true,\n"total": "x"}}').error.params.nearest;
    expect(nearest).toMatchObject({ path: ["reply", "total"], line: 3 });
    expect(fromCsv(Reply, "ok,total,error\ntrue,x,\n").error.params.nearest).toMatchObject([
      { path: [0, "total"], column: 6 },
    ]);
    expect(p.fromEnv(Reply, { OK: "true", TOTAL: "x" }).error.params.nearest[0].params.variable).toBe("TOTAL");
    const own = p.defineType({ kind: "own", parse: Holder.parse, encode: Holder.encode });
    expect(nearestOf(array(own).parse([{ reply: { ok: false } }]))).toEqual(["missing at 0.reply.error"]);
  });

  test("people are shown its issues", () => {
    const input = { ok: true, total: "x" };
    const { issues, error } = Reply.parse(input);
    const { message } = integer().parse("x").error;
    expect(error.message).toContain(`total: ${message}`);
    expect(p.flattenIssues(issues).fields).toEqual({ total: [message] });
    expect(p.issueTree(issues).properties.total.errors).toEqual([message]);
    expect(p.drfErrors(issues)).toEqual({ total: [message] });
    expect(p.formatIssues(issues)).toBe(`total: ${message} (invalid_integer)`);
    expect(Reply["~standard"].validate(input).issues).toMatchObject([{ path: ["total"], message }]);
    const [spanish] = p.localize(issues, es);
    expect(spanish.params.nearest[0].message).not.toBe(message);
    expect(spanish.message).toContain(spanish.params.nearest[0].message);
  });

  test("a message that the members share stays where they are listed, and a union's own words its absence", () => {
    const messages = { wrong_value: "mine", missing: "give one" };
    const listed = union([literal("a", { messages }), literal("b", { messages })]).parse("c");
    const mixed = union([literal("a", { messages }), literal("b")]).parse("c");
    expect([listed, mixed].map(({ issues }) => p.flattenIssues(issues).form)).toEqual([
      ["mine"],
      ['must be "a" or "b"'],
    ]);
    const absent = union([string(), integer()], { messages: { missing: "give one" } }).parse(undefined);
    expect(absent.issues).toMatchObject([{ code: "no_match", message: "give one" }]);
  });

  test("a tag that YAML spells as a number is not blamed", () => {
    const type = union(["1.0", "2.0"].map((tag) => object({ version: literal(tag), n: integer() })));
    expect(nearestOf(fromYaml(type, "version: 1.0\nn: x"))).toEqual(["invalid_integer at n"]);
  });

  test("a secret's nearest issues have no suggestion", () => {
    const [one, other] = [choice(["alpha", "b"]), choice(["beta"])];
    for (const type of [p.secret(union([one, other])), union([p.secret(one), p.secret(other)])])
      expect(type.parse("alpah").error.params.nearest[0].params).toEqual({ expected: ["alpha", "b", "beta"] });
  });

  test("but not in place of the user's own message", () => {
    const own = union(Reply.definition.members, { messages: { no_match: "mine" } });
    expect(p.flattenIssues(own.parse({ ok: true }).issues)).toEqual({ form: ["mine"], fields: {} });
    const [inner] = union([object({ own }), Cursor]).parse({ own: { ok: true } }).error.params.nearest;
    expect(inner).toEqual({ code: "no_match", message: "mine", custom: true, path: ["own"], params: {} });
  });
});

describe("suggestions", () => {
  test.each([
    ["wirte", "write"],
    ["WRITE", "write"],
    ["rea", "read"],
    ["read-only", "readOnly"],
    ["everything", undefined],
    ["nxne", undefined], // As near to "none" as to "nine".
    ["b", undefined],
    ["w".repeat(500), undefined],
  ])("%s", (input, suggestion) => {
    const { params, message } = expectIssue(
      choice(["read", "write", "readOnly", "none", "nine", "a", 1]),
      input,
      "wrong_value",
    );
    expect([params.suggestion, message.includes("did you mean")]).toEqual([suggestion, suggestion !== undefined]);
  });

  test("for keys and tags", () => {
    expectIssue(object({ timeout: optional(integer()) }, { unknownKeys: "reject" }), { timeuot: 1 }, "unknown_key", {
      suggestion: "timeout",
    });
    expectIssue(p.tagged({ circle: object({}) }), { type: "circel" }, "unknown_tag", { suggestion: "circle" });
    expectIssue(p.tagged({ circle: object({}) }, { style: "external" }), { circel: {} }, "unknown_tag", {
      suggestion: "circle",
    });
  });

  test("a message lists ten values at most", () => {
    const { message } = choice(Array.from({ length: 600 }, (_, index) => index)).parse("x").error;
    expect(message).toBe("must be 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 or 590 more");
  });
});
