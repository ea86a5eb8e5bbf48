// What the three schema languages share in reading a document: its options, its problems and its warnings.

import { DefinitionError } from "../core/errors.js";
import { getOwn, isRecord } from "../core/inspect.js";
import type { Issue, Path } from "../core/issue.js";
import { MAX_ISSUES } from "../core/limits.js";
import type { OptionRule } from "../core/options.js";
import { describeIssue } from "../core/printable.js";
import { type Problem, toIssue } from "../core/problem.js";
import { ANY } from "./checks/parts.js";
import { documentType } from "./document-type.js";

/** Documents by their URIs. */
export type Documents = Readonly<Record<string, unknown>>;

/** The option that every schema language takes. */
export interface WarningOption {
  /** Is called for each keyword that looks like a rule but has no effect. The issue's path leads into the document. */
  readonly onWarning?: ((issue: Issue) => void) | undefined;
}

/** The rule of `onWarning`. */
export const WARNING_RULE: OptionRule = [(value: unknown) => typeof value === "function", "a function"];

/** The rule of `documents`. */
export const DOCUMENTS_RULE: OptionRule = [isRecord, "an object of documents by URI"];

/** Where a document came from, for the command, which finds further ones itself. */
export interface Retrieval {
  /** The URI that it was read from. */
  readonly uri?: string | undefined;
  /** The part to validate by, as it follows a `#`. */
  readonly fragment?: string | undefined;
  /** Gives the document at an absolute URI that `documents` lacks, or `undefined`. */
  readonly find?: ((uri: string) => unknown) | undefined;
}

/** A problem in a schema document, and where in the document it is. */
export interface SchemaProblem {
  readonly problem: Problem;
  readonly path: Path;
}

/** Takes a problem or a warning, and its place in a document. */
export type Note = (problem: Problem, path: Path) => void;

/** The identifier that a schema gives itself. Draft-04 calls it `id`. */
export function declaredId(schema: unknown): string | undefined {
  const id = isRecord(schema) ? (getOwn(schema, "$id") ?? getOwn(schema, "id")) : undefined;
  return typeof id === "string" ? id : undefined;
}

/** Passes each note on once, though a schema may be read several times. */
export function withoutRepeats(note: Note): Note {
  const seen = new Set<string>();
  return (problem, path) => {
    const key = JSON.stringify([path, problem.params]);
    if (seen.has(key)) return;
    seen.add(key);
    note(problem, path);
  };
}

/** Gives each warning to the user's callback, if there is one. */
export function warningsTo({ onWarning }: WarningOption): Note {
  return onWarning ? withoutRepeats((problem, path) => onWarning(toIssue(problem, [...path]))) : () => {};
}

/** Throws a `DefinitionError` whose issues point into a schema document, if there are any problems. */
export function demandSound(factory: string, problems: readonly SchemaProblem[]): void {
  if (problems.length === 0) return;
  const issues = problems.slice(0, MAX_ISSUES).map(({ problem, path }) => toIssue(problem, [...path]));
  throw badDocument(factory, issues);
}

/** Throws a `DefinitionError` unless a document is JSON data within the nesting limit, and so safe to walk. */
export function demandJson(factory: string, document: unknown): void {
  const { issues } = documentType({ kind: factory, options: {}, check: ANY }).parse(document);
  if (issues) throw badDocument(factory, issues);
}

/** The error for a schema document with these issues. Its message gives the first. */
function badDocument(factory: string, issues: readonly Issue[]): DefinitionError {
  const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : "";
  return new DefinitionError(
    `${factory}: the schema is not valid: ${describeIssue(issues[0] as Issue)}${more}`,
    issues,
  );
}
