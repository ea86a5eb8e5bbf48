import { forReadBack } from "../../compose/internal/intercept.js";
import type { Path } from "../../core/issue.js";
import { resolveOptions } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Infer, Type } from "../../core/type.js";
import { Branch, childOf, isBlank } from "../fields/branch.js";
import { type Entry, entriesOf, lossOf, READ_BACK } from "../fields/write.js";
import { guardFormula } from "./formula.js";
import { fromCsv } from "./from-csv.js";
import { demandRowType, SEPARATOR, type ToCsvOptions } from "./options.js";

/**
 * Writes rows as CSV, under a header, so that `fromCsv` reads them back as equal values. Nested values get columns
 * such as `address.city` and `tags.0`. A cell that a spreadsheet would run as a formula gets an apostrophe before it.
 * Blank text, `null` and an empty list are all blank cells, so they may read back as absent.
 * @throws TypeError, naming the place, if anything would be rejected or read back as another value, or a row is blank.
 * @example
 * toCsv(object({ item: line(), qty: integer() }), [{ item: "nut, hex", qty: 4 }]); // => 'item,qty\r\n"nut, hex",4\r\n'
 */
export function toCsv<T extends Type>(type: T, rows: readonly Infer<T>[], options?: ToCsvOptions): string {
  demandRowType("toCsv", type);
  const { separator } = resolveOptions("toCsv", options, { separator: SEPARATOR }, { separator: "," });
  const encodeAll = (values: unknown): unknown[] => Array.from(values as Iterable<unknown>, (row) => type.encode(row));
  const wire = encodeAll(rows);
  const table = tableOf(
    type,
    wire.map((row) => entriesOf(row)),
  );
  // RFC 4180 ends lines with CRLF, but in such a file a CRLF in a cell would read back as LF.
  const ending = table.some((cells) => cells.some((cell) => cell.includes("\r\n"))) ? "\n" : "\r\n";
  const text = table.map((cells) => cells.map((cell) => written(cell, separator)).join(separator) + ending).join("");
  const loss =
    blankRowIn(table) ?? lossOf(wire, fromCsv(forReadBack(type), text, { ...READ_BACK, separator }), encodeAll);
  if (loss !== undefined) throw new TypeError(`toCsv: CSV cannot hold this value: ${loss}`);
  return text;
}

function blankRowIn([, ...rows]: readonly (readonly string[])[]): string | undefined {
  const index = rows.findIndex((cells) => cells.every(isBlank));
  return index === -1 ? undefined : `${index}: a row with nothing but blanks would be skipped`;
}

// The header and the rows. The type gives the columns that are always there, and the values any others.
function tableOf(type: Type, rows: readonly (readonly Entry[])[]): string[][] {
  const root = new Branch();
  addFields(root, type);
  for (const { path, text } of rows.flat()) {
    const branch = path.reduce((parent: Branch, key) => childOf(parent, String(key)), root);
    branch.hasValue ||= text !== null;
  }
  const headings = pathsOf(root, []).map((path) => path.join("."));
  const cellsOf = (entries: readonly Entry[]): string[] => {
    const texts = new Map(entries.map(({ path, text }) => [path.join("."), text]));
    return headings.map((heading) => texts.get(heading) ?? "");
  };
  return [headings, ...rows.map(cellsOf)];
}

// A part that may recur without end gets columns only as deep as its values go.
function addFields(branch: Branch, type: Type): void {
  for (const { wireName, type: part } of readersOf([type]).flatMap(({ definition }) => definition.fields ?? [])) {
    const child = childOf(branch, wireName);
    if (Number.isFinite(parserOf(part, "toCsv").depth)) addFields(child, part);
  }
}

function pathsOf(branch: Branch, path: Path): Path[] {
  const below = [...(branch.children ?? [])].flatMap(([key, child]) => pathsOf(child, [...path, key]));
  return path.length > 0 && (branch.hasValue || below.length === 0) ? [path, ...below] : below;
}

// Any character that a reader might take for the separator is quoted, not only the one in use.
function written(cell: string, separator: string): string {
  const text = guardFormula(cell);
  return /[",;|\t\r\n]|^\s|\s$/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
}
