import { describe, expect, test } from "vitest";
import { checkJsonStructure } from "../../../src/schema/json-structure/index.js";
import { fromJsonStructure } from "../../../src/schema.js";
import { summary } from "../../support/expect.js";
import { errorOf, nested, problemsOf } from "../checks/support.js";
import { BYTE, CORE, documentOf, objectOf, ref, rooted, STRING, structure } from "./support.js";

const A = { a: STRING };
const BASE = { definitions: { Base: objectOf({ id: BYTE }, { abstract: true }) }, $extends: "#/definitions/Base" };
const holding = (schema, definitions) => objectOf({ a: schema }, { definitions: { ...definitions } });
const list = (rest) => ({ type: "array", items: STRING, ...rest });

test.each([
  [{}, ""],
  [{ ...STRING, $id: "relative" }, "$id"],
  [{ ...STRING, $schema: 1 }, "$schema"],
  [{ ...STRING, name: "two words" }, "name"],
  [{ ...STRING, $uses: "all" }, "$uses"],
  [{ ...STRING, ...rooted(STRING) }, "$root"],
  [{ type: ["string", "null"] }, "type"],
  [{ $root: "#/definitions/Space", definitions: { Space: A } }, "$root"],
  [{ ...STRING, definitions: [] }, "definitions"],
  [{ ...STRING, definitions: { "a-b": STRING } }, "definitions/a-b"],
  [{ type: "text", minLength: 1 }, "type"],
  [{ type: 1 }, "type"],
  [{ ...STRING, description: 1 }, "description"],
  [{ ...STRING, altnames: { json: 1 } }, "altnames/json"],
  [{ ...STRING, altenums: {} }, "altenums"],
  [{ ...STRING, enum: [] }, "enum"],
  [{ ...STRING, enum: ["a", "a"] }, "enum/1"],
  [{ ...BYTE, enum: [256] }, "enum/0"],
  [{ ...STRING, const: {} }, "const"],
  [{ ...STRING, minLength: -1 }, "minLength"],
  [{ ...STRING, minLength: 2, maxLength: 1 }, "minLength"],
  [{ ...STRING, pattern: "(" }, "pattern"],
  [{ ...STRING, minimum: 1 }, "minimum"],
  [{ ...STRING, items: STRING }, "items"],
  [{ ...BYTE, minimum: "1" }, "minimum"],
  [{ ...BYTE, minimum: 2, exclusiveMaximum: 1 }, ""],
  [{ ...BYTE, multipleOf: 0 }, "multipleOf"],
  [{ type: "int64", maximum: 1 }, "maximum"],
  [{ type: "binary", contentEncoding: "base58" }, "contentEncoding"],
  [{ type: "binary", contentCompression: "zip" }, "contentCompression"],
  [{ type: "array" }, "items"],
  [list({ const: "a" }), "const"],
  [list({ minContains: 1 }), "minContains"],
  [{ type: "map" }, "values"],
  [{ type: "map", values: STRING, keyNames: BYTE }, "keyNames"],
  [{ type: "map", values: STRING, patternKeys: { "(": STRING } }, "patternKeys/("],
  [{ type: "object" }, "properties"],
  [objectOf({ "a-b": STRING }), "properties/a-b"],
  [objectOf({ a: STRING, b: { ...STRING, altnames: { json: "a" } } }), "properties/b"],
  [objectOf(A, { required: ["b"] }), "required/0"],
  [objectOf(A, { required: [1] }), "required/0"],
  [objectOf(A, { required: [["a"], "a"] }), "required/1"],
  [objectOf(A, { additionalProperties: "no" }), "additionalProperties"],
  [objectOf(A, { abstract: true }), "abstract"],
  [objectOf({ id: BYTE }, BASE), "properties/id"],
  [{ type: "tuple", properties: A, tuple: ["id", "a"], ...BASE }, "$extends"],
  [{ type: "tuple", properties: A }, "tuple"],
  [{ type: "tuple", properties: A, tuple: ["a", "b"] }, "tuple/1"],
  [{ type: "choice", choices: {} }, "choices"],
  [{ type: "choice", choices: A, ...BASE }, "selector"],
  [{ type: "choice", choices: A, selector: "id", ...BASE }, "selector"],
  [{ allOf: [] }, "allOf"],
  [{ not: true }, "not"],
  [{ ...STRING, $offers: { A: "#/definitions/a" }, definitions: A }, "$offers/A"],
  [holding({}), "properties/a/type"],
  [{ ...holding({ oneOf: [STRING] }), $schema: CORE }, "properties/a/type"],
  [holding({ ...STRING, $id: "urn:example:inner" }), "properties/a/$id"],
  [holding({ ...STRING, $ref: "#" }), "properties/a/type"],
  [holding(ref("constructor")), "properties/a/type/$ref"],
  [holding({ type: { $ref: "urn:example:other" } }), "properties/a/type/$ref"],
  [holding(ref("Base"), BASE.definitions), "properties/a/type/$ref"],
  [
    holding(STRING, { B: objectOf(A, { abstract: true, additionalProperties: false }) }),
    "definitions/B/additionalProperties",
  ],
  [holding({ type: [] }), "properties/a/type"],
  [holding({ type: ["string", "array"] }), "properties/a/type/1"],
  [holding({ type: ["string", objectOf(A)] }), "properties/a/type/1"],
  [holding({ type: ["string", "null"], enum: ["a"] }), "properties/a/enum"],
])("%j is at fault at /%s", (schema, path) => {
  expect(problemsOf(() => structure(schema))).toEqual([path]);
});

