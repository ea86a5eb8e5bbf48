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
  EISDIR: "is a folder; name the files in it",
  EACCES: "cannot be read: permission denied",
};

/** What a report calls a file. */
export function nameOf(file: string): string {
  return file === STDIN ? "<stdin>" : file;
}

/** The files that a call names. None means standard input. */
export function filesOf(operands: readonly string[]): readonly string[] {
  return operands.length > 0 ? operands : [STDIN];
}

/** Rejects a call that would read standard input twice, and find it empty the second time. */
export function demandOneStdin(files: readonly (string | undefined)[]): void {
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

/** All the bytes of a file. */
export async function bytesOf(file: string, host: Host, maxBytes = READER_DEFAULTS.maxBytes): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunksOf(file, host)) {
    length += chunk.length;
    if (length > maxBytes) throw new CommandError(tooLarge(maxBytes).error, nameOf(file));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The trouble with a file for which the system gave this error. */
export function unreadable(error: unknown, file: string): CommandError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? `cannot be read: ${messageOf(error)}`;
  return new CommandError(wholeIssue("unreadable", cause), nameOf(file));
}
