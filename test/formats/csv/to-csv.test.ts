import fc from "fast-check";
import { expect, test } from "vitest";
import { fromCsv, toCsv } from "../../../src/csv.js";
import {
  array,
  integer,
  lazy,
  nullable,
  object,
  optional,
  record,
  string,
  tagged,
  unknown,
  withDefault,
} from "../../../src/index.js";
import { check } from "../../support/laws.js";

const Note = object({ a: string(), n: integer() });
const Chain = object({ n: integer(), next: nullable(lazy(() => Chain)) });

test.each([
  [Note, [], "a,n"],
  [object({ a: optional(string()), n: integer() }), [{ a: "", n: 1 }], "a,n ,1"],
  [object({ a: optional(nullable(string())), n: integer() }), [{ a: null, n: 1 }], "a,n ,1"],
  [object({ unitPrice: integer() }, { rename: "snake_case" }), [{ unitPrice: 1 }], "unit_price 1"],
  [
    object({ at: nullable(Note), n: integer() }),
    [
      { at: null, n: 1 },
      { at: { a: "x", n: 2 }, n: 3 },
    ],
    "at.a,at.n,n ,,1 x,2,3",
  ],
  [object({ ids: array(integer()), n: integer() }), [{ ids: [], n: 1 }], "ids,n ,1"],
  [object({ ids: array(integer()) }), [{ ids: [1] }, { ids: [2, 3] }], "ids.0,ids.1 1, 2,3"],
  [object({ n: integer(), extra: unknown() }), [{ n: 1, extra: { a: ["x"] } }], "n,extra.a.0 1,x"],
  [tagged({ note: Note, none: object({}) }), [{ type: "none" }], "type,a,n none,,"],
  [record(string(), integer()), [{ "=a": 1 }, { "b.c": 2 }], "'=a,b.c 1, ,2"],
  [Chain, [{ n: 1, next: { n: 2, next: null } }], "n,next.n,next.next 1,2,"],
])("%#: writes a column for each value without parts", (type, rows, lines) => {
  expect(toCsv(type, rows)).toBe(`${lines.replaceAll(" ", "\r\n")}\r\n`);
});

test.each([
  ["=1+1", "'=1+1"],
  ["+4712345678", "'+4712345678"],
  ["-1+1", "'-1+1"],
  ["-1.5", "-1.5"],
  ["@a", "'@a"],
  ["＝1", "'＝1"],
  [" =a", "' =a"],
  ["\ta", `"'\ta"`],
  ["'=a", "''=a"],
  ["'a", "'a"],
  ['a"b', '"a""b"'],
  ["a;b", '"a;b"'],
  ["a ", '"a "'],
])("writes %j as %s", (a, cell) => {
  expect(toCsv(Note, [{ a, n: -1 }])).toBe(`a,n\r\n${cell},-1\r\n`);
});

test("takes another separator", () => {
  expect(toCsv(Note, [{ a: "x:y", n: 1 }], { separator: ":" })).toBe('a:n\r\n"x:y":1\r\n');
});

test.each([
  [object({ a: withDefault(string(), "x"), n: integer() }), { a: "", n: 1 }, "0.a: would read back as another value"],
  [
    Note,
    { a: "", n: 1 },
    "0.a: would be rejected when read back (is required; a field that may be blank must be optional)",
  ],
  [object({ a: optional(string()) }), {}, "0: a row with nothing but blanks"],
])("%#: says what CSV cannot hold", (type, row, message) => {
  expect(() => toCsv(type, [row])).toThrow(`toCsv: CSV cannot hold this value: ${message}`);
});

test("any text that is not blank reads back", () => {
  const text = fc.string({ unit: fc.constantFrom(..."an1é😀,;|\t\"'=-@ \n\r") }).filter((cell) => cell.trim() !== "");
  check(fc.array(fc.record({ a: text, n: fc.integer() })), (rows) => {
    expect(fromCsv(Note, toCsv(Note, rows)).value).toEqual(rows);
  });
});
