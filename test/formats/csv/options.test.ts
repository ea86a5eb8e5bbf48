import { describe, expect, test } from "vitest";
import { fromCsv } from "../../../src/csv.js";
import * as p from "../../../src/index.js";
import { placed } from "../../support/placed.js";

const Stock = p.object({ item: p.string(), qty: p.optional(p.integer()) });
const Emails = p.object({ email: p.asText(p.email()) });
const BOLT = [{ item: "bolt", qty: 4 }];

function warningsOf(type, source, options) {
  const issues = [];
  fromCsv(type, source, { ...options, onWarning: (issue) => issues.push(issue) });
  return placed({ issues });
}

test.each([
  [{ header: 3 }, 'a,1\n"b\nitem,qty\nbolt,4', BOLT],
  [{ columns: ["Item", "qty"] }, "bolt;4\n", BOLT],
  [{ columns: ["item"] }, "a;b\n", [{ item: "a;b" }]],
  [{ columns: ["item", "qty"] }, "", []],
  [{ missingValues: ["NA", "#N/A"] }, "item,qty\nna, NA\nb,#N/A", [{ item: "na" }, { item: "b" }]],
  [{ comment: "#" }, '# a "\nitem,qty\n#b\nbolt,4\n#', BOLT],
  [{ comment: "#" }, 'item\n"a\n#b"\n"#c"', [{ item: "a\n#b" }, { item: "#c" }]],
  [{ footer: 2 }, 'item,qty\nbolt,4\nTotal,4,5"\n\n(1 row)\n\n', BOLT],
  [{ footer: 9 }, "item,qty\nbolt,4", []],
  [{ quotes: false }, 'item\n"a\n5" b', [{ item: '"a' }, { item: '5" b' }]],
])("reads under %j", (options, text, value) => {
  expect(fromCsv(Stock, text, options)).toEqual({ ok: true, value });
});

test.each([
  ["bolt;0,40\nnut;1,25\n", ["bolt", "0,40"]],
  ["bolt\t0,40\nnut\t1,25\n", ["bolt", "0,40"]],
  ["Smith, J;Oslo", ["Smith, J", "Oslo"]],
  ["a;b\tc", ["a;b", "c"]],
  ["1,Action|Drama", ["1", "Action|Drama"]],
  ['1,"a\tb"', ["1", "a\tb"]],
  ["1,a;b\n2,c", ["1", "a;b"]],
])("without a header, %j starts with the cells %j", (text, [a, b]) => {
  expect(fromCsv(p.unknown(), text, { columns: ["a", "b"] }).value[0]).toEqual({ a, b });
});

test.each([
  { header: 0 },
  { header: 1, columns: ["item"] },
  { columns: [] },
  { missingValues: "NA" },
  { affixes: ["1"] },
  { firstYear: 9901 },
  { comment: "" },
  { footer: -1 },
])("%j is no option", (options) => {
  expect(() => fromCsv(Stock, "", options)).toThrow(p.DefinitionError);
});

test.each([
  ["bolt,4\nnut,5", "no_heading", /columns option/],
  ["nut,x\nitem,qty\nbolt,4", "above_header", /header option/],
  ["# comment, line\nitem,qty\nbolt,4", "above_header", /comment option/],
  ["item,qty\nbolt,NA", "missing_value", /missingValues/],
  ["item,qty\nbolt,$4", "affix", /affixes/],
  ["item,qty\nbolt,4 %", "affix", /affixes/],
  ["item,qty\n# a note", "comment_line", /comment option/],
  ["item,qty\nbolt,4\n(1 row)", "footer_row", /footer option/],
  ["item,qty\nbolt,4\n\ufeffitem,qty", "repeated_header", /joined/],
  ['item,qty\n5" bolt,4', undefined, /quotes option/],
  ["item,qty\nbolt,four", undefined, /whole number/],
])("the one issue of %j names its cause", (text, hint, message) => {
  const { issues } = fromCsv(Stock, text);
  expect(issues.map((issue) => [issue.params.hint, issue.message])).toEqual([[hint, expect.stringMatching(message)]]);
});

test("only the last rows are called a footer", () => {
  const text = "item,qty\nwing nut\nTotal,4,x\nbolt,4\nSource: stores\n(1 row)\n";
  const { issues } = fromCsv(Stock, text);
  expect(issues.map(({ line, params }) => [line, params.hint])).toEqual([
    [2, undefined],
    [3, undefined],
    [5, "footer_row"],
    [6, "footer_row"],
  ]);
  expect(issues[0].message).toBe("must have as many cells as the header (2), but has 1");
  expect(placed(fromCsv(Stock, 'item,qty\nwing nut\n"bolt'))).toEqual([
    "invalid_csv row_width at 0 2:1",
    "invalid_csv unclosed_quote 3:1",
  ]);
  const lines = fromCsv(Stock, `item,qty\n${"wing nut\n".repeat(50)}`).issues.map(({ line }) => line);
  expect(lines).toEqual(Array.from({ length: 50 }, (_, index) => index + 2));
});

