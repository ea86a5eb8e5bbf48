// Reads CSV chunk by chunk, holding no more than one chunk and one unfinished record.
import type { Failure, Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { type ChunkDecoder, chunkDecoder, type Decoded } from "../decode.js";
import { type Limits, rejection } from "../reader.js";
import { type Cells, cellsOf, filledCount } from "./cells.js";
import { columnsOf, fieldTest } from "./columns.js";
import { type Layout, layoutOf, sampleOf } from "./layout.js";
import { csvOptions, demandRowType, type FromCsvOptions } from "./options.js";
import { type CsvRecord, positionOfCell, RecordCutter, retryLength, startOf } from "./records.js";
import { Table } from "./table.js";
import { invalidCsv } from "./wording.js";

/** One row of data. A malformed one has issues like any other, and the rows after it are still read. */
export interface Row {
  /** The paths of its issues start with the row's index. */
  readonly result: Result<unknown>;
  /** The line on which it starts. */
  readonly line: number;
  /** Its offsets in the decoded text, not counting a byte-order mark. `end` is after its line ending. */
  readonly start: number;
  readonly end: number;
}

/** What one chunk completes. */
export interface Batch {
  readonly rows: readonly Row[];
  /** What keeps the rest of the file from being read: its header, its encoding or an open quote. It ends the stream. */
  readonly failure?: Failure | undefined;
}

/** Reads a stream of CSV by a row's type. Rows and issues are the same wherever the chunks are cut. */
export class RowReader {
  readonly #type: Type;
  readonly #options: FromCsvOptions & Limits;
  readonly #decode: ChunkDecoder;
  /** The text so far, until there is enough to tell the layout. */
  #head = "";
  #retryAt = 0;
  #body: { readonly layout: Layout; readonly cutter: RecordCutter } | undefined;
  #table: Table | undefined;

  /** `maxIssues` holds for each row, and `maxBytes` is the caller's to enforce. */
  constructor(type: Type, options?: FromCsvOptions) {
    demandRowType("fromCsv", type);
    this.#type = type;
    this.#options = csvOptions(options);
    this.#decode = chunkDecoder({ encoding: this.#options.encoding, fallback: "windows-1252" });
  }

  /** The first line that is neither in a row so far nor, with all above it, part of a sound header. */
  get pendingLine(): number {
    return this.#body && this.#table && !this.#table.failure ? this.#body.cutter.line : 1;
  }

  /** Takes the next chunk: bytes, or text without a byte-order mark. The last, which may be empty, has `isLast`. */
  push(chunk: Uint8Array | string, isLast = false): Batch {
    const decoded: Decoded = typeof chunk === "string" ? { text: chunk } : this.#decode(chunk, isLast);
    const { cause } = decoded;
    let { text } = decoded;
    if (!this.#body) {
      this.#head += text;
      const isWhole = isLast || cause !== undefined;
      if (!isWhole && this.#head.length < this.#retryAt) return { rows: [] };
      this.#retryAt = retryLength(this.#head);
      const sample = sampleOf(this.#head, isWhole);
      if (sample === undefined) return { rows: [] };
      const layout = layoutOf(sample, { ...this.#options, isField: fieldTest(this.#type) });
      this.#body = { layout, cutter: new RecordCutter(layout.separator) };
      [text, this.#head] = [this.#head, ""];
    }
    const { layout, cutter } = this.#body;
    const batch = this.#read(cutter.push(text, isLast && !cause, isLast || cause !== undefined), layout);
    if (batch.failure) return batch;
    if (cause) return { ...batch, failure: rejection(invalidCsv(cause), cutter.position) };
    return isLast && !this.#table ? { ...batch, failure: this.#failureOfEmptyFile() } : batch;
  }

  #read(all: readonly CsvRecord[], { separator, headerLine }: Layout): Batch {
    const records = all.filter(({ line }) => line >= headerLine);
    const cellLists = cellsOf(records, separator);
    const rows: Row[] = [];
    for (const [index, record] of records.entries()) {
      const { line, end, cause } = record;
      const cells = cellLists[index] as Cells;
      if (cause) {
        const cell = cause === "unclosed_quote" ? Number.POSITIVE_INFINITY : 0;
        return { rows, failure: rejection(invalidCsv(cause), positionOfCell(record, cell, separator)) };
      }
      if (filledCount(cells) === 0) continue;
      if (this.#table) {
        rows.push({ result: this.#table.read(record, cells), line, start: startOf(record), end });
      } else {
        const failure = this.#readHeader(record, cells, separator);
        if (failure) return { rows, failure };
      }
    }
    return { rows };
  }

  #readHeader(record: CsvRecord, cells: Cells, separator: string): Failure | undefined {
    if (typeof cells === "number")
      return rejection(invalidCsv("stray_quote"), positionOfCell(record, cells, separator));
    this.#table = new Table(this.#type, record, cells, { ...this.#options, separator });
    return this.#table.failure;
  }

  // An empty file is an empty table, where the type needs no column.
  #failureOfEmptyFile(): Failure | undefined {
    const needsColumns = columnsOf(this.#type, [], this.#options).problems.some(({ path }) => path.length > 0);
    return needsColumns ? rejection(invalidCsv("no_header"), { line: 1, column: 1 }) : undefined;
  }
}
