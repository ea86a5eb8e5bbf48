import { DefinitionError } from "proofmark";
import { fromJsonSchema, fromJsonStructure, fromJtd, fromShape, toJsonSchema } from "proofmark/schema";
import { casesOf, listOf, nest, numbered, repeated, runsIn } from "./build.js";

const MANY = 100_000;
const STRUCTURE = {
  $schema: "https://json-structure.org/meta/validation/v0/#",
  $id: "https://example.com/a",
  name: "A",
};
const structure = (schema) => fromJsonStructure({ ...STRUCTURE, ...schema });

const fieldsOf = (partOf) => (size) => Object.fromEntries(listOf((at) => [`k${at}`, partOf(at, size)])(size));
const objects = listOf((a) => ({ a }));
const tooDeep = (size) => nest(size, (inner) => [inner], []);
const deepProblems = listOf(() => nest(200, (inner) => [inner], [1]));

// A bad schema is a DefinitionError, whose issues count as its outcome.
const defining = (make) => (schema) => {
  try {
    return make(schema);
  } catch (error) {
    if (error instanceof DefinitionError) return error;
    throw error;
  }
};

const DATA_ROWS = [
  ["jsonSchema: unique items", fromJsonSchema({ uniqueItems: true }), objects],
  ["jsonSchema: repeated items", fromJsonSchema({ uniqueItems: true }), listOf((at) => ({ a: at >> 1 }))],
  ["jsonSchema: problems", fromJsonSchema({ items: { type: "string" } }), objects],
  ["jsonSchema: contains", fromJsonSchema({ contains: { type: "object" }, unevaluatedItems: false }), objects],
  ["jsonSchema: additional keys", fromJsonSchema({ additionalProperties: false }), fieldsOf(Number)],
  [
    "jsonSchema: unevaluated keys",
    fromJsonSchema({ anyOf: [{ patternProperties: { k: {} } }], unevaluatedProperties: false }),
    fieldsOf(Number),
  ],
  [
    "jsonSchema: deep problems",
    fromJsonSchema({ type: "array", items: { $ref: "#" } }),
    (size) => deepProblems(size / 100),
  ],
  ["jsonSchema: too deep", fromJsonSchema({ items: { $ref: "#" } }), tooDeep, "too_deep"],
  ["jsonStructure: a set", structure({ type: "set", items: { type: "any" } }), objects],
  ["jsonStructure: a map", structure({ type: "map", values: { type: "int32" } }), fieldsOf(Number)],
  ["jsonStructure: too deep", structure({ type: "any" }), tooDeep, "too_deep"],
  ["jtd: elements", fromJtd({ elements: { properties: { a: { type: "int32" } } } }), objects],
  ["jtd: additional keys", fromJtd({ properties: {} }), fieldsOf(Number)],
  ["jtd: too deep", fromJtd({}), tooDeep, "too_deep"],
];

const chain = (refOf, end) => fieldsOf((at, size) => (at + 1 < size ? refOf(`k${at + 1}`) : end));
const shape = defining(fromShape);

// V8 keeps the patterns that it has compiled lately, so a short one that is timed again would seem to cost nothing.
let patterns = 0;
const withNewPattern = (text) => text.replace("pattern=/", `pattern=/${patterns++}`);

export const SCHEMA_CASES = [
  ...DATA_ROWS.map(([name, type, input, limit]) => ({ name, size: MANY, input, run: type.parse, limit })),
  ...casesOf(
    "jsonSchema document",
    5000,
    defining((document) => fromJsonSchema(document).parse({})),
    [
      ["wide", (size) => ({ properties: fieldsOf(() => ({ type: "string" }))(size) })],
      ["a long enum", (size) => ({ enum: objects(size) })],
      [
        "a chain of references",
        (size) => ({ $ref: "#/$defs/k0", $defs: chain((key) => ({ $ref: `#/$defs/${key}` }), {})(size) }),
      ],
      ["too deep", (size) => nest(size, (not) => ({ not }), {}), "too_deep"],
    ],
  ),
  ...casesOf(
    "jsonStructure document",
    5000,
    defining((document) => structure(document).parse({})),
    [
      ["wide", (size) => ({ type: "object", properties: fieldsOf(() => ({ type: "string" }))(size) })],
      [
        "a chain of references",
        (size) => ({
          type: "any",
          definitions: chain((key) => ({ type: { $ref: `#/definitions/${key}` } }), { type: "any" })(size),
        }),
      ],
      ["too deep", (size) => nest(size, (items) => ({ type: "array", items }), {}), "too_deep"],
    ],
  ),
  ...casesOf(
    "jtd document",
    5000,
    defining((document) => fromJtd(document).parse({})),
    [
      ["wide", (size) => ({ properties: fieldsOf(() => ({ type: "string" }))(size) })],
      ["a chain of references", (size) => ({ ref: "k0", definitions: chain((ref) => ({ ref }), {})(size) })],
      ["too deep", (size) => nest(size, (elements) => ({ elements }), {}), "too_deep"],
    ],
  ),
  {
    name: "shape",
    size: 999_000,
    variants: runsIn(['§:"§"', "string(pattern=/§/)"]),
    run: (text) => shape(withNewPattern(text)),
  },
  ...casesOf("shape", 10_000_000, shape, [["too long", repeated('"', "a"), "invalid_schema"]]),
  ...casesOf(
    "shape",
    200_000,
    defining((text) => toJsonSchema(fromShape(text))),
    [
      ["many fields", numbered("", (at) => `k${at}:line `)],
      ["many choices", numbered("", (at) => `"k${at}"|`, "null")],
      ["too deep", repeated("", "{a:"), "invalid_schema"],
      ["too deep a list", repeated("line", "[]"), "invalid_schema"],
    ],
  ),
];
