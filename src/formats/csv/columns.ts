// Reads rows of text cells by a type, given the headings above them. Nothing here depends on how the cells were cut.
import { keyWording } from "../../compose/internal/key-issues.js";
import { lengthWording } from "../../core/bounds.js";
import { depthWording } from "../../core/depth.js";
import type { Path } from "../../core/issue.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { type Problem, problem } from "../../core/problem.js";
import { readersOf } from "../../core/readers.js";
import type { Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { duplicateKeyWording } from "../document-issues.js";
import { mayBeAbsent, nodeFor, type Omission } from "../fields/absent.js";
import { Branch, insert } from "../fields/branch.js";
import { splitKey } from "../fields/key.js";
import { type Naming, namedParts, type Target, targetFinder } from "../fields/naming.js";
import { type FieldFormat, readFields } from "../fields/source.js";
import type { Limits } from "../reader.js";
import { respell, type SpellingOptions } from "./spelling.js";
import { invalidCsv } from "./wording.js";

/** A problem of a header, which would otherwise be reported in every row. */
export interface HeaderProblem {
  readonly problem: Problem;
  readonly path: Path;
  /** The index of the heading at fault, if it is there. */
  readonly cell?: number;
}

/** A header, matched to a type. */
export interface Columns {
  readonly problems: readonly HeaderProblem[];
  /** Reads one row. The paths of its issues start inside the row. */
  read(cells: readonly string[]): Result<unknown>;
  /** The index of the cell that an issue at this path is about, or else 0. */
  cellAt(path: Path): number;
}

interface Column extends Target {
  readonly cell: number;
}

const MAX_HEADING_DEPTH = 32;
const MAX_HEADING_LENGTH = 4096;

const OMISSION: Omission = { isFalse: false, isEmptyList: true };

const split = (name: string): string[] => splitKey(name).filter((word) => word !== null);

// Upper case, since only that makes `ß` and `SS` the same.
const fold = (word: string): string =>
  word
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s_\p{Pd}\p{Cf}]/gu, "");

const NAMING: Naming = { split, joiner: ".", fold, wordsOf: (name) => split(name).map(fold), opensLeaves: true };

/** Makes the test of whether a heading names a field of a type. */
export function fieldTest(type: Type): (heading: string) => boolean {
  const targetsOf = targetFinder(type, NAMING);
  const names = new Set(fieldNamesOf(type));
  return (heading) => names.size > 0 && targetsOf(heading.trim()).some(({ path }) => names.has(path[0] as string));
}

/** Would this type lose a column that it has no field for, instead of ignoring it by its own choice? */
export function wantsEveryColumn(type: Type): boolean {
  return readersOf([type]).some(({ definition }) => definition.options.unknownKeys !== "strip");
}

/** Matches headings to the parts of a type, whatever their case and spacing. A blank heading names no column. */
export function columnsOf(type: Type, headings: readonly string[], options: SpellingOptions & Limits): Columns {
  const parser = parserOf(type, "fromCsv");
  const targetsOf = targetFinder(type, NAMING);
  const columns = headings.flatMap((heading, cell) =>
    (heading.trim() === "" ? [] : targetsOf(heading.trim())).map((target) => ({ ...target, cell })),
  );
  const oversized = columns.flatMap(sizeProblems).slice(0, 1);
  const format: FieldFormat = { ...OMISSION, respell: (kind, text) => respell(kind, text, options) };
  return {
    problems: oversized.length > 0 ? oversized : problemsOf(type, columns),
    read(cells) {
      const root = new Branch();
      for (const { path, cell } of columns) insert(root, path, cells[cell] ?? "");
      return readFields(parser, { root, keyCount: columns.length }, format, options);
    },
    cellAt: (path) => cellAt(columns, path),
  };
}

// A heading is read again for every row, so without limits a long one over many rows would take quadratic time.
function sizeProblems({ path, cell }: Column): HeaderProblem[] {
  const rejected = (problem: Problem): HeaderProblem[] => [{ problem, path: [], cell }];
  if (path.length > MAX_HEADING_DEPTH) return rejected(problem(depthWording, "too_deep", { max: MAX_HEADING_DEPTH }));
  if (path.join(".").length <= MAX_HEADING_LENGTH) return [];
  return rejected(problem(lengthWording, "too_long", { max: MAX_HEADING_LENGTH, unit: "utf16" }));
}

function fieldNamesOf(type: Type): string[] {
  return readersOf([type]).flatMap((shape) => namedParts(shape).map(([name]) => name));
}

function problemsOf(type: Type, columns: readonly Column[]): HeaderProblem[] {
  const rejects = readersOf([type]).every(({ definition }) => definition.options.unknownKeys === "reject");
  const problems: HeaderProblem[] = [];
  const header = new Branch();
  const counts = new Map<string, number>();
  for (const { path, shapes, cell } of columns) {
    const key = JSON.stringify(path);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    insert(header, path, key);
    if (rejects && shapes.length === 0 && path.length === 1) {
      problems.push({ problem: problem(keyWording, "unknown_key"), path, cell });
    } else if (count === 2 && !shapes.some(isList)) {
      problems.push({ problem: problem(duplicateKeyWording, "duplicate_key"), path, cell });
    }
  }
  const missing = missingUnder(type, header, []);
  const lacking = missing.map((path) => ({ problem: problem(keyWording, "missing", { column: true }), path }));
  // Were every field optional, a file without a header would read as rows of nothing.
  const isHeaderless = columns.length === 0 && missing.length === 0;
  return isHeaderless ? [{ problem: invalidCsv("no_header"), path: [] }] : [...lacking, ...problems];
}

function isList(shape: Type): boolean {
  const { role, fit } = parserOf(shape, "fromCsv");
  return role === "container" && fit("array") !== NEVER;
}

// The columns that a type cannot do without. Of a union, those are the ones that every member needs.
function missingUnder(type: Type, branch: Branch | undefined, path: Path): Path[] {
  const shapes = readersOf([type]);
  if (branch?.hasValue) return [];
  if (!branch && (shapes.length > 1 || nodeFor(type, undefined, { ...OMISSION, isEmptyList: false }) === undefined)) {
    return [path];
  }
  const [first = [], ...others] = shapes.map(({ definition: { fields = [] } }) =>
    fields.flatMap((field) =>
      mayBeAbsent(field.type)
        ? []
        : missingUnder(field.type, branch?.children?.get(field.wireName), [...path, field.wireName]),
    ),
  );
  return first.filter((one) => others.every((paths) => paths.some((other) => `${other}` === `${one}`)));
}

function cellAt(columns: readonly Column[], path: Path): number {
  const along = columns.filter((column) =>
    column.path.every((key, depth) => depth >= path.length || key === String(path[depth])),
  );
  // Columns with one heading are the items of a list.
  const [first] = along;
  const item = first && path[first.path.length];
  return path.length === 0 ? 0 : (((typeof item === "number" ? along[item] : undefined) ?? first)?.cell ?? 0);
}
