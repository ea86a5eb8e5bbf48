import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import * as p from "../../../src/index.js";
import { fromYaml, fromYamlAll, toYaml } from "../../../src/yaml.js";
import { check } from "../../support/laws.js";
import { placed } from "../../support/placed.js";

const { array, integer, object, string, unknown } = p;

test.each([
  [
    array(string()),
    "[1.10, 01234, NO, True, .inf, +12133734253]",
    ["1.10", "01234", "NO", "True", ".inf", "+12133734253"],
  ],
  [array(p.strict(integer())), "[+7, 007, 0x1F, 0o17, 5., 1e3]", [7, 7, 31, 15, 5, 1000]],
  [array(p.decimal()), "[19.90, -.50, 9007199254740993]", ["19.90", "-0.50", "9007199254740993"]],
  [array(p.union([string(), p.number(), p.boolean()])), '[1.10, "1.10", true, -.inf]', [1.1, "1.10", true, "-.inf"]],
  [array(p.choice(["3.10", 3.1, "01", "2", 2])), "[01, 2, 3.1]", ["01", 2, 3.1]],
  [array(p.nullable(string())), '[~, null, "null"]', [null, null, "null"]],
  [array(string()), "[~, Null]", ["~", "Null"]],
  [array(p.union([string(), p.literal(null)])), "[null]", [null]],
  [unknown(), "[~, { a: null }]", [null, { a: null }]],
  [p.tagged({ 1: object({}) }), "type: 1", { type: "1" }],
  [
    unknown(),
    "[1.10, 010, NO, 1:30, .nan, !!str 1, !!float 1, 9007199254740993]",
    [1.1, 10, "NO", "1:30", NaN, "1", 1, 9007199254740993n],
  ],
  [unknown(), "%YAML 1.1\n---\n[NO, 010]", ["NO", 10]],
  [unknown(), "1.10: a\nnull: b\n? c", { "1.10": "a", null: "b", c: null }],
  [unknown(), "# nothing", null],
  [unknown(), "- &a [&a 1]\n- *a", [[1], 1]],
  [
    unknown(),
    "- &a {x: 1, y: 1}\n- {y: 2, <<: [*a, {x: 3, z: 3}]}\n- '<<': *a",
    [{ x: 1, y: 1 }, { x: 1, y: 2, z: 3 }, { "<<": { x: 1, y: 1 } }],
  ],
])("reads case %#", (type, text, value) => {
  expect(fromYaml(type, text)).toStrictEqual({ ok: true, value });
});

test("null is no text where nothing is written, or where a value may be left out", () => {
  const Texts = object({ a: string(), b: p.optional(string()), c: p.withDefault(string(), "x") });
  expect(placed(fromYaml(Texts, "a:\nb: null\nc: ~"))).toEqual([
    "wrong_type at a 1:3",
    "wrong_type at b 2:4",
    "wrong_type at c 3:4",
  ]);
});

test.each([
  ["]", "syntax 1:1"],
  ["a:\n  b: 1\n c: 2", "indentation 3:1"],
  ["a: 2\n :", "indentation 2:1"],
  ["a:\n\t- 1", "tab 2:1"],
  ['a: "b', "unclosed 1:6"],
  ["a: b: c", "needs_quotes 1:4"],
  ['a: "\\q"', "escape 1:5"],
  ["a: \x1b", "control_character 1:4"],
  ["? [a]\n: 1", "key 1:3"],
  ["a: !ref b", "tag 1:4"],
  ["a: !!binary aGk=", "tag 1:4"],
  ["a: *b", "alias at a 1:4"],
  ["&a [*a]", "alias at 0 1:5"],
  ["<<: 1", "merge 1:5"],
  ["a: 1\n---\na: 2", "several_documents 2:1"],
  ["a: 1e999", "number_range at a 1:4"],
  [`0x${"f".repeat(1100)}`, "number_range 1:1"],
])("names the problem in %j", (text, issue) => {
  expect(placed(fromYaml(unknown(), text))).toEqual([`invalid_yaml ${issue}`]);
});

test("finds a key that repeats in another spelling", () => {
  expect(placed(fromYaml(unknown(), 'a:\n  1: x\n  "1": y'))).toEqual(["duplicate_key at a.1 3:3"]);
});

test("places issues through aliases and merges", () => {
  const Job = object({ n: integer(), m: integer() }, { unknownKeys: "reject" });
  expect(placed(fromYaml(object({ b: Job, c: Job }), "a: &a\n  n: x\nb: *a\nc:\n  <<: *a\n  m: 1\n  z: 1"))).toEqual([
    "invalid_integer syntax at b.n 2:6",
    "missing at b.m 3:4",
    "invalid_integer syntax at c.n 2:6",
    "unknown_key at c.z 7:3",
  ]);
});

