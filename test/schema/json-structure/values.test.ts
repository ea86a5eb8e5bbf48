import { expect, test } from "vitest";
import { expectIssue, expectValue } from "../../support/expect.js";
import { CORE, ref, rooted, structure } from "./support.js";

const binary = (contentEncoding) => ({ type: "binary", contentEncoding });
const ID = "3F2B8C1E-7a4d-4e9b-9c55-0d6e1f2a3b4c";

// A schema, what it takes, and what it rejects with which code.
test.each([
  [{ type: "null" }, [null], [[0, "wrong_type"]]],
  [{ type: "boolean" }, [false], [["true", "wrong_type"]]],
  [{ type: "any" }, [null, [{}]], [[undefined, "wrong_type"]]],
  [{ type: "number" }, [1e300], [["1", "wrong_type"]]],
  [
    { type: "integer" },
    [2 ** 31 - 1],
    [
      [2 ** 31, "too_big"],
      [0.5, "invalid_integer"],
    ],
  ],
  [
    { type: "int8" },
    [-128],
    [
      [-129, "too_small"],
      ["1", "wrong_type"],
    ],
  ],
  [{ type: "float8" }, [3400], [[3401, "too_big"]]],
  [
    { type: "float" },
    [-3.4028235e38],
    [
      [-3.5e38, "too_small"],
      ["1", "wrong_type"],
    ],
  ],
  [{ type: "double" }, [Number.MAX_VALUE], [[null, "wrong_type"]]],
  [
    { type: "int64" },
    [`${-(2n ** 63n)}`],
    [
      [`${2n ** 63n}`, "too_big"],
      [1, "wrong_type"],
      ["+1", "invalid_format"],
      ["01", "invalid_format"],
      ["1.0", "invalid_big_integer"],
    ],
  ],
  [
    { type: "uint64" },
    [`${2n ** 64n - 1n}`],
    [
      ["-1", "too_small"],
      ["-0", "invalid_format"],
    ],
  ],
  [{ type: "int128" }, [`${2n ** 127n - 1n}`], [[`${2n ** 127n}`, "too_big"]]],
  [{ type: "uint128" }, [`${2n ** 128n - 1n}`], [[`${2n ** 128n}`, "too_big"]]],
  [
    { type: "decimal" },
    ["-0.50", "7"],
    [
      ["1e3", "invalid_format"],
      ["1,5", "invalid_decimal"],
      [1.5, "wrong_type"],
    ],
  ],
  [
    { type: "decimal", precision: 4, scale: 2 },
    ["-12.340", "1234", "0.01"],
    [
      ["0.001", "too_precise"],
      ["123.45", "too_precise"],
      ["12345", "too_precise"],
    ],
  ],
  [{ type: "number", scale: 1 }, [0.1, 1e21], [[0.15, "too_precise"]]],
  [{ type: "date" }, ["2032-02-29"], [["2031-02-29", "invalid_date"]]],
  [{ type: "datetime" }, ["2031-04-05t06:07:08z"], [["2031-04-05 06:07:08Z", "invalid_format"]]],
  [
    { type: "time" },
    ["06:07:08", "06:07:08.5+02:00"],
    [
      ["06:07", "invalid_format"],
      ["24:00:00", "invalid_time"],
    ],
  ],
  [
    { type: "duration" },
    ["P1DT2H", "PT1M0.25S"],
    [
      ["90s", "invalid_format"],
      ["PT.5S", "invalid_format"],
      ["PT1.5H", "invalid_format"],
    ],
  ],
  [
    { type: "uuid" },
    [ID],
    [
      [ID.slice(1), "invalid_uuid"],
      [ID.replaceAll("-", ""), "separator_required"],
    ],
  ],
  [{ type: "uri" }, ["../a?b"], [["a b", "invalid_format"]]],
  [{ type: "jsonpointer" }, ["", "/a~1b", "#/a"], [["a", "invalid_format"]]],
  [
    { type: "binary" },
    ["aGk="],
    [
      ["aGk", "padding_required"],
      ["a-k=", "invalid_base64"],
    ],
  ],
  [binary("base64url"), ["a-k"], [["a+k=", "invalid_base64_url"]]],
  [binary("base32"), ["NBUQ===="], [["NB1Q====", "invalid_base32"]]],
  [
    binary("base32hex"),
    ["D1KG===="],
    [
      ["D1KZ====", "invalid_format"],
      ["D1K=====", "invalid_format"],
    ],
  ],
  [binary("base16"), ["6869"], [["686", "invalid_hex"]]],
  [
    { type: "string", enum: ["a", "b"] },
    ["b"],
    [
      ["c", "wrong_value"],
      [1, "wrong_type"],
    ],
  ],
  [{ type: "string", enum: ["A", "B"], altenums: { json: { A: "1" } } }, ["1", "B"], [["A", "wrong_value"]]],
  [{ type: "null", const: null }, [null], [[false, "wrong_type"]]],
  [
    { type: "string", minLength: 2, maxLength: 2 },
    ["😀😀"],
    [
      ["😀", "too_short"],
      ["abc", "too_long"],
    ],
  ],
  [{ type: "string", pattern: "^\\p{Lu}" }, ["Éa"], [["éa", "pattern_mismatch"]]],
  [{ type: "string", pattern: "a\\-b" }, ["(a-b)"], [["ab", "pattern_mismatch"]]],
  [{ type: "string", format: "ipv4" }, ["192.0.2.1"], [["192.0.2.1:80", "invalid_format"]]],
  [{ type: "string", format: "colour" }, ["any"], []],
  [
    { type: "int32", minimum: 1, maximum: 9 },
    [1, 9],
    [
      [0, "too_small"],
      [10, "too_big"],
    ],
  ],
  [
    { type: "double", exclusiveMinimum: 0, exclusiveMaximum: 1 },
    [0.5],
    [
      [0, "too_small"],
      [1, "too_big"],
    ],
  ],
  [{ type: "int64", maximum: "9007199254740992" }, ["9007199254740992"], [["9007199254740993", "too_big"]]],
  [{ type: "int32", multipleOf: 5 }, [-10], [[7, "not_multiple"]]],
  [{ type: "number", multipleOf: 0.1 }, [0.3], [[0.35, "not_multiple"]]],
  [
    { type: "decimal", minimum: "0.10", multipleOf: "0.05" },
    ["0.1"],
    [
      ["0.05", "too_small"],
      ["0.12", "not_multiple"],
    ],
  ],
  [
    { type: ["int32", "null"], minimum: 1 },
    [null, 1],
    [
      [0, "too_small"],
      ["1", "wrong_type"],
    ],
  ],
  [{ type: ["string", "null"], minLength: 1 }, [null, "a"], [["", "too_short"]]],
  [{ type: ["date", "uuid"] }, [ID], [["a", "no_match"]]],
  [{ type: ["date", "any"] }, ["a", 1], []],
  [{ type: ["null", { type: "map", values: { type: "null" } }] }, [{ a: null }], [[{ a: 1 }, "wrong_type"]]],
  [
    { ...ref("Name"), maxLength: 1 },
    ["a"],
    [
      ["ab", "too_long"],
      [1, "wrong_type"],
    ],
  ],
  [{ $ref: "#/definitions/N%61me" }, ["a"], [[1, "wrong_type"]]],
])("%j", (schema, valid, invalid) => {
  const type = structure(rooted(schema, { Name: { type: "string" } }));
  for (const input of valid) expect(expectValue(type, input)).toBe(input);
  for (const [input, code] of invalid) expectIssue(type, input, code);
});

