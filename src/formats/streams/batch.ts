// Drives a reader of rows over a stream. Nothing is read ahead of the consumer, and nothing is kept behind it.
import type { Failure, Result } from "../../core/result.js";
import { notText } from "../reader.js";
import { type Chunk, chunksOf, type StreamSource } from "./source.js";

/** One row of data. A malformed one has issues like any other, and the rows after it are still read. */
export interface Row {
  /** The line on which it starts. */
  readonly line: number;
  readonly result: Result<unknown>;
}

/** How far a stream has been read. */
export interface Progress {
  /** The first line that may yet turn out to be part of an invalid row or header. */
  readonly pendingLine: number;
  /** What keeps the rest of the stream from being read. */
  readonly failure?: Failure | undefined;
}

/** Makes rows of the chunks of one stream. */
export interface ChunkReader extends Progress {
  /** The rows that a chunk completes, each validated as it is asked for. The last chunk may be empty. */
  read(chunk: Chunk, isLast: boolean): Iterable<Row>;
}

/** The rows that one chunk completes. */
export interface Batch extends Progress {
  readonly rows: readonly Row[];
}

/** A chunk that ends a long wait may complete any number of rows. */
const MAX_ROWS = 1024;

/** At least one batch for each chunk of a source. One with a `failure` is the last. */
export async function* batchesOf(source: StreamSource, reader: ChunkReader): AsyncGenerator<Batch> {
  function* batchesIn(chunk: Chunk, isLast: boolean): Generator<Batch> {
    let rows: Row[] = [];
    for (const row of reader.read(chunk, isLast)) {
      if (rows.push(row) < MAX_ROWS) continue;
      yield { rows, pendingLine: reader.pendingLine };
      rows = [];
    }
    yield { rows, pendingLine: reader.pendingLine, failure: reader.failure };
  }

  for await (const chunk of chunksOf(source)) {
    if (chunk === undefined) yield { rows: [], pendingLine: reader.pendingLine, failure: notText() };
    else yield* batchesIn(chunk, false);
    if (chunk === undefined || reader.failure) return;
  }
  yield* batchesIn("", true);
}

/** The result of each row, and then any failure of the stream. */
export async function* resultsOf(batches: AsyncIterable<Batch>): AsyncGenerator<Result<unknown>> {
  for await (const { rows, failure } of batches) {
    for (const { result } of rows) yield result;
    if (failure) yield failure;
  }
}
