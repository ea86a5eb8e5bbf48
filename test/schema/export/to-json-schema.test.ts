import { expect, test } from "vitest";
import * as p from "../../../src/index.js";
import { annotate, fromJsonSchema, toJsonSchema, withJsonSchema } from "../../../src/schema.js";

const text = { type: "string" };
const openApiNull = { type: "string", nullable: true, enum: [null] };
const Pair = p.tuple([p.string(), p.boolean()]);
const pair = { type: "array", minItems: 2, maxItems: 2 };
const Notes = annotate(p.string(), { title: "A", description: "B", examples: ["c", "d"], deprecated: true });
const notes = { ...text, title: "A", description: "B", deprecated: true };
const Custom = p.defineType({ kind: "email", parse: p.ok, encode: (value) => value });
const Nested = p.array(p.lazy(() => Nested));

test.each([
  ["draft-2020-12", p.nullable(p.string()), { anyOf: [text, { type: "null" }] }],
  ["openapi-3.0", p.nullable(p.string()), { ...text, nullable: true }],
  ["openapi-3.0", p.choice(["a", null]), { anyOf: [{ ...text, enum: ["a"] }, openApiNull] }],
  ["openapi-3.0", p.literal(null), openApiNull],
  ["draft-07", p.literal("a"), { ...text, const: "a" }],
  ["openapi-3.0", p.number({ exclusiveMax: 1 }), { type: "number", maximum: 1, exclusiveMaximum: true }],
  ["draft-2020-12", Pair, { ...pair, prefixItems: [text, { type: "boolean" }] }],
  ["draft-07", Pair, { ...pair, items: [text, { type: "boolean" }] }],
  ["openapi-3.0", Pair, { ...pair, items: { anyOf: [text, { type: "boolean" }] } }],
  ["draft-07", Notes, { ...notes, examples: ["c", "d"] }],
  ["openapi-3.0", Notes, { ...notes, example: "c" }],
  ["draft-2020-12", p.withDefault(p.unknown(), 2n ** 60n), {}],
  ["draft-2020-12", p.json(p.string()), { ...text, contentMediaType: "application/json", contentSchema: text }],
  ["draft-2020-12", Custom, {}],
  ["draft-2020-12", fromJsonSchema(text), text],
  ["openapi-3.0", fromJsonSchema(true), {}],
  ["openapi-3.0", fromJsonSchema(false), { not: {} }],
  ["draft-2020-12", Nested, { type: "array", items: { $ref: "#" } }],
  [
    "draft-2020-12",
    annotate(Nested, { title: "A" }),
    { $ref: "#/$defs/type1", title: "A", $defs: { type1: { type: "array", items: { $ref: "#/$defs/type1" } } } },
  ],
  [
    "draft-07",
    p.optional(Nested),
    {
      allOf: [{ $ref: "#/definitions/type1" }],
      definitions: { type1: { type: "array", items: { $ref: "#/definitions/type1" } } },
    },
  ],
])("%s, row %#", (target, type, expected) => {
  const { $schema, ...schema } = toJsonSchema(type, { target });
  expect(schema).toStrictEqual(expected);
  expect($schema === undefined).toBe(target === "openapi-3.0");
});

const Settings = p.object({ id: p.string(), theme: p.withDefault(p.string(), "dark"), bio: p.optional(p.string()) });

test("a field with a default is optional only in input", () => {
  expect(toJsonSchema(Settings)).toMatchObject({
    required: ["id", "theme"],
    properties: { theme: { default: "dark" } },
  });
  expect(toJsonSchema(Settings, { io: "input" }).required).toEqual(["id"]);
});

test.each([
  [p.refine(p.string(), () => true), "the check of refine"],
  [Custom, "the check of email"],
  [p.string({ pattern: /a/i }), "pattern of string"],
  [p.line({ max: 3, unit: "byte" }), 'a length in the unit "byte" of line'],
  [p.array(p.date({ min: "2031-01-01" })), "min of date"],
  [p.host({ local: p.Disallow }), "local of host"],
  [p.set(p.attempt(p.string())), "unique of set"],
  [p.record(p.integer(), p.string()), "the type of the keys of record"],
  [fromJsonSchema({ items: { $ref: "#" } }), "the document of jsonSchema"],
  [fromJsonSchema({ format: "email" }, { formats: "annotate" }), "the document of jsonSchema"],
])("names a rule that it cannot express (%#)", (type, rule) => {
  expect(() => toJsonSchema(type)).not.toThrow();
  expect(() => toJsonSchema(type, { unrepresentable: "throw" })).toThrow(`draft-2020-12 cannot express ${rule}`);
});

test("throws for no type without rules of its own", () => {
  const type = p.tuple([
    Settings,
    Nested,
    p.email(),
    p.domain(),
    p.ip(),
    p.httpUrl(),
    p.byteSize(),
    p.dateTime(),
    p.json(),
  ]);
  expect(toJsonSchema(type, { unrepresentable: "throw" })).toStrictEqual(toJsonSchema(type));
});

const endless = () => p.array(p.lazy(endless));

test.each([
  () => toJsonSchema(text),
  () => toJsonSchema(p.string(), { target: "draft-04" }),
  () => toJsonSchema(endless()),
  () => annotate(p.string(), { titel: "A" }),
  () => withJsonSchema(text),
  () => withJsonSchema(p.string())["~standard"].jsonSchema.input({ target: "draft-04" }),
])("rejects a bad call (%#)", (call) => expect(call).toThrow(p.DefinitionError));

test("an annotated type keeps working as the type inside", () => {
  const User = annotate(p.object({ userId: p.integer(), name: p.string() }, { rename: "snake_case" }), {
    title: "User",
  });
  expect(Object.keys(User.shape)).toEqual(["userId", "name"]);
  expect(p.pick(User, ["userId"]).parseOrThrow({ user_id: "1" })).toEqual({ userId: 1 });
  expect(p.tagged({ user: User }).accepts({ type: "user", user_id: 1, name: "" })).toBe(true);
  expect(p.strict(User).accepts({ user_id: "1", name: "" })).toBe(false);
  expect(toJsonSchema(p.strict(User)).title).toBe("User");
  expect(annotate(p.uuid(), {}).generate()).toHaveLength(36);
});

test("withJsonSchema adds the standard interface to a copy", () => {
  const { jsonSchema, validate } = annotate(withJsonSchema(Settings), { title: "A" })["~standard"];
  expect(jsonSchema.input({ target: "draft-07" })).toMatchObject({ title: "A", required: ["id"] });
  expect(jsonSchema.output({ target: "openapi-3.0" }).required).toEqual(["id", "theme"]);
  expect(validate({ id: "" }).value).toEqual({ id: "", theme: "dark" });
  expect(Settings["~standard"]).not.toHaveProperty("jsonSchema");
  const options = { target: "draft-07", libraryOptions: { unrepresentable: "throw" } };
  expect(() => withJsonSchema(Custom)["~standard"].jsonSchema.output(options)).toThrow("cannot express");
});
