import { expect, test } from "vitest";
import { languageOf } from "../../src/cli/schemas/language.js";
import { cli, errorsOf, fixture, SERVICE } from "./harness.js";

const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const structure = (name: string, rest: object): object => ({
  $schema: "https://json-structure.org/meta/extended/v0/#",
  $id: `https://schemas.example/${name}`,
  name,
  ...rest,
});

test.each([
  [true, "draft-2020-12"],
  [{ properties: { elements: { type: "string" } } }, "draft-2020-12"],
  [{ type: "object", nullable: true }, "draft-2020-12"],
  [{ $schema: DRAFT_07, elements: {} }, "draft-2020-12"],
  [{ elements: {} }, "jtd"],
  [{ properties: { a: { type: "uint8" } } }, "jtd"],
  [{ properties: { a: { type: "string", nullable: true } } }, "jtd"],
  [structure("A", {}), "json-structure"],
  [{ $id: "https://schemas.example/A", type: "object", properties: { n: { type: "int32" } } }, "json-structure"],
  [{ $root: "#/definitions/A" }, "json-structure"],
  [{ $id: "https://schemas.example/A", name: "A", type: "object" }, "draft-2020-12"],
])("%j is read as %s", (document, language) => {
  expect(languageOf(document)).toBe(language);
});

test("--dialect and --formats overrule the document", async () => {
  const files = {
    "shared.json": { properties: { a: { type: "string" } } },
    "old.json": { $schema: "http://json-schema.org/draft-03/schema#", format: "email" },
  };
  expect(await errorsOf("-s shared.json", { files, stdin: "{}" })).toEqual([]);
  expect(await errorsOf("-s shared.json --dialect jtd", { files, stdin: "{}" })).toEqual(["1:1 /a missing"]);
  expect((await cli("check old.json", { files })).status).toBe(1);
  expect(await errorsOf("-s old.json --dialect draft-07", { files, stdin: '"a"' })).toHaveLength(1);
  expect(await errorsOf("-s old.json --dialect draft-07 --formats annotate", { files, stdin: '"a"' })).toEqual([]);
});

test.each([
  ["its $id", { $ref: "urn:example:n" }, { $id: "urn:example:n" }],
  ["its path", { $ref: "../lib/a%20b.json" }, {}],
  ["its path, under an $id", { $id: "https://schemas.example/api/s", $ref: "../lib/a%20b.json" }, {}],
  ["its path, in draft-07", { $schema: DRAFT_07, $ref: "../lib/a%20b.json" }, {}],
  ["its path, and refers back", { $ref: "../lib/a%20b.json", $defs: { a: {} } }, { $ref: "../api/s.json#/$defs/a" }],
])("a bundled file is found by %s", async (_, schema, header) => {
  const files = { "api/s.json": schema, "lib/a b.json": { ...header, type: "integer" } };
  expect(await errorsOf(["-s", "api/s.json", "-b", "lib/a b.json"], { files, stdin: "[]" })).toEqual([
    "1:1  wrong_type",
  ]);
});

test("a JSON Structure import is found by its $id, and a library is sound", async () => {
  const point = { name: "Point", type: "object", properties: { x: { type: "int32" } } };
  const files = {
    "geo.json": structure("Geo", { definitions: { Point: point } }),
    "s.json": structure("Trip", { $import: "https://schemas.example/Geo", $root: "#/definitions/Point" }),
  };
  expect(await errorsOf("-s s.json -b geo.json", { files, stdin: '{"x":"1"}' })).toEqual(["1:6 /x wrong_type"]);
  expect((await cli("check -b geo.json geo.json s.json", { files })).status).toBe(0);
});

const BAD = {
  "bad.yaml": "minimum: a\nmaximum: b\n",
  "user.json": { $ref: "bad.yaml" },
  "lost.json": { $ref: "absent.json" },
  "twice.json": '{"a":1,"a":2}',
};

test.each([
  ["validate -s bad.yaml", /^proofmark: bad.yaml:\d:10: m..imum: .* \(bad schema; "proofmark check" lists 1 more\)\n$/],
  ["validate -s user.json", /^proofmark: bad.yaml:1:10: minimum: /],
  ["validate -s lost.json", /^proofmark: lost.json:2:11: \$ref: .* \(bad schema\)\n$/],
  ["validate -s user.json -b bad.yaml", /^proofmark: bad.yaml:\d:10: m..imum: /],
  ["validate -s twice.json", /^proofmark: twice.json:1:8: a: /],
  ["validate -s user.json -b absent.json", /^proofmark: absent.json: does not exist\n$/],
  ["check user.json -b bad.yaml", /^proofmark: bad.yaml:\d:10: /],
  [`check ${fixture("throws.js")}`, /could not be loaded/],
])("%s cannot run", async (args, line) => {
  expect(await cli(args, { files: BAD })).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(line) });
});