describe("the header", () => {
  test("has no data above it", () => {
    expect(placed(fromCsv(Emails, "ana@example.com\nnot one\nemail\nzoe@example.com"))).toEqual([
      "invalid_csv no_header at 0 1:1",
      "invalid_csv no_header at 1 2:1",
    ]);
  });

  test("is found under a long preamble", () => {
    const text = `${"Station: north\n".repeat(200)}\nitem;qty\nbolt;4`;
    expect(fromCsv(p.object({ item: p.string(), qty: p.integer() }), text).value).toEqual(BOLT);
  });

  test("is never replaced by a row of data where the type has no fields", () => {
    expect(fromCsv(p.unknown(), "name\nx,y\nz,w").error.params.reason).toBe("row_width");
  });

  test.each([",score\nalice,NA\nbob,2\ncarl,3\n", '"","x"\n"a",b\n"c",2\n', ",score\n\nalice,1\nbob,2\n"])(
    "of row names is no title in %j",
    (text) => {
      expect(fromCsv(p.unknown(), text).error).toMatchObject({ path: [0], params: { reason: "unnamed_column" } });
      expect(warningsOf(p.unknown(), text)).toEqual([]);
    },
  );

  test.each([
    "Title\nname,city\nA,Oslo\n",
    "Title,,\nname,2023,2024\nA,1,2\n",
    "# a, b, c\nname,city\nA,Oslo\n",
    "score\nalice,NA\nbob,2\n",
    "score,\nalice,NA\nbob,2\n",
  ])("is not guessed in %j, and the message names the option", (text) => {
    const { error } = fromCsv(p.unknown(), text);
    expect([error.line, error.params.hint]).toEqual([2, "title_as_header"]);
    expect(error.message).toContain("the header option");
    expect(fromCsv(p.unknown(), text, { header: 2 }).ok).toBe(true);
  });

  test("may have a title of several lines above an empty row", () => {
    const text = "Stock list\nExported 2024-01-03\n\nitem,qty\nbolt,4\n";
    expect(fromCsv(Stock, text).value).toEqual(BOLT);
    expect(warningsOf(Stock, text)).toEqual(["skipped_lines 1:1"]);
    expect(placed(fromCsv(Stock, "Stock list\n\nnut,5\nitem,qty\n"))).toEqual(["invalid_csv no_header at 0 3:1"]);
  });

  test("has no title in full rows, but for one that an empty row follows", () => {
    expect(placed(fromCsv(Stock, "nut,5\nStock,March\n\nitem,qty\n"))).toEqual(["invalid_csv no_header at 0 1:1"]);
  });

  test("is not asked for where the columns option is misspelled", () => {
    expect(fromCsv(Stock, "bolt,4", { columns: ["itm", "qt"] }).error.params.hint).toBe("unknown_columns");
  });

  test("that lacks the only required column names it", () => {
    const { issues } = fromCsv(p.object({ email: p.email() }), "mail\nana@example.com");
    expect(issues).toMatchObject([{ code: "missing", path: ["email"], params: { column: true, hint: "no_heading" } }]);
  });

  test("must stand on the line that the option gives", () => {
    expect(placed(fromCsv(Stock, "\nitem\nbolt", { header: 1 }))).toEqual(["invalid_csv no_header 1:1"]);
    expect(fromCsv(Stock, "item\nbolt", { header: 9 }).error.params.reason).toBe("no_header");
  });

  test("gives a field the column that is spelled exactly", () => {
    expect(fromCsv(Stock, "Item,item\na,b").value).toEqual([{ item: "b" }]);
    const Kept = p.object(Stock.shape, { unknownKeys: "keep" });
    expect(fromCsv(Kept, "Item,item\na,b").value).toEqual([{ item: "b", Item: "a" }]);
  });
});

test.each([
  [Emails, "Mailing list\n\nemail\nzoe@example.com", {}, ["skipped_lines 1:1"]],
  [Emails, "Mailing list\n\nemail\nzoe@example.com", { header: 3 }, []],
  [Stock, Buffer.from("item\ncafé\nthé", "latin1"), {}, ["guessed_encoding"]],
  [Stock, Buffer.from("item\ncafé", "latin1"), { encoding: "latin1" }, []],
  [Stock, 'item\tqty\n"a\t1\nb"\t2', {}, ["spanning_quote at 0 2:1"]],
  [Stock, 'item\tqty\n"a\nb"\t2', {}, []],
  [p.object({ n: p.decimal() }), "m;n\na;1.5\nb;1.234\nc;2.345", {}, ["guessed_decimal_point at 1.n 3:3"]],
  [p.object({ n: p.decimal() }), "m;n\nb;1.234", { decimalComma: false }, []],
  [p.object({ n: p.decimal() }), "m,n\nb,1.234", {}, []],
])("warns of what it assumes, case %#", (type, source, options, warnings) => {
  expect(warningsOf(type, source, options)).toEqual(warnings);
});

