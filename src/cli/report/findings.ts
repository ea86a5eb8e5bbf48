import type { Issue } from "../../core/issue.js";
import type { Finding } from "../command-error.js";

/** How many issues of one document or row are counted. A reader holds them all in memory. */
export const MAX_COUNTED = 250_000;

/** Gives the source lines of some issues, by number. */
export type SourceLines = (issues: readonly Issue[]) => ReadonlyMap<unknown, string | undefined>;

/** Where the check of one file puts what it finds. */
export interface Findings {
  /** Takes the issues of one document or row. */
  add(issues: readonly Issue[], sourceLines?: SourceLines): Promise<void>;
  /** Takes a warning. It fits a reader's `onWarning`. */
  readonly warn: (warning: Finding) => void;
  /** Copies valid input to standard output. It is there only under `--pass`. */
  readonly pass: ((bytes: Uint8Array) => Promise<void>) | undefined;
  /** Notes how many rows of a stream have been read so far. */
  countRows(rows: number): Promise<void>;
  /** Is there no use in reading on? */
  isOver(): boolean;
}

/** Issues in the order of their lines and columns. Those without a line come last. */
export function inLineOrder<Item extends Issue>(issues: readonly Item[]): Item[] {
  const lineOf = ({ line }: Issue): number => line ?? Number.MAX_SAFE_INTEGER;
  return issues.toSorted((a, b) => lineOf(a) - lineOf(b) || (a.column ?? 0) - (b.column ?? 0));
}
