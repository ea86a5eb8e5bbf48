// Matches the headings of a table to the parts of a row's type, whatever their case and spacing.
import { duplicateKeyWording, keyWording } from "../../compose/internal/key-issues.js";
import { lengthWording } from "../../core/bounds.js";
import { depthWording } from "../../core/depth.js";
import type { Path } from "../../core/issue.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { hinted, type Problem, problem } from "../../core/problem.js";
import { readersOf } from "../../core/readers.js";
import type { Type } from "../../core/type.js";
import { spend } from "../budget.js";
import { mayBeAbsent, nodeFor, type Omission } from "../fields/absent.js";
import { Branch, insert } from "../fields/branch.js";
import { namesOf, splitKey } from "../fields/key.js";
import { type Naming, namedParts, type Target, targetFinder } from "../fields/naming.js";
import { unguardFormula } from "./formula.js";
import { type CsvHint, csvHints, invalidCsv } from "./wording.js";

/** The place in a row's value that a cell fills. */
export interface Column extends Target {
  readonly cell: number;
  /** Trimmed. */
  readonly heading: string;
}

/** A problem of a header, which would otherwise be reported in every row. */
export interface HeaderProblem {
  readonly problem: Problem;
  readonly path: Path;
  /** The index of the heading at fault, if it is there. */
  readonly cell?: number;
}

const MAX_HEADING_DEPTH = 32;
const MAX_HEADING_LENGTH = 4096;

/** The bytes of heap that a column takes, here and while a row is read. */
const COLUMN_COST = 1200;

/** What a blank cell means. */
export const OMISSION: Omission = { isFalse: false, isEmptyList: true };

const split = (name: string): string[] => splitKey(name).filter((word) => word !== null);

const IGNORED = /[\s_\p{Pd}\p{Cf}]/gu;

// Upper case, since only that makes `ß` and `SS` the same.
function fold(word: string): string {
  return word.length > MAX_HEADING_LENGTH ? word : word.normalize("NFKC").toUpperCase().replace(IGNORED, "");
}

const NAMING: Naming = { split, joiner: ".", fold, wordsOf: (name) => split(name).map(fold), opensLeaves: true };

/** What the type of a row asks of a header. */
export class Headings {
  /** Would the type lose a column that it has no field for, instead of ignoring it by its own choice? */
  readonly wantsEveryColumn: boolean;
  /** Is any column required? */
  readonly needsColumns: boolean;
  readonly #type: Type;
  readonly #targetsOf: (name: string) => Target[];
  readonly #fieldNames: ReadonlySet<string>;
  readonly #rejectsUnknown: boolean;

  constructor(type: Type) {
    const readers = readersOf([type]);
    this.#type = type;
    this.#targetsOf = targetFinder(type, NAMING);
    this.#fieldNames = new Set(readers.flatMap((reader) => namedParts(reader).map(([name]) => name)));
    this.#rejectsUnknown = readers.every(({ definition }) => definition.options.unknownKeys === "reject");
    this.wantsEveryColumn = readers.some(({ definition }) => definition.options.unknownKeys !== "strip");
    this.needsColumns = this.missingIn([]).length > 0;
  }

  /** How many fields the type has. */
  get fieldCount(): number {
    return this.#fieldNames.size;
  }

  /** Does this heading name a field? */
  namesField(heading: string): boolean {
    return this.#fieldsUnder(heading).length > 0;
  }

  /** The paths of the required columns that these headings lack. */
  missingIn(headings: readonly string[]): Path[] {
    return this.#missingAmong([...new Set(headings)].flatMap((heading) => this.#fieldsUnder(heading)));
  }

  /** The columns under these headings. Of several for one value, one that is spelled exactly wins. */
  columnsOf(headings: readonly string[]): Column[] {
    const columns = headings.flatMap((heading, cell) => {
      const matches = this.#matches(heading, cell);
      spend(matches.length * COLUMN_COST);
      return matches;
    });
    const exact = new Set(columns.filter(isExact).map(keyOf));
    return columns.flatMap((column) => {
      if (isExact(column) || !exact.has(keyOf(column)) || column.shapes.some(isList)) return [column];
      return this.wantsEveryColumn ? [{ ...column, path: [column.heading], shapes: [] }] : [];
    });
  }

