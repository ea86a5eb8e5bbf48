import fc from "fast-check";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import * as p from "../../../src/index.js";
import { fromToml, toToml } from "../../../src/toml.js";
import { check, nearly } from "../../support/laws.js";
import { placed } from "../../support/placed.js";

const { array, integer, object, string, unknown } = p;

test.each([
  [p.decimal(), "+1_219.90", "1219.90"],
  [p.bigInteger(), "0xffff_ffff_ffff_ffff", 2n ** 64n - 1n],
  [array(p.strict(integer())), "[0b11, 0o17, 1e0_3]", [3, 15, 1000]],
  [unknown(), "[1.10, -inf, true, 9007199254740993]", [1.1, -Infinity, true, 9007199254740993n]],
  [unknown(), "[2031-04-05 , 07:32, 2031-04-05 06:07Z]", ["2031-04-05", "07:32", "2031-04-05 06:07:00Z"]],
  [p.asText(p.dateTime()), "2031-04-05T06:07:08.123456789-00:30", "2031-04-05T06:07:08.123456789-00:30"],
  [p.asText(p.dateTime()), "2016-12-31T23:59:60Z", "2016-12-31T23:59:60Z"],
  [string(), '"""\r\nb = 2031-02-30\r\n"""""', 'b = 2031-02-30\n""'],
])("reads case %# as written", (type, written, a) => {
  expect(fromToml(object({ a: type }), `a = ${written}`)).toStrictEqual({ ok: true, value: { a } });
});

test("a number is not text", () => {
  expect(placed(fromToml(object({ version: string() }), "version = 1.10"))).toEqual(["wrong_type at version 1:11"]);
});

test.each([
  ["a = 1 # \0", "invalid_toml syntax 1:9"],
  ["a", "invalid_toml key 1:1"],
  ["\na = hello", "invalid_toml value 2:5"],
  ["a = 2031-02-30", "invalid_toml date 1:5"],
  ["a = 07:32:00Z", "invalid_toml date 1:5"],
  ["a = [1", "invalid_toml unclosed 1:7"],
  ['"\\q" = 1', "invalid_toml escape 1:3"],
  ['a = "b\nc = 1', "invalid_toml control_character 1:7"],
  ["[a]\n[a]", "invalid_toml redefined 2:2"],
  ["a = 1e999", "invalid_toml number_range at a 1:5"],
  ["[t]\na = 1\n'a' = 2", "duplicate_key at t.a 3:1"],
])("names the problem in %j", (text, issue) => {
  expect(placed(fromToml(unknown(), text))).toEqual([issue]);
});

const DOCUMENT = `top."a\\u002eb" = 1.50 # [not]
[[job]]
n = 1
[job.limits]
list = [1, { n = 'x' }, # ]
  [2]]
[[job]]
  extra = '''a''b'''
`;

test("places issues in tables, arrays of tables and inline values", () => {
  const Limits = object({ list: p.tuple([integer(), object({ n: integer() }), string()]) });
  const Job = object({ n: integer(), limits: p.optional(Limits) }, { unknownKeys: "reject" });
  expect(placed(fromToml(object({ top: object({ "a.b": integer() }), job: array(Job) }), DOCUMENT))).toEqual([
    "invalid_integer fraction at top.a.b 1:18",
    "invalid_integer syntax at job.0.limits.list.1.n 5:18",
    "wrong_type at job.0.limits.list.2 6:3",
    "missing at job.1.n 7:1",
    "unknown_key at job.1.extra 8:3",
  ]);
});

test("agrees with smol-toml alone on a document without dates", () => {
  check(
    nearly(fc.constant(DOCUMENT)),
    (text) => {
      const result = fromToml(unknown(), text);
      if (result.ok) expect(result.value).toEqual(parse(text));
      else expect(() => parse(text)).toThrow();
    },
    3000,
  );
});

test.each([
  [`a = ${"[".repeat(511)}${"]".repeat(511)}`, undefined, undefined],
  [`a = ${"[".repeat(512)}${"]".repeat(512)}`, undefined, "too_deep"],
  [`[a${".a".repeat(511)}]`, undefined, "too_deep"],
  [`a = ${"[".repeat(100_000)}`, Infinity, "too_deep"],
])("limits depth, case %#", (text, maxDepth, code) => {
  expect(fromToml(unknown(), text, { maxDepth }).error?.code).toBe(code);
});

test("writes integers to the edge of 64 bits", () => {
  expect(toToml(unknown(), { a: 2n ** 63n - 1n, b: -(2n ** 63n) })).toBe(
    "a = 9223372036854775807\nb = -9223372036854775808\n",
  );
});

test.each([
  [[1], "cannot write a document that is not an object"],
  [{ a: { b: null } }, "a.b: cannot write null"],
  [{ a: 2n ** 63n }, "a: cannot write an integer past 64 signed bits"],
  [{ a: "\ud800" }, "a: cannot write text with a lone surrogate"],
  [{ "\ud800": 1 }, "cannot write text with a lone surrogate"],
])("throws for %o", (value, message) => {
  expect(() => toToml(unknown(), value)).toThrow(`toToml: ${message}`);
});

test("repeated keys are noted only up to maxIssues", () => {
  expect(fromToml(p.unknown(), "a = 1\n".repeat(9), { maxIssues: 2 }).issues.map(({ line }) => line)).toEqual([2, 3]);
});

test("the integer -0 is 0, unlike the float", () => {
  expect(fromToml(p.unknown(), "a = -0\nb = -0.0").value).toEqual({ a: 0, b: -0 });
});
