import { replaced } from "./replace.js";

/** A place in a text, from 1. A column counts UTF-16 code units, as JavaScript's strings and most editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The position of each offset, in one pass over the text. LF, CRLF and CR each end a line. */
export function positionsAt(text: string, offsets: readonly number[]): Position[] {
  const byOffset = new Map<number, Position>();
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  let hasBreak = lineBreak.test(text);
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    while (hasBreak && lineBreak.lastIndex <= offset) {
      line++;
      lineStart = lineBreak.lastIndex;
      hasBreak = lineBreak.test(text);
    }
    byOffset.set(offset, { line, column: offset - lineStart + 1 });
  }
  return offsets.map((offset) => byOffset.get(offset) as Position);
}

/** The position of one offset. */
export function positionAt(text: string, offset: number): Position {
  return positionsAt(text, [offset])[0] as Position;
}

/** The text with LF for every line ending. Positions in it are those of the original. */
export function withLineFeeds(text: string): string {
  return replaced(text, /\r\n?/g, () => "\n");
}
