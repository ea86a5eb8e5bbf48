// Reads the cells of a row by a type. Any type can be read from a tree of the row's cells, but growing that tree takes
// most of the time. So for an object, a plan made once from the header hands each field its cells directly.
import { type Parser, parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { type Run, type Source, stepIn } from "../../core/run.js";
import type { Field, Type } from "../../core/type.js";
import { mayBeAbsent, nodeFor, sentNode } from "../fields/absent.js";
import { Branch, insert, isBlank } from "../fields/branch.js";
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
  readonly #cells: CellSource;

  constructor(cells: CellSource) {
    this.#cells = cells;
  }

  read(parser: Parser, input: unknown, run: Run): unknown {
    return input instanceof Deferred ? stepIn(this.#cells, parser, input.node, run) : parser.read(input, run);
  }

  kindOf(input: unknown): ReturnType<Source["kindOf"]> {
    return this.#cells.kindOf(input);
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
  const names = fields.map(({ wireName }) => wireName);
  const fillers = fields.map((field) => fillerOf(field, columnsByName.get(field.wireName) as Column[]));
  const parser = parserOf(type, "fromCsv");
  const format = new CellFormat(options);
  // No type keeps its input, so one object serves every row.
  const input: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, undefined]));
  return (cells) => {
    for (let index = 0; index < names.length; index++) {
      input[names[index] as string] = (fillers[index] as Filler)(cells);
    }
    return readBy(new PlanSource(new CellSource(format, columns.length)), parser, input, options);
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
  const inputOf = textInput(type);
  return (cells) => {
    const cell = cells[first.cell] as string;
    return isBlank(cell) ? ifBlank : inputOf(cell);
  };
}

// The columns `tags.0`, `tags.1` and so on, in that order, of a list that keeps no blank item. A gap is left to the tree.
function listFiller(type: Type, columns: readonly Column[], byTree: Filler): Filler | undefined {
  const { item } = type.definition;
  const isNumbered = columns.every(({ path }, index) => path.length === 2 && path[1] === String(index));
  if (!item || !isList(type) || !isNumbered || sentNode(item, new Branch(), OMISSION) !== undefined) return undefined;
  const inputOf = textInput(item);
  return (cells) => {
    const items: unknown[] = [];
    for (let index = 0; index < columns.length; index++) {
      const cell = cells[(columns[index] as Column).cell] as string;
      if (isBlank(cell)) continue;
      if (index > items.length) return byTree(cells);
      items.push(inputOf(cell));
    }
    return items;
  };
}

// Text is plain input where the rules for text would neither trim it nor spell it anew.
function textInput(type: Type): (cell: string) => unknown {
  const { role, readSpelling, definition } = parserOf(type, "fromCsv");
  if (role !== "leaf" || readSpelling) return (cell) => new Deferred(cell);
  const spelling = spellingOf(definition.kind);
  return (cell) => (cell.trim() === cell && (!spelling || isUsual(spelling, cell)) ? cell : new Deferred(cell));
}
