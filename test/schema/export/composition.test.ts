import { readdirSync, readFileSync } from "node:fs";
import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { z } from "zod";
import { wrapper } from "../../../src/core/composite.js";
import * as p from "../../../src/index.js";
import { DESCRIBERS } from "../../../src/schema/export/describers.js";
import { describeRequest, nullAsAbsent, toComponents, toJsonSchema, withJsonSchema } from "../../../src/schema.js";

const AJV = {
  "draft-2020-12": addFormats(new Ajv2020({ strict: false })),
  "draft-07": addFormats(new Ajv07({ strict: false })),
  "openapi-3.0": addFormats(new Ajv07({ strict: false })),
};
const same = (value) => value;
const Count = p.integer({ max: 5 });
const Plan = p.context();
const circle = p.object({ r: Count });
const numbered = (kind, shape) => p.object({ kind: p.literal(kind), ...shape }, { rename: { kind: "k" } });

// A type, input that it takes, input that its input schema takes as well, and data that both schemas reject.
test.each([
  [p.check(Count, () => {}), [], [5], [6]],
  [p.transform(Count, same), [], [5], [6]],
  [p.secret(Count), [], [5], [6]],
  [p.withContext(Count, Plan.of(1)), [], [5], [6]],
  [p.object({ a: p.withFallback(Count, 1) }), [{ a: "x" }], [{}], [{ a: 6 }]],
  [p.object({ a: p.withDefaultFrom(Count, () => 1) }), [], [{}], [{ a: 6 }]],
  [p.object({ a: p.refine(p.prepare(Count, same), () => true) }), [], [{ a: 1 }], [{}]],
  [p.object({ a: p.union([p.prepare(Count, same), p.boolean()]) }), [], [{ a: 1 }], [{}]],
  [p.object({ a: p.optional(p.prepare(Count, same)), b: p.prepare(p.optional(Count), same) }), [], [{}], [{ a: 6 }]],
  [p.required(p.object({ a: p.nullable(p.optional(Count)) })), [], [{ a: null }], [{}]],
  [p.separated(p.array(Count)), [], ["1, 2", "", [1]], [[6], 1]],
  [p.object({ a: Count }, { rest: p.boolean() }), [], [{ a: 1, b: true }], [{ a: 1, b: 1 }]],
  [
    p.object({ a: Count }, { aliases: { a: ["b", "c"] }, unknownKeys: "reject" }),
    [],
    [{ a: 1 }, { c: 1 }],
    [{}, { b: 6 }, { a: 1, b: 1 }],
  ],
  [
    p.object({ a: p.optional(Count) }, { aliases: { a: ["b"] }, unknownKeys: "reject" }),
    [],
    [{}, { b: 1 }],
    [{ a: 1, b: 1 }],
  ],
  [p.allOf([Count, p.refine(p.number({ min: 2 }), () => true)]), [], [2], [1, 6]],
  [p.allOf([p.integer(), p.string({ min: 2 })]), ["12"], [], [true]],
  [p.allOf([p.domain(), p.string({ max: 9 })]), ["bücher.de"], [], [1]],
  [p.allOf([circle, p.object({ x: Count })]), [], [{ r: 1, x: 1 }], [{ x: 1 }]],
  [p.asWritten(p.annotate(p.line({ max: 2 }), { title: "A" })), [], ["ab"], ["abc"]],
  [p.asWritten(p.union([p.line({ max: 2 }), Count])), [], ["ab", "0005"], [5]],
  [p.asWritten(p.trimmed(p.line({ max: 2 }))), [], [" ab "], [5]],
  [p.asBytes(p.base64({ lineBreaks: p.Allow }), { min: 1, max: 3 }), [], ["dG\r\nVh\n"], [""]],
  [p.fromStandard(z.string().transform((text) => text.length)), [], ["abc"], []],
  [p.fromStandard(z.string().transform(Number), { encode: String }), [], ["1"], [1]],
  [p.fromStandard(z.object({ a: z.string().max(1) })), [], [{ a: "b" }], [{}, { a: "bc" }]],
  [
    p.tagged([numbered(1, { r: Count }), numbered(true)], { tag: "kind" }),
    [],
    [{ k: 1, r: 1 }, { k: true }],
    [{ k: 1 }],
  ],
  [
    p.tagged([numbered(1, { r: Count })], { tag: "kind", other: "new" }),
    [],
    [{ k: 1, r: 1 }, { k: 2 }],
    [{ k: 1 }, {}],
  ],
  [p.tagged({ Go: p.optional(Count) }, { style: "external" }), [], [{ Go: 1 }], [{}, { Go: null }]],
  [p.tagged({ circle }, { other: "new" }), [], [{ type: "star", r: 9 }], [{ type: "circle", r: 9 }, {}]],
  [
    p.nullable(p.tagged({ Stop: null, Go: Count }, { style: "external" })),
    [],
    ["Stop", { Stop: null }, { Go: 1 }, null],
    ["Go", { Stop: 1 }, { Go: 6 }],
  ],
  [
    p.tagged({ Stop: null, circle }, { style: "external", other: "new" }),
    [],
    ["Stop", "Wait", { Wait: 1 }, { circle: { r: 1 } }],
    ["circle", { circle: {} }, { a: 1, b: 1 }, {}],
  ],
  [
    p.tagged({ Stop: null, Go: Count }, { style: "adjacent", other: "new" }),
    [],
    [{ type: "Stop" }, { type: "Go", content: 1 }, { type: "Wait" }],
    [{ type: "Go" }, "Stop"],
  ],
])("row %#: the schemas take each encoding and input, and are tight", (type, converted, inputs, rejected) => {
  const encodings = [...converted, ...inputs].map((input) => type.encode(type.parseOrThrow(input)));
  for (const [target, ajv] of Object.entries(AJV)) {
    const [takesOutput, takesInput] = ["output", "input"].map((io) => ajv.compile(toJsonSchema(type, { target, io })));
    expect([...encodings, ...rejected].filter((data) => takesOutput(data))).toEqual(encodings);
    expect([...inputs, ...rejected].filter((data) => takesInput(data))).toEqual(inputs);
  }
});

