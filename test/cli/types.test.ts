import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { cli, fixture } from "./harness.js";

const TSC = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));
const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const [STRING, NUMBER] = [{ type: "string" }, { type: "number" }];

const closed = (properties: object): object => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});
const structure = (rest: object): object => ({
  $schema: "https://json-structure.org/meta/extended/v0/#",
  $id: "https://schemas.example/s",
  name: "S",
  ...rest,
});

const OTHERS = {
  "one.json": { ...NUMBER, const: 1 },
  "n.json": { $id: "https://schemas.example/n", ...NUMBER },
  "geo.json": structure({
    $id: "https://schemas.example/geo",
    name: "Geo",
    type: "null",
    definitions: { X: { type: "int32" } },
  }),
};

/** A schema, data that it accepts, and data that it and its type reject. */
const CASES: [schema: unknown, valid: unknown[], invalid: unknown[]][] = [
  [true, [1, null], []],
  [false, [], [1]],
  [{ oneOf: [{ type: "object" }, { const: null }], properties: { a: STRING } }, [null, { a: "" }], [1, { a: 1 }]],
  [
    { allOf: [{ $ref: "#/$defs/a" }, { items: NUMBER }], $defs: { a: { type: ["array", "string"] } } },
    ["", [1]],
    [[""]],
  ],
  [{ type: ["object", "null"], $ref: "#/$defs/a", $defs: { a: { properties: { a: STRING } } } }, [null], [{ a: 1 }]],
  ...[{ properties: { a: STRING } }, { allOf: [{ properties: { a: STRING } }] }].map((o): (typeof CASES)[number] => [
    { type: ["object", "array"], $ref: "#/$defs/o", $defs: { o } },
    [[1], { a: "" }],
    [{ a: 1 }, 1],
  ]),
  [{ type: ["object", "array"], $ref: "#/$defs/l", $defs: { l: { items: STRING } } }, [[""], { a: 1 }], [[1]]],
  [{ $schema: DRAFT_04, ...NUMBER, const: 1 }, [2], [""]],
  [{ $schema: DRAFT_04, properties: { a: { $ref: "one.json" } } }, [{ a: 2 }], [{ a: "" }]],
  [{ type: ["integer", "null"] }, [1, null], ["1"]],
  [{ enum: ['a\u2028"', -1, [1], { a: null }] }, ['a\u2028"', -1, [1], { a: null }], ["b", [2], { a: 1 }]],
  [{ properties: { "a-b": STRING }, required: ["c"] }, [{ "a-b": "", c: 1, d: 1 }], [{}, { "a-b": 1, c: 1 }]],
  [{ type: "object", additionalProperties: false }, [{}], [{ a: 1 }]],
  [{ properties: { a: STRING }, unevaluatedProperties: false }, [{ a: "" }], [{ b: 1 }]],
  [
    { allOf: [{ properties: { b: NUMBER } }], properties: { a: STRING }, unevaluatedProperties: false },
    [{ b: 1 }],
    [{ b: "" }],
  ],
  [{ properties: { a: STRING }, additionalProperties: NUMBER }, [{ a: "", b: 1 }, {}], [{ b: true }]],
  [{ properties: { a: closed({ b: STRING }) }, additionalProperties: NUMBER }, [{ a: { b: "" }, c: 1 }], [{ a: 1 }]],
  [{ patternProperties: { "^x": STRING }, additionalProperties: false }, [{ x: "" }], [{ x: 1 }]],
  [{ type: "object", oneOf: [closed({ a: STRING }), closed({ b: NUMBER })] }, [{ a: "" }, { b: 1 }], [{ a: "", c: 1 }]],
  [{ type: ["string", "object"], anyOf: [{ properties: { a: STRING } }] }, ["", { a: "" }], [1, { a: 1 }]],
  [{ items: { anyOf: [STRING, { $ref: "#" }] }, type: "array" }, [["", [""]]], [[1], [[1]]]],
  [
    { prefixItems: [STRING, { type: ["null", "number"] }], minItems: 1, items: false },
    [[""], ["", 1]],
    [[], ["", 1, 1]],
  ],
  [{ $schema: DRAFT_07, items: [STRING], additionalItems: NUMBER }, [[], ["", 1]], [["", ""]]],
  [{ $schema: DRAFT_07, items: { $ref: "#/definitions/a", ...NUMBER }, definitions: { a: STRING } }, [[""]], [[1]]],
  [
    { $ref: "#/$defs/a", properties: { b: NUMBER }, $defs: { a: { properties: { a: STRING } } } },
    [{}],
    [{ a: 1 }, { b: "" }],
  ],
  [
    {
      ...closed({ a: { $ref: "#x" }, b: { $ref: "#/$defs/X" } }),
      $defs: { x: { $anchor: "x", ...STRING }, X: NUMBER },
    },
    [{ a: "", b: 1 }],
    [{ a: 1, b: 1 }],
  ],
  [
    { $id: "https://other.example/s", anyOf: [{ $ref: "n.json" }, { $ref: "#/$defs/1" }], $defs: { 1: false } },
    [1],
    [""],
  ],
  [{ description: "*/ a\n\u001b b", deprecated: true, const: 1 }, [1], [2]],
  [
    {
      properties: { a: { type: "uint8", nullable: true } },
      optionalProperties: { b: { ref: "b" } },
      definitions: { b: { elements: { enum: ["x"] } } },
    },
    [{ a: null }, { a: 1, b: ["x"] }],
    [{}, { a: 1, b: ["y"] }, { a: 1, c: 1 }],
  ],
  [
    {
      values: {
        discriminator: "k",
        mapping: { a: { properties: { t: { type: "timestamp" }, u: {} }, additionalProperties: true } },
      },
    },
    [{ x: { k: "a", t: "2024-01-01T00:00:00Z", u: 1, v: 1 } }],
    [{ x: { k: "b" } }],
  ],
  [structure({ type: "map", values: { type: ["int64", "boolean"] } }), [{ a: "1", b: true }], [{ a: 1 }]],
  [
    structure({
      type: "tuple",
      properties: { a: { type: "set", items: { type: "any" } }, b: { type: "int8", const: 1 } },
      tuple: ["b", "a"],
    }),
    [[1, []]],
    [[[], 1]],
  ],
  [structure({ type: "choice", choices: { a: STRING, b: NUMBER } }), [{ a: "" }, { b: 1 }], [{ a: 1 }]],
  [
    structure({
      type: "choice",
      selector: "k",
      $extends: "#/definitions/Base",
      choices: { a: { type: { $ref: "#/definitions/A" } } },
      definitions: {
        Base: { abstract: true, type: "object", properties: { id: STRING }, required: ["id"] },
        A: { type: "object", $extends: "#/definitions/Base", properties: { n: NUMBER } },
      },
    }),
    [{ k: "a", id: "", n: 1 }],
    [{ k: "a" }, { k: "b", id: "" }],
  ],
  [
    structure({
      $uses: ["JSONStructureAlternateNames"],
      type: "object",
      additionalProperties: false,
      properties: { a: { ...STRING, enum: ["x"], altenums: { json: { x: "y" } }, altnames: { json: "b" } } },
    }),
    [{ b: "y" }],
    [{ a: "y" }, { b: "x" }],
  ],
  [
    structure({
      $import: "https://schemas.example/geo",
      type: "array",
      items: { type: [{ $ref: "#/definitions/X" }, { $ref: "#/definitions/Geo" }] },
    }),
    [[1, null]],
    [[""]],
  ],
];