test("bigints are compared exactly, in the data and in the document", () => {
  const big = 2n ** 53n;
  expect([big, big + 1n].map(structure({ type: "number", maximum: 2 ** 53 }).accepts)).toEqual([true, false]);
  expect([big, big + 1n].map(structure({ type: "number", const: 2 ** 53 }).accepts)).toEqual([true, false]);
  expect([big, big + 1n].map(structure({ type: "number", multipleOf: 2 }).accepts)).toEqual([true, false]);
  expectIssue(structure({ type: "number", enum: [big + 1n] }), 2 ** 53, "wrong_value", { expected: [`${big + 1n}`] });
  expectIssue(structure({ type: "number", minimum: big + 1n }), 2 ** 53, "too_small", { min: `${big + 1n}` });
});

test.each([
  ["Validation", { type: "int8", minimum: 1 }, 0],
  ["Validation", { type: "string", minLength: 2 }, "a"],
  ["Validation", { type: "array", items: { type: "any" }, minItems: 1 }, []],
  ["Validation", { type: "map", values: { type: "any" }, minEntries: 1 }, {}],
  ["Validation", { type: "object", properties: { a: { type: "any" } }, dependentRequired: { a: ["b"] } }, { a: 1 }],
  ["ConditionalComposition", { type: "int8", not: { type: "int8" } }, 0],
  ["AlternateNames", { type: "string", enum: ["a"], altenums: { json: { a: "b" } } }, "a"],
  ["AlternateNames", { type: "object", properties: { a: { type: "int8", altnames: { json: "b" } } } }, { b: "" }],
])("%s counts only where it is turned on: %j", (name, schema, input) => {
  const verdicts = [[], [`JSONStructure${name}`], [`JSONSchema${name}`]].map(($uses) =>
    structure({ $schema: CORE, $uses, ...schema }).accepts(input),
  );
  expect(verdicts).toEqual([true, false, false]);
});

test("maxLength belongs to the core", () => {
  expectIssue(structure({ $schema: CORE, type: "string", maxLength: 1 }), "ab", "too_long", { max: 1 });
});
