import { describe, expect, test } from "vitest";
import { fromCsv } from "../../../src/csv.js";
import {
  array,
  attempt,
  boolean,
  byteSize,
  DefinitionError,
  date,
  dateTime,
  decimal,
  integer,
  lazy,
  nullable,
  object,
  optional,
  record,
  string,
  tagged,
  unknown,
} from "../../../src/index.js";

const Stock = object({ item: string(), qty: integer() });
const Exact = object(Stock.shape, { unknownKeys: "reject" });
const Place = object({ city: string(), zip: optional(string()) });
const Payment = tagged({ card: object({ last: string() }), cash: object({}) });

const latin = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const placed = ({ issues }) =>
  issues.map(({ code, params, path, line, column }) =>
    `${line}:${column} ${params.reason ?? code} ${path.join(".")}`.trim(),
  );

describe("files as people save them", () => {
  test.each([
    ["commas", "item,qty\ncafé,4"],
    ["semicolons and CRLF", "item;qty\r\ncafé;4\r\n"],
    ["tabs and CR", "item\tqty\rcafé\t4\r"],
    ["bars", "item|qty\ncafé|4\n"],
    ["a sep= line", "sep=:\nitem:qty\ncafé:4\n"],
    ["quotes everywhere", '"item","qty"\n"café","4"\n'],
    ["other columns, in another order", "qty,x,x,item,\n4,a,b,café,c\n"],
    ["padded headings", "\u00a0ITEM , Q-t_y\ncafé, 4 \n"],
    ["empty rows", '\n \n,\nitem,qty\n\n"",""\n,,,\ncafé,4\n\n'],
    ["a title", "Stock, March\n\nby item\nitem;qty\ncafé;4\n"],
    ["a padded title that names a field", "Item,\nitem,qty\ncafé,4\n"],
    ["a title with a comma", "Stock, March\n\nitem,qty\ncafé,4\n"],
    ["a title as wide as the header", "Saved;today\n;\nitem;qty\ncafé;4\n"],
    ["a wide title above an empty line", "Saved;today\n\nitem;qty\ncafé;4\n"],
    ["a title with a quote", 'The "stock"\nitem,qty\ncafé,4\n'],
    ["a byte-order mark", "\ufeffitem,qty\ncafé,4\n"],
    ["UTF-16", Buffer.from("\ufeffitem\tqty\ncafé\t4\n", "utf16le")],
    ["Windows-1252", latin("item,qty\ncafé,4\n")],
  ])("reads %s", (_, source) => {
    expect(fromCsv(Stock, source)).toEqual({ ok: true, value: [{ item: "café", qty: 4 }] });
  });

  test.each(["\n", "\r\n", "\r"])("a line break in a cell is LF in a file with %j", (ending) => {
    expect(fromCsv(Stock, 'item,qty\n"a\nb",1\n'.replaceAll("\n", ending)).value).toEqual([{ item: "a\nb", qty: 1 }]);
  });

  test.each([
    [Stock, 'item\tqty\n2" bolt\t1', [{ item: '2" bolt', qty: 1 }]],
    [Stock, "item,qty\n", []],
    [object({ a: optional(string()) }), "", []],
    [object({ a: string() }), "Title\n\na\nx;y\n", [{ a: "x;y" }]],
    [object({ größe: integer() }), "GRÖSSE\n1", [{ größe: 1 }]],
    [object({ a: integer(), A: integer() }), "A,a\n1,2", [{ a: 2, A: 1 }]],
    [object({ at: Place, to: nullable(Place) }), "At.City,to[city]\nOslo,", [{ at: { city: "Oslo" }, to: null }]],
    [object({ at: object({ zip: optional(string()) }), n: integer() }), "n\n1", [{ at: {}, n: 1 }]],
    [
      object({ tag: array(string()), n: integer() }),
      "tag,tag,n\na,b,1\n,,2",
      [
        { tag: ["a", "b"], n: 1 },
        { tag: [], n: 2 },
      ],
    ],
    [Payment, "type,last\ncard,01\ncash,", [{ type: "card", last: "01" }, { type: "cash" }]],
    [record(string(), integer()), "Title\na.b;c\n1;2\n", [{ "a.b": 1, c: 2 }]],
    [unknown(), "a.b, C ,d\n 1 ,x,\n", [{ "a.b": "1", C: "x" }]],
  ])("%#: reads rows by their type", (type, source, value) => {
    expect(fromCsv(type, source)).toStrictEqual({ ok: true, value });
  });
});

