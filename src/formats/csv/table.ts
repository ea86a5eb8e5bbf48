// Reads the records under a header, and gives each issue its row, line and column.

import type { Issue, Path } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";
import { parserOf } from "../../core/parser.js";
import { type Problem, toIssue } from "../../core/problem.js";
import { type Failure, failure, ok, type Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { type Limits, rejection } from "../reader.js";
import type { Cells } from "./cells.js";
import { type Columns, columnsOf, wantsEveryColumn } from "./columns.js";
import { unguardFormula } from "./formula.js";
import { type CsvRecord, positionOfCell } from "./records.js";
import type { SpellingOptions } from "./spelling.js";
import { invalidCsv } from "./wording.js";

/** A header, and the reader of the rows under it. */
export class Table {
  /** What is wrong with the header. No row can be read then. */
  readonly failure: Failure | undefined;
  readonly #isAttempt: boolean;
  readonly #separator: string;
  readonly #ending: string;
  readonly #width: number;
  readonly #columns: Columns;
  /** The columns without a heading, where the type would want their values. */
  readonly #unnamed: readonly number[];
  #count = 0;

  constructor(type: Type, header: CsvRecord, cells: readonly string[], options: TableOptions) {
    this.#isAttempt = parserOf(type, "fromCsv").givesResult === true;
    this.#separator = options.separator;
    this.#ending = header.ending;
    this.#width = cells.length;
    this.#columns = columnsOf(type, cells.map(unguardFormula), options);
    this.#unnamed = wantsEveryColumn(type) ? [...cells.keys()].filter((cell) => cells[cell]?.trim() === "") : [];
    const issues = this.#columns.problems.slice(0, options.maxIssues).map(({ problem, path, cell = 0 }) => ({
      ...toIssue(problem, path),
      ...positionOfCell(header, cell, options.separator),
    }));
    this.failure = issues.length > 0 ? failure(issues) : undefined;
  }

  /** Reads the next row. The paths of its issues start with its index. */
  read(record: CsvRecord, cells: Cells): Result<unknown> {
    const path = [this.#count++];
    const reject = (problem: Problem, cell: number): Failure =>
      rejection(problem, positionOfCell(record, cell, this.#separator), path);
    if (typeof cells === "number") return reject(invalidCsv("stray_quote"), cells);
    if (cells.length !== this.#width) {
      return reject(invalidCsv("row_width", { expected: this.#width, found: cells.length }), 0);
    }
    const unnamed = this.#unnamed.find((cell) => cells[cell]?.trim() !== "");
    if (unnamed !== undefined) return reject(invalidCsv("unnamed_column"), unnamed);
    const result = this.#columns.read(cells.map((cell) => this.#valueOf(cell)));
    if (!result.ok) return this.#placed(result.issues, record, path);
    const { issues } = this.#isAttempt ? (result.value as Result<unknown>) : result;
    return issues ? ok(this.#placed(issues, record, [])) : result;
  }

  // A line break in a cell that is the file's own line ending reads as LF, so a file means the same however it was
  // saved. Any other is data.
  #valueOf(cell: string): string {
    const ending = this.#ending;
    return unguardFormula(ending !== "\n" && cell.includes(ending) ? cell.replaceAll(ending, "\n") : cell);
  }

  #placed(issues: readonly Issue[], record: CsvRecord, row: Path): Failure {
    return failure(
      mapIssues(issues, (issue) => ({
        ...issue,
        path: [...row, ...issue.path],
        ...positionOfCell(record, this.#columns.cellAt(issue.path), this.#separator),
      })),
    );
  }
}

type TableOptions = SpellingOptions & Limits & { readonly separator: string };
