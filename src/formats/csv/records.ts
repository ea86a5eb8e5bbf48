// Cuts text into records and cells (RFC 4180). It is written by hand because the packages miscount lines after a CRLF
// in quotes, or end a stream at its first malformed record.

import { isBlank } from "../fields/branch.js";
import { type Position, positionAt } from "../position.js";
import { replaced } from "../replace.js";

/** How a file marks its cells and rows. */
export interface Dialect {
  readonly separator: string;
  /** `false` makes a quote an ordinary character. */
  readonly quotes?: boolean | undefined;
  /** What a line to skip starts with. */
  readonly comment?: string | undefined;
  /** The lines before this one are skipped, whatever they hold. */
  readonly firstLine: number;
}

/** One row of a file. */
export interface CsvRecord {
  /** Without its line ending. */
  readonly text: string;
  /** The line ending, which the last record may lack. */
  readonly ending: string;
  /** The line on which it starts. */
  readonly line: number;
  readonly cells: readonly string[];
  /** A quoted cell holds a line break. */
  readonly isMultiline: boolean;
  readonly followsEmptyRow: boolean;
  /** What is malformed, and in which cell. Only after a stray quote can further records be found. */
  readonly fault: Fault | undefined;
}

interface Fault {
  readonly reason: "stray_quote" | "unclosed_quote" | "long_row";
  readonly cell: number;
}

/** The most UTF-16 code units in a record, which bounds the memory of a stream with a quote left open. */
export const MAX_RECORD_LENGTH = 16_777_216;

/** The most cells in a record. Each takes memory, even if it is empty. */
export const MAX_CELLS = 2_097_152;

/** Past this, an unfinished record is scanned again only once it has doubled, which keeps the time linear. */
const SHORT_RECORD = 65_536;

const BYTE_ORDER_MARK = 0xfeff;

/** Finds the places of one character in a text, from left to right, so that no stretch is searched twice. */
class Finder {
  readonly #text: string;
  readonly #character: string;
  #at = -1;

  constructor(text: string, character: string) {
    this.#text = text;
    this.#character = character;
  }

  /** The first place from an offset on, or else the end of the text. Offsets must not decrease. */
  from(offset: number): number {
    if (this.#at < offset) {
      const found = this.#text.indexOf(this.#character, offset);
      this.#at = found === -1 ? this.#text.length : found;
    }
    return this.#at;
  }
}

/** Cuts a stream of text into records, leaving out empty rows. They are the same wherever the chunks end. */
export class RecordCutter {
  readonly #dialect: Dialect;
  #text = "";
  #at = 0;
  #line = 1;
  #retryAt = 0;
  #isLast = false;
  /** Absent once the text so far holds no further record. */
  #finders: Finders | undefined;
  #followsEmptyRow = false;
  /** How many cells the next record is likely to have. */
  #width = 0;

  // Objects made by spreading each have a shape of their own, which would make every look at one slow.
  constructor({ separator, quotes, comment, firstLine }: Dialect) {
    this.#dialect = { separator, quotes, comment, firstLine };
  }

  /** The line on which the next record starts. */
  get line(): number {
    return this.#line;
  }

