import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvRows, fromCsv } from "../../src/csv.js";
import * as p from "../../src/index.js";
import { placed } from "../support/placed.js";

const Stock = p.object({ item: p.string(), qty: p.integer() });
const SEEDED = { seed: 20261221, numRuns: 300 };

async function all(results) {
  const list = [];
  for await (const result of results) list.push(result);
  return list;
}

async function* cutAt(whole, cuts) {
  const offsets = [0, ...cuts.map((cut) => cut % (whole.length + 1)).sort((one, other) => one - other)];
  for (const [index, start] of offsets.entries()) yield whole.slice(start, offsets[index + 1]);
}

const textOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
const saved = fc.constantFrom(
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text.replaceAll("😀", ""), "latin1"),
);
const cuts = fc.array(fc.nat(), { maxLength: 20 });

test("a stream of CSV gives what the whole file gives, wherever the chunks are cut", async () => {
  const start = fc.constantFrom("item,qty\n", "Stock\r\n\r\nitem,qty\r\n", "a,1\nitem,qty\r", "sep=,\nitem,qty\n", "");
  const rows = textOf(["a,1\n", "é,2\r\n", '"b\r\n""c",3\n', "😀,4\r", "d,x\n", "\n", "#e\n", "f,5", '"']);
  const options = fc.constantFrom({}, { footer: 1 }, { comment: "#" }, { quotes: false }, { columns: ["item", "qty"] });
  const property = fc.asyncProperty(start, rows, saved, cuts, options, async (head, body, save, offsets, given) => {
    const source = save(head + body);
    const [ofWhole, ofStream] = [[], []];
    const whole = fromCsv(Stock, source, { ...given, onWarning: (issue) => ofWhole.push(issue) });
    const results = await all(
      csvRows(Stock, cutAt(source, offsets), { ...given, onWarning: (issue) => ofStream.push(issue) }),
    );
    if (whole.ok) expect(results.map(({ value }) => value)).toEqual(whole.value);
    else expect(results.flatMap(({ issues = [] }) => issues)).toEqual(whole.issues);
    expect(new Set(ofStream)).toEqual(new Set(ofWhole));
  });
  await fc.assert(property, SEEDED);
});

test("JSON Lines give the same results wherever the chunks are cut", async () => {
  const lines = textOf(['"é😀"\n', "[1]\r\n", "2\r", "\n", " \n", "{\n", "3"]);
  const property = fc.asyncProperty(lines, saved, cuts, async (text, save, offsets) => {
    const read = (source) => all(p.jsonLines(p.unknown(), source));
    expect(await read(cutAt(save(text), offsets))).toEqual(await read(save(text)));
  });
  await fc.assert(property, SEEDED);
});

test.each([
  ["an ArrayBuffer", (text) => new TextEncoder().encode(text).buffer],
  ["a Blob", (text) => new Blob([text])],
  ["a web stream", (text) => new Response(text).body],
  ["a Node stream", (text) => Readable.from([...text])],
])("reads %s", async (_, sourceOf) => {
  expect(await all(csvRows(Stock, sourceOf("item,qty\né,1")))).toEqual([{ ok: true, value: { item: "é", qty: 1 } }]);
  expect(await all(p.jsonLines(p.string(), sourceOf('"é"\n')))).toEqual([{ ok: true, value: "é" }]);
});

test("a source of another kind is one issue", async () => {
  expect((await all(csvRows(Stock, 7))).map(placed)).toEqual([["wrong_type"]]);
  expect((await all(p.jsonLines(Stock, Readable.from([{}])))).map(placed)).toEqual([["wrong_type"]]);
});

test("an endless stream is read on demand, and cancelled when it is left", async () => {
  let isCancelled = false;
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue("item,qty\n"),
    pull: (controller) => controller.enqueue("a,1\n".repeat(2000)),
    cancel() {
      isCancelled = true;
    },
  });
  let count = 0;
  for await (const _ of csvRows(Stock, stream)) if (++count === 5000) break;
  expect([isCancelled, stream.locked]).toEqual([true, false]);
});

test("a bad line spoils only itself, and has its line number", async () => {
  const bytes = Buffer.concat([Buffer.from('1\n\n"\ufffd'), Uint8Array.of(255), Buffer.from('"\n\ufeff[\nnull\n2')]);
  expect((await all(p.jsonLines(p.integer(), bytes))).map(placed)).toEqual([
    [],
    ["invalid_json bad_encoding 3:3"],
    ["invalid_json incomplete 4:2"],
    ["wrong_type 5:1"],
    [],
  ]);
});

test("maxBytes holds for each row", async () => {
  const rows = await all(csvRows(Stock, "item,qty\na,1\nlong,2\nb,3", { maxBytes: 4 }));
  expect(rows.map(placed)).toEqual([[], ["too_large at 1 3:1"], []]);
  for (const text of ["1\n12345\n2", "1\n12345"]) {
    expect((await all(p.jsonLines(p.integer(), text, { maxBytes: 4 }))).map(placed)).toEqual([[], ["too_large 2:1"]]);
  }
});

test.each([
  ['{\n  "a": 1\n}', "whole_json"],
  ['[{"a": 1}]', "whole_json"],
  ['{"a": 1', undefined],
  [Uint8Array.of(0x1f, 0x8b, 8, 0), "gzip_file"],
])("%j is no JSON Lines, for the cause %s", async (source, hint) => {
  const [{ error }] = await all(p.jsonLines(p.object({ a: p.integer() }), source));
  expect(error.params.hint).toBe(hint);
});
