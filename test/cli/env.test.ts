import { expect, test } from "vitest";
import { parseDotenv } from "../../src/cli/inputs/dotenv.js";
import { cli, errorsOf, fixture } from "./harness.js";

test.each([
  ["A=1", { A: "1" }],
  ["# c\r\n\r\n  export A = one two  # c\r\nB=\rexport=1", { A: "one two", B: "", export: "1" }],
  ["A=#fff\nB= # c\nC=a=b", { A: "#fff", B: "", C: "a=b" }],
  [String.raw`A="a # \"b\"\n\\ \d" # c`, { A: 'a # "b"\n\\ \\d' }],
  ["A='a\\n\\'\nB=`'\"`", { A: "a\\n\\", B: "'\"" }],
  ['A="one\r\ntwo"\r\nB=$A', { A: "one\ntwo", B: "$A" }],
])("%j is read", (text, variables) => {
  expect(Object.fromEntries(parseDotenv(text).map(({ name, value }) => [name, value]))).toEqual(variables);
});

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
