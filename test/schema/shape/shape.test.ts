import { describe, expect, test } from "vitest";
import * as proofmark from "../../../src/index.js";
import { parseShape } from "../../../src/schema/shape/index.js";
import { fromShape } from "../../../src/schema.js";
import { expectValue, summary } from "../../support/expect.js";
import { errorOf } from "../checks/support.js";

// A shape, input with its wire form, and input with its issue.
test.each([
  ["id:integer to:email", { id: "7", to: "a@B.com" }, { id: 7, to: "a@b.com" }, { id: 7 }, "missing at to"],
  ["a : float ,\n b? : string;", { a: 1.5 }, { a: 1.5 }, { a: 1, b: null }, "wrong_type at b"],
  [
    '"first name":line größe-1:string|null',
    { "first name": "", "größe-1": null },
    undefined,
    { "größe-1": "" },
    "missing at first name",
  ],
  [
    "{ a: { b: Array<{ c: boolean }> } }",
    { a: { b: [{ c: true }] } },
    undefined,
    { a: { b: [{}] } },
    "missing at a.b.0.c",
  ],
  ["{}(unknownKeys=reject)", {}, {}, { a: 1 }, "unknown_key at a"],
  [`"a"|'b\\'|"\\u0063"|null`, "b\\", undefined, "d", "wrong_value"],
  ["1|-2.5|true", -2.5, undefined, "1", "wrong_value"],
  ["null", null, null, 0, "wrong_value"],
  ['integer | "auto"', "auto", undefined, true, "no_match"],
  ["(integer|null)[](min=1)[ ]", [[null]], undefined, [[]], "too_short at 0"],
  ["[string, integer]", ["a", "1"], ["a", 1], ["a"], "too_short"],
  ["tuple<string, union<integer, null>>", ["a", null], undefined, [1, 1], "wrong_type at 0"],
  ["Set<trimmed<asText<domain>>>", [" A.com"], ["a.com"], ["a.com", "A.com"], "duplicate at 1"],
  ["Record<string, strict<integer>>(max=1)", { a: 1 }, undefined, { a: "1" }, "wrong_type at a"],
  ["n:withDefault<integer>(input=3)", {}, { n: 3 }, { n: "a" }, "invalid_integer at n"],
  ["json<{ a: unknown }>", '{"a":1}', undefined, "{}", "missing at a"],
  ["phone(countries=[GB])", "020 7946 0958", "+442079460958", "+12025550123", "wrong_country"],
  ["tagged<{ cash: {} }>(tag=by)", { by: "cash" }, undefined, { by: "card" }, "unknown_tag at by"],
  ["a:nullish<iban>", { a: null }, undefined, { a: "x" }, "invalid_iban at a"],
  ["required<{ a?: integer }>", { a: 1 }, undefined, {}, "missing at a"],
  ["a:withFallback<integer>(input=3)", { a: "x" }, { a: 3 }, [], "wrong_type"],
  ['separated<countryCode[]>(by=";")', "fr; de", "FR;DE", "fr;uk", "invalid_country_code at 1"],
  ["asDate<unixTime(unit=milliseconds, min=0)>", "5", 5, -1, "too_small"],
  ["asWritten<duration(words=allow)>(brand=Wait)", "2 days", undefined, "2", "invalid_duration"],
  ["secret<line(min=2)>", "ab", undefined, "a", "too_short"],
  ["allOf<string(min=2), line>", "ab", undefined, "a\nb", "invalid_line"],
  ["byteSize(dialect=kubernetes, max=1Gi)", "129e6", "129M", "2Gi", "too_big"],
  ["publicEmail()", "a@example.com", undefined, "a@localhost", "local_disallowed"],
])("%s", (shape, input, wire, rejected, issue) => {
  const type = fromShape(shape);
  expectValue(type, input, wire ?? input);
  expect(summary(type.parse(rejected))).toEqual([issue]);
});

test.each([
  ["byteSize(min = 1.5 KB, max=1GiB ignoreCase=false)", { min: "1.5 KB", max: "1GiB", ignoreCase: false }],
  ["duration(max=1h 30m)", { max: "1h 30m" }],
  ["time(min=09:00:00+01:00,offset=must)", { min: "09:00:00+01:00", offset: "must" }],
  ["integer(min=-1, max=1e3, outside={min=2, max=3})", { min: -1, max: 1000, outside: { min: 2, max: 3 } }],
  ["bigInteger(max=9007199254740993)", { max: 9007199254740993n }],
  ["decimal(min=0.10, max=1.00000000000000000001)", { min: 0.1, max: "1.00000000000000000001" }],
  ["decimal(max=1e400)", { max: "1e400" }],
  ["url(schemes=[https, wss])", { schemes: ["https", "wss"] }],
  ["uuid(version=[4 , 7])", { version: [4, 7] }],
  ["uuid(version=[4 7])", { version: [4, 7] }],
  [`string(startsWith=007, endsWith="a, b)", includes='/')`, { startsWith: "007", endsWith: "a, b)", includes: "/" }],
  ["string(pattern=/^(a|[/,])\\/{1,2}$/i)", { pattern: /^(a|[/,])\/{1,2}$/i }],
])("reads the options of %s", (shape, options) => {
  expect(fromShape(shape).definition.options).toMatchObject(options);
});

