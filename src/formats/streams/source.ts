// The kinds of source that the streaming readers take, all turned into chunks of a modest size.
import { bytesIn, type TextSource } from "../reader.js";

/** A piece of a stream. */
export type Chunk = Uint8Array | string;

/** A web `ReadableStream`, by as much as is used of it, so that it needs no DOM types. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ readonly done: boolean; readonly value?: TextSource | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Text, bytes, a `Blob`, a web stream, or any async iterable of text or bytes, such as a Node stream. */
export type StreamSource = TextSource | { stream(): WebStream } | WebStream | AsyncIterable<TextSource>;

const SLICE_LENGTH = 65_536;

/** A chunk in short slices. None ends inside a surrogate pair. */
export function* slicesOf(chunk: Chunk): Generator<Chunk> {
  for (let start = 0; start < chunk.length; ) {
    let end = start + SLICE_LENGTH;
    if (typeof chunk === "string" && isHighSurrogateAt(chunk, end - 1)) end++;
    yield typeof chunk === "string" ? chunk.slice(start, end) : chunk.subarray(start, end);
    start = end;
  }
}

/** The chunks of a source, in slices. `undefined` stands for what is neither text nor bytes. */
export async function* chunksOf(source: StreamSource): AsyncGenerator<Chunk | undefined> {
  let half = "";
  for await (const piece of piecesOf(source)) {
    if (typeof piece === "string") {
      const text = half + piece;
      const end = text.length - Number(isHighSurrogateAt(text, text.length - 1));
      half = text.slice(end);
      yield* slicesOf(text.slice(0, end));
    } else {
      const bytes = bytesIn(piece);
      yield* bytes ? slicesOf(bytes) : [undefined];
    }
  }
  yield* slicesOf(half);
}

function piecesOf(source: StreamSource): AsyncIterable<unknown> | Iterable<unknown> {
  const has = (key: PropertyKey): boolean => typeof Object(source)[key] === "function";
  // Not every browser's web streams are iterable.
  if (has("getReader")) return piecesOfWebStream(source as WebStream);
  if (has(Symbol.asyncIterator)) return source as AsyncIterable<unknown>;
  return has("stream") ? piecesOfWebStream((source as { stream(): WebStream }).stream()) : [source];
}

async function* piecesOfWebStream(stream: WebStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // This stops a stream that is left early. It does nothing to one that has ended, and repeats the error of a failed one.
    await reader.cancel().finally(() => reader.releaseLock());
  }
}

function isHighSurrogateAt(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xd800;
}