describe("issues", () => {
  test.each([
    [Stock, 'item,qty\r\n"a\r\n""b"",",x\r\n\r\n,1', ["3:9 syntax 0.qty", "5:1 missing 1.item"]],
    [Stock, "item,qty\na\nb,1,\nc,x", ["2:1 row_width 0", "3:1 row_width 1", "4:3 syntax 2.qty"]],
    [Stock, 'qty,item\n1,2" bolt\n1,"a"b\nx,"c"', ["2:3 stray_quote 0", "3:3 stray_quote 1", "4:1 syntax 2.qty"]],
    [Stock, 'qty,item\nx,a\n1,"b\n2,c\n', ["2:1 syntax 0.qty", "3:3 unclosed_quote"]],
    [Stock, 'item,q"ty\n', ["1:6 stray_quote"]],
    [Stock, "\n", ["1:1 no_header"]],
    [object({ a: optional(integer()) }), "1\n2\n", ["1:1 no_header"]],
    [Stock, "\nitem\na\nb\n", ["2:1 missing qty"]],
    [Stock, "a,1\nitem,qty\nb,2\n", ["1:1 no_header 0"]],
    [Stock, "item,Qty,QTY,q-ty\na,1,1,1\n", ["1:10 duplicate_key qty"]],
    [Exact, "item,qty,x\na,1,\n", ["1:10 unknown_key x"]],
    [Exact, "item,qty,\na,1,\nb,1,x\n", ["3:5 unnamed_column 1"]],
    [object({ at: Place, n: integer() }), "n\n1\n", ["1:1 missing at.city"]],
    [Payment, "last\n1\n", ["1:1 missing type"]],
    [Payment, "type\ncard\n", ["2:1 missing 0.last"]],
    [object({ n: integer(), on: boolean() }), "n,on\n1,\n", ["2:3 missing 0.on"]],
    [object({ n: array(integer()) }), "n,n\n1,x\n", ["2:3 syntax 0.n.1"]],
    [Stock, latin("item,qty\nÃ©,1\né,1"), ["3:1 bad_encoding"]],
    [Stock, latin("item,qty\né,1\nÃ©,1"), ["3:1 bad_encoding"]],
    [Stock, 'item,qty\n"\ud800",1', ["2:2 bad_encoding"]],
  ])("%#: have their place", (type, source, issues) => {
    expect(placed(fromCsv(type, source))).toEqual(issues);
  });

  test("say what is wrong with the table", () => {
    expect(fromCsv(Stock, "item\n").error.message).toBe("is a required column, but the header does not have it");
    expect(fromCsv(Stock, "item,qty\na").error.message).toBe("must have as many cells as the header (2), but has 1");
  });

  test("stay with their row under attempt", () => {
    const [good, bad] = fromCsv(attempt(Stock), "item,qty\na,1\nb,x\n").value;
    expect(good).toEqual({ ok: true, value: { item: "a", qty: 1 } });
    expect(placed(bad)).toEqual(["3:3 syntax qty"]);
  });

  test("keep to the limits", () => {
    const Loop = object({ a: optional(lazy(() => Loop)) });
    expect(fromCsv(Stock, `item,qty\n${"a,x\n".repeat(50_000)}`, { maxIssues: 3 }).issues).toHaveLength(3);
    expect(fromCsv(Stock, "item,qty\n", { maxBytes: 8 }).error.code).toBe("too_large");
    expect(fromCsv(Loop, "a.a.a\n1\n1\n", { maxDepth: 2 }).issues).toMatchObject([{ code: "too_deep" }]);
  });

  test.each([
    [array(Stock), {}],
    [Stock, { separator: '"' }],
    [Stock, { dateOrder: "ymd" }],
  ])("%#: a bad type or option throws", (type, options) =>
    expect(() => fromCsv(type, "", options)).toThrow(DefinitionError),
  );
});

