// Finds a file's separator and header from its first lines.
import { isBlank } from "../fields/branch.js";
import type { Headings } from "./headings.js";
import { filledCount, isLoneCell, NO_VALUE } from "./hints.js";
import type { FromCsvOptions } from "./options.js";
import { type CsvRecord, type Dialect, MAX_CELLS, MAX_RECORD_LENGTH, recordsOf } from "./records.js";

/** How a file is laid out. */
export interface Layout extends Dialect {
  /** The line on which the header starts. Absent where the `columns` option stands for it. */
  readonly headerLine: number | undefined;
  /** The lines above the header on which a row starts that could be data. Any other row there is a title. */
  readonly dataLines: readonly number[];
}

interface Candidate {
  readonly layout: Layout;
  /** What speaks for it, the weightiest first. */
  readonly merits: readonly number[];
  /** No required column is missing. */
  readonly isComplete: boolean;
  /** The first row settles it, whatever follows. */
  readonly isSure: boolean;
}

/** A row that may be the header. */
interface Header {
  readonly row: CsvRecord;
  /** How many of its cells name a field. */
  readonly fields: number;
  /** It names a field, and every required one. */
  readonly isComplete: boolean;
}

/** How many rows are looked at. */
const SAMPLE_ROWS = 32;

/** How many are looked at where those lack a required column, as under the long preamble of an instrument's export. */
const LONG_SAMPLE_ROWS = 1000;

/** The separators that a cell holds less often than a comma or `|`, the rarest last. */
const RARE_IN_TEXT = [";", "\t"];

/** Excel's own way to name the separator. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:[\r\n]|$)/i;

/** The layout of a file that starts with this text, once there is enough of it. It is the same wherever a chunk ends. */
export function layoutOf(text: string, isLast: boolean, type: Headings, options: FromCsvOptions): Layout | undefined {
  const { separator, decimalComma, quotes, comment, header } = options;
  const declared = SEPARATOR_LINE.exec(text)?.[1];
  const known = separator ?? declared;
  const separators = known ? [known] : decimalComma ? [";", ",", "\t", "|"] : [",", ";", "\t", "|"];
  const lines = { quotes, comment, firstLine: header ?? (declared ? 2 : 1) };
  function bestFor(count: number): Candidate | undefined {
    const sample = sampleOf(text, count, lines) ?? (isLast ? text : undefined);
    if (sample === undefined) return undefined;
    return separators
      .map((each) => ({ ...lines, separator: each }))
      .map((dialect) => candidateOf(rowsOf(sample, dialect, Math.max(count, SAMPLE_ROWS)), dialect, type, options))
      .reduce((one, other) => (isBetter(other, one) ? other : one));
  }
  // Most files start with their header, and the rows of a slow stream then need not wait for a sample.
  const first = bestFor(1);
  const usual = first?.isSure ? first : first && bestFor(SAMPLE_ROWS);
  if (!usual || usual.isComplete || header || !type.needsColumns) return usual?.layout;
  const further = bestFor(LONG_SAMPLE_ROWS);
  return further && (further.isComplete ? further : usual).layout;
}

