import { expect, test } from "vitest";
import { cli, type Setting } from "./harness.js";

const files = {
  "conf/b.json": "1",
  "conf/a.yaml": "1",
  "conf/[id].json": "1",
  "conf/i.json": "1",
  "conf/.hidden/c.toml": "",
  "conf/notes.md": "?",
  "conf/node_modules/d.json": "1",
  "conf/.git/e.json": "1",
  "text/notes.md": "?",
};
const ALL = ["conf/.hidden/c.toml", "conf/[id].json", "conf/a.yaml", "conf/b.json", "conf/i.json"];

async function checked(operands: string, setting: Setting = { files }): Promise<string[]> {
  const { stdout } = await cli(`validate --shape unknown -f json ${operands}`, setting);
  return JSON.parse(stdout).map(({ file }: { file: string }) => file);
}

test.each([
  ["conf", ALL],
  ["./conf/", ALL],
  ["conf/*.{yaml,toml}", ["conf/a.yaml"]],
  ["**/*.toml", ["conf/.hidden/c.toml"]],
  ["**/[de].json conf/a.yaml", ["**/[de].json", "conf/a.yaml"]],
  ["conf/node_modules/*.json", ["conf/node_modules/d.json"]],
  ["conf/node_modules", ["conf/node_modules/d.json"]],
  ["conf/[id].json", ["conf/[id].json"]],
  ["conf/b.json conf/?.json conf/i*", ["conf/b.json", "conf/i.json"]],
])("%s stands for %j", async (operands, names) => {
  expect(await checked(operands)).toEqual(names);
});

test("a link to a file counts, and one to a folder is not followed", async () => {
  const setting = { files: { "a/x.json": "1" }, links: { "a/loop": "..", "a/y.json": "x.json" } };
  expect(await checked("a", setting)).toEqual(["a/x.json", "a/y.json"]);
});

test.each([
  ["none/*.json", "proofmark: none/*.json: does not exist, and matches no file\n"],
  ["text", "proofmark: text: has no file of a known format\n"],
])("%s gives no file, which is an error", async (operand, stderr) => {
  expect(await cli(`validate --shape unknown ${operand}`, { files })).toMatchObject({ status: 2, stderr });
});

test("check takes the JSON and YAML files of a folder", async () => {
  const schemas = { "s/a.json": {}, "s/b.yml": "type: thing", "s/rows.csv": "a\n" };
  const { status, stdout } = await cli("check -v --no-excerpts s", { files: schemas });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^s\/a.json: valid\n(?:s\/b.yml.*\n)+$/);
});
