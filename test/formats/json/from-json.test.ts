import fc from "fast-check";
import { expect, test } from "vitest";
import * as p from "../../../src/index.js";
import { check, nearly } from "../../support/laws.js";
import { placed } from "../../support/placed.js";

const { array, bigInteger, decimal, fromJson, integer, number, object, string, unknown } = p;
const LAST = { duplicateKeys: "last" };

test.each([
  [" \n", "empty 1:1"],
  ['{"a": [1', "incomplete 1:9"],
  ['"abc', "incomplete 1:5"],
  ["[NaN]", "value 1:2"],
  ["]", "value 1:1"],
  ["{'a': 1}", "key 1:2"],
  ['{"a" 1}', "colon 1:6"],
  ["[1 2]", "separator 1:4"],
  ["[1}", "separator 1:3"],
  ['{"a": 1,\n}', "trailing_comma 1:8"],
  ["[1] // note", "comment 1:5"],
  ["[01]", "number 1:2"],
  ["1.", "number 1:1"],
  ['{"\\u12": 1}', "escape 1:3"],
  ['"a\nb"', "control_character 1:3"],
  ["{} {}", "extra_text 1:4"],
  ['{"a": 1, "a": 2,', "incomplete 1:17"],
  ["1e999", "number_range 1:1"],
  ['{"a": [0, -1e999]}', "number_range at a.1 1:11"],
  ["7".repeat(1025), "number_range 1:1"],
])("names the problem in %j", (text, issue) => {
  expect(placed(fromJson(unknown(), text))).toEqual([`invalid_json ${issue}`]);
});

test("agrees with JSON.parse on what is valid, and on its value", () => {
  check(
    fc.oneof(fc.json(), nearly(fc.json({ maxDepth: 2 }))),
    (text) => {
      const result = fromJson(unknown(), text, LAST);
      if (result.error?.params.reason === "number_range") return;
      const round = (_, part) => (typeof part === "bigint" ? Number(part) : part);
      if (result.ok) expect(JSON.stringify(result.value, round)).toBe(JSON.stringify(JSON.parse(text)));
      else expect(() => JSON.parse(text)).toThrow(SyntaxError);
    },
    2000,
  );
});

const Tree = object({ price: decimal(), next: p.optional(p.lazy(() => Tree)) });
const Echo = p.defineType({ kind: "echo", parse: p.ok, encode: (value) => value });

test.each([
  [bigInteger(), "9007199254740993", 9007199254740993n],
  [bigInteger(), "1e20", 10n ** 20n],
  [integer(), "1.0", 1],
  [number(), "9007199254740993", 2 ** 53],
  [decimal(), "19.90", "19.90"],
  [decimal(), "0.0000001", "0.0000001"],
  [
    p.record(string(), decimal()),
    '{"b": 1.10, "2": 1.100, "1": 1.1, "\\"": 2.0}',
    { b: "1.10", 2: "1.100", 1: "1.1", '"': "2.0" },
  ],
  [array(array(decimal())), "[[1.0], [], [2, 3.0]]", [["1.0"], [], ["2", "3.0"]]],
  [Tree, '{"next": {"price": 2.50}, "price": 1.50}', { price: "1.50", next: { price: "2.50" } }],
  [p.tagged({ a: object({ n: decimal() }) }), '{"type": "a", "n": 1.50}', { type: "a", n: "1.50" }],
  [p.union([string(), integer(), bigInteger()]), "9007199254740993", 9007199254740993n],
  [
    unknown(),
    "[9007199254740991, 9007199254740992, 1e20, 0.10000000000000000001]",
    [2 ** 53 - 1, 2n ** 53n, 1e20, 0.1],
  ],
  [Echo, "-18446744073709551615", -18446744073709551615n],
  [
    object({ n: decimal() }, { unknownKeys: "keep" }),
    '{"n": 1.0, "m": [{"k": 1.0}], "o": 2.0}',
    { n: "1.0", m: [{ k: 1 }], o: 2 },
  ],
  [object({}), '{"stripped": 1e999}', {}],
])("gives a numeral its due, %#", (type, text, value) => {
  expect(fromJson(type, text)).toStrictEqual({ ok: true, value });
});

test.each([
  [integer(), "9007199254740993", "too_big"],
  [integer(), "1.00000000000000000001", "invalid_integer"],
  [integer(), "0.99999999999999999999", "invalid_integer"],
  [integer(), "9007199254740990.5", "invalid_integer"],
  [number({ infinite: p.Allow }), "1e999", "too_big"],
  [number(), "1.".padEnd(1025, "5"), "invalid_number"],
  [string(), "1e999", "wrong_type"],
  [string(), "[1e999]", "wrong_type"],
  [p.tuple([object({}), decimal()]), "[1.0, 1]", "wrong_type"],
])("rounds no numeral into validity, %#", (type, text, code) => {
  expect(fromJson(type, text).issues).toMatchObject([{ code }]);
});

test("every numeral reads as its digits do", () => {
  const numerals = fc.stringMatching(/^-?(0|[1-9]\d{0,19})(\.(0{0,18}|9{0,18})\d{1,5})?$/);
  check(
    numerals,
    (numeral) => {
      expect(fromJson(decimal(), numeral).value).toBe(decimal().parseOrThrow(numeral));
      expect(fromJson(bigInteger(), numeral).value).toBe(bigInteger().parse(numeral.replace(/\.0+$/, "")).value);
    },
    2000,
  );
});