test("allows many uses of an anchor, each a copy, but no explosion", () => {
  const { value } = fromYaml(unknown(), `- &a [x]\n${"- *a\n".repeat(500)}`);
  expect(new Set(value).size).toBe(501);
  const levels = Array.from({ length: 30 }, (_, n) => `- &a${n + 1} [*a${n}, *a${n}]\n`);
  expect(fromYaml(unknown(), `- &a0 x\n${levels.join("")}`).issues).toMatchObject([
    { params: { reason: "alias_expansion" } },
  ]);
});

test.each([
  ["- ".repeat(512), undefined, undefined],
  ["- ".repeat(513), undefined, "too_deep"],
  ["[".repeat(100_000), undefined, "too_deep"],
  ["- ".repeat(20_000), Infinity, "too_deep"],
  ["- &a [[]]\n- [*a]", 3, "too_deep"],
])("limits depth, case %#", (text, maxDepth, code) => {
  expect(fromYaml(unknown(), text, { maxDepth }).error?.code).toBe(code);
});

test("reads several documents, each with the whole depth and its own anchors", () => {
  const Row = object({ n: integer() });
  expect(fromYamlAll(Row, "n: 1\n---\nn: 2\n...\n", { maxDepth: 1 }).value).toEqual([{ n: 1 }, { n: 2 }]);
  expect(fromYamlAll(Row, "").value).toEqual([]);
  expect(placed(fromYamlAll(Row, "n: 1\n---\nn: x"))).toEqual(["invalid_integer syntax at 1.n 3:4"]);
  expect(placed(fromYamlAll(Row, "n: &a 1\n---\nn: *a"))).toEqual(["invalid_yaml alias at 1.n 3:4"]);
});

test.each([
  ["NO", '"NO"'],
  ["1:30", '"1:30"'],
  ["=", '"="'],
  ["2031-04-05", '"2031-04-05"'],
  ["a\x85\u2028", '"a\\u0085\\u2028"'],
  ["2 KiB", "2 KiB"],
  ["a\nb\n", "|\n  a\n  b"],
  [1e21, "1.0e+21"],
  [-Infinity, "-.inf"],
  [2n ** 64n, "18446744073709551616"],
])("writes %o for any reader", (a, written) => {
  expect(toYaml(unknown(), { a })).toBe(`a: ${written}\n`);
});

test("indents as asked, and rejects what it cannot write", () => {
  expect(toYaml(unknown(), { a: { b: 1 } }, { indent: 4 })).toBe("a:\n    b: 1\n");
  expect(() => toYaml(unknown(), [undefined])).toThrow("toYaml: 0: cannot write undefined");
});

test("repeated keys are noted only up to maxIssues", () => {
  expect(fromYaml(p.unknown(), "a: 1\n".repeat(9), { maxIssues: 2 }).issues.map(({ line }) => line)).toEqual([2, 3]);
});

test.each(["%", "%YAML 1.2\n# a\n", "a\n...\n%YAML 1.2\n"])("%j ends in a directive without its document", (text) => {
  expect(fromYaml(p.unknown(), text).issues).toMatchObject([{ code: "invalid_yaml", params: { reason: "syntax" } }]);
});

test.each([
  ["a: [\n  1, # one\n]\nb: {\n  c: 2\n}\nd: |\n  ]\n  ]\n", { a: [1], b: { c: 2 }, d: "]\n]\n" }],
  ["a:\t[1,\t2]\nb:\n-\t{c: d\te}", { a: [1, 2], b: [{ c: "d\te" }] }],
  ["a: b\x7f\x9d\nc: |\n  \x80", { a: "b\x7f\x9d", c: "\x80\n" }],
  ["a: 1\n\ufeffb: 2\n", { a: 1, b: 2 }],
  ["# note\n...\n---\na: 1\n", { a: 1 }],
  [
    "%TAG !y! tag:yaml.org,2002:\n---\n- !y!int '1'\n- !<tag:yaml.org,2002:str> 1\n- ! 1\n- !!null",
    [1, "1", "1", null],
  ],
  ["!!map {a: !!seq [!!bool true, !!float .inf]}", { a: [true, Infinity] }],
])("reads %j as people write it", (text, value) => {
  expect(fromYaml(unknown(), text)).toStrictEqual({ ok: true, value });
});

test.each([
  ["a: [\n]\nb: c\n]", "syntax 4:1"],
  ["a: &b c: d", "needs_quotes 1:4"],
  ["a: 1\n  b: 2", "needs_quotes 1:4"],
  ["a: @b", "needs_quotes 1:4"],
  ["a: [@b]", "needs_quotes 1:5"],
  ["a:1\nb: 2", "indentation 1:1"],
  ["a: [1\nb: 2", "indentation 2:1"],
  ["[1", "unclosed 1:3"],
  ["a: 1\nb", "unclosed 2:1"],
  ["a: !!int b", "tag 1:4"],
  ["a: !!seq {}", "tag 1:4"],
  ["!!int 1: a", "key 1:1"],
])("names the problem in %j", (text, issue) => {
  expect(placed(fromYaml(unknown(), text))).toEqual([`invalid_yaml ${issue}`]);
});

