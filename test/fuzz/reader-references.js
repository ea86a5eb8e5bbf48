// What others make of the same document. Each leaves out only the departures that the docs state.
import { parse as parseCsv } from "csv-parse/sync";
import { array, fromForm, fromJson, record, string, unknown } from "proofmark";
import { fromCsv } from "proofmark/csv";
import { fromRson } from "proofmark/rson";
import { fromToml } from "proofmark/toml";
import { fromYaml } from "proofmark/yaml";
import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { same, tried } from "./laws.js";

const ANYTHING = unknown();
const withoutMark = (text) => text.replace(/^\ufeff/, "");
const withLineFeeds = (text) => withoutMark(text).replace(/\r\n?/g, "\n");

// We keep long integers and the text of dates, where others round them and make a Date.
function blurred(data) {
  if (typeof data === "bigint" || typeof data === "number") return Number(data) + 0;
  if (data instanceof Date || (typeof data === "string" && /^(?:\d{4}-\d\d-|\d\d:)\d\d/.test(data))) return "a date";
  if (typeof data !== "object" || data === null) return data;
  return Array.isArray(data) ? data.map(blurred) : new Map(Object.keys(data).map((key) => [key, blurred(data[key])]));
}

/** Holds our result to a reference, unless we reject for one of the reasons in `stricter`. */
function agree({ value, error }, read, stricter) {
  if (error && stricter.includes(error.params.reason ?? error.code)) return;
  const theirs = blurred(tried(read));
  same(blurred(value), theirs, `the reference agrees${error ? ` on ${error.params.reason ?? error.code}` : ""}`);
}

export function compareJson(text) {
  const options = { duplicateKeys: "last" };
  const stricter = ["number_range", "too_deep"];
  agree(fromJson(ANYTHING, text, options), () => JSON.parse(withoutMark(text)), stricter);
  const plain = withoutMark(text)
    .replace(/("(?:[^"\\]|\\.)*")|\/\/[^\r\n]*|\/\*.*?\*\//gs, (_, quoted) => quoted ?? " ")
    .replace(/("(?:[^"\\]|\\.)*")|(?<![[{,:][ \t\r\n]*),(?=[ \t\r\n]*[\]}])/gs, (_, quoted) => quoted ?? " ");
  agree(fromJson(ANYTHING, text, { ...options, comments: true }), () => JSON.parse(plain), stricter);
}

/** RSON has no other reader, but all of JSON is RSON. */
export function compareRson(text) {
  const json = fromJson(ANYTHING, text, { comments: true });
  if (json.ok) same(fromRson(ANYTHING, text), json, "JSON reads as JSON");
}

const NOT_COMPARED = [
  /<<|!!float/, // The package merges nothing where keys are strings, and has no `!!float 1`.
  /^[\s\ufeff]*\.\.\.|\.\.\.\s+(?:\.\.\.|%)/, // It takes an end marker without a document for one.
  /[\u00a0\u2000-\u200a\u202f\u3000]|[\s\S]\ufeff/, // We reject a key that starts with a special space.
  // Invalid YAML that one of the two lets pass:
  /(?:^[\s\ufeff-]*|[}\]] *):(?!\S)|\{[:!]/m, // around an empty key,
  /\?[,}\]]|^[ -]*\? [^\r\n]*[\r\n](?! *: )/m, // after an explicit key,
  /\\"[\r\n]/, // after an escaped quote that ends a line,
  /&[^\s[{]*[[{]/, // an anchor without a space after it,
  /^%(?!\S)|^ +%|^%.*\s+ ---/m, // around a directive,
  /- (?:"[^"]*"|'[^']*')[^\s:]/, // a key right after a quoted item,
  /[^\r\n]{1000}/, // and an implicit key of over 1,024 characters.
];

export function compareYaml(text) {
  const options = { schema: "core", merge: true, stringKeys: true, logLevel: "error", maxAliasCount: -1 };
  const stricter = ["number_range", "too_deep", "control_character", "tag", "alias", "alias_expansion", "merge"];
  if (!NOT_COMPARED.some((pattern) => pattern.test(text)))
    agree(fromYaml(ANYTHING, text), () => parseYaml(withLineFeeds(text), options), stricter);
}

export function compareToml(text) {
  const read = () => parseToml(withLineFeeds(text), { integersAsBigInt: true });
  const ours = fromToml(ANYTHING, text);
  // The package has no leap second, and takes for a date nearly anything that starts like one.
  if (text.includes(":60") || (!ours.ok && /\d{4}-|\d\d:/.test(text))) return;
  agree(ours, read, ["number_range", "too_deep"]);
}

const ROW = record(string(), string());

/** Reads the text as the rows under a known header, where the reference needs none of our guesses. */
export function compareCsv(text) {
  const file = `a,b,c\n${text}`;
  if (/\r|'|\p{Cs}|\0/u.test(file)) return;
  const isFilled = (cell) => cell.trim() !== "";
  const read = () => {
    const rows = parseCsv(file, { relax_column_count: true }).filter((cells) => cells.some(isFilled));
    if (rows.some((cells) => cells.length !== 3)) return undefined;
    const entriesOf = (cells) => cells.map((cell, index) => ["abc"[index], cell]).filter(([, cell]) => isFilled(cell));
    return rows.slice(1).map((cells) => Object.fromEntries(entriesOf(cells)));
  };
  agree(fromCsv(ROW, file, { separator: "," }), read, []);
}

const LISTS = record(string(), array(string()));

export function compareForm(text) {
  const ours = fromForm(LISTS, text);
  // URLSearchParams repairs bad escapes and lone surrogates, and Node's misreads an escape beside other than ASCII.
  if (ours.error?.code === "invalid_form" || /[^\0-\x7f]/.test(text)) return;
  same(ours, fromForm(LISTS, new URLSearchParams(text)), "the reference agrees");
}
