// Documents of up to the default `maxBytes`, each of which must give a result or `too_large`. They are bytes, as a file
// is, so that the input itself takes no heap.
import * as p from "proofmark";
import { fromCsv } from "proofmark/csv";
import { fromRson } from "proofmark/rson";
import { fromToml } from "proofmark/toml";
import { fromYaml, fromYamlAll } from "proofmark/yaml";

const MAX_BYTES = 2 ** 28;

/** At most `size` bytes of one piece over and over, or of those that a function gives, between a start and an end. */
const bytesOf = (start, piece, end) => (size) => {
  const bytes = Buffer.allocUnsafe(size);
  const limit = size - Buffer.byteLength(end);
  let at = bytes.write(start);
  for (let count = 0; ; count++) {
    const next = typeof piece === "string" ? piece.repeat(1000) : blockOf(piece, count);
    if (at + Buffer.byteLength(next) > limit) break;
    at += bytes.write(next, at);
  }
  return bytes.subarray(0, at + bytes.write(end, at));
};

const blockOf = (pieceOf, block) => Array.from({ length: 1000 }, (_, at) => pieceOf(1000 * block + at)).join("");

const ANYTHING = p.unknown();
const Person = p.object({ id: p.integer(), email: p.email(), tags: p.array(p.line()) });
const People = p.array(Person);
const Records = p.array(p.record(p.string(), p.integer()));
/** Makes much of little. */
const Defaults = p.object(
  Object.fromEntries([..."abcdefgh"].map((key) => [key, p.withDefault(p.array(p.line()), [])])),
);

function casesOf(name, read, rows) {
  return rows.map(([label, type, start, piece, end = ""]) => ({
    name: `heap, ${name}: ${label}`,
    size: MAX_BYTES,
    fillsHeap: true,
    input: bytesOf(start, piece, end),
    run: (source) => read(type, source),
  }));
}

export const HEAP_CASES = [
  ...casesOf("json", p.fromJson, [
    ["records", People, "[", '{"id":1,"email":"ana@example.com","tags":["a"]},', "0]"],
    ["empty objects", ANYTHING, "[", "{},", "0]"],
    ["many keys", ANYTHING, "{", (at) => `"k${at}":0,`, '"":0}'],
    ["numbered keys", Records, "[", '{"1000":0},', "{}]"],
    ["decimals", p.array(p.decimal()), "[", "1.10,", "0]"],
    ["defaults", p.array(Defaults), "[", "{},", "{}]"],
    ["one string", ANYTHING, '"中', "a", '"'],
  ]),
  ...casesOf("rson", fromRson, [
    ["records", People, "[", 'Person(id: 1, email: "ana@example.com", tags: [A]),', "0]"],
    ["variants", ANYTHING, "[", "A(0),", "]"],
    ["many keys", ANYTHING, "(", (at) => `k${at}:0,`, ")"],
  ]),
  ...casesOf("yaml", fromYaml, [
    ["records", People, "", "- id: 1\n  email: ana@example.com\n  tags: [a]\n", "- 0\n"],
    ["a flow list of pairs", ANYTHING, "[", "a: 0,", "]"],
    ["many keys", ANYTHING, "", (at) => `k${at}: 0\r\n`],
    ["one block of text", ANYTHING, "a: |\n", " a\n"],
  ]),
  ...casesOf("yaml", fromYamlAll, [["many documents", ANYTHING, "", "---\n"]]),
  ...casesOf("toml", fromToml, [
    ["records", p.object({ a: People }), "", '[[a]]\nid = 1\nemail = "ana@example.com"\ntags = ["a"]\n', "[[a]]"],
    ["empty tables", ANYTHING, "a = [", "{},", "]"],
    ["many keys", ANYTHING, "", (at) => `k${at}=0\n`],
    ["dotted keys", ANYTHING, "", (at) => `${at}.a.a=0\n`],
    ["headers", ANYTHING, "", (at) => `[k${at}.a.a]\n`],
    ["numbered keys", ANYTHING, "", (at) => `k${at}.1000=0\n`],
    ["escapes", ANYTHING, 'a = "', "\\n", '"'],
  ]),
  ...casesOf("csv", fromCsv, [
    ["records", Person, "id,email,tags\n", "1,ana@example.com,a\n"],
    ["short rows", p.object({ a: p.string() }), "a\n", "x\n"],
    ["defaults", Defaults, "a\n", "x\n"],
    ["failed attempts", p.attempt(Person), "id,email,tags\n", "x,x,x\n"],
  ]),
  ...casesOf("form", p.fromForm, [
    ["many keys", ANYTHING, "", (at) => `${at}.a=0&`],
    ["numbered keys", ANYTHING, "", (at) => `k${at}.1000=0&`],
    ["one key, repeated", ANYTHING, "", "a=0&"],
    ["escapes", ANYTHING, "a=", "%41+"],
  ]),
  ...casesOf("dotenv", p.fromDotenv, [
    ["many variables", ANYTHING, "", (at) => `K${at}=0\n`],
    ["a long list", p.object({ a: p.array(p.line()) }), "A=", "a,", "a"],
    ["escapes", ANYTHING, 'A="', "\\n", '"'],
  ]),
];
