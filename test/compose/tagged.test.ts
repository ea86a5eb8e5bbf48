import { describe, expect, test } from "vitest";
import * as p from "../../src/index.js";
import { fromRson } from "../../src/rson.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";

const { integer, line, literal, object, tagged } = p;

describe("a list of variants", () => {
  test("the tag may be given by its alias", () => {
    const type = tagged([object({ type: literal("a") }, { aliases: { type: ["kind"] } })]);
    expectValue(type, { kind: "a" }, { type: "a" });
    expect(summary(type.parse({ kind: "b" }))).toEqual(["unknown_tag at kind"]);
  });

  const Reply = tagged(
    [object({ ok: literal(true), total: integer() }), object({ ok: literal(false), error: line() })],
    { tag: "ok" },
  );

  test("is told apart by any literal", () => {
    expectValue(Reply, { ok: false, error: "no" }, { ok: false, error: "no" });
    expect(summary(Reply.parse({ ok: true, total: "x" }))).toEqual(["invalid_integer at total"]);
    expectIssue(Reply, { ok: 7 }, "unknown_tag", { expected: ["true", "false"] });
    expect(p.fromForm(Reply, "ok=true&total=1").value).toEqual({ ok: true, total: 1 });
  });

  test("may rename the tag, list several, and hold itself", () => {
    const Leaf = object({ nodeKind: p.choice([1, 2]) }, { rename: "snake_case" });
    const Tree = tagged([Leaf, p.lazy(() => Branch)], { tag: "nodeKind" });
    const Branch = object({ nodeKind: literal(3), next: Tree }, { rename: "snake_case" });
    expect(expectValue(Tree, { node_kind: 3, next: { node_kind: 2 } })).toEqual({ nodeKind: 3, next: { nodeKind: 2 } });
  });

  test.each([
    [[object({ type: line() })]],
    [[object({ type: p.optional(literal("a")) })]],
    [[object({ type: literal("a") }), object({ type: literal("a") })]],
    [[line()]],
    [[]],
    [[object({ type: literal("a") })], { style: "external" }],
    [{ a: object({ type: literal("b") }) }],
    [{ a: null }],
    [{ a: object({}) }, { other: "a" }],
    [{ a: line() }, { style: "external", tag: "value" }],
  ])("a definition that cannot work throws: row %#", (variants, options) => {
    expect(() => tagged(variants, options)).toThrow(p.DefinitionError);
  });
});

describe("serde's other variants", () => {
  const variants = {
    Stop: null,
    Say: line(),
    Go: p.tuple([integer(), integer()]),
    Turn: object({ by: integer() }),
    Own: object({ type: literal("Own") }),
  };
  const [External, Adjacent] = ["external", "adjacent"].map((style) => p.strict(tagged(variants, { style })));

  test.each([
    [{ type: "Stop" }, "Stop", { type: "Stop" }],
    [{ type: "Say", value: "hi" }, { Say: "hi" }, { type: "Say", content: "hi" }],
    [{ type: "Go", value: [1, 2] }, { Go: [1, 2] }, { type: "Go", content: [1, 2] }],
    [{ type: "Turn", by: 1 }, { Turn: { by: 1 } }, { type: "Turn", content: { by: 1 } }],
    [{ type: "Own" }, { Own: { type: "Own" } }, { type: "Own", content: { type: "Own" } }],
  ])("%j", (value, external, adjacent) => {
    expect([expectValue(External, external, external), expectValue(Adjacent, adjacent, adjacent)]).toEqual([
      value,
      value,
    ]);
  });

  test("a key names its variant though the content reads as absent", () => {
    const type = tagged({ Opt: p.nullable(integer()), Any: p.optional(integer()), Stop: null }, { style: "external" });
    expect(["Opt(None)", "Any(None)", "{ Stop: None }"].map((text) => fromRson(type, text).value)).toEqual([
      { type: "Opt", value: null },
      { type: "Any", value: undefined },
      { type: "Stop" },
    ]);
    expect(() => type.encode({ type: "Any", value: undefined })).toThrow(/cannot be written/);
  });

  test("issues", () => {
    expectValue(External, { Stop: null }, "Stop");
    expectIssue(External, "Stpo", "unknown_tag", { suggestion: "Stop" });
    expectIssue(External, "Say", "wrong_type");
    expect(summary(External.parse({ Go: [1, true] }))).toEqual(["wrong_type at Go.1"]);
    expect(summary(p.refine(External, () => false, { path: ["value", 1] }).parse({ Go: [1, 2] }))).toEqual([
      "custom at Go.1",
    ]);
    expect(p.fromForm(object({ act: External }), "act=Stop").value).toEqual({ act: { type: "Stop" } });
  });
});

describe("other", () => {
  const make = (style) => tagged({ paid: object({ sum: integer() }) }, { other: "unknown", style });

  test.each([
    ["internal", { type: "refunded", why: "late" }],
    ["adjacent", { type: "unknown", content: [1] }],
    ["external", { refunded: { why: "late" } }],
    ["external", "refunded"],
  ])("keeps %s input %j", (style, input) => {
    expect(expectValue(make(style), input, input)).toEqual({ type: "unknown", value: input });
    expect(p.fromJson(make(style), JSON.stringify(input)).value.value).toEqual(input);
  });

  test("is no way round a broken variant, in either direction", () => {
    expectIssue(make(), { type: "paid" }, "missing");
    expectIssue(make(), {}, "missing");
    expectIssue(make(), { type: {} }, "unknown_tag");
    expect(() => make().encode({ type: "unknown", value: { type: "paid", sum: 1 } })).toThrow(TypeError);
  });
});

test("extend adds fields to every variant", () => {
  const ruled = p.refine(object({ n: integer() }), ({ n }) => n > 0);
  const type = p.extend(tagged({ a: object({}), b: p.lazy(() => ruled) }), { id: integer() });
  expect([{ type: "a" }, { type: "b", n: 0, id: 1 }].map(type.parse).map(summary)).toEqual([
    ["missing at id"],
    ["custom"],
  ]);
  expectValue(
    p.extend(tagged([object({ type: literal(1) })]), { id: integer() }),
    { type: 1, id: 2 },
    { type: 1, id: 2 },
  );
  for (const a of [null, line()])
    expect(() => p.extend(tagged({ a }, { style: "external" }), {})).toThrow(p.DefinitionError);
});
