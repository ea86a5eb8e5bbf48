import { expect, test } from "vitest";
import { cli, errorsOf, fixture } from "./harness.js";

const SIGNUP = ["-s", fixture("types.js#Signup"), "--input"];

test.each([
  ["json", '{"name": "root"}', ["1:10 /name custom"]],
  ["json", '{"name": "ana"}', []],
  ["yaml", "name: root", ["1:7 /name custom"]],
  ["yaml", "---\n---\nname: root\n---\n", ["3:7 /name custom"]],
  ["env", "NAME=root", ["1:6 /name custom"]],
])("asynchronous rules run on %s: %j", async (input, stdin, errors) => {
  expect(await errorsOf([...SIGNUP, input], { stdin })).toEqual(errors);
});

test.each([
  ["yaml", "name: ana\n---\nname: root"],
  ["jsonl", '{"name": "root"}'],
  ["csv", "name\nroot"],
])("where they cannot run, as in %s, nothing passes", async (input, stdin) => {
  expect(await cli(["validate", ...SIGNUP, input, "--pass"], { stdin })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("asynchronous rules"),
  });
});

test.each([
  ["Name", "ana", 0],
  ["Name", "root", 1],
  ["Signup", '{"name": "root"}', 1],
])("parse runs those of %s on %j", async (name, value, status) => {
  expect((await cli(["parse", fixture(`types.js#${name}`), value])).status).toBe(status);
});

test("schema describes the type under the rules", async () => {
  expect(JSON.parse((await cli(["schema", fixture("types.js#Signup")])).stdout).required).toEqual(["name"]);
});
