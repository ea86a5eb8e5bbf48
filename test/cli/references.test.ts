// How the command finds a schema, and the documents that it refers to.
import { expect, test } from "vitest";
import { cli, errorsOf, type Setting } from "./harness.js";

const INTEGER = { type: "integer" };
const REJECTED = ["1:1  wrong_type"];
const URL_OF_N = "https://schemas.example/lib/n.json";

const verdictOf = (flags: string, setting: Setting): Promise<string[]> => errorsOf(flags, { stdin: "[]", ...setting });

test.each([
  ["beside it", { "a/s.json": { $ref: "n.json" }, "a/n.json": INTEGER }],
  [
    "in YAML, by a pointer",
    { "a/s.json": { $ref: "n%20m.yaml#/$defs/n" }, "a/n m.yaml": "$defs: {n: {type: integer}}" },
  ],
  ["under an $id", { "a/s.json": { $id: "https://schemas.example/s", $ref: "n.json" }, "a/n.json": INTEGER }],
  ["down and up again", { "a/s.json": { $ref: "b/m.json" }, "a/b/m.json": { $ref: "../n.json" }, "a/n.json": INTEGER }],
  [
    "that refers back",
    { "a/s.json": { $ref: "m.json", $defs: { n: INTEGER } }, "a/m.json": { $ref: "s.json#/$defs/n" } },
  ],
])("a relative reference finds a file %s", async (_, files) => {
  expect(await verdictOf("-s a/s.json", { files })).toEqual(REJECTED);
});

test.each([
  ["../n.json", "supply it with -b/--bundle ("],
  ["link.json", "supply it with -b/--bundle ("],
  ["absent.json", "supply it with -b/--bundle ("],
  [URL_OF_N, "-b/--bundle, or fetch it with --download"],
])("the reference %s is not followed, and is named with its flag", async ($ref, advice) => {
  const setting = { files: { "a/s.json": { $ref }, "n.json": INTEGER }, links: { "a/link.json": "../n.json" } };
  const { status, stderr } = await cli("validate -s a/s.json", setting);
  expect([status, stderr.includes($ref), stderr]).toEqual([2, true, expect.stringContaining(advice)]);
});

test.each([
  ["its $id", { "lib/x.json": { $id: URL_OF_N, ...INTEGER }, "lib/n.json": {} }],
  [
    "its draft-04 id",
    { "lib/x.json": { $schema: "http://json-schema.org/draft-04/schema#", id: `${URL_OF_N}#`, ...INTEGER } },
  ],
  ["its name", { "lib/deep/n.json": INTEGER }],
  ["its name in another format", { "lib/n.yaml": "type: integer" }],
  ["the longest path", { "lib/lib/n.json": INTEGER, "lib/n.json": {}, "lib/other/n.json": {} }],
  ["its name, and then its neighbour", { "lib/n.json": { $ref: "m.json" }, "lib/m.json": INTEGER }],
])("a document in a -b folder is found by %s, whatever else is there", async (_, lib) => {
  const files = {
    "s.json": { $ref: URL_OF_N },
    "lib/broken.json": `{"${URL_OF_N}`,
    "lib/bad.json": { type: 1 },
    ...lib,
  };
  expect(await verdictOf("-s s.json -b lib -b lib", { files })).toEqual(REJECTED);
});

test("a name is not guessed among several, and a file beside the schema comes first", async () => {
  const files = { "s.json": { $ref: URL_OF_N }, "lib/a/n.json": {}, "lib/b/n.json": INTEGER };
  expect((await cli("validate -s s.json -b lib", { files })).stderr).toContain("is the name of several documents");
  expect(await verdictOf("-s s.json -b lib/b/n.json", { files })).toEqual(REJECTED);
  const own = { "s.json": { $id: "https://schemas.example/s", $ref: "n.json" }, "n.json": INTEGER, "lib/n.json": {} };
  expect(await verdictOf("-s s.json -b lib", { files: own })).toEqual(REJECTED);
});

const STRUCTURE = { $schema: "https://json-structure.org/meta/core/v0/#", $id: "https://schemas.example/s" };

test.each([
  ["s.json#/$defs/a~1b%20c", { "s.json": { $defs: { "a/b c": { $ref: "#/$defs/n" }, n: INTEGER } } }],
  ["s.json#n", { "s.json": { $defs: { a: { $anchor: "n", ...INTEGER } } } }],
  ["s.json#/components/schemas/N", { "s.json": { components: { schemas: { N: INTEGER } } } }],
  ["s.json#/definitions/n", { "s.json": { definitions: { n: { type: "int8" } } } }],
  ["s.json#/definitions/N", { "s.json": { ...STRUCTURE, definitions: { N: { type: "int32" } } } }],
  ["s#1", { "s#1": INTEGER }],
])("-s %s picks a part", async (operand, files) => {
  expect(await verdictOf(`-s ${operand}`, { files })).toEqual(REJECTED);
});

test("a part that is not there is an error, and under check the verdict", async () => {
  const files = { "s.json": {} };
  expect((await cli("validate -s s.json#/$defs/n", { files, stdin: "1" })).status).toBe(2);
  expect((await cli("check s.json#/$defs/n", { files })).status).toBe(1);
});

