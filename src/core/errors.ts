import type { Issue } from "./issue.js";
import { shownFor } from "./nearest.js";
import { describeIssue } from "./printable.js";

/** Thrown by `parseOrThrow`. Its message lists the issues and, like them, never repeats the input. */
export class ParseError extends Error {
  override readonly name = "ParseError";
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super([...new Set(issues.flatMap(shownFor).map(describeIssue))].join("\n"));
    this.issues = issues;
  }
}

/** Thrown when a type is made from an unknown option, a bad option value or rules that nothing can satisfy. */
export class DefinitionError extends Error {
  override readonly name = "DefinitionError";
  /** Where a schema document is at fault. Empty for a factory's options. */
  declare readonly issues: readonly Issue[];

  constructor(message: string, issues: readonly Issue[] = []) {
    super(message);
    this.issues = issues;
  }
}
