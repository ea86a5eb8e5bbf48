// Finds a file's separator and header from its first lines.
import { type Cells, cellsOf, filledCount } from "./cells.js";
import { type CsvRecord, MAX_RECORD_LENGTH, RecordCutter, startOf } from "./records.js";

/** How a file is laid out. */
export interface Layout {
  readonly separator: string;
  /** The line on which the header starts. What is above it is a title. */
  readonly headerLine: number;
}

/** What is known of a file beforehand. */
export interface Hints {
  readonly separator?: string | undefined;
  readonly decimalComma?: boolean | undefined;
  /** Does this heading name a field of the row's type? */
  readonly isField: (heading: string) => boolean;
}

interface Row {
  readonly line: number;
  readonly width: number;
  readonly filled: number;
  /** How many of its cells name a field. */
  readonly fields: number;
  /** Whether it looks like a title however full it is: a sentence with commas, or a row above an empty one. */
  readonly standsApart: boolean;
}

interface Candidate extends Layout {
  /** What speaks for it, the weightiest first. */
  readonly merits: readonly number[];
}

/** How many lines that are not empty are looked at. */
const SAMPLE_LINES = 32;

/** Excel's own way to name the separator. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:[\r\n]|$)/i;

/** The start of a file that decides its layout, once there is enough of it. It is the same wherever a chunk ends. */
export function sampleOf(text: string, isLast: boolean): string | undefined {
  const start = text.slice(0, MAX_RECORD_LENGTH);
  const filledLine = /[^\s,;|"][^\r\n]*/g;
  let count = 0;
  while (count < SAMPLE_LINES && filledLine.test(start)) count++;
  if (count === SAMPLE_LINES && filledLine.lastIndex < start.length) return start.slice(0, filledLine.lastIndex);
  return isLast || start.length === MAX_RECORD_LENGTH ? start : undefined;
}

/** The layout under which the header names the most fields and, after that, the rows are even and wide. */
export function layoutOf(sample: string, hints: Hints): Layout {
  const declared = SEPARATOR_LINE.exec(sample)?.[1];
  const known = hints.separator ?? declared;
  const separators = known ? [known] : hints.decimalComma ? [";", ",", "\t", "|"] : [",", ";", "\t", "|"];
  const firstLine = declared ? 2 : 1;
  return separators
    .map((separator) => candidateOf(separator, rowsOf(sample, separator, firstLine, hints), firstLine))
    .reduce((best, next) => (isBetter(next, best) ? next : best));
}

function rowsOf(sample: string, separator: string, firstLine: number, { isField }: Hints): Row[] {
  const records = new RecordCutter(separator).push(sample, true);
  const cellLists = cellsOf(records, separator);
  return cellLists.flatMap((cells, index) => {
    const { line, text, end } = records[index] as CsvRecord;
    const filled = filledCount(cells);
    if (line < firstLine || filled === 0) return [];
    const headings = typeof cells === "number" ? text.split(separator) : cells;
    const fields = new Set(headings.filter(isField)).size;
    const isSentence = separator === "," && !/,(?! )/.test(text);
    const next = records[index + 1];
    const standsApart = isSentence || !next || startOf(next) > end || filledCount(cellLists[index + 1] as Cells) === 0;
    return [{ line, filled, width: headings.length, fields, standsApart }];
  });
}

function candidateOf(separator: string, rows: readonly Row[], firstLine: number): Candidate {
  const header = headerAmong(rows);
  if (!header) return { separator, headerLine: firstLine, merits: [0, 0, 0] };
  const { line, fields, width } = header;
  return { separator, headerLine: line, merits: [fields, Number(width > 1 && isEvenFrom(header, rows)), width] };
}

// A row as full as the header is a title only if it stands apart, or data above a misplaced header would be lost.
function headerAmong(rows: readonly Row[]): Row | undefined {
  let best = rows[0];
  let fullest = 0;
  for (const row of rows) {
    if ((row.filled > fullest || fullest === 1) && row.fields > (best as Row).fields) best = row;
    fullest = Math.max(fullest, row.standsApart && best?.fields === 0 ? 1 : row.filled);
  }
  if (best?.fields !== 0) return best;
  // With no field to go by, a title is a lone cell above an even table.
  const wide = rows.find(({ filled }) => filled > 1);
  return wide && wide !== rows.at(-1) && isEvenFrom(wide, rows) ? wide : best;
}

function isEvenFrom(header: Row, rows: readonly Row[]): boolean {
  return rows.every(({ line, width }) => line < header.line || width === header.width);
}

function isBetter(one: Candidate, other: Candidate): boolean {
  const leads = one.merits.map((merit, index) => merit - (other.merits[index] as number));
  return (leads.find((lead) => lead !== 0) ?? 0) > 0;
}
