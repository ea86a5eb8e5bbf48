import { expect, test } from "vitest";
import { cli, errorsOf, fixture } from "./harness.js";

test.each([
  ["PORT=1\nsecret", "2:7: is not a valid env file: expected NAME=value"],
  ["=1", "1:1: is not a valid env file: expected NAME=value"],
  ['A="secret\nB=1', "1:3: is not a valid env file: the quote is not closed"],
  ["A='a' secret", "1:7: is not a valid env file: more follows the closing quote"],
  [
    Buffer.from("A=é\n", "latin1"),
    "1:3: has bytes that are not valid in its encoding; save it as UTF-8, or set --encoding",
  ],
])("%j is bad syntax", async (content, message) => {
  expect(await cli("validate --shape a:string .env", { files: { ".env": content } })).toMatchObject({
    status: 2,
    stderr: `proofmark: .env:${message}\n`,
  });
});

test.each([
  [".env", "PORT=80\nTAGS=a,b\nOTHER=1", [], []],
  [".env.local", "PORT=80\nDATABASE_MAX_SIZE='2 GiB'", [], ["2:19 /database/maxSize too_big"]],
  ["app.env", "", [], [": /port missing"]],
  [".env", "APP_PORT=x\nPORT=80", ["--env-prefix", "APP"], ["1:10 /port invalid_integer"]],
  [".env", "PORT=x\nPORT=80", [], ["2:1  duplicate_key"]],
  [".env", "PORT=x\nPORT=80", ["--duplicate-keys", "last"], []],
])("%s holding %j, with %j", async (name, content, flags, errors) => {
  expect(await errorsOf(["-s", fixture("types.js"), name, ...flags], { files: { [name]: content } })).toEqual(errors);
});

test("a report names the variable, and never shows its value", async () => {
  const { stdout } = await cli(["validate", "-s", fixture("types.js"), "--input", "env"], { stdin: "PORT=secret" });
  expect(stdout).toMatch(/^<stdin>:1:6: PORT: .*\(invalid_integer\)\n$/);
  expect(stdout).not.toContain("secret");
});

test("--pass copies a valid file", async () => {
  const stdin = "# c\r\nA = 1";
  expect((await cli("validate --shape a:integer --input env --pass", { stdin })).stdout).toBe(stdin);
});

test.each([
  ["a:string(min=12)", "A=abc#defghijklmnop", ["1:3 /a ambiguous"]],
  ["a:integer b:integer", "A=1#one\nB=x", ["1:3 /a ambiguous", "2:3 /b invalid_integer"]],
  ["a:httpUrl", "A=https://example.com/#top", []],
  ["a:httpUrl b:integer", "A=https://example.com/#top\nB=x", ["2:3 /b invalid_integer"]],
  ["a:integer", "A=x#y", ["1:3 /a invalid_integer"]],
  ["a:string(min=12)", "A='abc#defghijklmnop'", []],
])("under %s, the # in %j gives %j", async (shape, stdin, errors) => {
  expect(await errorsOf(["--shape", shape, "--input", "env"], { stdin })).toEqual(errors);
});

test("a # that decides a rule over two fields is ambiguous", async () => {
  const args = ["-s", fixture("types.js#Pair"), "--input", "env"];
  expect(await errorsOf(args, { stdin: "A=x#y\nB='x#y'" })).toEqual(["1:3 /a ambiguous"]);
});
