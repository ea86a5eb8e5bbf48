import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { array, fromJson, object } from "../../../src/index.js";
import { fromJtd } from "../../../src/schema.js";
import { expectIssue, expectValue, summary } from "../../support/expect.js";
import { holdsLaws } from "../../support/laws.js";
import { nested, problemsOf } from "../checks/support.js";

const EVENT = {
  discriminator: "kind",
  mapping: { open: { properties: { door: { type: "uint8" } } }, shut: { optionalProperties: {} } },
};
const LISTS = { definitions: { list: { elements: { ref: "list" } } }, ref: "list" };

test.each([
  [{}, [null, 1, "a", [{}]]],
  [{ nullable: false, metadata: { any: [1] } }, [null]],
  [{ type: "boolean" }, [true, false]],
  [{ type: "string", nullable: true }, ["", null]],
  [{ type: "float32" }, [1.5, 1e300]],
  [{ type: "timestamp" }, ["2031-04-05T06:07:08.123456789012+02:00", "1990-12-31T15:59:60-08:00"]],
  [{ enum: ["on", "off"] }, ["off"]],
  [{ elements: { type: "string" } }, [[], ["a"]]],
  [{ values: { type: "string" } }, [{}, { a: "b" }]],
  [{ properties: { a: {} }, optionalProperties: { b: {} } }, [{ a: null }, { a: 1, b: 2 }]],
  [{ properties: {}, additionalProperties: true }, [{ more: 1 }]],
  [EVENT, [{ kind: "open", door: 1 }, { kind: "shut" }]],
  [{ definitions: { a: { type: "string", nullable: false } }, ref: "a", nullable: true }, [null, "a"]],
])("%j takes %j as it is", (schema, inputs) => {
  for (const input of inputs) expect(expectValue(fromJtd(schema), input)).toBe(input);
});

test.each([
  ["int8", -128, 127],
  ["uint8", 0, 255],
  ["int16", -32768, 32767],
  ["uint16", 0, 65535],
  ["int32", -(2 ** 31), 2 ** 31 - 1],
  ["uint32", 0, 2 ** 32 - 1],
])("%s runs from %d to %d", (name, min, max) => {
  const type = fromJtd({ type: name });
  expect([min, max].map(type.accepts)).toEqual([true, true]);
  expectIssue(type, min - 1, "too_small", { min, schemaPath: "/type" });
  expectIssue(type, max + 1, "too_big", { max, schemaPath: "/type" });
});

test.each([
  [{ type: "boolean" }, "true", "wrong_type", [], "/type"],
  [{ type: "float64" }, "1", "wrong_type", [], "/type"],
  [{ type: "int8" }, "1", "wrong_type", [], "/type"],
  [{ type: "int8" }, 1.5, "invalid_integer", [], "/type"],
  [{ type: "timestamp" }, 0, "wrong_type", [], "/type"],
  [{ type: "timestamp" }, "2031-02-30T00:00:00Z", "invalid_date_time", [], "/type"],
  [{ type: "timestamp" }, "2031-04-05t06:07:08z", "invalid_format", [], "/type"],
  [{ type: "timestamp" }, "2031-04-05 06:07:08Z", "invalid_format", [], "/type"],
  [{ enum: ["on"] }, null, "wrong_value", [], "/enum"],
  [{ elements: {} }, {}, "wrong_type", [], "/elements"],
  [{ elements: { type: "string" } }, ["a", 1], "wrong_type", [1], "/elements/type"],
  [{ values: {} }, [], "wrong_type", [], "/values"],
  [{ values: { type: "string" } }, { a: 1 }, "wrong_type", ["a"], "/values/type"],
  [{ properties: {}, optionalProperties: {} }, [], "wrong_type", [], "/properties"],
  [{ optionalProperties: {} }, null, "wrong_type", [], "/optionalProperties"],
  [{ properties: { "a/~": {} } }, {}, "missing", ["a/~"], "/properties/a~1~0"],
  [{ properties: { toString: {} } }, {}, "missing", ["toString"], "/properties/toString"],
  [{ optionalProperties: { a: { enum: ["b"] } } }, { a: 1 }, "wrong_value", ["a"], "/optionalProperties/a/enum"],
  [{ elements: { properties: {} } }, [{ a: 1 }], "unknown_key", [0, "a"], "/elements"],
  [EVENT, "open", "wrong_type", [], "/discriminator"],
  [EVENT, {}, "missing", ["kind"], "/discriminator"],
  [EVENT, { kind: 1 }, "wrong_type", ["kind"], "/discriminator"],
  [EVENT, { kind: "constructor" }, "unknown_tag", ["kind"], "/mapping"],
  [EVENT, { kind: "shut", door: 1 }, "unknown_key", ["door"], "/mapping/shut"],
  [{ discriminator: "kind", mapping: {} }, { kind: "a" }, "not_allowed", ["kind"], "/mapping"],
  [LISTS, [[1]], "wrong_type", [0, 0], "/definitions/list/elements"],
])("%j rejects %j with %s", (schema, input, code, path, schemaPath) => {
  expect(expectIssue(fromJtd(schema), input, code, { schemaPath }).path).toEqual(path);
});

