// Cuts records into cells. csv-parse reads those with quotes; any other is its text between the separators.
import { CsvError, parse } from "#csv-parse";
import type { CsvRecord } from "./records.js";

/** A record's cells, or the index of the cell with a misplaced quote. */
export type Cells = readonly string[] | number;

const LINE_BREAK = /[\r\n]/;

const hasQuotes = ({ text, cause }: CsvRecord): boolean => !cause && text.includes('"');

/** The cells of each record. One with a `problem` has none. */
export function cellsOf(records: readonly CsvRecord[], separator: string): Cells[] {
  const quoted = records.filter(hasQuotes).map(({ text }) => text);
  const parsed = (quoted.length === 0 ? [] : parseEach(quoted, separator)).values();
  return records.map((record) => {
    if (hasQuotes(record)) return parsed.next().value as Cells;
    return record.cause ? [] : record.text.split(separator);
  });
}

// A call costs far more than a record, so the records go in together, and one by one only if some are malformed.
function parseEach(texts: readonly string[], separator: string): Cells[] {
  try {
    return parse(texts.join("\n"), {
      delimiter: separator,
      record_delimiter: "\n",
      relax_column_count: true,
      // Tab-separated values have no quoting by their own definition, so a quote inside a cell is only text. Over several
      // lines that would hide a stray quote, which swallows the rows up to the next one.
      relax_quotes: separator === "\t" && !texts.some((text) => LINE_BREAK.test(text)),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return texts.length === 1 ? [Number(error.index)] : texts.flatMap((text) => parseEach([text], separator));
  }
}

/** How many of a record's cells are not blank. A malformed record counts as one. */
export function filledCount(cells: Cells): number {
  return typeof cells === "number" ? 1 : cells.reduce((count, cell) => count + (cell.trim() === "" ? 0 : 1), 0);
}
