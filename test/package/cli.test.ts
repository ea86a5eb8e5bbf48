import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const inRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const MANIFEST = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
const COMMAND = inRoot(MANIFEST.bin.proofmark);
const folder = mkdtempSync(join(tmpdir(), "proofmark-"));

afterAll(() => rmSync(folder, { recursive: true }));

function proofmark(args: string[], input = "", files: Record<string, string> = {}, node: string[] = []) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return spawnSync(process.execPath, [...node, COMMAND, ...args], { cwd: folder, input, encoding: "utf8" });
}

// The project in the folder has a copy of the package of its own, as it would beside a global install of the command.
const copy = join(folder, "node_modules/proofmark");
for (const path of ["dist", "package.json"]) cpSync(inRoot(path), join(copy, path), { recursive: true });
symlinkSync(inRoot("node_modules"), join(copy, "node_modules"), "junction");

test("the entry is a script for Node", () => {
  expect(readFileSync(COMMAND, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
});

test("a module may use another copy of the package, log, and leave a timer running", () => {
  const source = `import { bigInteger, object } from "proofmark";
    console.log("connected");
    setInterval(() => {}, 1000);
    export const Row = object({ id: bigInteger() });`;
  const args = ["validate", "-s", "types.mjs#Row", "--pass", "--input"];
  const json = '{"id": 9007199254740993}';
  expect(proofmark([...args, "json"], json, { "types.mjs": source })).toMatchObject({
    status: 0,
    stdout: json,
    stderr: "connected\n",
  });
  expect(proofmark([...args, "csv"], "id\n1\nx\n")).toMatchObject({ status: 1, stdout: "id\n1\n" });
  expect(JSON.parse(proofmark(["schema", "types.mjs#Row"]).stdout).required).toEqual(["id"]);
});

test("a CommonJS module's exports are found", () => {
  const files = { "types.cjs": 'Object.assign(exports, { Id: require("proofmark").integer() });' };
  expect(proofmark(["parse", "types.cjs#Id", "7"], "", files)).toMatchObject({ status: 0, stdout: "7\n" });
});

test.each([
  ["throws", 'throw new Error("boom");'],
  ["has bad syntax", "export const = ;"],
  ["imports what is not there", 'import "./absent.js";'],
  ["throws later", 'setTimeout(() => { throw new Error("boom"); }); await new Promise(() => {});'],
  ["never ends", "await new Promise(() => {});"],
])("a module that %s gets one line", (_, source) => {
  expect(proofmark(["validate", "-s", "bad.mjs#A"], "1", { "bad.mjs": source })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^proofmark: .*\n$/),
  });
});

test("without fast-check, sample says how to install it, and the rest works", () => {
  const bare = join(folder, "bare");
  for (const path of ["dist", "package.json"]) cpSync(inRoot(path), join(bare, path), { recursive: true });
  for (const name of Object.keys(MANIFEST.dependencies)) {
    mkdirSync(dirname(join(bare, "node_modules", name)), { recursive: true });
    symlinkSync(inRoot(`node_modules/${name}`), join(bare, "node_modules", name), "junction");
  }
  const run = (...args: string[]) => spawnSync(process.execPath, [join(bare, MANIFEST.bin.proofmark), ...args]);
  const { status, stderr } = run("sample", "uuid");
  expect([status, `${stderr}`]).toEqual([2, expect.stringMatching(/^proofmark: .*npm install .*fast-check\n$/)]);
  expect(run("parse", "integer", "7").status).toBe(0);
});

test("a closed pipe ends it quietly", async () => {
  writeFileSync(join(folder, "rows.txt"), "1234567\n".repeat(500_000));
  const args = [COMMAND, "validate", "--shape", "n:integer", "--pass", "rows.txt"];
  const child = spawn(process.execPath, args, { cwd: folder });
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([status, stderr]).toEqual([0, ""]);
});

test.each([
  [["--version"], /dist\/(?:formats\/(?:yaml|toml|csv)\/(?!wording)|schema\/(?!wording))/],
  [["validate", "-s", "s.json"], /dist\/formats\/(?:yaml|toml|csv)\/(?!wording)|dist\/schema\/(?:shape|jtd)/],
  [["validate", "--shape", "n:integer"], /dist\/formats\/(?:yaml|toml)|json-schema/],
])("%j loads only what it needs", (args, unwanted) => {
  const files = {
    "s.json": "{}",
    "hooks.mjs": `import { writeSync } from "node:fs";
      export const load = (url, context, next) => (writeSync(2, url + "\\n"), next(url, context));`,
    "register.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
  };
  const { status, stderr } = proofmark(args, "1", files, ["--import", "./register.mjs"]);
  // A bundled file names each of its modules in a comment.
  const chunks = stderr.split("\n").filter((url) => url.includes("/dist/node/"));
  const modules = chunks.flatMap((url) => readFileSync(new URL(url), "utf8").match(/^\/\/ dist\/.*/gm) ?? []);
  expect([status, modules.includes("// dist/cli/program.js")]).toEqual([0, true]);
  expect(modules.filter((name) => unwanted.test(name))).toEqual([]);
});
