// biome-ignore-all lint/suspicious/noThenProperty: the keyword of JSON Schema
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromJsonSchema } from "../../../src/schema.js";
import { expectIssue, expectValue, summary } from "../../support/expect.js";
import { holdsLaws } from "../../support/laws.js";

const BIG = 2n ** 53n + 1n;
const range = (length) => [...Array(length).keys()];

// A schema, data that it takes, data that it rejects, and the one issue.
test.each([
  [{ type: ["string", "null"] }, null, 1, "wrong_type", { expected: ["string", "null"] }],
  [{ type: "integer", enum: [1] }, 1, "1", "wrong_type", { expected: ["number"] }],
  [{ type: "integer" }, BIG, 1.5, "invalid_integer", { reason: "fraction" }],
  [{ const: 0 }, 0n, false, "wrong_value", { expected: [0] }],
  [{ enum: ["a", 1] }, "a", "1", "wrong_value", { expected: ["a", 1] }],
  [{ enum: [{ a: 1, b: [2] }] }, { b: [2n], a: 1 }, { a: 1 }, "no_match", {}],
  [{ items: { enum: [] } }, [], [1], "not_allowed", {}],
  [{ minimum: -0 }, 0, -1, "too_small", { min: 0 }],
  [{ exclusiveMinimum: 1 }, 1.5, 1, "too_small", { min: 1, exclusive: true }],
  [{ maximum: 2 ** 53 }, 2n ** 53n, BIG, "too_big", { max: 2 ** 53 }],
  [{ exclusiveMaximum: 1 }, "2", 1, "too_big", { max: 1, exclusive: true }],
  [{ minimum: BIG }, BIG, BIG - 1n, "too_small", { min: `${BIG}` }],
  [{ maximum: BIG }, BIG, BIG + 1n, "too_big", { max: `${BIG}` }],
  [{ exclusiveMinimum: BIG }, BIG + 1n, BIG, "too_small", { exclusive: true }],
  [{ exclusiveMaximum: BIG }, "text", BIG, "too_big", { exclusive: true }],
  [{ multipleOf: 0.01 }, 19.99, 19.999, "not_multiple", { multipleOf: 0.01 }],
  [{ multipleOf: 2 }, 4, BIG, "not_multiple", { multipleOf: 2 }],
  [{ minLength: 2, pattern: "^a" }, "ab", "😀", "too_short", { min: 2, unit: "codePoint" }],
  [{ maxLength: 1 }, "😀", "ab", "too_long", { max: 1 }],
  [{ pattern: "^\\p{L}$" }, "é", "1", "pattern_mismatch", { pattern: "^\\p{L}$" }],
  [{ pattern: "^a\\_b$" }, "a_b", "ab", "pattern_mismatch", {}],
  [{ minItems: 1 }, [1], [], "too_short", { min: 1, unit: "item" }],
  [{ maxProperties: 0 }, [1], { a: 1 }, "too_long", { max: 0, unit: "entry" }],
  [{ prefixItems: [true], items: false }, [1], [1, 2, 3], "too_long", { max: 1 }],
  [{ uniqueItems: true }, [1, "1", [1]], [0, 1, 1n], "duplicate", { first: 1 }],
  [{ contains: { const: 1 } }, [0, 1], [0], "too_few_matches", { min: 1 }],
  [{ contains: { const: 1 }, minContains: 0, maxContains: 2 }, [], [1, 1, 1], "too_many_matches", { max: 2 }],
  [{ not: { type: "null" } }, 1, null, "not_allowed", {}],
  [{ oneOf: [{ minimum: 1 }, { maximum: 2 }] }, 3, 2, "ambiguous_match", {}],
  [{ anyOf: [{ minimum: 5 }, { maximum: 1 }] }, 5, 2, "no_match", {}],
  [{ format: "uri" }, "a:b", "a", "invalid_format", { format: "uri" }],
  [{ format: "date" }, 7, "2031-13-01", "invalid_date", { reason: "month" }],
  [{ format: "ipv4" }, "192.0.2.1", "192.0.2.1:80", "invalid_format", { format: "ipv4" }],
  [{ format: "byte-size" }, "1 GiB", "1 mile", "invalid_byte_size", { reason: "unit" }],
  [{ format: "base64-url" }, "-_8", "+/8", "invalid_base64_url", {}],
  [{ format: "phone" }, "+12133734253", "+1213", "invalid_phone", {}],
  [{ format: "public-email" }, "a@example.com", "a@localhost", "invalid_format", {}],
  [{ format: "type-id" }, "user_01h455vb4pex5vsknk084sn02q", "user_1", "invalid_type_id", {}],
])("keyword row %#", (schema, valid, invalid, code, params) => {
  const type = fromJsonSchema(schema);
  expect(expectValue(type, valid)).toBe(valid);
  expectIssue(type, invalid, code, params);
});

const text = { type: "string" };
const variant = (tag, field) => ({ properties: { kind: { const: tag } }, required: [field] });

