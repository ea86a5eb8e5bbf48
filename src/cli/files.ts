import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { READER_DEFAULTS, tooLarge } from "../formats/reader.js";
import { CommandError, messageOf, wholeIssue } from "./command-error.js";
import type { Host } from "./session.js";

/** The operand that stands for standard input. */
export const STDIN = "-";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EISDIR: "is a folder, not a file",
  EACCES: "cannot be read: permission denied",
};

/** What a report calls a file. */
export function nameOf(file: string): string {
  return file === STDIN ? "<stdin>" : file;
}

/** Rejects a call that would read standard input twice, and find it empty the second time. */
export function demandOneStdin(files: readonly unknown[]): void {
  if (files.filter((file) => file === STDIN).length > 1) throw new CommandError("standard input can be read only once");
}

/** The bytes of a file, read as they are asked for. */
export async function* chunksOf(file: string, host: Host): AsyncGenerator<Uint8Array> {
  try {
    yield* file === STDIN ? host.stdin : createReadStream(resolve(host.cwd(), file));
  } catch (error) {
    throw unreadable(error, file);
  }
}

/** All the bytes of a document, within the limit of `--max-bytes`. */
export async function bytesOf(file: string, host: Host, maxBytes = READER_DEFAULTS.maxBytes): Promise<Uint8Array> {
  const bytes = await gather(chunksOf(file, host), maxBytes);
  if (!bytes) throw new CommandError(tooLarge(maxBytes, "maxBytes").error, nameOf(file));
  return bytes;
}

/** All the bytes of a stream, or nothing as soon as it has too many. */
export async function gather(stream: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Words an error that the system gave for a file. */
export function unreadable(error: unknown, file: string): CommandError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? `cannot be read: ${messageOf(error)}`;
  return new CommandError(wholeIssue("unreadable", cause), nameOf(file));
}
