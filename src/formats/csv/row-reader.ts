// Reads CSV chunk by chunk, holding no more than one chunk, one unfinished record and the footer.
import { type Parser, parserOf } from "../../core/parser.js";
import { hinted, type Problem, problem } from "../../core/problem.js";
import type { Failure, Result } from "../../core/result.js";
import { guardSecrets } from "../../core/secrets.js";
import type { Type } from "../../core/type.js";
import { withinBudget } from "../budget.js";
import { type ChunkDecoder, chunkDecoder, type Decoded, problemOf } from "../decode.js";
import { isLargerThan, rejection, sizeProblem, type Warn, warnerOf } from "../reader.js";
import type { ChunkReader, Row } from "../streams/batch.js";
import type { Chunk } from "../streams/source.js";
import { Headings } from "./headings.js";
import { type Layout, layoutOf } from "./layout.js";
import { type CsvOptions, csvOptions, demandRowType, type FromCsvOptions } from "./options.js";
import { type CsvRecord, MAX_RECORD_LENGTH, positionOfCell, RecordCutter, retryLength } from "./records.js";
import { type Pending, Table } from "./table.js";
import { csvHints, csvWarnings, invalidCsv } from "./wording.js";

/** How many rejected last rows may be called a footer. */
const MAX_PENDING = 32;

/** Reads a stream of CSV by a row's type. Rows and issues are the same wherever the chunks are cut. */
export class RowReader implements ChunkReader {
  /** `maxIssues` and `maxBytes` hold for each row. */
  readonly options: CsvOptions;
  readonly #type: Type;
  readonly #parser: Parser;
  readonly #headings: Headings;
  readonly #warn: Warn;
  readonly #decode: ChunkDecoder;
  readonly #footer: number;
  readonly #maxBytes: number;
  /** The text so far, until there is enough to tell the layout. */
  #head = "";
  #retryAt = 0;
  #body: { readonly layout: Layout; readonly cutter: RecordCutter } | undefined;
  readonly #titleLines: number[] = [];
  #table: Table | undefined;
  /** The rows that would be the footer if the file ended here, by their count. */
  readonly #held = new Map<number, CsvRecord>();
  #heldCount = 0;
  /** The latest rows, while each is rejected and looks like a footer. */
  readonly #pending: { readonly line: number; readonly result: Pending }[] = [];
  #rowCount = 0;
  #failure: Failure | undefined;
  /** The line of the record whose end could not be found. */
  #faultLine: number | undefined;

  constructor(owner: string, type: Type, options?: FromCsvOptions) {
    demandRowType(owner, type);
    this.options = csvOptions(owner, options);
    this.#footer = this.options.footer ?? 0;
    this.#maxBytes = this.options.maxBytes;
    this.#type = type;
    this.#parser = parserOf(type, owner);
    this.#headings = new Headings(type);
    this.#warn = warnerOf(this.#parser, this.options);
    const fallback = "windows-1252";
    const onFallback = (): void => this.#warn(problem(csvWarnings, "guessed_encoding", { encoding: fallback }));
    this.#decode = chunkDecoder({ encoding: this.options.encoding, fallback, onFallback });
  }