test("text is read by the part that was picked", async () => {
  const files = { "s.json": { $defs: { row: { properties: { n: { $ref: "n.json" } } } } }, "n.json": INTEGER };
  expect(await errorsOf("-s s.json#/$defs/row --input csv", { files, stdin: "n\n1\nx\n" })).toEqual([
    "3:1 /n wrong_type",
  ]);
});

test.each([
  ["draft-04", { minimum: 1, exclusiveMinimum: true }],
  ["draft-06", { exclusiveMinimum: 1 }],
  ["draft-2019-09", { exclusiveMinimum: 1 }],
])("--dialect takes %s", async (dialect, schema) => {
  expect(await errorsOf(`-s s.json --dialect ${dialect}`, { files: { "s.json": schema }, stdin: "1" })).toEqual([
    "1:1  too_small",
  ]);
});

const PORT = { properties: { port: INTEGER }, $defs: { any: {} } };

test.each([
  ["conf/a.json", '{"$schema": "../s.json", "port": "x"}', ["1:34 /port wrong_type"]],
  ["a.json", '{"$schema": "s.json#/$defs/any", "port": "x"}', []],
  ["a.json", '{"$schema": "closed.json"}', ["1:2 /$schema unknown_key"]],
  ["a.json", '{"$schema": "s.json", "a": 1, "a": 2}', ["1:31 /a duplicate_key"]],
  ["a.json", '{"$schema": "https://schemas.example/port", "port": "x"}', ["1:53 /port wrong_type"]],
  ["a.json", '{"$schema": "http://json-schema.org/draft-07/schema#", "title": 1}', ["1:65 /title wrong_type"]],
  ["a.yaml", "$schema: s.json\nport: x", ["2:7 /port wrong_type"]],
  [
    "a.yaml",
    "\ufeff  # yaml-language-server: $schema=s.json\r\n$schema: absent.json\r\nport: x",
    ["3:7 /port wrong_type"],
  ],
  ["a.yaml", "a: |\n  # yaml-language-server: $schema=closed.json\n# yaml-language-server: $schema=s.json\n", []],
  ["a.toml", '"$schema" = "s.json"\nport = "x"', ["2:8 /port wrong_type"]],
])("%s names its own schema: %j", async (name, content, errors) => {
  const files = { "s.json": PORT, "closed.json": { additionalProperties: false }, [name]: content };
  const lib = { "lib/a.json": { $id: "https://schemas.example/port", ...PORT } };
  expect(await errorsOf(`-b lib ${name}`, { files: { ...files, ...lib } })).toEqual(errors);
});

test.each([
  ["../s.json", "outside the working folder"],
  ["link.json", "outside the working folder"],
  ["up/s.json", "outside the working folder"],
  ["%2e%2e/s.json", "outside the working folder"],
  ["types.js#Config", "no JSON or YAML document"],
  [".env", "no JSON or YAML document"],
  ["absent.json", "absent.json, but there is no such file"],
  ["https://schemas.example/s.json", "--download"],
  ["https://", "neither a path nor a URL"],
  [7, "needs --schema"],
])("a file cannot have %j as its schema", async ($schema, message) => {
  const files = { "s.json": {}, "w/a.json": { $schema }, "w/types.js": "throw 1", "w/.env": "{}" };
  const links = { "w/link.json": "../s.json", "w/up": ".." };
  expect(await cli("validate a.json", { files, links, cwd: "w" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("a file's schema is not guessed among several, and -s wins over it", async () => {
  const files = { "a.yaml": "$schema: a.json\n---\n$schema: b.json", "s.json": {} };
  expect((await cli("validate a.yaml", { files })).stderr).toContain("names several schemas");
  expect((await cli("validate -s s.json a.yaml", { files })).status).toBe(0);
  expect((await cli("validate", { isTyped: true })).stderr).toContain("needs a file");
});

test("an error in a file's own schema names that schema's file", async () => {
  const files = { "a.json": { $schema: "s.json" }, "s.json": { minimum: "a" } };
  const { stdout } = await cli("validate -f json a.json", { files });
  expect(JSON.parse(stdout)).toMatchObject([{ file: "a.json", errors: [{ file: "s.json", line: 2 }] }]);
});

test("a schema's warning is told once, at its line", async () => {
  const $schema = "http://json-schema.org/draft-07/schema#";
  const files = {
    "s.json": { $schema, allOf: [{ $ref: "m.yaml" }] },
    "m.yaml": "$ref: n.json\nminimum: 5",
    "n.json": {},
  };
  const { status, stdout, stderr } = await cli("validate -s s.json -f json n.json n.json", { files });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^proofmark: warning: m.yaml:2:\d+: minimum: .*\n$/)]);
  expect(JSON.parse(stdout).map(({ warnings }: { warnings?: unknown }) => warnings)).toMatchObject([
    [{ file: "m.yaml", path: "/minimum" }],
    undefined,
  ]);
  expect((await cli("check --deny-warnings s.json", { files })).status).toBe(1);
  expect((await cli("types s.json", { files })).stderr).toBe(stderr);
});

test("a file that names the meta-schema without a version is checked by that of --dialect", async () => {
  const files = { "s.json": { $schema: "http://json-schema.org/schema#", minimum: 1, exclusiveMinimum: true } };
  expect(await errorsOf("s.json", { files })).toEqual(["4:23 /exclusiveMinimum wrong_type"]);
  expect(await errorsOf("--dialect draft-04 s.json", { files })).toEqual([]);
});
