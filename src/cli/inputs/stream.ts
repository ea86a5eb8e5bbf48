// What the line-based formats share. Nothing is kept of a row once it is validated, and copied under `--pass`.

import type { Issue } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";
import { decodeReasons } from "../../formats/decode.js";
import { wholeIssue } from "../command-error.js";
import { chunksOf } from "../files.js";
import { type Block, blocksOf } from "./blocks.js";
import type { Job } from "./job.js";

/** A row that has been validated. */
export interface Row {
  /** The line on which it starts. */
  readonly line: number;
  readonly issues: readonly Issue[] | undefined;
}

/** Makes rows of the lines of one stream. */
export interface RowReader {
  /** The rows that this block completes. */
  read(block: Block): Iterable<Row>;
  /** The first line that may still turn out to be part of an invalid row. By default, none that was read. */
  pendingLine?(): number;
  /** What keeps the rest of the stream from being read, once there is such a thing. */
  failure?(): readonly Issue[] | undefined;
}

/** Checks a stream row by row. */
export async function checkRows({ file, host, flags, findings }: Job, reader: RowReader): Promise<void> {
  // The blocks that hold the lines from `settled` on.
  let blocks: Block[] = [];
  let settled = 1;
  let rowCount = 0;

  async function settleUpTo(line: number): Promise<void> {
    if (line <= settled) return;
    for (const block of blocks) await findings.pass?.(block.slice(settled, line));
    blocks = blocks.filter(({ nextLine }) => nextLine > line);
    settled = line;
  }

  function sourceLines(issues: readonly Issue[]): Map<unknown, string> {
    const lines = new Map<unknown, string>();
    for (const { line = 0 } of issues) {
      const source = blocks.find(({ firstLine, nextLine }) => line >= firstLine && line < nextLine)?.line(line);
      if (source?.isWhole) lines.set(line, source.text);
    }
    return lines;
  }

  for await (const block of blocksOf(chunksOf(file, host), flags)) {
    blocks.push(block);
    for (const { line, issues } of reader.read(block)) {
      rowCount++;
      if (!issues) continue;
      if (findings.pass) await settleUpTo(line);
      await findings.add(issues, sourceLines);
      if (findings.isOver()) return findings.countRows(rowCount);
    }
    await findings.countRows(rowCount);
    const failure = reader.failure?.();
    const isComplete = block.isLast && !failure;
    await settleUpTo(isComplete ? block.nextLine : (reader.pendingLine?.() ?? block.nextLine));
    if (failure) return findings.add(failure, sourceLines);
    if (findings.isOver()) return;
  }
}

/** The reader of a format with a row on each line that is not blank. `code` is that of a line with bad bytes. */
export function lineReader(code: string, validate: (text: string) => readonly Issue[] | undefined): RowReader {
  const badBytes = wholeIssue(code, decodeReasons.bad_encoding);
  return {
    *read(block) {
      let line = block.firstLine;
      for (const text of block.lines()) {
        if (typeof text !== "string") yield { line, issues: [{ ...badBytes, line, column: text.text.length + 1 }] };
        else if (text.trim() !== "") yield { line, issues: onLine(validate(text), line) };
        line++;
      }
    },
  };
}

function onLine(issues: readonly Issue[] | undefined, line: number): Issue[] | undefined {
  return issues && mapIssues(issues, (issue) => ({ ...issue, line }));
}