  /** What keeps rows from being read by these columns. `ifNone` is the hint where the type reads none of them. */
  problemsOf(columns: readonly Column[], ifNone: CsvHint): HeaderProblem[] {
    const oversized = columns.flatMap(sizeProblems).slice(0, 1);
    if (oversized.length > 0) return oversized;
    const missing = this.#missingAmong(columns);
    const cause = problem(keyWording, "missing", { column: true });
    // Were every field optional, a file without a header would read as rows of nothing.
    if (this.needsColumns ? !columns.some((column) => this.#isField(column)) : columns.length === 0) {
      const [only, other] = missing;
      if (only && !other) return [{ problem: hinted(cause, csvHints, ifNone), path: only }];
      return [{ problem: hinted(invalidCsv("no_header"), csvHints, ifNone), path: [] }];
    }
    const problems: HeaderProblem[] = missing.map((path) => ({ problem: cause, path }));
    const counts = new Map<string, number>();
    for (const column of columns) {
      const { path, shapes, cell } = column;
      const count = (counts.get(keyOf(column)) ?? 0) + 1;
      counts.set(keyOf(column), count);
      if (this.#rejectsUnknown && shapes.length === 0 && path.length === 1) {
        problems.push({ problem: problem(keyWording, "unknown_key"), path, cell });
      } else if (count === 2 && !shapes.some(isList)) {
        problems.push({ problem: problem(duplicateKeyWording, "duplicate_key"), path, cell });
      }
    }
    return problems;
  }

  // A blank heading names no column.
  #matches(written: string, cell: number): Column[] {
    const heading = unguardFormula(written).trim();
    return heading === "" ? [] : this.#targetsOf(heading).map((target) => ({ ...target, cell, heading }));
  }

  #fieldsUnder(heading: string): Column[] {
    return this.fieldCount === 0 ? [] : this.#matches(heading, 0).filter((column) => this.#isField(column));
  }

  #isField({ path }: Column): boolean {
    return this.#fieldNames.has(path[0] as string);
  }

  #missingAmong(columns: readonly Column[]): Path[] {
    const header = new Branch();
    for (const column of columns) if (this.#isField(column)) insert(header, column.path, column.heading);
    return missingUnder(this.#type, header, []);
  }
}

const keyOf = ({ path }: Column): string => JSON.stringify(path);

function isExact({ heading, path }: Column): boolean {
  return heading === path.join(".") || split(heading).join(".") === path.join(".");
}

// A heading is read again for every row, so without limits a long one over many rows would take quadratic time.
function sizeProblems({ path, cell }: Column): HeaderProblem[] {
  const rejected = (problem: Problem): HeaderProblem[] => [{ problem, path: [], cell }];
  if (path.length > MAX_HEADING_DEPTH) return rejected(problem(depthWording, "too_deep", { max: MAX_HEADING_DEPTH }));
  if (path.join(".").length <= MAX_HEADING_LENGTH) return [];
  return rejected(problem(lengthWording, "too_long", { max: MAX_HEADING_LENGTH, unit: "utf16" }));
}

/** Is this a type that steps into a list? */
export function isList(type: Type): boolean {
  const { role, fit } = parserOf(type, "fromCsv");
  return role === "container" && fit("array") !== NEVER;
}

// The columns that a type cannot do without. Of a union, those are the ones that every member needs.
function missingUnder(type: Type, branch: Branch | undefined, path: Path): Path[] {
  const readers = readersOf([type]);
  if (branch?.hasValue) return [];
  if (!branch && (readers.length > 1 || nodeFor(type, undefined, { ...OMISSION, isEmptyList: false }) === undefined)) {
    return [path];
  }
  const [first = [], ...others] = readers.map(({ definition: { fields = [] } }) =>
    fields.flatMap((field) => {
      const name = namesOf(field).find((each) => branch?.children?.has(each)) ?? field.wireName;
      return mayBeAbsent(field.type) ? [] : missingUnder(field.type, branch?.children?.get(name), [...path, name]);
    }),
  );
  return first.filter((one) => others.every((paths) => paths.some((other) => `${other}` === `${one}`)));
}

/** The column that an issue at this path is about, if there is one. */
export function columnAt(columns: readonly Column[], path: Path): Column | undefined {
  const along = columns.filter((column) =>
    column.path.every((key, depth) => depth >= path.length || key === String(path[depth])),
  );
  // Columns with one heading are the items of a list.
  const [first] = along;
  const item = first && path[first.path.length];
  return path.length === 0 ? undefined : ((typeof item === "number" ? along[item] : undefined) ?? first);
}
