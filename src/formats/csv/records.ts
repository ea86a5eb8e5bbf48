// Cuts text into records, each with its place in the file. csv-parse cannot do this part: it miscounts lines after a
// CRLF in quotes, and a stream of it ends at the first malformed record.
import { type Position, positionAt } from "../position.js";

/** One row of a file, not yet cut into cells. */
export interface CsvRecord {
  /** Without its line ending. */
  readonly text: string;
  /** The line ending, which the last record may lack. */
  readonly ending: string;
  /** The line on which it starts. */
  readonly line: number;
  /** The offset in the file's text just after its line ending. */
  readonly end: number;
  /** Why its end cannot be found. No record follows such a one. */
  readonly cause?: "unclosed_quote" | "long_row";
}

/** The most UTF-16 code units in a record, which bounds the memory of a stream with a quote left open. */
export const MAX_RECORD_LENGTH = 16_777_216;

/** Past this, an unfinished record is scanned again only once it has doubled, which keeps the time linear. */
const SHORT_RECORD = 65_536;

/** Cuts a stream of text into records, leaving out empty lines. They are the same wherever the chunks end. */
export class RecordCutter {
  readonly #separator: string;
  #pending = "";
  #retryAt = 0;
  #offset = 0;
  #line = 1;

  constructor(separator: string) {
    this.#separator = separator;
  }

  /** The line on which the next record starts. */
  get line(): number {
    return this.#line;
  }

  /** The position after all the text so far. */
  get position(): Position {
    return positionIn({ text: this.#pending, line: this.#line }, this.#pending.length);
  }

  /** The records that this chunk completes. With `mustScan`, not even a long one waits for a later chunk. */
  push(chunk: string, isLast: boolean, mustScan: boolean = isLast): CsvRecord[] {
    this.#pending += chunk;
    if (this.#pending.length < this.#retryAt && !mustScan) return [];
    const text = this.#pending;
    const records: CsvRecord[] = [];
    let start = 0;
    while (start < text.length) {
      const record = this.#recordAt(text, start, isLast);
      if (!record) break;
      if (record.text !== "") records.push(record);
      if (record.cause) return records;
      start = record.end - this.#offset;
      this.#line = record.text.includes('"') ? positionIn(record, record.text.length).line + 1 : record.line + 1;
    }
    this.#offset += start;
    this.#pending = text.slice(start);
    this.#retryAt = retryLength(this.#pending);
    return records;
  }

  #recordAt(text: string, start: number, isLast: boolean): CsvRecord | undefined {
    const { stop, isOpen } = endOfRecord(text, start, this.#separator);
    const ending = text.startsWith("\r\n", stop) ? "\r\n" : text.charAt(stop);
    const end = this.#offset + stop + ending.length;
    const record = { text: text.slice(start, stop), ending, line: this.#line, end };
    if (stop - start > MAX_RECORD_LENGTH) return { ...record, cause: "long_row" };
    if (isLast) return isOpen ? { ...record, cause: "unclosed_quote" } : record;
    // A CR at the very end may be half of a CRLF.
    return ending === "" || (ending === "\r" && stop + 1 === text.length) ? undefined : record;
  }
}

/** The length at which to look again at text that proved too short. Looking at every chunk would be quadratic. */
export function retryLength(text: string): number {
  return text.length > SHORT_RECORD ? text.length * 2 : 0;
}

const QUOTE_OR_BREAK = /["\r\n]/g;

// Only a quote at the start of a cell opens it, so a stray one spoils no record but its own.
function endOfRecord(text: string, start: number, separator: string): { stop: number; isOpen: boolean } {
  QUOTE_OR_BREAK.lastIndex = start;
  while (QUOTE_OR_BREAK.test(text)) {
    const at = QUOTE_OR_BREAK.lastIndex - 1;
    if (text[at] !== '"') return { stop: at, isOpen: false };
    if (at > start && text[at - 1] !== separator) continue;
    const after = afterQuotes(text, at);
    if (after === -1) return { stop: text.length, isOpen: true };
    QUOTE_OR_BREAK.lastIndex = after;
  }
  return { stop: text.length, isOpen: false };
}

// The offset after the quote that closes the one at `open`, or -1. Two in a row stand for one (RFC 4180, section 2).
function afterQuotes(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at === -1 ? -1 : at + 1;
}

/** The offset in the file's text at which a record starts. */
export function startOf({ text, ending, end }: CsvRecord): number {
  return end - ending.length - text.length;
}

/** Where a cell starts. Past the last cell, it is where the last one starts. */
export function positionOfCell(record: CsvRecord, index: number, separator: string): Position {
  const { text } = record;
  let start = 0;
  for (let passed = 0; passed < index; passed++) {
    const from = text[start] === '"' ? afterQuotes(text, start) : start;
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