test.each([
  p.withDefault(p.secret(p.string()), "hunter2"),
  p.secret(p.withDefault(p.string(), "hunter2")),
  p.secret(p.object({ key: p.annotate(p.withDefault(p.string(), "hunter2"), { examples: ["hunter2"] }) })),
  p.withDefault(p.object({ key: p.secret(p.string()) }), { key: "hunter2" }),
])("a secret's default is not exported (%#)", (type) => {
  const exported = [toJsonSchema(type), toComponents({ type }), describeRequest({ query: p.object({ type }) })];
  expect(JSON.stringify(exported)).not.toContain("hunter2");
});

test.each([
  [p.separated(p.array(Count)), "the items of separated"],
  [p.allOf([circle, circle]), "the further members of allOf"],
  [p.asWritten(Count), "the type inside of asWritten"],
  [p.fromStandard(z.date()), "the check of fromStandard"],
  [p.checkAsync(Count, async () => {}), "the check of checkAsync"],
])("names a rule that it cannot express (%#)", (type, rule) => {
  expect(() => toJsonSchema(type)).not.toThrow();
  expect(() => toJsonSchema(type, { unrepresentable: "throw" })).toThrow(`cannot express ${rule}`);
});

test("an asynchronous type has the schema of the type under its rules", async () => {
  const Checked = p.checkAsync(circle, async (_, report) => report("custom", "is taken"));
  expect(toJsonSchema(Checked)).toEqual(toJsonSchema(circle));
  expect(toComponents({ Checked, All: p.array(circle) })).toEqual(
    toComponents({ Checked: circle, All: p.array(circle) }),
  );
  expect(describeRequest({ query: Checked, body: Checked })).toEqual(describeRequest({ query: circle, body: circle }));
  const Shown = withJsonSchema(Checked);
  expect(Shown["~standard"].jsonSchema.output({ target: "draft-2020-12" })).toEqual(toJsonSchema(circle));
  expect((await p.parseAsync(Shown, { r: 1 })).error.message).toBe("is taken");
});

test("each name of a field is a parameter, and allOf requires what any member does", () => {
  const query = p.allOf([p.object({ a: Count }, { aliases: { a: ["b"] } }), circle]);
  const { parameters } = describeRequest({ query });
  expect(parameters.map(({ name, required }) => `${name} ${required}`)).toEqual(["a false", "b false", "r true"]);
});

test("the strict profile has one name for a field and only the known variants", () => {
  const strictSchemaOf = (type) => toJsonSchema(type, { profile: "strict", io: "input" });
  expect(strictSchemaOf(p.object({ r: Count }, { aliases: { r: ["b"] } }))).toEqual(strictSchemaOf(circle));
  expect(strictSchemaOf(p.tagged({ circle }, { other: "new" }))).toEqual(strictSchemaOf(p.tagged({ circle })));
  expect(() => strictSchemaOf(p.object({}, { rest: Count }))).toThrow("cannot close the keys of object");
  expect(() => strictSchemaOf(p.allOf([circle, circle]))).toThrow("cannot close the objects of allOf");
});

test("nullAsAbsent asks another library's schema whether it takes null", () => {
  const Reply = p.object({ a: p.fromStandard(z.string().optional()), b: p.fromStandard(z.string().nullish()) });
  expect(nullAsAbsent(Reply).parseOrThrow({ a: null, b: null })).toEqual({ b: null });
});

test("nullAsAbsent reads the optional content of an adjacent variant", () => {
  const Reply = nullAsAbsent(p.tagged({ Go: p.optional(Count) }, { style: "adjacent" }));
  expect(Reply.parseOrThrow({ type: "Go", content: null })).toEqual({ type: "Go" });
});

test("a composite of an unknown kind throws", () => {
  const novel = wrapper("novel", Count, {}, () => ({ around: same }));
  expect(() => toJsonSchema(novel)).toThrow("there is no schema for the parts of novel");
});

test("every wrapper of the library has a describer", () => {
  const source = new URL("../../../src/", import.meta.url);
  const kinds = readdirSync(source, { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.startsWith("cli"))
    .flatMap((name) => [...readFileSync(new URL(name, source), "utf8").matchAll(/\bwrapper(?:<\w+>)?\(\s*"(\w+)"/g)])
    .map(([, kind]) => kind);
  expect(kinds).toContain("secret");
  expect(kinds.filter((kind) => !(kind in DESCRIBERS))).toEqual([]);
});