test.each([
  [
    { properties: { a: text, b: text }, required: ["a", "c"], additionalProperties: false },
    { z: 1, b: 1 },
    ["missing at a", "wrong_type at b", "missing at c", "unknown_key at z"],
  ],
  [
    { allOf: [{ required: ["a"] }, { required: ["a"] }, { minProperties: 1 }, { minProperties: 2 }] },
    {},
    ["missing at a", "too_short"],
  ],
  [
    { dependentRequired: { a: ["b"] }, dependentSchemas: { a: { required: ["c"] } } },
    { a: 1 },
    ["missing at b", "missing at c"],
  ],
  [{ if: { required: ["a"] }, then: false, else: { required: ["b"] } }, {}, ["missing at b"]],
  [{ propertyNames: { maxLength: 1 } }, { a: 1, bb: 1 }, ["too_long at bb"]],
  [{ propertyNames: false }, { a: 1 }, ["unknown_key at a"]],
  [
    { patternProperties: { "^(a)\\1": text, "^(b)\\1": text }, additionalProperties: false },
    { aa: 1, bb: "", b: "" },
    ["wrong_type at aa", "unknown_key at b"],
  ],
  [{ anyOf: [{ type: "null" }, { enum: ["x"] }, false, { items: text }] }, [1], ["wrong_type at 0"]],
  [{ anyOf: [{ oneOf: [text] }, { allOf: [{ minimum: 2 }] }] }, 1, ["too_small"]],
  [{ oneOf: [variant("card", "last4"), variant("bank", "iban")] }, { kind: "bank" }, ["missing at iban"]],
  [{ oneOf: [variant("card", "last4"), variant("bank", "iban")] }, { kind: "cash" }, ["no_match"]],
  [
    { allOf: [{ properties: { a: text } }], unevaluatedProperties: false },
    { a: 1, b: 1 },
    ["wrong_type at a", "unknown_key at b"],
  ],
  [
    { if: { properties: { a: true, b: false } }, unevaluatedProperties: false },
    { a: 1, b: 1 },
    ["unknown_key at a", "unknown_key at b"],
  ],
  [{ anyOf: [{ properties: { a: text } }], unevaluatedProperties: false }, { a: 1 }, ["wrong_type at a"]],
  [{ allOf: [{ unevaluatedProperties: true }], unevaluatedProperties: false }, { a: 1 }, []],
  [{ unevaluatedProperties: false }, [1], []],
  [{ prefixItems: [true], contains: text, unevaluatedItems: false }, [1, "a", 2], ["not_allowed at 2"]],
  [{ allOf: [{ items: true }], unevaluatedItems: false }, [1], []],
  [{ required: ["toString"], properties: { valueOf: text } }, {}, ["missing at toString"]],
  [
    JSON.parse('{"properties":{"__proto__":{"type":"null"}}}'),
    JSON.parse('{"__proto__":1}'),
    ["wrong_type at __proto__"],
  ],
  [{ format: "unheard-of", "~refine": 1 }, "a", []],
])("names each problem once (%#)", (schema, data, issues) => {
  const type = fromJsonSchema(schema);
  expect(summary(type.parse(data))).toEqual(issues);
  expect(type.accepts(data)).toBe(issues.length === 0);
});

test("stops at 100 issues", () => {
  const type = fromJsonSchema({ items: text, additionalProperties: false });
  expect(type.parse(range(500)).issues).toHaveLength(100);
  expect(type.parse({ ...range(500) }).issues).toHaveLength(100);
});

test("takes formats as notes, and the user's own messages", () => {
  expectValue(fromJsonSchema({ format: "email" }, { formats: "annotate" }), "nobody");
  expect(fromJsonSchema(text, { messages: { wrong_type: "no" } }).parse(1).error.message).toBe("no");
});

test("validates a changed object afresh", () => {
  const type = fromJsonSchema({ type: "object", additionalProperties: { $ref: "#" } });
  const data = { a: {} };
  expect(type.accepts(data)).toBe(true);
  data.a = 1;
  expect(type.accepts(data)).toBe(false);
});

test("compiles schemas too wide or too deep for one expression", () => {
  const wide = Object.fromEntries(range(2000).map((index) => [index, text]));
  expectIssue(fromJsonSchema({ properties: wide }), { 1999: 1 }, "wrong_type");
  expectValue(fromJsonSchema({ anyOf: range(2000).map((minimum) => ({ minimum })) }), 0);
  const deep = range(400).reduce((items) => ({ items }), text);
  expectIssue(
    fromJsonSchema(deep),
    range(400).reduce((item) => [item], 1),
    "wrong_type",
  );
});

test("branches that recur into the same part do not multiply the work", () => {
  const inner = { type: "array", items: { $ref: "#" } };
  expectIssue(
    fromJsonSchema({ anyOf: [inner, inner] }),
    range(500).reduce((item) => [item], 1),
    "no_match",
  );
  const closed = range(60).reduce((a) => ({ anyOf: [{ properties: { a } }], unevaluatedProperties: false }), {});
  expectValue(
    fromJsonSchema(closed),
    range(60).reduce((a) => ({ a }), {}),
  );
});

holdsLaws(
  "fromJsonSchema",
  fromJsonSchema({ type: "object", properties: { id: { type: "integer" }, tags: { items: text } }, required: ["id"] }),
  fc.record({ id: fc.integer(), tags: fc.array(fc.string()) }, { noNullPrototype: true }),
);

test.each([2 ** 30, 2 ** 31, 2 ** 32])("minLength %d does not wrap around", (min) => {
  expectIssue(fromJsonSchema({ minLength: min }), "", "too_short", { min });
});
