import { expect, test } from "vitest";
import { DefinitionError } from "../../../src/index.js";
import { fromJsonSchema } from "../../../src/schema.js";

const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const LATEST = "https://json-schema.org/draft/2020-12/schema";
const vocabulary = (name) => `https://json-schema.org/draft/2020-12/vocab/${name}`;
const text = { type: "string" };

const documents = {
  "urn:example:units": { $defs: { name: text, inner: { $id: "urn:example:inner", ...text } } },
  "parts/name.json": { $ref: "../plain.json" },
  "plain.json": text,
  "urn:example:broken": { minimum: "1" },
  "urn:example:no-validation": { $vocabulary: { [vocabulary("core")]: true, [vocabulary("applicator")]: true } },
  "urn:example:exotic": { $vocabulary: { "urn:example:vocabulary": true } },
  "urn:example:old": { $schema: DRAFT_07 },
  "urn:example:circular": { $schema: "urn:example:circular" },
};

test.each([
  { $ref: "urn:example:units#/$defs/name" },
  { $ref: "urn:example:inner" },
  { $ref: "parts/name.json" },
  { $id: "urn:example:self", $ref: "#name", $defs: { a: { $anchor: "name", ...text } } },
  { $ref: "#/$defs/a~1b%20c", $defs: { "a/b c": text } },
  { $ref: "#/$defs/100%", $defs: { "100%": text } },
  { $ref: "#/components/0/Name", allOf: [{ $ref: "#/components/0/Name" }], components: [{ Name: text }] },
  { $ref: "urn:example:a", $defs: { a: { $id: "urn:example:a", ...text }, b: { $id: "urn:example:a", ...text } } },
  { $ref: "https://json-schema.org/draft/2020-12/meta/core#/$defs/anchorString" },
  { $schema: DRAFT_07, $ref: "#name", minLength: 9, definitions: { a: { $id: "#name", ...text } } },
  { $schema: "https://json-schema.org/draft-07/schema", ...text, prefixItems: 1 },
  { $schema: "urn:example:old", ...text, items: [true] },
  { allOf: [{ $id: "urn:example:embedded", $schema: DRAFT_07, ...text, items: [true] }] },
  {
    $ref: "urn:example:generic",
    $defs: {
      mine: { $dynamicAnchor: "item", ...text },
      generic: { $id: "urn:example:generic", $dynamicRef: "#item", $defs: { any: { $dynamicAnchor: "item" } } },
    },
  },
])("finds the schema for text in %j", (schema) => {
  expect(["a", 1].map(fromJsonSchema(schema, { documents }).accepts)).toEqual([true, false]);
});

test("reads a document without $schema by the option", () => {
  const pair = fromJsonSchema(
    { items: [text], additionalItems: false, dependencies: { a: ["b"] } },
    { dialect: "draft-07" },
  );
  expect([["a"], [1], ["a", 1], { a: 1 }].map(pair.accepts)).toEqual([true, false, false, false]);
});

test("leaves out the vocabularies that a meta-schema does", () => {
  const type = fromJsonSchema({ $schema: "urn:example:no-validation", ...text, items: false }, { documents });
  expect([1, [1]].map(type.accepts)).toEqual([true, false]);
});

test.each([LATEST, DRAFT_07])("has the meta-schema %s built in", ($ref) => {
  expect([text, { type: 1 }].map(fromJsonSchema({ $ref }).accepts)).toEqual([true, false]);
});

test.each([
  [null, "wrong_type", ""],
  [{ title: undefined }, "wrong_type", "title"],
  [{ type: "text" }, "wrong_value", "type"],
  [{ properties: { a: { minLength: -1 } } }, "too_small", "properties/a/minLength"],
  [{ items: [text] }, "wrong_type", "items"],
  [{ $ref: "urn:example:broken" }, "wrong_type", "urn:example:broken/minimum"],
  [{ $ref: "#/x", x: { required: 1 } }, "wrong_type", "x/required"],
  [{ $ref: "https://example.com/absent.json" }, "unresolved_ref", "$ref"],
  [{ $ref: "https://json-schema.org/absent" }, "unresolved_ref", "$ref"],
  [{ $id: "urn:example:a", $ref: "b.json" }, "unresolved_ref", "$ref"],
  [{ $ref: "#/title/length", title: "a" }, "unresolved_ref", "$ref"],
  [{ $ref: "#/__proto__" }, "unresolved_ref", "$ref"],
  [{ $defs: { unused: { $dynamicRef: "#absent" } } }, "unresolved_ref", "$defs/unused/$dynamicRef"],
  [{ pattern: "(" }, "bad_pattern", "pattern"],
  [{ patternProperties: { "[": true } }, "bad_pattern", "patternProperties/["],
  [{ $ref: "#" }, "ref_loop", "$ref"],
  [{ anyOf: [text, { not: { $dynamicRef: "#" } }] }, "ref_loop", "anyOf/1/not/$dynamicRef"],
  [{ $schema: "http://json-schema.org/draft-03/schema#" }, "unknown_dialect", "$schema"],
  [{ $schema: "urn:example:circular" }, "unknown_dialect", "$schema"],
  [{ $schema: "urn:example:exotic" }, "unknown_vocabulary", "$schema"],
  [{ $id: "https://[" }, "bad_id", "$id"],
  [{ $anchor: "a", not: { $anchor: "a" } }, "repeated_id", "not/$anchor"],
])("rejects the document %j", (schema, cause, pointer) => {
  let error: unknown;
  try {
    fromJsonSchema(schema, { documents });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(DefinitionError);
  expect(error.issues.map(({ code, params, path }) => [params.reason ?? code, path.join("/")])).toEqual([
    [cause, pointer],
  ]);
});

test.each([{ formats: true }, { dialect: "draft-03" }, { documents: [] }, { strict: true }])(
  "rejects the options %j",
  (options) => {
    expect(() => fromJsonSchema({}, options)).toThrow(DefinitionError);
  },
);

test("neither changes a document nor follows later changes to it", () => {
  const schema = { required: ["a"] };
  const type = fromJsonSchema(schema);
  expect(schema).toStrictEqual({ required: ["a"] });
  schema.required.pop();
  expect(type.accepts({})).toBe(false);
});

test.each([
  [510, "first"],
  [510, "last"],
  [513, "first"],
  [513, "last"],
  [10_000, "first"],
])("a chain of %i references, used %s, is followed only within the limit", (length, used) => {
  const links = Array.from({ length }, (_, at) => [`d${at}`, { $ref: `#/$defs/d${at + 1}` }]);
  const $defs = Object.fromEntries([...links, [`d${length}`, text]]);
  const starts = used === "first" ? [0] : [300, 0];
  const make = () => fromJsonSchema({ $defs, allOf: starts.map((at) => ({ $ref: `#/$defs/d${at}` })) });
  if (length > 512) expect(make).toThrow("$ref: must not lead through more than 512 references in a row");
  else expect([make().accepts("a"), make().parse(1).error.code]).toEqual([true, "wrong_type"]);
});