describe("spellings", () => {
  const read = (type, cell, options) => fromCsv(object({ a: type }), `a\n"${cell}"`, options);

  test.each([
    [decimal(), "1.234", {}, "1.234"],
    [decimal(), "1,234", { decimalComma: true }, "1.234"],
    [decimal(), "1,234", { decimalComma: false }, "1234"],
    [decimal(), "-1.234.567,50", { decimalComma: true }, "-1234567.50"],
    [decimal(), "1\u202f234,5", { decimalComma: true }, "1234.5"],
    [decimal(), "12,34,567.5", { decimalComma: false }, "1234567.5"],
    [byteSize(), "1,5 KB", { decimalComma: true }, "1.5 KB"],
    [string(), "1,5", { decimalComma: true }, "1,5"],
    [date(), "2025-04-03", { dateOrder: "mdy" }, "2025-04-03"],
    [date(), "2025/4/3", {}, "2025-04-03"],
    [date(), "13/12/2025", {}, "2025-12-13"],
    [date(), "12/13/2025", {}, "2025-12-13"],
    [date(), "4.04.2025", {}, "2025-04-04"],
    [decimal(), "1,234.5", {}, "1234.5"],
    [integer(), "1,234,567", {}, "1234567"],
    [date(), "3.4.2025", { dateOrder: "dmy" }, "2025-04-03"],
    [date(), "03/04/2025", { dateOrder: "mdy" }, "2025-03-04"],
    [dateTime({ offset: "allow" }), "3/4/2025 9:05", { dateOrder: "dmy" }, "2025-04-03T09:05:00"],
  ])("%#: reads a cell", (type, cell, options, text) => {
    expect(String(read(type, cell, options).value?.[0].a)).toBe(text);
  });

  test.each([
    [integer(), "1,234", {}, "number_marks", "decimalComma"],
    [decimal(), "1.5", { decimalComma: true }, "number_marks", "decimalComma"],
    [decimal(), "0.123", { decimalComma: true }, "number_marks", "decimalComma"],
    [decimal(), "1,234.5", { decimalComma: true }, "number_marks", "decimalComma"],
    [decimal(), "1,2,3", { decimalComma: true }, "number_marks", "decimalComma"],
    [decimal(), "1,23", { decimalComma: false }, "number_marks", "decimalComma"],
    [decimal(), "1,5", {}, "number_marks", "decimalComma"],
    [date(), "12/11/2025", {}, "date_order", "dateOrder"],
    [date(), "11/12/2025", {}, "date_order", "dateOrder"],
    [date(), "03/04/25", { dateOrder: "dmy" }, "short_year", "four digits"],
  ])("%#: does not guess", (type, cell, options, reason, hint) => {
    const message = expect.stringContaining(hint);
    expect(read(type, cell, options).issues).toMatchObject([{ code: "ambiguous", params: { reason }, message }]);
  });

  test("one column of decimal commas has no separator", () => {
    expect(fromCsv(object({ a: decimal() }), "a\n1,5\n", { decimalComma: true }).value).toEqual([{ a: "1.5" }]);
  });
});

test("a heading that is read for every row has at most 32 parts and 4,096 characters", () => {
  const Open = object({ a: unknown() }, { unknownKeys: "keep" });
  const read = (heading, type = Open) => fromCsv(type, `a.z,${heading}\n1,2\n`).issues;
  expect([read(`a${".b".repeat(31)}`), read("b".repeat(4096))]).toEqual([undefined, undefined]);
  expect(read(`a${".b".repeat(32)}`)).toMatchObject([{ code: "too_deep", params: { max: 32 }, line: 1, column: 5 }]);
  expect(read("b".repeat(4097))).toMatchObject([{ code: "too_long", params: { max: 4096 }, path: [], column: 5 }]);
  expect(read("b".repeat(4097), object({ a: unknown() }))).toBeUndefined();
});

test("a table above an empty line is no title", () => {
  const Row = object({ a: string(), b: optional(string()) });
  expect(fromCsv(Row, "a,\n\nx,y\n\na,b\n").value).toEqual([{ a: "x" }, { a: "a" }]);
});

test("between tabs, a stray quote at the start of a cell does not swallow rows", () => {
  const Row = object({ item: string(), note: string() });
  expect(fromCsv(Row, 'item\tnote\n"pipe\tlong\nnut\thex\n"bolt"\tshort\n').issues).toMatchObject([
    { code: "invalid_csv", line: 2 },
  ]);
  expect(fromCsv(Row, 'item\tnote\n2" pipe\tlong\nnut\t"two\nlines"\n')).toEqual({
    ok: true,
    value: [
      { item: '2" pipe', note: "long" },
      { item: "nut", note: "two\nlines" },
    ],
  });
});