test("a document is an object with a header", () => {
  expect(problemsOf(() => fromJsonStructure([]))).toEqual([""]);
  expect(problemsOf(() => fromJsonStructure(STRING))).toEqual(["$schema", "$id", "name"]);
});

test.each([
  ref("T"),
  { type: ["null", { $ref: "#/definitions/T" }] },
  { not: { anyOf: [ref("T")] } },
  objectOf(A, { $extends: "#/definitions/T" }),
  { type: "choice", selector: "kind", choices: { a: ref("T") } },
])("%j is a loop", (schema) => {
  const { issues } = errorOf(() => structure(rooted(schema)));
  expect(issues).toMatchObject([
    { code: "invalid_schema", path: ["definitions", "T"], params: { reason: "ref_loop" } },
  ]);
});

test("a document may be nested up to the limit, also through what it extends", () => {
  const lists = (levels) => nested(levels, STRING, (items) => ({ type: "array", items }));
  expect(structure(lists(511)).accepts([])).toBe(true);
  expect(() => structure(lists(512))).toThrow(/512 levels/);
  const links = Array.from({ length: 600 }, (_, at) => [
    `T${at}`,
    objectOf({ a: { type: "object", $extends: `#/definitions/T${at + 1}` } }),
  ]);
  const definitions = { ...Object.fromEntries(links), T600: objectOf(A) };
  expect(() => structure({ $root: "#/definitions/T0", definitions })).toThrow(/512 types deep/);
});

test("a library is sound, but is no type", () => {
  const library = documentOf({ definitions: A });
  expect(checkJsonStructure(library)).toBeUndefined();
  expect(() => fromJsonStructure(library)).toThrow("must have a type or a $root");
  expect(problemsOf(() => checkJsonStructure(documentOf({ definitions: { a: { type: "text" } } })))).toEqual([
    "definitions/a/type",
  ]);
});

describe("imports", () => {
  const library = (name, body) => ({ $schema: CORE, $id: `urn:example:${name}`, name, ...body });
  const units = library("units", { definitions: { Size: { ...BYTE, minimum: 5 } } });
  const box = library(
    "box",
    objectOf({ size: ref("Units/Size") }, { definitions: { Units: { $importdefs: "urn:example:units" } } }),
  );
  const documents = { "urn:example:box#": box, "units.json": units };

  test.each([
    [{ ...holding(ref("box")), $import: "urn:example:box" }, "too_small at a.size"],
    [holding(ref("box"), { $import: "urn:example:box" }), "too_small at a.size"],
    [holding(ref("In/box"), { In: { $import: "urn:example:box" }, Units: { Size: STRING } }), "too_small at a.size"],
    [holding(ref("In/box"), { In: { $import: "urn:example:box", Units: { Size: STRING } } }), "wrong_type at a.size"],
  ])("%j", (schema, issue) => {
    expect(summary(structure(schema, documents).parse({ a: { size: -1 } }))).toEqual([issue]);
  });

  test("each document turns on its own extensions", () => {
    expect(structure(holding(ref("Size"), { $import: "urn:example:units" }), documents).accepts({ a: 1 })).toBe(true);
  });

  test("$importdefs leaves the root type out", () => {
    const schema = holding(ref("box"), { $importdefs: "urn:example:box" });
    expect(problemsOf(() => structure(schema, documents))).toEqual(["properties/a/type/$ref"]);
  });

  test("a relative import starts from the $id, if that can be a base", () => {
    const schema = { ...holding(ref("Size")), $id: "https://example.com/types/box", $import: "../units" };
    const units = library("units", { definitions: { Size: BYTE } });
    expect(structure(schema, { "https://example.com/units": units }).accepts({ a: 1 })).toBe(true);
    expect(errorOf(() => structure({ ...schema, $id: "urn:example:box" })).message).toContain("an absolute URI");
  });

  test.each([
    ["urn:example:a", { a: 1 }, "not among the documents given"],
    ["urn:example:a", { a: library("a", { type: "text" }) }, "in urn:example:a: type: must be the name"],
    ["urn:example:a", { a: library("a", { $import: "urn:example:a" }) }, "into itself"],
  ])("a problem in importing %s from %j is told at the import", ($import, given, words) => {
    const { issues } = errorOf(() => structure({ ...STRING, $import }, given));
    expect(issues).toMatchObject([{ path: ["$import"], message: expect.stringContaining(words) }]);
  });

  test("imports that multiply are rejected", () => {
    const twice = (at) => ({ A: { $import: `urn:example:d${at}` }, B: { $import: `urn:example:d${at}` } });
    const many = Array.from({ length: 30 }, (_, at) => library(`d${at}`, { definitions: twice(at + 1) }));
    expect(() => structure({ ...STRING, definitions: twice(0) }, { ...many })).toThrow("more than 1000 imports");
  });
});
