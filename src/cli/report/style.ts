import type { Issue } from "../../core/issue.js";

/** What is known of a file once the work on it has ended. */
export interface Verdict {
  readonly file: string;
  /** The issues that are listed. */
  readonly issues: readonly Issue[];
  /** How many more there are. */
  readonly omitted: number;
  /** Set where there may be more still. */
  readonly isCountPartial: boolean;
  /** How many rows were read, if the file is a stream. */
  readonly rows: number | undefined;
  /** Set where the file could not be checked to its end. The last issue says why. */
  readonly hasError: boolean;
}

/** A form of report. Each member gives the text to write at that point. */
export interface Style {
  readonly start: string;
  /** For an issue as soon as it is found. */
  issue?(issue: Issue, sourceLine: string | undefined, file: string): string;
  /** For the file with this number, from 1. */
  verdict(verdict: Verdict, number: number): string;
  end(fileCount: number): string;
}

/** A count with its noun, such as `1,234 issues`. */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}