// The text up to the end of so many lines that are neither empty nor skipped.
function sampleOf(text: string, count: number, { comment, firstLine }: Omit<Dialect, "separator">): string | undefined {
  const start = text.slice(0, MAX_RECORD_LENGTH);
  const lines = /([^\r\n]*)(?:\r\n?|\n)/y;
  let found = 0;
  for (let number = 1, match = lines.exec(start); match; number++, match = lines.exec(start)) {
    const line = match[1] as string;
    if (number >= firstLine && /[^\s,;|"]/.test(line) && !(comment && line.startsWith(comment))) found++;
    if (found === count) return start.slice(0, match.index + line.length);
  }
  return start.length === MAX_RECORD_LENGTH ? start : undefined;
}

function rowsOf(sample: string, dialect: Dialect, count: number): CsvRecord[] {
  const rows: CsvRecord[] = [];
  let cells = 0;
  for (const row of recordsOf(sample, dialect)) {
    cells += row.cells.length;
    if (rows.push(row) === count || cells > MAX_CELLS) break;
  }
  return rows;
}

// The best separator is the one under which the header names the most fields and, after that, the rows are even and wide.
function candidateOf(rows: readonly CsvRecord[], dialect: Dialect, type: Headings, options: FromCsvOptions): Candidate {
  const layout = { ...dialect, headerLine: options.columns ? undefined : dialect.firstLine, dataLines: [] };
  if (options.columns) {
    const { length } = options.columns;
    const isSure = options.separator !== undefined || length === 1;
    // Every separator fits a single column, except one that stands in it.
    return { layout, merits: length === 1 ? [] : meritsOfWidth(rows, length, dialect), isComplete: true, isSure };
  }
  const header = headerAmong(options.header ? rows.slice(0, 1) : rows, type);
  if (!header) return { layout, merits: [0, 0, 0, 0], isComplete: false, isSure: false };
  const { row, fields, isComplete } = header;
  const width = row.cells.length;
  // An empty row sets off the row above it as a title, and any row further up that is narrower than the header.
  const start = rows.findLast(({ line, followsEmptyRow }) => line <= row.line && followsEmptyRow)?.line ?? 0;
  const isSetOff = (other: CsvRecord, index: number): boolean =>
    rows[index + 1]?.followsEmptyRow || (other.line < start && filledCount(other.cells) < filledCount(row.cells));
  const isAbove = (other: CsvRecord, index: number): boolean =>
    other.line < row.line && !isSetOff(other, index) && couldBeData(other, row, type);
  const dataLines = isComplete ? rows.filter(isAbove).map(({ line }) => line) : [];
  return {
    layout: options.header ? layout : { ...layout, headerLine: row.line, dataLines },
    merits: [Number(isComplete), fields, Number(width > 1 && isEvenFrom(row, rows)), width],
    isComplete,
    isSure: isComplete && !row.fault && fields >= Math.min(2, type.fieldCount),
  };
}

// Where two separators fit as many rows, the right one leaves no quotes in the cells, and is the rarer in text.
function meritsOfWidth(rows: readonly CsvRecord[], width: number, { separator }: Dialect): number[] {
  const fitting = rows.filter(({ cells, fault }) => cells.length === width && !fault);
  const unquoted = fitting.filter(({ cells }) => !cells.some((cell) => cell.includes('"')));
  return [fitting.length, unquoted.length, fitting.length > 0 ? RARE_IN_TEXT.indexOf(separator) : -1];
}

// Without a complete header, the row that names the most fields tells best which columns are missing.
function headerAmong(rows: readonly CsvRecord[], type: Headings): Header | undefined {
  let best: Header | undefined;
  for (const row of rows) {
    const fields = [...new Set(row.cells)].filter((cell) => type.namesField(cell)).length;
    const isComplete = fields > 0 && type.missingIn(row.cells).length === 0;
    if (isComplete || !best || fields > best.fields) best = { row, fields, isComplete };
    if (isComplete) break;
  }
  return best?.fields === 0 ? { ...best, row: headerUnderTitle(rows) ?? best.row } : best;
}

// With no field to go by, a title is lone cells above an even table. But a file of one column may look like that too,
// so an empty row must set the table off, or its first row must name a column of numbers.
function headerUnderTitle(rows: readonly CsvRecord[]): CsvRecord | undefined {
  const index = rows.findIndex(({ cells }) => !isLoneCell(cells));
  const [wide, ...below] = index === -1 ? [] : rows.slice(index);
  if (!wide || below.length === 0 || !isEvenFrom(wide, rows)) return undefined;
  const isNumber = (cell = ""): boolean => /^[^\p{L}\d]*\d\P{L}*$/u.test(cell);
  const headsNumbers = (heading: string, column: number): boolean =>
    !isBlank(heading) && !NO_VALUE.test(heading.trim()) && below.every(({ cells }) => isNumber(cells[column]));
  return wide.followsEmptyRow || (!wide.cells.some(isNumber) && wide.cells.some(headsNumbers)) ? wide : undefined;
}

// Where no column is required, every title would fill them all, so the row's width decides.
function couldBeData({ cells }: CsvRecord, header: CsvRecord, type: Headings): boolean {
  if (!type.needsColumns) return cells.length === header.cells.length;
  return type.missingIn(header.cells.filter((_, column) => !isBlank(cells[column] ?? ""))).length === 0;
}

function isEvenFrom(header: CsvRecord, rows: readonly CsvRecord[]): boolean {
  return rows.every(({ line, cells }) => line < header.line || cells.length === header.cells.length);
}

function isBetter(one: Candidate, other: Candidate): boolean {
  const leads = one.merits.map((merit, index) => merit - (other.merits[index] as number));
  return (leads.find((lead) => lead !== 0) ?? 0) > 0;
}