const DAYS = p.date();
const MONEY = { affixes: ["$", "US$", "%"] };
const CENTURY = { dateOrder: "dmy", firstYear: 1950 };

test.each([
  [DAYS, "2014-7-1", "2014-07-01"],
  [DAYS, "3 Jan 2024", "2024-01-03"],
  [DAYS, "September 3, 2024", "2024-09-03"],
  [DAYS, "2024-01-03 00:00:00+00", "2024-01-03"],
  [DAYS, "1/13/2024 12:00:00 AM", "2024-01-13"],
  [DAYS, "2024-01-03 00:01", "invalid_date date_with_time"],
  [DAYS, "3 Foo 2024", "invalid_date local_date"],
  [DAYS, "3-Jan-24", "ambiguous short_year"],
  [DAYS, "1/2/50", "1950-02-01", CENTURY],
  [DAYS, "1/2/49", "2049-02-01", CENTURY],
  [DAYS, "04/13/2024", "invalid_date other_date_order", CENTURY],
  [DAYS, "24-03-05", "ambiguous year_first", { firstYear: 2000 }],
  [DAYS, "24/03/05", "ambiguous year_first", { firstYear: 2000 }],
  [DAYS, "99-12-31", "ambiguous year_first", { firstYear: 2000 }],
  [DAYS, "99-12-31", "ambiguous year_first", CENTURY],
  [DAYS, "03/04/24", "ambiguous date_order", { firstYear: 2000 }],
  [DAYS, "24-03-05", "2005-03-24", CENTURY],
  [DAYS, "12/31/24", "2024-12-31", { firstYear: 1950 }],
  [DAYS, "25/12/99", "1999-12-25", { firstYear: 1950 }],
  [DAYS, "5/5/24", "2024-05-05", { firstYear: 1950 }],
  [p.time(), "9:05", "09:05:00"],
  [p.time(), "9:05 PM", "21:05:00"],
  [p.time(), "12:05 am", "00:05:00"],
  [p.time(), "13:05 PM", "invalid_time twelve_hour_clock"],
  [p.dateTime(), "2014-7-1 9:05+0530", "2014-07-01T09:05:00+05:30"],
  [p.dateTime(), "Jan 3, 2024 9:05 PM Z", "2024-01-03T21:05:00Z"],
  [p.dateTime(), "2024-01-03 9:00-10", "invalid_date_time short_time"],
  [p.dateTime(), "2024-01-03 09:00-10:00", "invalid_date_time short_time"],
  [p.dateTime(), "2024-01-03 22:00-06:00", "invalid_date_time short_time"],
  [p.dateTime(), "2024-01-03T00:00-05:00", "2024-01-03T00:00:00-05:00"],
  [p.dateTime(), "2024-01-03T09:05-05:00", "2024-01-03T09:05:00-05:00"],
  [p.dateTime(), "2024-01-03 09:05+05:00", "2024-01-03T09:05:00+05:00"],
  [p.dateTime(), "2024-01-03T09:05Z", "2024-01-03T09:05:00Z"],
  [p.integer(), "12.0", 12],
  [p.integer(), "12.000", "ambiguous number_marks"],
  [p.integer(), "12,000", 12, { decimalComma: true }],
  [p.integer(), "\u22125", -5],
  [p.decimal(), "US$1,234.50", "1234.50", MONEY],
  [p.decimal(), "-$5", "-5", MONEY],
  [p.decimal(), "12 %", "12", MONEY],
  [p.decimal(), "£5", "invalid_decimal affix", MONEY],
  [p.union([p.integer(), p.string()]), "12.0", "12.0"],
  [p.decimal(), "(12.50)", "invalid_decimal accounting_negative"],
  [p.decimal(), "12.50-", "invalid_decimal accounting_negative"],
  [DAYS, "45292", "invalid_date date_serial"],
  [p.union([p.integer(), DAYS]), "03/04/2024", "no_match date_order"],
  [p.union([p.integer(), DAYS]), "12.000", "no_match number_marks"],
  [p.union([DAYS, p.integer()]), "12.0", 12],
  [p.union([DAYS, p.dateTime()]), "2024-01-03T00:00:00Z", "2024-01-03T00:00:00Z"],
])("reads a cell, case %#", (type, cell, expected, options = {}) => {
  const { value, error } = fromCsv(p.object({ a: type }), `a\tb\n${cell}\tx`, options);
  expect(error ? `${error.code} ${error.params.hint ?? error.params.reason}` : type.encode(value[0].a)).toBe(expected);
});