  /** The position after all the text so far. */
  get position(): Position {
    const text = this.#text.slice(this.#at);
    return positionIn({ text, line: this.#line }, text.length);
  }

  /** Takes the next chunk. With `mustScan`, not even a long record waits for a later one. */
  push(chunk: string, isLast: boolean, mustScan: boolean = isLast): void {
    const text = this.#text.slice(this.#at) + chunk;
    [this.#text, this.#at, this.#isLast] = [text, 0, isLast];
    this.#finders = text.length >= this.#retryAt || mustScan ? findersOf(text, this.#dialect.separator) : undefined;
  }

  /** The next record that the chunks so far complete. */
  next(): CsvRecord | undefined {
    const text = this.#text;
    const finders = this.#finders;
    if (!finders) return undefined;
    while (this.#at < text.length) {
      // Files that were joined may each have had a mark.
      while (text.charCodeAt(this.#at) === BYTE_ORDER_MARK) this.#at++;
      const isSkipped = this.#isSkipped();
      const record = this.#cut(finders, isSkipped);
      // A CR at the very end may be half of a CRLF.
      const end = this.#at + record.text.length + record.ending.length;
      const isFinished = this.#isLast || end < text.length || record.ending.endsWith("\n");
      if (!isFinished && record.fault?.reason !== "long_row") break;
      this.#at = end;
      this.#line = record.isMultiline ? positionIn(record, record.text.length).line + 1 : record.line + 1;
      if (isSkipped && !record.fault) continue;
      this.#followsEmptyRow = !record.fault && record.cells.every(isBlank);
      if (!this.#followsEmptyRow) return record;
    }
    this.#retryAt = retryLength(text.length - this.#at);
    this.#finders = undefined;
    return undefined;
  }

  #isSkipped(): boolean {
    const { firstLine, comment } = this.#dialect;
    return this.#line < firstLine || (comment !== undefined && this.#text.startsWith(comment, this.#at));
  }

  #cut(finders: Finders, isSkipped: boolean): CsvRecord {
    const text = this.#text;
    const start = this.#at;
    const stop = Math.min(finders.lineFeed.from(start), finders.carriageReturn.from(start));
    if (isSkipped) return this.#record(stop, [], false, undefined);
    const hasQuote = this.#dialect.quotes !== false && finders.quote.from(start) < stop;
    if (hasQuote || stop - start >= MAX_CELLS) return this.#cutQuoted(finders, stop);
    const cells = new Array<string>(this.#width);
    let count = 0;
    for (let at = start; at <= stop; count++) {
      const end = Math.min(finders.separator.from(at), stop);
      cells[count] = text.slice(at, end);
      at = end + 1;
    }
    if (count !== this.#width) this.#width = cells.length = count;
    return this.#record(stop, cells, false, undefined);
  }

  // Only a quote at the start of a cell opens it, so a stray one spoils no record but its own.
  #cutQuoted({ separator, quote, lineFeed, carriageReturn }: Finders, firstStop: number): CsvRecord {
    const text = this.#text;
    const hasQuoting = this.#dialect.quotes !== false;
    const cells: string[] = [];
    let stop = firstStop;
    let fault: Fault | undefined;
    for (let at = this.#at; at <= stop && cells.length <= MAX_CELLS; ) {
      const firstQuote = hasQuoting ? quote.from(at) : text.length;
      const closed = firstQuote === at && at < stop ? afterQuotes(text, at) : at;
      if (closed === -1) {
        [stop, fault] = [text.length, { reason: "unclosed_quote", cell: cells.length }];
        break;
      }
      if (closed > stop) stop = Math.min(lineFeed.from(closed), carriageReturn.from(closed));
      const end = Math.min(separator.from(closed), stop);
      if (firstQuote < end && closed < end) fault ??= { reason: "stray_quote", cell: cells.length };
      cells.push(closed === at ? text.slice(at, end) : quotedCell(text, at, closed, end));
      at = end + 1;
    }
    const isMultiline = stop > firstStop;
    // Tab-separated values have no quoting by their own definition, so a quote inside a cell is only text. Over several
    // lines that would hide a stray quote, which swallows the rows up to the next one.
    if (fault?.reason === "stray_quote" && this.#dialect.separator === "\t" && !isMultiline) fault = undefined;
    return this.#record(stop, cells, isMultiline, fault);
  }

  #record(stop: number, cells: readonly string[], isMultiline: boolean, fault: Fault | undefined): CsvRecord {
    const text = this.#text;
    const start = this.#at;
    return {
      text: text.slice(start, stop),
      ending: text[stop] === "\r" && text[stop + 1] === "\n" ? "\r\n" : text.charAt(stop),
      line: this.#line,
      cells,
      isMultiline,
      followsEmptyRow: this.#followsEmptyRow,
      fault: stop - start > MAX_RECORD_LENGTH || cells.length > MAX_CELLS ? { reason: "long_row", cell: 0 } : fault,
    };
  }
}

/** The records of a whole text. */
export function* recordsOf(text: string, dialect: Dialect): Generator<CsvRecord> {
  const cutter = new RecordCutter(dialect);
  cutter.push(text, true);
  for (let record = cutter.next(); record; record = cutter.next()) yield record;
}

type Finders = Readonly<Record<"separator" | "quote" | "lineFeed" | "carriageReturn", Finder>>;

function findersOf(text: string, separator: string): Finders {
  return {
    separator: new Finder(text, separator),
    quote: new Finder(text, '"'),
    lineFeed: new Finder(text, "\n"),
    carriageReturn: new Finder(text, "\r"),
  };
}

// Where text follows the closing quote, the quotes were not around the cell, so they stay.
function quotedCell(text: string, open: number, closed: number, end: number): string {
  const inner = text.slice(open + 1, closed - 1);
  const cell = inner.includes('"') ? replaced(inner, /""/g, () => '"') : inner;
  return closed === end ? cell : `"${cell}"${text.slice(closed, end)}`;
}

// The offset after the quote that closes the one at `open`, or -1. Two in a row stand for one (RFC 4180, section 2).
function afterQuotes(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at === -1 ? -1 : at + 1;
}

/** The length at which to look again at text that proved too short. Looking at every chunk would be quadratic. */
export function retryLength(length: number): number {
  return length > SHORT_RECORD ? Math.min(length * 2, MAX_RECORD_LENGTH + 1) : 0;
}

/** Where a cell starts. Past the last cell, it is where the last one starts. */
export function positionOfCell(record: CsvRecord, index: number, { separator, quotes }: Dialect): Position {
  const { text } = record;
  let start = 0;
  for (let passed = 0; passed < index; passed++) {
    const from = text[start] === '"' && quotes !== false ? afterQuotes(text, start) : start;
    const next = from === -1 ? -1 : text.indexOf(separator, from);
    if (next === -1) break;
    start = next + 1;
  }
  return positionIn(record, start);
}

function positionIn(record: Pick<CsvRecord, "text" | "line">, offset: number): Position {
  const { line, column } = positionAt(record.text, offset);
  return { line: record.line + line - 1, column };
}