  get pendingLine(): number {
    if (!this.#body || !this.#table || this.#table.failure) return 1;
    const first = this.#pending[0] ?? this.#held.get(this.#heldCount - this.#held.size);
    return first?.line ?? this.#faultLine ?? this.#body.cutter.line;
  }

  get failure(): Failure | undefined {
    return this.#failure && (guardSecrets(this.#parser, this.#failure) as Failure);
  }

  *read(chunk: Chunk, isLast: boolean): Generator<Row> {
    const decoded = wellFormed(this.#decode(chunk, isLast));
    const cause = problemOf(decoded, invalidCsv);
    const text = this.#body ? decoded.text : this.#start(decoded.text, isLast || !!cause);
    if (!this.#body || this.#failure) return;
    const { layout, cutter } = this.#body;
    cutter.push(text, isLast && !cause, isLast || !!cause);
    for (let given = cutter.next(); given; given = cutter.next()) {
      const record = this.#rowOf(given, layout);
      if (this.#failure) break;
      if (!record) continue;
      const { line } = record;
      const result = this.#resultOf(record);
      if (typeof result === "function") {
        if (this.#pending.push({ line, result }) > MAX_PENDING) yield* this.#settled(false, 1);
        continue;
      }
      if (this.#pending.length > 0) yield* this.#settled(false);
      yield { line, result: guardSecrets(this.#parser, result) };
    }
    if (cause) this.#failure ??= rejection(cause, cutter.position);
    if (isLast || this.#failure) yield* this.#settled(!this.#failure);
    // An empty file is an empty table, where the type needs no column.
    if (isLast && !this.#table && (this.#headings.needsColumns || this.options.header)) {
      this.#failure ??= rejection(invalidCsv("no_header"), { line: 1, column: 1 });
    }
  }

  #settled(isFooter: boolean, count = this.#pending.length): Row[] {
    const rows = this.#pending.splice(0, count);
    return rows.map(({ line, result }) => ({ line, result: guardSecrets(this.#parser, result(isFooter)) }));
  }

  // Gives all the text so far, once it shows the layout.
  #start(text: string, isWhole: boolean): string {
    const head = this.#head + text;
    this.#head = head;
    const isNews = head.length >= MAX_RECORD_LENGTH || /[\r\n]/.test(text);
    if (!isWhole && (head.length < this.#retryAt || !isNews)) return "";
    this.#retryAt = retryLength(head.length);
    const layout = layoutOf(head, isWhole, this.#headings, this.options);
    if (!layout) return "";
    this.#body = { layout, cutter: new RecordCutter(layout) };
    this.#head = "";
    if (this.options.columns) this.#open(layout, this.options.columns);
    return head;
  }

  // The row of data, if any, that can be read now that this record has come.
  #rowOf(record: CsvRecord, layout: Layout): CsvRecord | undefined {
    const { line, fault } = record;
    if (this.#table && !fault && this.#footer === 0) return record;
    const isAbove = line < (layout.headerLine ?? 0);
    const isHeader = !isAbove && !this.#table;
    if (fault && (isHeader || fault.reason !== "stray_quote")) {
      this.#faultLine = line;
      this.#failure = rejection(invalidCsv(fault.reason), positionOfCell(record, fault.cell, layout));
    } else if (isHeader) this.#readHeader(record, layout);
    else if (!isAbove) return this.#beforeFooter(record);
    else if (layout.dataLines.includes(line)) return record;
    else this.#titleLines.push(line);
    return undefined;
  }

  #readHeader(record: CsvRecord, layout: Layout): void {
    const { header = record.line } = this.options;
    if (record.line === header) this.#open(layout, record.cells, record);
    else this.#failure = rejection(noHeader("no_heading"), { line: header, column: 1 });
    const [line] = this.#titleLines;
    if (line === undefined || this.#failure) return;
    this.#warn(problem(csvWarnings, "skipped_lines", { count: this.#titleLines.length }), { line, column: 1 });
  }

  #open(dialect: Layout, names: readonly string[], header?: CsvRecord): void {
    const spec = { type: this.#type, headings: this.#headings, dialect, options: this.options };
    // A stream has no budget as a whole, but its header alone may be too wide for the heap.
    const table = withinBudget("", this.options, () => new Table(spec, names, header));
    if (table instanceof Table) this.#table = table;
    this.#failure = table instanceof Table ? table.failure : table;
  }

  #beforeFooter(record: CsvRecord): CsvRecord | undefined {
    this.#held.set(this.#heldCount, record);
    const count = this.#heldCount++ - this.#footer;
    const released = this.#held.get(count);
    this.#held.delete(count);
    return released;
  }

  #resultOf(record: CsvRecord): Result<unknown> | Pending {
    const index = this.#rowCount++;
    const maxBytes = this.#maxBytes;
    if (this.#table && !isLargerThan(record.text, maxBytes)) return this.#table.read(record, index);
    const cause = this.#table ? sizeProblem(maxBytes, "maxBytes") : noHeader("above_header");
    return rejection(cause, { line: record.line, column: 1 }, [index]);
  }
}

function noHeader(hint: "no_heading" | "above_header"): Problem {
  return hinted(invalidCsv("no_header"), csvHints, hint);
}

// No file can hold half of a surrogate pair, so text with one was decoded wrongly.
function wellFormed(decoded: Decoded): Decoded {
  const half = decoded.text.search(/\p{Cs}/u);
  return half === -1 ? decoded : { text: decoded.text.slice(0, half), cause: "bad_encoding" };
}