test("the compiler agrees with the validator", async () => {
  const folder = mkdtempSync(join(tmpdir(), "proofmark-"));
  for (const [index, [schema, valid, invalid]] of CASES.entries()) {
    const files = { ...OTHERS, "s.json": JSON.stringify(schema) };
    const rows = [...valid, ...invalid].map((data) => JSON.stringify(data));
    const report = await cli("validate -s s.json -b geo.json -f json --input jsonl", { files, stdin: rows.join("\n") });
    const lines = new Set(JSON.parse(report.stdout)[0].errors.map(({ line }: { line: number }) => line));
    expect([...lines], `${index}: ${report.stderr}`).toEqual(invalid.map((_, at) => valid.length + at + 1));
    const { stdout } = await cli("types -b geo.json --name Root s.json", { files });
    const uses = rows.map(
      (row, at) => `${at < valid.length ? "" : "// @ts-expect-error\n"}const v${at}: Root = ${row};`,
    );
    writeFileSync(join(folder, `${index}.ts`), stdout + uses.join("\n"));
  }
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { strict: true, noEmit: true, lib: ["es5"] } }),
  );
  const { status, stdout } = spawnSync(process.execPath, [TSC, "-p", folder], { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  expect([status, stdout]).toEqual([0, ""]);
}, 60_000);

test("the types are named after the file and the parts, and keep their descriptions", async () => {
  const port = { type: "integer", description: "Where it listens." };
  const schema = {
    title: "A service.",
    properties: { port, hosts: { items: { $ref: "#/$defs/host-name" } } },
    $defs: { "host-name": STRING },
  };
  const files = { "web-service.schema.json": schema };
  expect((await cli("types web-service.schema.json", { files })).stdout).toBe(`/** A service. */
export type WebService = {
  /** Where it listens. */
  port?: number;
  hosts?: HostName[];
  [key: string]: unknown;
};

export type HostName = string;
`);
  expect((await cli("types web-service.schema.json#/properties/port", { files })).stdout).toContain(
    "type Port = number;",
  );
  expect((await cli("types -", { stdin: "type: string" })).stdout).toBe("export type Schema = string;\n");
});

test("a shape or an export gives the type of its wire form", async () => {
  expect((await cli(["types", "(uuid|null)[]"])).stdout).toBe("export type Root = (string | null)[];\n");
  expect((await cli(["types", "id:integer tag?:line"])).stdout).toMatch(/ id: number;\n {2}tag\?: string;/);
  expect((await cli(["types", fixture("types.js#Config")])).stdout).toMatch(
    /^export type Config = \{\n {2}port: number;/,
  );
});

test("--dialect wins over $schema, as it does in validation", async () => {
  const files = { "s.json": { $schema: DRAFT_07, ...NUMBER, const: 1 } };
  expect((await cli("types --dialect draft-04 s.json", { files })).stdout).toBe("export type S = number;\n");
});
