// What the formats with rows share. Nothing is kept of a row once it is validated, and copied under `--pass`.
import type { Issue } from "../../core/issue.js";
import type { Batch } from "../../formats/streams/batch.js";
import { CommandError, wholeIssue } from "../command-error.js";
import { chunksOf } from "../files.js";
import type { Job } from "./job.js";
import { isTooLarge } from "./read-document.js";
import { Tape } from "./tape.js";

/** One of the streaming readers. */
export interface RowFormat {
  readonly read: (source: AsyncIterable<Uint8Array>) => AsyncIterable<Batch>;
  /** Gives a row's issues with paths that start inside the row, if the reader's do not. */
  readonly withinRow?: (issues: readonly Issue[]) => readonly Issue[];
}

/** Checks a stream row by row. */
export async function checkRows({ file, host, flags, findings }: Job, { read, withinRow }: RowFormat): Promise<void> {
  const tape = new Tape(flags.encoding);
  let rowCount = 0;

  async function passUpTo(line: number): Promise<void> {
    const bytes = tape.release(line);
    await findings.pass?.(bytes);
  }

  function report(issues: readonly Issue[]): Promise<void> {
    demandReadable(issues[0] as Issue);
    return findings.add(issues, (listed) => new Map(listed.map(({ line = 0 }) => [line, tape.textOf(line)])));
  }

  for await (const { rows, pendingLine, failure } of read(tape.record(chunksOf(file, host)))) {
    for (const { line, result } of rows) {
      rowCount++;
      if (result.ok) continue;
      // A row above a CSV header has only a title before it, which is nothing to pass on.
      if (findings.pass && result.error.params.hint !== "above_header") await passUpTo(line);
      await report(withinRow?.(result.issues) ?? result.issues);
      if (findings.isOver()) return findings.countRows(rowCount);
    }
    await findings.countRows(rowCount);
    await passUpTo(pendingLine);
    if (failure) return report(failure.issues);
    if (findings.isOver()) return;
  }
  await passUpTo(Number.POSITIVE_INFINITY);
}

// These say nothing of the data, so they leave no verdict.
function demandReadable({ column: _, ...issue }: Issue): void {
  if (isTooLarge(issue)) throw new CommandError(issue);
  if (issue.params.reason === "utf32") throw new CommandError(wholeIssue("unreadable", issue.message));
}
