import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_CELLS, MAX_RECORD_LENGTH, recordsOf } from "../../../src/formats/csv/records.js";
import { RowReader } from "../../../src/formats/csv/row-reader.js";
import { integer, object, string } from "../../../src/index.js";
import { check } from "../../support/laws.js";

const Stock = object({ item: string(), qty: integer() });
const noise = fc.string({ unit: fc.constantFrom(...'a1é,,\t"" \n\r'), maxLength: 60, size: "max" });

function readInChunks(source, size) {
  const reader = new RowReader("fromCsv", Stock);
  const rows = [];
  for (let start = 0; ; start += size) {
    const isLast = start >= source.length;
    rows.push(...reader.read(source.slice(start, start + size), isLast));
    if (reader.failure || isLast) return { rows, failure: reader.failure };
  }
}

test("rows and issues are the same wherever the chunks are cut", () => {
  const encoding = fc.constantFrom("utf8", "utf16le", "latin1");
  check(fc.tuple(fc.nat(40), noise, encoding, fc.integer({ min: 1, max: 9 })), ([count, tail, name, size]) => {
    const bytes = Buffer.from(
      `Stock\r\nitem,qty\r\n${'"é\r\nb",1\r\n'.repeat(count % 20)}${"a,2\n".repeat(count)}${tail}`,
      name,
    );
    expect(readInChunks(bytes, size)).toEqual(readInChunks(bytes, bytes.length));
  });
});

test.each([",", "\t"])("records cut at %j are those that csv-parse finds in the whole text", (delimiter) => {
  const options = {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    skip_empty_lines: true,
  };
  const parsed = (text) => {
    try {
      const rows = parse(text, { ...options, relax_quotes: delimiter === "\t", raw: true });
      // A row of several lines has no stray quote, whatever the separator.
      return rows.map(({ record, raw }) => (/[\r\n]/.test(record.join()) ? parse(raw, options)[0] : record));
    } catch {
      return undefined;
    }
  };
  check(
    noise,
    (text) => {
      const records = [...recordsOf(text, { separator: delimiter, firstLine: 1 })];
      const found = records.some(({ fault }) => fault) ? undefined : records.map(({ cells }) => cells);
      expect(found).toEqual(parsed(text)?.filter((cells) => cells.some((cell) => cell.trim() !== "")));
    },
    600,
  );
});

test("a row knows its line, and comes before the stream ends", () => {
  const rows = [...new RowReader("fromCsv", Stock).read(`item,qty\r\n\r\n"a\nb",1\r\nc,2\nd`, false)];
  expect(rows.map(({ line }) => line)).toEqual([3, 5]);
});

test("bad bytes end the stream after the rows before them", () => {
  const { rows, failure } = readInChunks(Buffer.concat([Buffer.from("item,qty\né,1\nab"), Uint8Array.of(255)]), 4);
  expect(rows).toHaveLength(1);
  expect(failure.error).toMatchObject({ params: { reason: "bad_encoding" }, line: 3, column: 3 });
});

test("a quote left open cannot fill the memory", () => {
  const { failure } = readInChunks(`item,qty\n"${"a".repeat(MAX_RECORD_LENGTH)}`, 2 ** 20);
  expect(failure.error).toMatchObject({ params: { reason: "long_row" }, line: 2 });
});

test("nor can a row of empty cells", () => {
  const { failure } = readInChunks(`item,qty\n${",".repeat(MAX_CELLS)}\n`, 2 ** 22);
  expect(failure.error).toMatchObject({ params: { reason: "long_row" }, line: 2 });
});

test("a long start is searched for its header again only once it has doubled", () => {
  const reader = new RowReader("fromCsv", object({ a: string() }));
  const chunks = [`Title,\n\na\n${"x".repeat(100_000)}\n`, "y\n".repeat(40), `${"z".repeat(100_000)}\n`];
  expect(chunks.map((chunk) => [...reader.read(chunk, false)].length)).toEqual([0, 0, 42]);
});
