import { expect, test } from "vitest";
import { cli, errorsOf, SERVICE } from "./harness.js";

test.each([
  ["a.json", Buffer.from('\ufeff{\r\n"port": 70000}', "utf16le"), "", ["2:9 /port too_big"]],
  ["a.json", '{"port": 1, "port": 2}', "", ["1:13 /port duplicate_key"]],
  ["a.json", '{"port": "x", "port": 2}', " --duplicate-keys last", []],
  ["a.json", '{"port": 1 /* c */}', " --comments", []],
  ["a.json", Buffer.from('{"port": 1, "é": 1}', "latin1"), " --encoding windows-1252", []],
  ["a.json", '{"port": 1}', " --max-bytes 10", [":  too_large"]],
  ["a.json", '{"port": 1}', " --max-bytes 11", []],
  ["A.JSONC", '// c\n{"port": 1,}', "", []],
  ["a.yml", "port: 1\n---\nport: 70000\n", "", ["3:7 /port too_big"]],
  ["a.yaml", "port: 1\n---\nport: 2\n", "", []],
  ["a.yaml", "# nothing\n", "", ["1:1  wrong_type"]],
  ["a.yaml", "---\n# nothing\n---\nport: 1\n---\n", "", []],
  ["a.yaml", "---\n---\nport: 70000\n", "", ["3:7 /port too_big"]],
  ["a.yaml", "port: 1\n---\nnull\n", "", ["3:1  wrong_type"]],
  ["a.yaml", "port: !Ref 1\n", "", ["1:7  invalid_yaml"]],
  ["a.yaml", "port: !Ref 70000\n", " --yaml-tags ignore", ["1:12 /port too_big"]],
  ["a.yaml", Buffer.from("port: 1\n\x96\xbc: 1\n", "latin1"), " --encoding Shift_JIS", []],
  ["a.rson", "Service(port: Some(70000))", "", ["1:20 /port too_big"]],
  ["a.txt", "(port: None, port: 1)", " --input rson --duplicate-keys last", []],
  ["a.toml", "port = 80\n", "", []],
  ["a.json", "port = 80\n", " --input toml", []],
])("%s holding %j, with flags %j", async (name, content, flags, errors) => {
  expect(await errorsOf(`-s s.json ${name}${flags}`, { files: { "s.json": SERVICE, [name]: content } })).toEqual(
    errors,
  );
});

test.each([
  ["a.json", "", 2],
  ["a.json", '{"port": 1e999}', 1],
  ["a.yaml", "port: [1\n", 2],
  ["a.yaml", "port: *absent\n", 2],
  ["a.yaml", "---\n---\n", 1],
  ["a.toml", "port =\n", 2],
  ["a.rson", "Service(port: )", 2],
])("%s holding %j gives the status %i", async (name, content, status) => {
  const files = { "s.json": SERVICE, [name]: content };
  expect((await cli(`validate -s s.json ${name}`, { files })).status).toBe(status);
});

test("where JSON was only assumed, bad syntax names --input", async () => {
  expect((await cli("validate --shape {port:integer}", { stdin: "port: 1" })).stderr).toContain("set --input");
});

test("--pass copies a valid document exactly, and nothing from an invalid one on", async () => {
  const good = Buffer.from('\ufeff{ "port" : 1.0 }\r\n', "utf16le");
  const files = { "s.json": SERVICE, "good.json": good, "bad.json": {} };
  const { status, bytes, stderr } = await cli("validate -s s.json --pass good.json bad.json good.json", { files });
  expect([status, bytes]).toEqual([1, good]);
  expect(stderr).toContain("bad.json:1:1: port: ");
  const json = await cli("validate -s s.json --pass -f json absent.json", { files });
  expect(JSON.parse(json.stderr)).toMatchObject([{ valid: false, errors: [{ code: "unreadable" }] }]);
});