test("a union's message follows the hint that its nearest issue gets", () => {
  const type = p.union([p.object({ port: p.integer() }), p.object({ host: p.string() })]);
  const { error } = fromYaml(type, "port:\n");
  expect(error.params.nearest[0].params.hint).toBe("empty_value");
  expect(error.message).toBe(`does not match any of the allowed forms (port: ${error.params.nearest[0].message})`);
});

test("places quoted, block and empty scalars", () => {
  const { issues } = fromYaml(array(array(string())), "- 'a'\n- |- # b\n  c\n-\n-  # d\n- &e\n");
  expect(issues.map(({ line, column }) => `${line}:${column}`)).toEqual(["1:3", "2:3", "4:2", "5:4", "6:5"]);
});

test("ignores unknown tags on request, but not a core tag that does not fit", () => {
  const text = "a: !Ref web\n!k b: !reference [1, !!binary y]\n";
  expect(fromYaml(unknown(), text, { tags: "ignore" }).value).toEqual({ a: "web", b: [1, "y"] });
  expect(fromYaml(unknown(), "!!int a", { tags: "ignore" }).ok).toBe(false);
});

test("skips empty documents on request, but not one that says null", () => {
  const text = "---\n# none\n---\n1\n---\nnull\n\ufeff---\n";
  expect(fromYamlAll(unknown(), text, { empty: "skip" }).value).toEqual([1, null]);
  expect(fromYamlAll(unknown(), text).value).toEqual([null, 1, null, null]);
});

test("the yaml package reads what is written, as YAML 1.1 and as 1.2", () => {
  const pieces = [..." \n\t:-\"'[,#%?y1.e~\\", "---", "null", "k".repeat(1030)];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });
  const data = fc.letrec((tie) => ({
    node: fc.oneof(text, fc.array(tie("node"), { maxLength: 2 }), fc.dictionary(text, tie("node"), { maxKeys: 2 })),
  })).node;
  check(fc.tuple(data, fc.constantFrom(2, 4)), ([value, indent]) => {
    const written = toYaml(unknown(), value, { indent });
    expect(fromYaml(unknown(), written).value).toEqual(value);
    for (const version of ["1.1", "1.2"]) expect(parse(written, { version })).toEqual(value);
  });
});

test.each([
  ["|2\n   a\n", " a\n"],
  ["--- >1- # b\n a\n", "a"],
  ['"a\\\n\n  b\\\\\n\n"', "a b\\\n"],
  [" --- a", "--- a"],
  ["%YAML 2.0\n---\na", "a"],
  ["%YAML  97.2\n---\na", "a"],
  ["\u200ba: 1", { "\u200ba": 1 }],
])("reads %j as the yaml package does, where js-yaml differs", (text, value) => {
  expect(fromYaml(p.unknown(), text)).toEqual({ ok: true, value });
});

test.each([
  ["# a note\n  one\n two", "one two"],
  ['\n  {"a": 1,\n"b": [2]\n}', { a: 1, b: [2] }],
  ["---\n  'a: b\nc'", "a: b c"],
  ["\n  &list\n - 1", [1]],
  ["\n  |\na\n", "a\n"],
  ['\n  "a": 1\n  b: 2', { a: 1, b: 2 }],
  ["# a\u2028  b\nc", "c"],
])("a document's value goes on left of its first line, unless that opens a block: %j", (text, value) => {
  expect(fromYaml(unknown(), text)).toEqual({ ok: true, value });
  expect(fromYamlAll(unknown(), `0\n---\n${text.replace("---\n", "")}`).value).toEqual([0, value]);
});

test.each(["\n  a: 1\nb: 2", "\n  - 1\n- 2"])("a block collection keeps its first line's indentation: %j", (text) => {
  expect(placed(fromYaml(unknown(), text))).toEqual(["invalid_yaml indentation 3:1"]);
});

test.each([
  ["|1\nabc\n", "abc\n"],
  ["|2\n  a\n bc\n", " a\nbc\n"],
  ["|2\n  a\n # a note\n", "a\n"],
])("an indentation indicator at the root cuts no character off a line: %j", (text, value) => {
  expect(fromYaml(unknown(), text)).toEqual({ ok: true, value });
});

test("a backslash before an unprintable character starts no escape", () => {
  expect(placed(fromYaml(p.unknown(), '"\\\x80"'))).toEqual(["invalid_yaml escape 1:2"]);
});

test.each([
  ["m: [\n  1,\n\t]\n", { m: [1] }],
  ["a:\n  m: {\n    b: 1\n  \t}\n", { a: { m: { b: 1 } } }],
  ["m: [\n  1,\n\t]\nb: |\n  x\n  \t]\n", { m: [1], b: "x\n\t]\n" }],
])("a tab may stand before the closing bracket in %j", (text, value) => {
  expect(fromYaml(p.unknown(), text)).toEqual({ ok: true, value });
});
