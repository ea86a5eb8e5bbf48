import type { Issue } from "../../core/issue.js";
import { describeIssue, printable } from "../../core/printable.js";
import { variableOf } from "../../formats/env/variable.js";
import type { Finding } from "../command-error.js";

/** What is known of a file. It is filled in while the file is checked. */
export interface Verdict {
  readonly file: string;
  /** The issues that are listed. */
  readonly issues: Finding[];
  readonly warnings: Finding[];
  /** How many more issues there are. */
  omitted: number;
  /** Set where there may be more still. */
  isCountPartial: boolean;
  /** How many rows were read, if the file is a stream. */
  rows: number | undefined;
  /** Set where the file could not be checked to its end. The last issue says why. */
  hasError: boolean;
}

/** A form of report. Each function gives the text to write at that point. */
export interface Style {
  /** It shows a failed union by the issues of the member that was meant. */
  readonly isForPeople: boolean;
  readonly start: string;
  /** For an issue as soon as it is found. */
  issue?(issue: Issue, sourceLine: string | undefined, file: string): string;
  /** For a line on standard error. By default it is written as it is. */
  remark?(line: string): string;
  /** For the file with this number, from 1. */
  verdict(verdict: Verdict, number: number): string;
  end(fileCount: number): string;
}

/** The verdict on a file in which nothing has been found yet. */
export function emptyVerdict(file: string): Verdict {
  return { file, issues: [], warnings: [], omitted: 0, isCountPartial: false, rows: undefined, hasError: false };
}

/** An issue in one line, without its place. */
export function headingOf(issue: Issue): string {
  const variable = variableOf(issue);
  return describeIssue(variable ? { ...issue, path: [variable] } : issue);
}

const REMOTE = /^(?:[a-z][a-z\d+.-]+:\/\/|urn:)/i;

/** The path in a name, unless that stands for something else, as `<stdin>` and a URL do. */
export function pathOf(name: string): string | undefined {
  return /^<\w+>$/.test(name) || REMOTE.test(name) ? undefined : name;
}

/** A finding as a service shows it, on a file of the repository. */
export interface Annotation {
  readonly level: "warning" | "error";
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** The warnings and issues of a file. One that lies in a remote document goes on the file that needed it. */
export function annotationsOf({ file: checked, warnings, issues, hasError }: Verdict): Annotation[] {
  function annotationOf(level: Annotation["level"], finding: Finding): Annotation {
    const { code, file = checked, line, column } = finding;
    const isBlockedFromElsewhere = hasError && finding === issues.at(-1) && file !== checked;
    const message = headingOf(finding) + (isBlockedFromElsewhere ? `; ${printable(checked)} was not checked` : "");
    if (!REMOTE.test(file)) return { level, code, message, file, line, column };
    const place = [file, line, column].filter((part) => part !== undefined).join(":");
    return { level, code, message: `${printable(place)}: ${message}`, file: checked };
  }
  return [
    ...warnings.map((warning) => annotationOf("warning", warning)),
    ...issues.map((issue) => annotationOf("error", issue)),
  ];
}

/** A count with its noun, such as `1,234 issues`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A count with commas between its thousands. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