test("every factory that needs no argument is a name", () => {
  const makesType = (make) => {
    try {
      return "definition" in make();
    } catch {
      return false;
    }
  };
  const factories = Object.entries(proofmark).filter(([name, make]) => name !== "parseAsync" && makesType(make));
  expect(factories.length).toBeGreaterThan(35);
  for (const [name, make] of factories) {
    const { kind, options } = make().definition;
    expect(fromShape(name).definition).toMatchObject({ kind, options });
  }
});

test("__proto__ is a field like any other", () => {
  const input = JSON.parse('{"__proto__":1}');
  expect(Object.entries(fromShape("__proto__:integer").parseOrThrow(input))).toEqual([["__proto__", 1]]);
});

test("tells columns, in their order, from other shapes", () => {
  expect(parseShape("name:string 2031?:integer").columns).toEqual(["name", "2031"]);
  expect(["{ a: string }", "string", '"a"|"b"'].map((text) => parseShape(text).columns)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

describe("a bad shape", () => {
  test.each([
    ["", 1, "expected a type"],
    ["id:integr", 4, '"integr" is not a type'],
    ["id:constructor", 4, "is not a type"],
    ["a:byte-size", 3, "did you mean byteSize?"],
    ["a:object", 3, "write { name: type }"],
    ["a:string b", 11, 'expected ":"'],
    ["a:string }", 10, "expected a field's name"],
    ["a:string a:line", 10, "given twice"],
    ["{ a: string", 12, `expected a field's name or "}"`],
    ["{ a: Array<string }", 19, 'expected ">"'],
    ["string string", 8, "expected the end"],
    ["Array", 1, "expected a type in angle brackets"],
    ["Record<string>", 1, "expected 2 types"],
    ["Array<line, line>", 1, "expected fewer types"],
    ["tagged<line>", 1, "expected an object of variants"],
    ["string<line>", 1, "expected no types"],
    ["unknown(min=1)", 1, 'unknown option "min"'],
    ["withDefault<line>", 1, "expected the option input"],
    ["n:integer(biggest=3)", 3, 'unknown option "biggest"'],
    ["integer(__proto__=1)", 1, 'unknown option "__proto__"'],
    ["integer(min=1, min=2)", 16, "given twice"],
    ["integer(min=)", 13, "expected a value"],
    ["integer(min=1", 14, "expected an option's name"],
    ["string(pattern=/a)", 16, "no closing /"],
    ["string(pattern=/(/)", 16, "Invalid regular expression"],
    ['a:"b', 3, "not closed"],
    ['"\\x"', 1, "JSON string"],
    ["9007199254740993", 1, "safe integer"],
  ])("%s is at fault in column %d", (shape, column, words) => {
    const { message, issues } = errorOf(() => fromShape(shape));
    expect(message).toContain(words);
    expect(message).toContain(`(at column ${column})`);
    expect(issues).toMatchObject([{ code: "invalid_schema", line: 1, column }]);
  });

  test("has a line, if it has several", () => {
    expect(() => fromShape("{\r\n  a: nope\r\n}")).toThrow("(at line 2, column 6)");
  });

  test.each(["{a:", "(", "[", "Array<", "url(schemes=["])("is one that is too deep: %s", (opening) => {
    const shape = opening.endsWith("=[") ? opening + "[".repeat(9999) : opening.repeat(9999);
    expect(() => fromShape(shape)).toThrow("512 levels");
  });

  test("is one with too many brackets, or no text", () => {
    expect(() => fromShape(`string${"[]".repeat(513)}`)).toThrow("512 levels");
    expect(() => fromShape(1)).toThrow("expected text");
  });
});

test("a shape has at most 1,000,000 characters", () => {
  expect(fromShape(`"${"a".repeat(999_998)}"`).definition.kind).toBe("literal");
  expect(() => fromShape(`"${"a".repeat(999_999)}"`)).toThrow("longer than 1000000 characters");
});
