import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { messageOf } from "../../src/cli/command-error.js";
import { cli, failing, fixture } from "./harness.js";

test.each(["validate", "check", "parse", "sample", "schema", "types"])("%s has help with examples", async (name) => {
  const example = expect.stringMatching(new RegExp(`Examples:[^]*  proofmark ${name} `));
  expect(await cli(`${name} --help`)).toMatchObject({ status: 0, stdout: example, stderr: "" });
  expect(await cli("--help")).toMatchObject({ status: 0, stdout: example });
});

test("without a subcommand, the help is an error", async () => {
  expect(await cli([])).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Usage: proofmark") });
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  expect(await cli("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  ["valdate", "unknown command 'valdate' (did you mean validate?)"],
  ["validate --\u001b[2J", "unknown option '--\\u{1b}[2J'"],
  ["validate a.csv", "validate needs --schema <file> or --shape <shape>"],
  ["validate --shape uuid -s a.json", "cannot be used with"],
  ["validate --shape uuid -f xml", "Allowed choices are text, json, tap"],
  ["validate --shape uuid --max-issues 0", "a whole number from 1"],
  ["validate --shape uuid --separator ;;", "one character"],
  ["validate --shape id:integr", "<shape>:1:4: "],
  ["validate -s -", "standard input can be read only once"],
  ["check", "<stdin>:1:1: must not be empty"],
  ["validate -s a.json -s b.json", "Only one can be given"],
  ["validate --shape uuid --shape email", "Only one can be given"],
  ["types absent.json", "absent.json: does not exist"],
  ["types --name type uuid", "starts with a capital letter"],
  ["parse emial a", "emial"],
  ["schema absent.js#A", "absent.js: does not exist"],
  [`schema ${fixture("throws.js")}`, "could not be loaded: no database"],
  [`schema ${fixture("types.js#Absent")}`, 'has no export "Absent"; its types are #Config, '],
  [`schema ${fixture("types.js#version")}`, '"version" that is not a proofmark type'],
  [`schema ${fixture("no-types.js")}`, "it exports no types"],
  [`validate -s ${fixture("unsound.js#Count")}`, "unsound.js: integer: "],
  ["validate -s folder.js", "folder.js: is a folder"],
])("%s is rejected in one line", async (args, part) => {
  const { status, stdout, stderr } = await cli(args, { files: { "folder.js/a": "" } });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^proofmark: .*\n$/);
  expect(stderr).toContain(part);
});

test("a closed pipe ends the command quietly, but a full disk does not", async () => {
  expect(await cli("--help", { stdout: failing("EPIPE") })).toMatchObject({ status: 0, stderr: "" });
  expect(await cli("--help", { stdout: failing("ENOSPC") })).toMatchObject({
    status: 2,
    stderr: "proofmark: cannot write: ENOSPC\n",
  });
});

test.each([
  [new Error("first\nsecond"), "first"],
  [404, "404"],
  [null, "an error without a message"],
  [Object.create(null), "an error without a message"],
])("whatever is thrown has a message", (thrown, message) => {
  expect(messageOf(thrown)).toBe(message);
});

test("schema prints the JSON Schema of an export or a shape", async () => {
  expect(JSON.parse((await cli(["schema", fixture("types.js#Config")])).stdout).required).toEqual(["port"]);
  expect(JSON.parse((await cli("schema boolean --target draft-07")).stdout)).toEqual({
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "boolean",
  });
});
