import fc from "fast-check";
import { expect, test } from "vitest";
import { fromCsv } from "../../../src/csv.js";
import { Headings } from "../../../src/formats/csv/headings.js";
import { plannedReader, treeReader } from "../../../src/formats/csv/row-plan.js";
import { READER_DEFAULTS } from "../../../src/formats/reader.js";
import * as p from "../../../src/index.js";
import { check } from "../../support/laws.js";

const TABLES = [
  { type: p.object({ id: p.string() }), header: "id", rowOf: (id) => id },
  { type: p.object({ id: p.string(), qty: p.integer() }), header: "id,qty", rowOf: (id, qty) => `${id},${qty}` },
  {
    type: p.partial(p.object({ id: p.string(), qty: p.integer() })),
    header: "ID;Qty",
    rowOf: (id, qty) => `${id};${qty}`,
  },
  { type: p.record(p.string(), p.string()), header: "id,qty", rowOf: (id, qty) => `${id},${qty}` },
];

const file = fc.record({
  title: fc.constantFrom([], ["Stock"], ["Stock", ""], ["Stock, March"], ["Stock", "March 2031", ""]),
  rows: fc.array(fc.tuple(fc.constantFrom("a", "z"), fc.constantFrom("4", "x", "")), { maxLength: 20 }),
  hasMark: fc.boolean(),
});

test("every row of joined, sorted and titled files is read, reported or warned of", () => {
  const cases = fc.tuple(fc.constantFrom(...TABLES), fc.array(file, { minLength: 1, maxLength: 3 }), fc.boolean());
  check(
    cases,
    ([{ type, header, rowOf }, files, isSorted]) => {
      const joined = files.flatMap(({ title, rows, hasMark }, number) =>
        [...title, header, ...rows.map(([letter, qty], index) => rowOf(`${letter}${number}-${index}`, qty))].map(
          (line, index) => (hasMark && index === 0 ? `\ufeff${line}` : line),
        ),
      );
      const lines = isSorted ? joined.toSorted() : joined;
      const warnings = [];
      const { value, issues } = fromCsv(p.attempt(type), lines.join("\n"), {
        onWarning: (each) => warnings.push(each),
      });
      if (issues) return;
      const reported = value.flatMap((row) => row.issues ?? []).map(({ line }) => line);
      // A record has no names of its own, so any row may be its header, whose cells are then the keys.
      const read = value.flatMap((row) => Object.entries(row.value ?? {}).flat());
      const filled = [...lines.keys()].filter((index) => lines[index] !== "");
      const skipped = filled.slice(0, warnings.find(({ code }) => code === "skipped_lines")?.params.count ?? 0);
      const lost = filled.filter((index) => {
        const [id] = /[az]\d-\d+/.exec(lines[index]) ?? [];
        return id && !read.includes(id) && !reported.includes(index + 1) && !skipped.includes(index);
      });
      expect(lost).toEqual([]);
    },
    1000,
  );
});

test("a row that is read by the plan gives what the tree of its cells gives", () => {
  const fields = fc.constantFrom(
    p.string(),
    p.trimmed(p.line()),
    p.integer({ max: 9 }),
    p.strict(p.integer()),
    p.number(),
    p.boolean(),
    p.decimal(),
    p.date(),
    p.email(),
    p.choice(["a", 4]),
    p.unknown(),
    p.optional(p.integer()),
    p.nullable(p.boolean()),
    p.withDefault(p.line(), "x"),
    p.optional(p.union([p.integer(), p.string()])),
  );
  const cell = fc.constantFrom(
    ..."|  |a| a |4|0|04| 4|12|4.0|-0|1,5|true|TRUE|false|2031-4-5|2031-04-05|a@b.com\u00a0".split("|"),
  );
  check(
    fc.tuple(fields, fields, fc.array(cell, { minLength: 3, maxLength: 3 })),
    ([a, item, cells]) => {
      const type = p.object({ a, b: p.array(item) }, { rename: { a: "__proto__" } });
      const columns = new Headings(type).columnsOf(["__proto__", "b.0", "b.1"]);
      const [planned, tree] = [plannedReader, treeReader].map((reader) =>
        reader(type, columns, READER_DEFAULTS)(cells),
      );
      expect(planned).toEqual(tree);
    },
    1500,
  );
});
