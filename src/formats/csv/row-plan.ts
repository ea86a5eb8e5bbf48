// Reads the cells of a row by a type. Any type can be read from a tree of the row's cells, but growing that tree takes
// most of the time. So for an object, a plan made once from the header hands each field its cells directly.
import { fillOf } from "#compiler";
import { kindOf } from "../../core/inspect.js";
import { type Parser, parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { type Run, type Source, stepIn } from "../../core/run.js";
import type { Field, Type } from "../../core/type.js";
import { isFreeText, mayBeAbsent, nodeFor, sentNode } from "../fields/absent.js";
import { Branch, insert } from "../fields/branch.js";
import { readBy } from "../fields/source.js";
import type { Limits } from "../reader.js";
import { CellFormat, CellSource } from "./cell-source.js";
import { type Column, isList, OMISSION } from "./headings.js";
import { isUsual, type SpellingOptions, spellingOf } from "./spelling.js";

type Cells = readonly string[];

/** Reads one row. The paths of its issues start inside the row. */
export type CellReader = (cells: Cells) => Result<unknown>;

/** Gives the input of one field. */
type Filler = (cells: Cells) => unknown;

/** A node of the tree, for a type that cannot take it as plain input. */
class Deferred {
  readonly node: unknown;

  constructor(node: unknown) {
    this.node = node;
  }
}

/** The source of a planned row. All that is not `Deferred` is plain input, which generated code reads by itself. */
class PlanSource implements Source {
  readonly onlyObjects = true;
  readonly #start: () => CellSource;
  #cells: CellSource | undefined;

  constructor(start: () => CellSource) {
    this.#start = start;
  }

  read(parser: Parser, input: unknown, run: Run): unknown {
    if (!(input instanceof Deferred)) return parser.read(input, run);
    this.#cells ??= this.#start();
    return stepIn(this.#cells, parser, input.node, run);
  }

  kindOf(input: unknown): ReturnType<Source["kindOf"]> {
    return kindOf(input);
  }
}

/** Reads rows of any type, each from a tree of its cells. */
export function treeReader(type: Type, columns: readonly Column[], options: SpellingOptions & Limits): CellReader {
  const parser = parserOf(type, "fromCsv");
  const format = new CellFormat(options);
  return (cells) => readBy(new CellSource(format, columns.length), parser, treeOf(columns, cells), options);
}

/** Reads rows with the results of `treeReader`, if the type is an object without aliases and each column belongs to a field. */
export function plannedReader(
  type: Type,
  columns: readonly Column[],
  options: SpellingOptions & Limits,
): CellReader | undefined {
  const fields = objectIn(type)?.definition.fields;
  if (!fields || fields.some(({ aliases }) => aliases)) return undefined;
  const columnsByName = new Map(fields.map(({ wireName }) => [wireName, [] as Column[]]));
  if (!columns.every((column) => columnsByName.get(column.path[0] as string)?.push(column))) return undefined;
  const fillers = fields.map((field) => fillerOf(field, columnsByName.get(field.wireName) as Column[]));
  const parser = parserOf(type, "fromCsv");
  const format = new CellFormat(options);
  const startCells = (): CellSource => new CellSource(format, columns.length);
  const limits = { maxDepth: options.maxDepth, maxIssues: options.maxIssues, maxBytes: options.maxBytes };
  const fill = fillOf(fields) ?? refiller(fields);
  return (cells) => readBy(new PlanSource(startCells), parser, fill(fillers, cells), limits);
}

// No type keeps its input, so one object serves every row.
function refiller(fields: readonly Field[]): (fillers: readonly Filler[], cells: Cells) => object {
  const names = fields.map(({ wireName }) => wireName);
  const input: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, undefined]));
  return (fillers, cells) => {
    for (let index = 0; index < names.length; index++) {
      input[names[index] as string] = (fillers[index] as Filler)(cells);
    }
    return input;
  };
}