test("under check, a bad schema is invalid", async () => {
  const { status, stdout } = await cli("check bad.yaml -b user.json", { files: BAD });
  expect(status).toBe(1);
  expect(stdout).toMatch(/bad.yaml:2:10: maximum: .*\n {2}2 \| maximum: b\n/);
  expect((await cli(["check", fixture("unsound.js#Count")])).status).toBe(1);
  expect((await cli(["check", fixture("types.js#Config")])).status).toBe(0);
});

test.each([
  [JSON.stringify(SERVICE), 0],
  ["type: object", 0],
  ['{"type": "object",}', 2],
])("a schema without an extension, %j, gives %i", async (stdin, status) => {
  expect((await cli("check -", { stdin })).status).toBe(status);
});

test.each([
  [{ type: "integer", maximum: 80 }, "80", ""],
  [{ type: "integer", maximum: 80 }, " +081 ", "too_big"],
  [{ type: "integer" }, "eighty", "wrong_type"],
  [{ type: "integer" }, "", "missing"],
  [{ type: "number" }, "1,5", "ambiguous"],
  [{ type: ["integer", "null"] }, "", ""],
  [{ type: "boolean" }, "TRUE", ""],
  [{ type: "boolean" }, "2", "wrong_type"],
  [{ type: "string", const: "007" }, "007", ""],
  [{ type: "string", format: "email" }, " a@example.com ", ""],
  [{ type: "string", format: "date" }, "2025/4/3", ""],
  [{ enum: [1, 2] }, "2", ""],
  [{ enum: ["1", "2"] }, "2", ""],
  [{ enum: [true, "01"] }, "true", ""],
  [{ enum: [1, "01"] }, "01", ""],
  [{ anyOf: [{ type: "integer" }, { const: "auto" }] }, "auto", ""],
  [{ minimum: 5 }, "4", "too_small"],
  [{ $ref: "#/$defs/a~1b%20c" }, "1.0", ""],
  [{ allOf: [{ $ref: "flag.json" }] }, "yes", ""],
  [{ type: "array", items: { type: "integer" } }, "1", ""],
])("under %j, the cell %j gives %j", async (a, cell, code) => {
  const schema = { properties: { a, b: { type: "string" } }, required: ["a"], $defs: { "a/b c": { type: "integer" } } };
  const files = { "s.json": schema, "flag.json": { type: "boolean" }, "a.csv": `a;b\n${cell};x\n` };
  expect(await errorsOf("-s s.json -b flag.json a.csv", { files })).toEqual(code ? [`2:1 /a ${code}`] : []);
});

const VARIANTS = [
  { properties: { kind: { const: "a" }, n: { type: "integer" } }, required: ["n"] },
  { properties: { kind: { const: "b" } } },
];

test.each([
  [{ additionalProperties: { type: "integer" } }, "a,b\n1,x\n", ["2:3 /b wrong_type"]],
  [{ properties: { a: { type: "string" } }, patternProperties: { "^b": { type: "integer" } } }, "a,b\n1,2\n", []],
  [{ oneOf: VARIANTS }, "kind,n\na,1\nb,\n", []],
  [SERVICE, "host\na\nb\n", ["1:1 /port missing"]],
  [
    {
      properties: { a: { type: "uint8", nullable: true } },
      optionalProperties: { b: { ref: "b" } },
      definitions: { b: { elements: { type: "int8" } } },
    },
    "a,b\n,1\n",
    [],
  ],
  [{ discriminator: "kind", mapping: { 1: { properties: { n: { type: "int8" } } } } }, "kind,n\n1,1\n", []],
  [structure("Row", { type: "object", properties: { a: { type: "int64" }, b: { type: "int32" } } }), "a,b\n1,1\n", []],
])("under %j, the table %j", async (schema, stdin, errors) => {
  expect(await errorsOf("-s s.json --input csv", { files: { "s.json": schema }, stdin })).toEqual(errors);
});

test("a document reads variables and columns too", async () => {
  const database = {
    properties: { maxSize: { type: "integer", maximum: 9 }, replica: { $ref: "#/properties/database" } },
  };
  const files = {
    "s.json": { ...SERVICE, properties: { ...SERVICE.properties, database }, additionalProperties: false },
  };
  expect((await errorsOf("-s s.json --input env", { files, stdin: "DATABASE_MAX_SIZE=10\nPROT=80" })).sort()).toEqual([
    "1:19 /database/maxSize too_big",
    "2:1 /PROT unknown_key",
    ": /port missing",
  ]);
  expect(await errorsOf("-s s.json --input columns", { files, stdin: "80\n70000\n" })).toEqual(["2:1 /port too_big"]);
});

test("check reads standard input where no schema is named", async () => {
  expect((await cli("check", { stdin: "type: object" })).status).toBe(0);
  expect((await cli("check", { stdin: "type: thing" })).status).toBe(1);
});

test("a document for a whole table is rejected once, and not for each row", async () => {
  const files = { "s.json": { type: "array", items: { type: "object" } }, "a.csv": "port\n80\n443\n" };
  expect(await cli("validate -s s.json a.csv", { files })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("not of one row"),
  });
});
