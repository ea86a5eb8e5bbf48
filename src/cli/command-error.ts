import type { Issue } from "../core/issue.js";
import { describeIssue, printable } from "../core/printable.js";

/** The exit statuses. Of several files, the highest counts. */
export const EXIT = { valid: 0, invalid: 1, error: 2 } as const;

/** An issue, with its file if that is not the one being checked. */
export type Finding = Issue & { readonly file?: string | undefined };

/** What keeps the command, or its work on one file, from reaching a verdict. */
export class CommandError extends Error {
  readonly issue: Issue;
  readonly file: string | undefined;

  constructor(cause: string | Issue, file?: string) {
    super(typeof cause === "string" ? cause : cause.message);
    this.issue = typeof cause === "string" ? wholeIssue("not_checked", cause) : cause;
    this.file = file;
  }
}

/** An issue with a whole file, row or value. */
export function wholeIssue(code: string, message: string): Issue {
  return { code, message, path: [], params: {} };
}

/** The first line of what was thrown, which need not be an `Error` if a user's code threw it. */
export function messageOf(thrown: unknown): string {
  const message = typeof thrown === "object" ? (thrown as Error | null)?.message : String(thrown);
  return (typeof message === "string" && message.trim().split(/[\r\n]/, 1)[0]) || "an error without a message";
}

/** What was thrown, as a finding. */
export function findingOf(thrown: unknown): Finding {
  const { issue, file } = thrown instanceof CommandError ? thrown : new CommandError(messageOf(thrown));
  return { ...issue, file };
}

/** The one line that tells a finding on standard error. */
export function lineOf(finding: Finding, label = ""): string {
  const place = [finding.file, finding.line, finding.column].filter((part) => part !== undefined).join(":");
  return `proofmark: ${label}${place && `${printable(place)}: `}${describeIssue(finding)}\n`;
}

/** The one line that tells a warning on standard error. */
export function warningLineOf(warning: Finding): string {
  return lineOf({ ...warning, message: `${warning.message} (${warning.code})` }, "warning: ");
}
