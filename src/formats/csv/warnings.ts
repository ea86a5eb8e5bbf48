// Watches rows for readings that are valid, but may not be what the file's author meant.
import { problem } from "../../core/problem.js";
import type { Warn } from "../reader.js";
import type { Column } from "./headings.js";
import { DOUBTFUL_POINT } from "./numbers.js";
import { type CsvRecord, type Dialect, positionOfCell } from "./records.js";
import { readsFractions, type SpellingOptions } from "./spelling.js";
import { csvWarnings } from "./wording.js";

/** Makes the function that warns about a row, given its index. A doubtful point is warned of once for each column. */
export function rowWatcher(
  columns: readonly Column[],
  dialect: Dialect,
  { decimalComma }: SpellingOptions,
  warn: Warn,
): (record: CsvRecord, index: number) => void {
  const isInDoubt = dialect.separator === ";" && decimalComma === undefined;
  const watched = new Set(
    columns.filter(({ shapes }) => isInDoubt && shapes.some(({ definition }) => readsFractions(definition.kind))),
  );
  return (record, index) => {
    if (dialect.separator === "\t" && spansRows(record)) {
      const cell = record.cells.findIndex((text) => /[\r\n]/.test(text));
      warn(problem(csvWarnings, "spanning_quote"), positionOfCell(record, cell, dialect), [index]);
    }
    for (const column of watched) {
      if (!DOUBTFUL_POINT.test(record.cells[column.cell] as string)) continue;
      watched.delete(column);
      const position = positionOfCell(record, column.cell, dialect);
      warn(problem(csvWarnings, "guessed_decimal_point"), position, [index, ...column.path]);
    }
  };
}

// A real cell of several lines shares out the row's tabs among them. Here two lines each have a whole row's.
function spansRows({ isMultiline, text, cells }: CsvRecord): boolean {
  if (!isMultiline || cells.length === 1) return false;
  return text.split(/[\r\n]+/).filter((line) => line.split("\t").length === cells.length).length > 1;
}
