import { expect, test } from "vitest";
import { fromCsv } from "../../src/csv.js";
import * as p from "../../src/index.js";
import { fromRson } from "../../src/rson.js";
import { fromToml } from "../../src/toml.js";
import { fromYaml, fromYamlAll } from "../../src/yaml.js";

const READERS = { json: p.fromJson, yaml: fromYaml, toml: fromToml, rson: fromRson, env: p.fromDotenv };
const conflict = (line) => `<<<<<<< HEAD\n${line}\n=======\n${line}\n>>>>>>> main\n`;

test.each([
  ["json", `{\n${conflict('"a": 1')}}`, "merge_conflict", 2],
  ["yaml", `b: 1\n${conflict("a: 1")}`, "merge_conflict", 2],
  ["toml", `b = 1\n${conflict("a = 1")}`, "merge_conflict", 2],
  ["rson", `A(\n${conflict("a: 1")})`, "merge_conflict", 2],
  ["env", conflict("A=1"), "merge_conflict", 1],
  ...Object.keys(READERS).map((format) => [format, "```\n1\n```\n", "code_fence", 1]),
  ["json", '{"a":\u00a01}', "no_break_space", 1],
  ["rson", "A(\u00a0a: 1)", "no_break_space", 1],
  ["env", "A\u00a0=1", "no_break_space", 1],
  ["toml", "a\u00a0= 1", "no_break_space", 1],
  ["toml", "a =\u00a01", "no_break_space", 1],
  ["toml", "a = 1\u00a0", "no_break_space", 1],
  ["toml", 'a = "\u00a0" x', undefined, 1],
  ["yaml", "a:\n\u00a0\u00a0b: 1", "no_break_space", 2],
  ["yaml", "a:\u00a01\nb: 2", "no_break_space", 1],
  ["yaml", "a: 1\nb:\u00a02\n", "no_break_space", 2],
  ["yaml", "a:\n  \ufeffb: 1", "stray_mark", 2],
  ["toml", "a = 1\n\ufeffb = 2", "stray_mark", 2],
  ["json", '{"a": 1}\r\n{"a": 2}\n', "json_lines", 2],
  ["json", '{\n"a": 1}\n{"a": 2}', undefined, 3],
  ["json", '{"a": 1}}', undefined, 1],
  ["yaml", "a: !hunter2", "yaml_tag", 1],
  ["yaml", "a: 'it's'", "yaml_quotes", 1],
  ["yaml", "*.example.com: 1", "yaml_quotes", 1],
  ["yaml", "a:\n  b: 1\n  *.example.com: 1\n", "yaml_quotes", 3],
  ["yaml", "*.example.com:\n  b: 1", "yaml_quotes", 1],
  ["yaml", "a: { b: 1, *.example.com: 1 }", "yaml_quotes", 1],
  ["yaml", "a: *unknown", undefined, 1],
  ["toml", "a = 2031-02-30", undefined, 1],
  ...["*.example.com", "*", "*/5 * * * *", "{{ x }}", "{{ x }}-y", "[a] b", ">=1.2", "!a!b!"].map((value) => [
    "yaml",
    `a: ${value}\n`,
    "yaml_quotes",
    1,
  ]),
])("%s %j has the cause %s", (format, text, hint, line) => {
  const { error } = READERS[format](p.unknown(), text);
  expect([error.params.hint, error.line]).toEqual([hint, line]);
});

test.each([
  [p.object({ a: p.integer(), b: p.integer() }), `a,b\n${conflict("1,2")}`, "merge_conflict"],
  [p.object({ a: p.integer() }), `a\n${conflict("1")}`, "merge_conflict"],
  [p.unknown(), conflict("a,b"), "merge_conflict"],
  [p.object({ a: p.integer(), b: p.integer() }), "```csv\na,b\n1,2\n```\n", "code_fence"],
  [p.unknown(), "```csv\na,b\nx,y\n```\n", "code_fence"],
])("every issue of a CSV file names the cause, case %#", (type, text, hint) => {
  expect(new Set(fromCsv(type, text).issues.map(({ params }) => params.hint))).toEqual(new Set([hint]));
});

test("JSON Lines names the markers of a merge conflict", async () => {
  const seen = [];
  for await (const row of p.jsonLines(p.integer(), conflict("1"))) seen.push(row.value ?? row.error.params.hint);
  expect(seen).toEqual(["merge_conflict", 1, "merge_conflict", 1, "merge_conflict"]);
});

test.each([
  "192.0.2.1",
  "1.2.3",
  "30s",
  "10 MB",
  "example.com",
  "2024-report",
  "[10.0.0.1]",
  "/tmp",
  "007",
  "12:34pm",
  "::1",
  "5%",
])("TOML's %s needs quotes", (value) => {
  expect(fromToml(p.unknown(), `a = ${value}\n`).error.message).toMatch(/in quotes/);
});

test.each([
  ["port:\n", "empty_value"],
  ["port: #80\n", "empty_value"],
  ["", "empty_document"],
  ["# nothing\n---\n", "empty_document"],
  ["port:\u00a080", "no_break_space"],
  ["port: null", undefined],
])("a type is told why YAML's %j is of the wrong kind", (text, hint) => {
  const { error } = fromYaml(p.object({ port: p.integer() }), text);
  expect([error.code, error.params.hint]).toEqual(["wrong_type", hint]);
});

test("so is a choice", () => {
  const { error } = fromYaml(p.object({ level: p.choice(["low", "high"]) }), "level:\n");
  expect([error.code, error.params.hint]).toEqual(["wrong_value", "empty_value"]);
});

test("a user's own message wins over such a cause", () => {
  const { issues } = fromYamlAll(p.integer({ messages: { wrong_type: "mine" } }), "---\n");
  expect(issues.map(({ message }) => message)).toEqual(["mine"]);
});

test("a file saved twice with a byte-order mark is read", () => {
  expect(fromToml(p.unknown(), "\ufeff\ufeffa = 1\n").value).toEqual({ a: 1 });
});
