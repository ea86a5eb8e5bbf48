// Reads the records under a header, and gives each issue its row, line and column.

import type { Issue, Path } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";
import { type Parser, parserOf } from "../../core/parser.js";
import { type Problem, toIssue } from "../../core/problem.js";
import { type Failure, failure, ok, type Result } from "../../core/result.js";
import { guardSecrets } from "../../core/secrets.js";
import type { Type } from "../../core/type.js";
import { isBlank } from "../fields/branch.js";
import { warnerOf, withHint } from "../reader.js";
import { replaced } from "../replace.js";
import { unguardFormula } from "./formula.js";
import { type Column, columnAt, type Headings } from "./headings.js";
import { cellHint, type Hint, headerHint, hintWording, looksLikeFooter, rowHint } from "./hints.js";
import type { CsvOptions } from "./options.js";
import { type CsvRecord, type Dialect, positionOfCell } from "./records.js";
import { type CellReader, plannedReader, treeReader } from "./row-plan.js";
import { rowWatcher } from "./warnings.js";
import { invalidCsv } from "./wording.js";

/** What a table is read by. */
export interface TableSpec {
  readonly type: Type;
  readonly headings: Headings;
  readonly dialect: Dialect;
  readonly options: CsvOptions;
}

/** The result of a rejected row that looks like a footer, once it is known whether the file ends with such rows. */
export type Pending = (isFooter: boolean) => Result<unknown>;

/** A header, and the reader of the rows under it. */
export class Table {
  /** What is wrong with the header. No row can be read then. */
  readonly failure: Failure | undefined;
  readonly #parser: Parser;
  readonly #dialect: Dialect;
  readonly #options: CsvOptions;
  readonly #names: readonly string[];
  readonly #columns: readonly Column[];
  /** The columns without a heading, where the type would want their values. */
  readonly #unnamed: readonly number[];
  /** The likely cause of a row that does not fit the header, if that lies in the header itself. */
  readonly #headerHint: Hint | undefined;
  readonly #missingValues: ReadonlySet<string> | undefined;
  readonly #readCells: CellReader;
  readonly #watch: ((record: CsvRecord, index: number) => void) | undefined;
  /** The line ending of the header, or else of the first row. */
  #ending: string | undefined;

  /** `names` are the cells of `header`, or the `columns` option of a file that has none. */
  constructor({ type, headings, dialect, options }: TableSpec, names: readonly string[], header?: CsvRecord) {
    const columns = headings.columnsOf(names);
    this.#parser = parserOf(type, "fromCsv");
    this.#dialect = dialect;
    this.#options = options;
    this.#ending = header?.ending;
    this.#names = names;
    this.#columns = columns;
    this.#unnamed = headings.wantsEveryColumn ? [...names.keys()].filter((cell) => isBlank(names[cell])) : [];
    this.#headerHint = header && !options.header && headings.fieldCount === 0 ? headerHint(names) : undefined;
    this.#missingValues = options.missingValues && new Set(options.missingValues.map((value) => value.trim()));
    this.#readCells = plannedReader(type, columns, options) ?? treeReader(type, columns, options);
    const warn = warnerOf(this.#parser, options);
    this.#watch = options.onWarning && rowWatcher(columns, dialect, options, warn);
    const issues = headings
      .problemsOf(columns, header ? "no_heading" : "unknown_columns")
      .slice(0, options.maxIssues)
      .map(({ problem, path, cell = 0 }) => ({
        ...toIssue(problem, path),
        ...(header && positionOfCell(header, cell, dialect)),
      }));
    this.failure = issues.length > 0 ? failure(issues) : undefined;
  }

  /** Reads a row. The paths of its issues start with its index. */
  read(record: CsvRecord, index: number): Result<unknown> | Pending {
    const { fault, cells: written } = record;
    this.#ending ??= record.ending || "\n";
    if (fault) return this.#malformed(invalidCsv(fault.reason), record, fault.cell, index);
    if (written.length !== this.#names.length) {
      const counts = { expected: this.#names.length, found: written.length };
      return this.#malformed(invalidCsv("row_width", counts), record, 0, index);
    }
    const isAsWritten = !record.isMultiline && !this.#missingValues && !record.text.includes("'");
    const cells = isAsWritten ? written : written.map(this.#valueOf, this);
    for (const cell of this.#unnamed) {
      if (!isBlank(cells[cell])) return this.#malformed(invalidCsv("unnamed_column"), record, cell, index);
    }
    this.#watch?.(record, index);
    const result = this.#readCells(cells);
    if (!result.ok) return this.#invalid(result.issues, record, index);
    const { issues } = this.#parser.givesResult ? (result.value as Result<unknown>) : result;
    return issues ? this.#attempted(issues, record) : result;
  }

  // A line break in a cell that is the file's own line ending reads as LF, so a file means the same however it was
  // saved. Any other is data.
  #valueOf(cell: string): string {
    const ending = this.#ending as string;
    const value = unguardFormula(
      ending !== "\n" && cell.includes(ending) ? replaced(cell, new RegExp(ending, "g"), () => "\n") : cell,
    );
    return this.#missingValues?.has(value.trim()) ? "" : value;
  }

  #rejected({ cells }: CsvRecord, resultWith: (ofRow: Hint | undefined) => Result<unknown>): Result<unknown> | Pending {
    if (!looksLikeFooter(cells, this.#names.length)) return resultWith(rowHint(cells));
    return (isFooter) => resultWith(isFooter ? "footer_row" : undefined);
  }

  #invalid(issues: readonly Issue[], record: CsvRecord, index: number): Result<unknown> | Pending {
    return this.#rejected(record, (ofRow) => this.#placed(issues, record, [index], ofRow));
  }

  #attempted(issues: readonly Issue[], record: CsvRecord): Result<unknown> | Pending {
    return this.#rejected(record, (ofRow) => ok(guardSecrets(this.#parser, this.#placed(issues, record, [], ofRow))));
  }

  #malformed(cause: Problem, record: CsvRecord, cell: number, index: number): Result<unknown> | Pending {
    const issue = { ...toIssue(cause, [index]), ...positionOfCell(record, cell, this.#dialect) };
    const ofHeader = record.fault ? undefined : this.#headerHint;
    return this.#rejected(record, (ofRow) => failure([withHint(issue, hintWording, ofRow ?? ofHeader)]));
  }

  #placed(issues: readonly Issue[], record: CsvRecord, row: Path, ofRow: Hint | undefined): Failure {
    const isHeader = record.cells.every((cell, index) => cell === this.#names[index]);
    return failure(
      mapIssues(issues, (issue) => {
        const column = columnAt(this.#columns, issue.path);
        const position = positionOfCell(record, column?.cell ?? 0, this.#dialect);
        const hint = isHeader
          ? "repeated_header"
          : column && cellHint(issue, record.cells, column, this.#options, ofRow);
        return { ...withHint(issue, hintWording, hint), path: [...row, ...issue.path], ...position };
      }),
    );
  }
}
