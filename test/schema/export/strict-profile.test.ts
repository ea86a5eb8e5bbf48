import Ajv2020 from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import * as p from "../../../src/index.js";
import { annotate, fromJsonSchema, nullAsAbsent, toJsonSchema, withJsonSchema } from "../../../src/schema.js";

const text = { type: "string" };
const textOrNull = { anyOf: [text, { type: "null" }] };
const closed = (properties) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});
const Step = p.object({ note: p.optional(p.string()), steps: p.array(p.lazy(() => Step)) });

function strictSchemaOf(type, options) {
  const { $schema, ...schema } = toJsonSchema(type, { profile: "strict", ...options });
  return schema;
}

describe("the strict profile", () => {
  test.each([
    [p.object({}, { unknownKeys: "keep" }), closed({})],
    [p.object({ a: p.optional(p.string()) }), closed({ a: textOrNull })],
    [p.object({ a: p.optional(p.nullable(p.string())) }), closed({ a: textOrNull })],
    [p.object({ a: p.withDefault(p.string(), "b") }), closed({ a: text })],
    [
      p.tagged({ a: p.object({}), b: p.object({}) }),
      { anyOf: ["a", "b"].map((name) => closed({ type: { ...text, const: name } })) },
    ],
    [p.set(p.string()), { type: "array", items: text }],
    [p.tuple([p.string(), p.string()]), { type: "array", minItems: 2, maxItems: 2, items: text }],
    [p.json(p.string()), text],
    [p.string({ pattern: /^(?!x)[a-z]+$/ }), text],
    [p.line({ pattern: /^[a-z]+$/ }), { ...text, pattern: "^[a-z]+$" }],
    [p.string({ pattern: /^\(?=[(?!]$/ }), { ...text, pattern: "^\\(?=[(?!]$" }],
    [
      p.number({ outside: { min: 1, max: 2 }, nan: p.Allow }),
      { anyOf: [{ type: "number" }, { ...text, enum: ["NaN"] }] },
    ],
  ])("row %#", (type, schema) => expect(strictSchemaOf(type)).toStrictEqual(schema));

  test("in input, a field with a default is nullable", () => {
    const type = p.object({ a: p.withDefault(p.string(), "b") });
    expect(strictSchemaOf(type, { io: "input" })).toStrictEqual(closed({ a: textOrNull }));
  });

  test("nothing stands beside a reference, and the root is none", () => {
    const Node = p.object({
      next: annotate(
        p.lazy(() => Node),
        { title: "Next" },
      ),
    });
    expect(strictSchemaOf(Node).properties.next).toEqual({ anyOf: [{ $ref: "#" }], title: "Next" });
    expect(strictSchemaOf(annotate(Step, { title: "Plan" }))).toMatchObject({ type: "object", title: "Plan" });
  });

  test.each([
    [p.record(p.string(), p.string()), "cannot close the keys of record"],
    [p.unknown(), "cannot close the values of unknown"],
    [p.defineType({ kind: "colour", parse: p.ok, encode: String }), "cannot close the values of colour"],
    [fromJsonSchema({ type: "object" }), "cannot close the values of jsonSchema"],
  ])("throws for what it cannot close (%#)", (type, cause) => {
    expect(() => strictSchemaOf(p.object({ a: p.optional(type) }))).toThrow(cause);
  });

  test.each([p.line({ pattern: /^[a-z]+$/ }), p.string({ startsWith: "a", endsWith: "z" })])(
    "joins no rules by a lookahead (%#)",
    (type) => {
      expect(JSON.stringify(strictSchemaOf(type))).not.toContain("(?=");
      expect(() => strictSchemaOf(type, { unrepresentable: "throw" })).toThrow("the strict profile cannot express");
    },
  );

  test("a keyword that it drops counts as unrepresentable", () => {
    expect(() => strictSchemaOf(p.set(p.string()), { unrepresentable: "throw" })).toThrow(
      'the strict profile cannot express "uniqueItems" of set',
    );
  });

  test("reaches another library through withJsonSchema, also on a type that is made again", () => {
    const { jsonSchema } = nullAsAbsent(withJsonSchema(Step, { profile: "strict" }))["~standard"];
    expect(jsonSchema.input({ target: "draft-07" }).required).toEqual(["note", "steps"]);
  });
});

describe("nullAsAbsent", () => {
  const note = p.optional(p.string());

  test.each([
    [p.object({ a: note, b: p.nullable(p.string()) }), { a: null, b: null }, { b: null }],
    [p.object({ a: p.optional(p.nullable(p.string())) }), { a: null }, { a: null }],
    [p.object({ a: p.optional(p.choice(["x", null])) }), { a: null }, { a: null }],
    [p.object({ a: p.withDefault(p.integer(), 3) }), { a: null }, { a: 3 }],
    [p.object({ myNote: note }, { rename: "snake_case" }), { my_note: null }, {}],
    [p.tagged({ a: p.object({ note }) }), { type: "a", note: null }, { type: "a" }],
    [p.union([p.object({ n: p.integer() }), p.object({ note })]), { note: null }, {}],
    [p.refine(p.object({ note }), (value) => !("note" in value)), { note: null }, {}],
    [Step, { note: "a", steps: [{ note: null, steps: [] }] }, { note: "a", steps: [{ steps: [] }] }],
  ])("reads a reply that the strict schema takes (%#)", (type, reply, value) => {
    expect(new Ajv2020({ strict: false }).validate(strictSchemaOf(type, { io: "input" }), reply)).toBe(true);
    const Reply = nullAsAbsent(type);
    expect(Reply.parseOrThrow(reply)).toStrictEqual(value);
    expect(p.fromJson(Reply, JSON.stringify(reply)).value).toStrictEqual(value);
    expect([Reply.accepts(reply), Reply.is(value)]).toEqual([true, true]);
    expect(strictSchemaOf(Reply)).toStrictEqual(strictSchemaOf(type));
  });

  test("keeps asynchronous rules", async () => {
    const Reply = nullAsAbsent(
      p.checkAsync(p.object({ note }), async (value, report) => void (value.note && report("custom", "no"))),
    );
    expect((await p.parseAsync(Reply, { note: null })).value).toStrictEqual({});
    expect((await p.parseAsync(Reply, { note: "a" })).error.code).toBe("custom");
  });

  test("a required field still rejects null", () => {
    expect(nullAsAbsent(p.object({ a: p.string() })).parse({ a: null }).error).toMatchObject({ code: "wrong_type" });
  });

  test("the schema of its input takes null, also after strict", () => {
    const type = p.strict(nullAsAbsent(p.object({ note })));
    expect(toJsonSchema(type, { io: "input" }).properties.note).toEqual(textOrNull);
  });
});
