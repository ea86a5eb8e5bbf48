// Reads a stream that has one row on each line.
import { mapIssues } from "../../core/nearest.js";
import type { Parser } from "../../core/parser.js";
import type { Problem } from "../../core/problem.js";
import { type Failure, failure, type Result } from "../../core/result.js";
import { guardSecrets } from "../../core/secrets.js";
import { spend, withinBudget } from "../budget.js";
import { type ChunkDecoder, chunkDecoder, type DecodeReason, problemOf, withoutMarks } from "../decode.js";
import { isLargerThan, READER_DEFAULTS, rejection, type TextReaderOptions, tooLarge } from "../reader.js";
import { type Batch, batchesOf, type ChunkReader, type Row } from "./batch.js";
import type { Chunk, StreamSource } from "./source.js";

type LineOptions = Pick<TextReaderOptions, "encoding" | "maxBytes">;

/** The bytes of heap for each character of an unfinished line: two in its pieces, and two once they are joined. */
const HELD_COST = 4;

/** A format with one row on each line. */
export interface LineFormat {
  /** The type of a row, which may hold a secret. */
  readonly parser: Parser;
  /** Makes the format's own problem for bad bytes. */
  readonly invalid: (reason: DecodeReason) => Problem;
  readonly read: (text: string) => Result<unknown>;
}

/**
 * The results for the lines that are not blank, with the line in each issue. Bad bytes spoil only the line that they
 * are in. A line over `maxBytes` ends the stream.
 */
export function lineBatches(
  source: StreamSource,
  format: LineFormat,
  options: LineOptions = {},
): AsyncGenerator<Batch> {
  return batchesOf(source, new LineReader(format, options));
}

class LineReader implements ChunkReader {
  pendingLine = 1;
  failure: Failure | undefined;
  readonly #decode: ChunkDecoder;
  readonly #maxBytes: number;
  readonly #format: LineFormat;
  /** The start of a line that has not ended. */
  #held = "";
  /** The last chunk ended in a CR, so an LF may follow that ends no line. */
  #isAfterReturn = false;
  #hasBytes = false;

  constructor(format: LineFormat, { encoding, maxBytes = READER_DEFAULTS.maxBytes }: LineOptions) {
    this.#decode = chunkDecoder({ encoding, marksBadBytes: true });
    this.#maxBytes = maxBytes;
    this.#format = format;
  }

  *read(chunk: Chunk, isLast: boolean): Generator<Row> {
    this.#hasBytes ||= typeof chunk !== "string";
    const decoded = this.#decode(chunk, isLast);
    const cause = problemOf(decoded, this.#format.invalid);
    if (cause) return this.#fail(rejection(cause));
    const { text } = decoded;
    const maxBytes = this.#maxBytes;
    const lines = (this.#isAfterReturn ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    if (text !== "") this.#isAfterReturn = text.endsWith("\r");
    lines[0] = this.#held + lines[0];
    this.#held = isLast ? "" : (lines.pop() as string);
    for (const each of lines) {
      if (isLargerThan(each, maxBytes)) return this.#fail(tooLarge(maxBytes, "maxBytes"));
      const line = this.pendingLine++;
      // Files that were joined may each have had a mark.
      const row = withoutMarks(each);
      if (row.trim() !== "") yield { line, result: guardSecrets(this.#format.parser, this.#resultOf(row, line)) };
    }
    if (this.#held.length > maxBytes) return this.#fail(tooLarge(maxBytes, "maxBytes"));
    const overBudget = withinBudget("", { maxBytes }, () => spend(HELD_COST * this.#held.length));
    if (overBudget) this.#fail(overBudget);
  }

  #resultOf(text: string, line: number): Result<unknown> {
    const badAt = this.#hasBytes ? text.search(/\p{Cs}/u) : -1;
    if (badAt !== -1) return rejection(this.#format.invalid("bad_encoding"), { line, column: badAt + 1 });
    const result = this.#format.read(text);
    return result.ok ? result : failure(mapIssues(result.issues, (issue) => ({ ...issue, line })));
  }

  #fail({ error }: Failure): void {
    const placed = failure([{ ...error, line: this.pendingLine, column: 1 }]);
    this.failure = guardSecrets(this.#format.parser, placed) as Failure;
  }
}