test("reports every problem, up to the limit", () => {
  const type = fromJtd({ properties: { a: {}, b: { type: "string" } } });
  expect(summary(type.parse({ b: 1, c: 1 }))).toEqual(["missing at a", "wrong_type at b", "unknown_key at c"]);
  expect(fromJtd({ elements: { type: "string" } }).parse(Array(500).fill(0)).issues).toHaveLength(100);
});

test("__proto__ is only data", () => {
  const type = fromJtd(
    JSON.parse('{"definitions":{"__proto__":{"type":"int8"}},"properties":{"__proto__":{"ref":"__proto__"}}}'),
  );
  expect(['{"__proto__":1}', '{"__proto__":{}}', "{}"].map((text) => type.accepts(JSON.parse(text)))).toEqual([
    true,
    false,
    false,
  ]);
});

test("a bigint is a number", () => {
  expect(fromJtd({ type: "float64" }).accepts(2n ** 60n)).toBe(true);
  expect(fromJson(fromJtd({ type: "uint32" }), "9007199254740993").error.code).toBe("too_big");
});

test("composes, and holds the nesting limit", () => {
  const type = fromJtd(LISTS);
  expect(summary(object({ all: array(type) }).parse({ all: [[1]] }))).toEqual(["wrong_type at all.0.0"]);
  expect(type.accepts(nested(511, [], (inner) => [inner]))).toBe(true);
  expect(type.parse(nested(511, 1, (inner) => [inner])).error.code).toBe("wrong_type");
  expect(type.parse(nested(512, [], (inner) => [inner])).error.code).toBe("too_deep");
});

describe("a bad document", () => {
  test.each([
    [null, ""],
    [[], ""],
    [{ title: "a" }, "title"],
    [{ nullable: 1 }, "nullable"],
    [{ metadata: [] }, "metadata"],
    [{ definitions: 1 }, "definitions"],
    [{ definitions: { a: 1 } }, "definitions/a"],
    [{ elements: { definitions: {} } }, "elements/definitions"],
    [{ ref: 1 }, "ref"],
    [{ definitions: {}, ref: "constructor" }, "ref"],
    [{ type: "int64" }, "type"],
    [{ enum: "a" }, "enum"],
    [{ enum: [] }, "enum"],
    [{ enum: ["a", 1] }, "enum/1"],
    [{ enum: ["a", "a"] }, "enum/1"],
    [{ values: null }, "values"],
    [{ type: "string", enum: ["a"] }, "enum"],
    [{ additionalProperties: true }, "additionalProperties"],
    [{ properties: {}, additionalProperties: {} }, "additionalProperties"],
    [{ properties: { a: {} }, optionalProperties: { a: {} } }, "optionalProperties/a"],
    [{ discriminator: "k" }, "mapping"],
    [{ mapping: {} }, "discriminator"],
    [{ discriminator: "k", mapping: { a: {} } }, "mapping/a"],
    [{ discriminator: "k", mapping: { a: { properties: {}, nullable: true } } }, "mapping/a/nullable"],
    [{ discriminator: "k", mapping: { a: { optionalProperties: { k: {} } } } }, "mapping/a/optionalProperties/k"],
    [{ definitions: { a: { ref: "a", nullable: true } } }, "definitions/a"],
  ])("%j is at fault at /%s", (schema, path) => {
    expect(problemsOf(() => fromJtd(schema))).toEqual([path]);
  });

  test("is one that is too deep, or has too long a chain of references", () => {
    expect(fromJtd(nested(511, {}, (elements) => ({ elements }))).accepts([])).toBe(true);
    expect(() => fromJtd(nested(512, {}, (elements) => ({ elements })))).toThrow(/512 levels/);
    const chain = (length) => ({
      definitions: Object.fromEntries(
        Array.from({ length: length + 1 }, (_, at) => [at, at ? { ref: `${at - 1}` } : {}]),
      ),
    });
    expect(fromJtd(chain(512)).accepts(1)).toBe(true);
    expect(problemsOf(() => fromJtd(chain(513)))).toEqual(["definitions/513"]);
  });
});

holdsLaws(
  "fromJtd",
  fromJtd(EVENT),
  fc.nat(255).map((door) => ({ kind: "open", door })),
);

test("takes a user's own messages", () => {
  const Flag = fromJtd({ type: "boolean" }, { messages: { wrong_type: "yes or no" } });
  expect(Flag.parse(1).error).toMatchObject({ message: "yes or no", custom: true });
});

test.each([
  [{ properties: { a: {} } }, {}, ["a"], ""],
  [{ values: { properties: { a: {} } } }, { "x/y": {} }, ["x/y", "a"], "/x~1y"],
  [{ elements: { discriminator: "kind", mapping: {} } }, [{}], [0, "kind"], "/0"],
  [{ properties: { a: { type: "string" } } }, { a: 1 }, ["a"], undefined],
  [{ properties: {} }, { b: 1 }, ["b"], undefined],
])("under %j, %j has the RFC's instance path where that differs", (schema, input, path, instancePath) => {
  const { error } = fromJtd(schema).parse(input);
  expect([error.path, error.params.instancePath]).toEqual([path, instancePath]);
});
