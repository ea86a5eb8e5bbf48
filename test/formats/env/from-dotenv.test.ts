import { parse } from "dotenv";
import { expect, test } from "vitest";
import { readDotenv } from "../../../src/formats/env/from-dotenv.js";
import * as p from "../../../src/index.js";
import { placed } from "../../support/placed.js";

const Key = p.object({ key: p.string() });

test.each([
  ["KEY=a b ", "a b"],
  ["# note\r\n\r\nexport KEY = a # note\r\n", "a"],
  ['KEY="a#b" # note', "a#b"],
  ['KEY="a\\nb"', "a\nb"],
  ["KEY='a\\nb'", "a\\nb"],
  ["KEY=`a\r\nb`", "a\nb"],
  ["KEY=$HOME\nOTHER=a#b", "$HOME"],
  ["A=1\n\ufeffKEY=a", "a"],
])("reads %j as dotenv does", (text, key) => {
  expect(p.fromDotenv(Key, text)).toEqual({ ok: true, value: { key } });
  expect(p.fromDotenv(Key, Buffer.from(`\ufeff${text}`, "utf16le"))).toEqual({ ok: true, value: { key } });
  expect(parse(text).KEY).toBe(key);
});

test.each([
  ["KEY", ["invalid_env assignment 1:4"]],
  ['KEY="a', ["invalid_env unclosed 1:5"]],
  ['KEY="a" b', ["invalid_env extra_text 1:9"]],
  [Uint8Array.of(75, 61, 0xff), ["invalid_env bad_encoding 1:3"]],
  ["KEY=a\nKEY=b", ["duplicate_key at key 2:1"]],
  ["\nKEY=#fff", ["ambiguous unquoted_hash at key 2:5"]],
  ["", ["missing at key"]],
])("rejects %j", (text, issues) => {
  expect(placed(p.fromDotenv(Key, text))).toEqual(issues);
});

test("an ambiguous value is not validated, and the others are", () => {
  const Config = p.object({ a: p.integer(), b: p.integer() }, { unknownKeys: "reject" });
  const { issues } = p.fromDotenv(Config, "APP_A=1#x\nAPP_B=x\nAPP_C=1", { prefix: "APP" });
  expect(issues.map(({ code, params, line, column }) => [code, params.variable, line, column])).toEqual([
    ["ambiguous", "APP_A", 1, 7],
    ["invalid_integer", "APP_B", 2, 7],
    ["unknown_key", "APP_C", 3, 1],
  ]);
});

test("the last of a repeated variable wins on request, and repeats stop at maxIssues", () => {
  expect(p.fromDotenv(Key, "KEY=a#\nKEY=b", { duplicateKeys: "last" }).value).toEqual({ key: "b" });
  expect(p.fromDotenv(Key, "A=1\n".repeat(9), { maxIssues: 2 }).issues).toHaveLength(2);
});

test("the command can read a # in either way, and take the type for the whole file", () => {
  expect(readDotenv(Key, "KEY=a#b", {}, { hash: "text" }).value).toEqual({ key: "a#b" });
  expect(readDotenv(Key, "KEY=a#b", {}, { hash: "comment" }).value).toEqual({ key: parse("KEY=a#b").KEY });
  const Closed = p.object({}, { unknownKeys: "reject" });
  expect(placed(readDotenv(Closed, "A=1", {}, { isWhole: true }))).toEqual(["unknown_key at A 1:1"]);
});

const Proxied = p.object(
  { proxy: p.optional(p.string()), path: p.optional(p.string()) },
  { rename: { proxy: "http_proxy" } },
);

test.each([
  [{ http_proxy: "a", path: "b" }, { proxy: "a" }],
  [{ http_proxy: "a", HTTP_PROXY: "b" }, { proxy: "b" }],
  [{ HTTP_PROXY: "", http_proxy: "a" }, { proxy: "a" }],
  [{ HTTP_PROXY: "b", http_proxy: "" }, { proxy: "b" }],
  [{ Http_Proxy: "a" }, {}],
])("an explicit wire name is read as written where the upper-case one is absent: %j", (env, value) => {
  expect(p.fromEnv(Proxied, env)).toEqual({ ok: true, value });
});

test("an issue names the variable as it was written", () => {
  const Config = p.object({ db: p.object({ port: p.integer() }, { rename: { port: "pgPort" } }) });
  expect(p.fromEnv(Config, { APP_DB_pgPort: "x" }, { prefix: "APP" }).error.params.variable).toBe("APP_DB_pgPort");
});

test.each([
  ['A="C:\\dir\\"\nB="x"\n', "invalid_env unclosed 1:3"],
  ["A='a\nC=1\nexport B = 'x'\n", "invalid_env unclosed 1:3"],
  ['A="a\nb" c\n', "invalid_env extra_text 2:4"],
])("a quote that is left open in %j is reported on its own line", (text, issue) => {
  expect(placed(p.fromDotenv(p.unknown(), text))).toEqual([issue]);
});