test("reports each repeated key where it stands", () => {
  const text = '[{"a": 1}, {"a": {"a": 1}, "\\u0061": 1,\n "b": 1, "b": 1}]';
  expect(placed(fromJson(unknown(), text))).toEqual(["duplicate_key at 1.a 1:28", "duplicate_key at 1.b 2:10"]);
  expect(fromJson(unknown(), text, { maxIssues: 1 }).issues).toHaveLength(1);
});

test.each([
  ['{"a": 1.10, "a": 1.1}', decimal(), "1.1"],
  ['{"a": 1.10, "a": "2"}', decimal(), "2"],
  ['{"a": {"b": [1.10]}, "a": null}', unknown(), null],
  ['{"a": {"length": 1e1}, "a": []}', unknown(), []],
  ['{"a": 12345678901234567890, "a": 5}', unknown(), 5],
  ['{"a": {"__proto__": {"length": 1e1}}, "a": {}}', unknown(), {}],
])("lets the last key of %s win, digits and all", (text, type, a) => {
  expect(fromJson(object({ a: type }), text, LAST).value).toStrictEqual({ a });
});

test("places a value at its start, a missing one at its parent, and an unknown key at the key", () => {
  const Row = object({ id: integer(), name: string() }, { unknownKeys: "reject" });
  expect(placed(fromJson(array(Row), '[\n  {"id": true,\n   "x": 1}]'))).toEqual([
    "wrong_type at 0.id 2:10",
    "missing at 0.name 2:3",
    "unknown_key at 0.x 3:4",
  ]);
  expect(placed(fromJson(object({ a: integer() }), '{"a": 1, "a": null}', LAST))).toEqual(["wrong_type at a 1:15"]);
});

test.each([
  ['// a\r{"b": "//c", /* "d" */ "e": [1, /**/],} // f', { b: "//c", e: [1] }],
  ['["\\\\", "/*", ",]"]', ["\\", "/*", ",]"]],
  ["[,]", undefined],
  ["[1,,]", undefined],
  ["1/**/2", undefined],
  ["1 /*/", undefined],
  ["1 /", undefined],
])("reads the JSONC %j", (text, value) => {
  expect(fromJson(unknown(), text, { comments: true }).value).toEqual(value);
});

test("counts the lines of a comment", () => {
  expect(placed(fromJson(string(), "/*\n\n*/ 1", { comments: true }))).toEqual(["wrong_type 3:4"]);
});

test("never overflows the stack", () => {
  const nested = (depth, inside = "") => "[".repeat(depth) + inside + "]".repeat(depth);
  const Nest = array(p.lazy(() => Nest));
  const unlimited = { maxDepth: Infinity };
  expect(fromJson(Nest, nested(512)).ok).toBe(true);
  expect(fromJson(unknown(), nested(513)).issues).toMatchObject([{ code: "too_deep", column: 513 }]);
  expect(fromJson(p.union([decimal(), unknown()]), nested(50_000, "1.0"), unlimited).ok).toBe(true);
  expect(fromJson(Nest, nested(50_000), unlimited).issues).toMatchObject([{ code: "too_deep" }]);
});

test("keeps __proto__ as data where it copies", () => {
  const [, copy] = fromJson(p.tuple([decimal(), unknown()]), '[1.0, {"__proto__": {"admin": 1.0}}]').value;
  expect(Object.entries(copy)).toEqual([["__proto__", { admin: 1 }]]);
  expect(copy.admin).toBeUndefined();
});

test("stops at maxIssues among numbers out of range", () => {
  expect(fromJson(unknown(), "[1e999, 1e999, 1e999]", { maxIssues: 2 }).issues).toHaveLength(2);
});

test.each([
  '{"a":1,"a":2}',
  '{"":0,"":1,"b":1e8}',
  '{"":0,"":1,"b": 1e9}',
  '{"a":"\\u0041","a":"\\\\"}',
  '{"":0,"":1,"b":1e-9}\n',
])("a repeated key is found in %j, whatever else is long or short", (text) => {
  expect(p.fromJson(p.unknown(), text).error.code).toBe("duplicate_key");
});

test("compact text, which needs no scan, reads as text with a space before it does", () => {
  const numeral = fc.stringMatching(/^-?(0|[1-9]\d{0,17})(\.\d{1,4})?(e-?\d)?$/);
  const key = fc.constantFrom('""', '"a"', '"\\u0061"', '"\\n"');
  const pairs = fc.array(fc.tuple(key, numeral), { maxLength: 3 });
  check(
    fc.tuple(pairs, fc.constantFrom(p.decimal(), p.bigInteger(), p.unknown())),
    ([entries, type]) => {
      const text = `[{${entries.map((entry) => entry.join(":"))}}]`;
      const read = (source) => p.fromJson(p.array(p.record(p.string(), type)), source);
      const [compact, spaced] = [read(text), read(`${" ".repeat(50)}${text}`)];
      expect([compact.value, compact.error?.code]).toEqual([spaced.value, spaced.error?.code]);
    },
    1000,
  );
});