// Rules and `attempt` hand their input on without a look at it.
function objectIn(type: Type): Type | undefined {
  const { objectView, givesResult, delegates } = parserOf(type, "fromCsv");
  return givesResult ? objectIn(delegates()[0] as Type) : objectView()?.object;
}

function treeOf(columns: readonly Column[], cells: Cells): Branch {
  const root = new Branch();
  for (const { path, cell } of columns) insert(root, path, cells[cell] ?? "");
  return root;
}

function fillerOf({ wireName, type }: Field, columns: readonly Column[]): Filler {
  const isRequired = !mayBeAbsent(type);
  const byTree: Filler = (cells) => {
    const node = nodeFor(type, treeOf(columns, cells).children?.get(wireName), OMISSION);
    return node === undefined && isRequired ? undefined : new Deferred(node);
  };
  const ifBlank = byTree([]);
  const [first, second] = columns;
  if (!first) return () => ifBlank;
  if (second || first.path.length > 1) return listFiller(type, columns, byTree) ?? byTree;
  const inputOf = converterOf(parserOf(type, "fromCsv"));
  const place = first.cell;
  return (cells) => {
    const cell = cells[place] as string;
    const text = trimmed(cell);
    return text === "" ? ifBlank : inputOf(cell, text);
  };
}

// The columns `tags.0`, `tags.1` and so on, in that order, of a list that keeps no blank item. A gap is left to the tree.
function listFiller(type: Type, columns: readonly Column[], byTree: Filler): Filler | undefined {
  const { item } = type.definition;
  const isNumbered = columns.every(({ path }, index) => path.length === 2 && path[1] === String(index));
  if (!item || !isList(type) || !isNumbered || sentNode(item, new Branch(), OMISSION) !== undefined) return undefined;
  const inputOf = converterOf(parserOf(item, "fromCsv"));
  const places = columns.map(({ cell }) => cell);
  return (cells) => {
    let length = places.length;
    while (length > 0 && trimmed(cells[places[length - 1] as number] as string) === "") length--;
    const items = new Array<unknown>(length);
    for (let index = 0; index < length; index++) {
      const cell = cells[places[index] as number] as string;
      const text = trimmed(cell);
      if (text === "") return byTree(cells);
      items[index] = inputOf(cell, text);
    }
    return items;
  };
}

/** Gives the input for a cell that is not blank. `text` is the cell without white space at its ends. */
type Converter = (cell: string, text: string) => unknown;

// A cell is plain input where the rules for text would surely give its type that same input.
function converterOf(parser: Parser): Converter {
  const { role, readSpelling, definition, keeps } = parser;
  const form = role === "wrapper" ? parser.fast?.() : undefined;
  if (form?.form === "same" || form?.form === "either") return converterOf(form.inner);
  if (isFreeText(definition)) return (cell) => cell;
  const kept = keeps ? keeps[0] : undefined;
  if (kept === "boolean") return (cell) => cell === "true" || (cell !== "false" && new Deferred(cell));
  if (kept === "integer" || kept === "number") {
    return (cell, text) => smallIntegerOf(text) ?? new Deferred(cell);
  }
  if (role !== "leaf" || readSpelling) return (cell) => new Deferred(cell);
  const spelling = spellingOf(definition.kind);
  return spelling ? (cell, text) => (isUsual(spelling, text) ? text : new Deferred(cell)) : (_, text) => text;
}

/** The value of up to nine digits without a leading zero. */
function smallIntegerOf(text: string): number | undefined {
  if (text.length > 9 || (text.length > 1 && text[0] === "0")) return undefined;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = 10 * value + digit;
  }
  return value;
}

// Looking at the two ends takes a fraction of the time of a call to `trim`.
function trimmed(cell: string): string {
  const isVisible = (code: number): boolean => code > 0x20 && code < 0x7f;
  return cell === "" || (isVisible(cell.charCodeAt(0)) && isVisible(cell.charCodeAt(cell.length - 1)))
    ? cell
    : cell.trim();
}
