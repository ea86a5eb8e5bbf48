// What the types made from JSON Schema, JSON Structure and JTD documents share.

import { composite } from "../core/composite.js";
import { tooDeep } from "../core/depth.js";
import { DefinitionError } from "../core/errors.js";
import { isArray, isRecord } from "../core/inspect.js";
import type { Issue, Path } from "../core/issue.js";
import { MAX_DEPTH, MAX_ISSUES } from "../core/limits.js";
import { AS_IS, messagesOf, NEVER, type Parser } from "../core/parser.js";
import { wrongType } from "../core/primitive.js";
import { describeIssue } from "../core/printable.js";
import { type Problem, toIssue } from "../core/problem.js";
import { leafAnswers } from "../core/questions.js";
import { isOver, REJECTED, type Run, report, startRun } from "../core/run.js";
import { isStackOverflow } from "../core/stack.js";
import type { Definition, Type } from "../core/type.js";

/** Takes the problems that a check finds. */
export interface Reporter {
  /** Notes a problem. The path is copied, so the caller may go on changing it. */
  report(problem: Problem, path: Path): void;
  /** Have enough problems been found? A loop over input should then stop. */
  isFull(): boolean;
}

/** What makes the type of one schema document differ from another. */
export interface DocumentSpec {
  /** The name for tools, such as `"jsonSchema"`. */
  readonly kind: string;
  /** The options in force. `messages` among them is honoured. */
  readonly options: object;
  /** Reports each problem in JSON data that is within the nesting limit. An integer in it may be a bigint. */
  readonly check: (data: unknown, reporter: Reporter) => void;
  /** A quicker way to know that `check` would report nothing. */
  readonly accepts?: ((data: unknown) => boolean) | undefined;
}

/** A problem in a schema document, and where in the document it is. */
export interface SchemaProblem {
  readonly problem: Problem;
  readonly path: Path;
}

const NOT_JSON = /* @__PURE__ */ wrongType("string", "number", "boolean", "null", "array", "object");

/** A type whose value and wire form are the input as it is: any JSON data in which `check` finds no problem. */
export function documentType<T extends Type>({ kind, options, check, accepts }: DocumentSpec): T {
  const definition = { kind, options } as Definition;
  const messages = messagesOf(definition);

  function read(input: unknown, run: Run): unknown {
    const textProblem = problemOf(input, run.room);
    if (textProblem)
      return textProblem.isTooDeep ? tooDeep(run, messages) : report(run, NOT_JSON, messages, ...textProblem.path);
    if (accepts?.(input)) return input;
    const mark = run.problems.length;
    const isFull = (): boolean => run.problems.length > mark && isOver(run);
    check(input, { isFull, report: (problem, path) => isFull() || report(run, problem, messages, ...path) });
    return run.problems.length === mark ? input : REJECTED;
  }

  const parser: Parser = {
    ...leafAnswers(messages),
    definition,
    role: "leaf",
    depth: Number.POSITIVE_INFINITY,
    read(input, run) {
      try {
        return read(input, run);
      } catch (error) {
        // A raised `maxDepth`, or many references to a level, can use the stack up before the limit is reached.
        if (isStackOverflow(error)) return tooDeep(run, messages);
        throw error;
      }
    },
    accepts: (input) => parser.read(input, startRun(MAX_DEPTH, 1)) !== REJECTED,
    is: (value, run) => parser.read(value, startRun(run.room, 1)) !== REJECTED,
    encode: (value) => value,
    fit: (given) => (given === "undefined" || given === "bytes" || given === "file" ? NEVER : AS_IS),
  };
  return composite(parser);
}

/** Throws a `DefinitionError` whose issues point into a schema document, if there are any problems. */
export function demandSound(factory: string, problems: readonly SchemaProblem[]): void {
  if (problems.length === 0) return;
  const issues = problems.slice(0, MAX_ISSUES).map(({ problem, path }) => toIssue(problem, [...path]));
  throw badDocument(factory, issues);
}

/** Throws a `DefinitionError` unless a document is JSON data within the nesting limit, and so safe to walk. */
export function demandJson(factory: string, document: unknown): void {
  const { issues } = documentType({ kind: factory, options: {}, check: () => {} }).parse(document);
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

interface TextProblem {
  readonly isTooDeep: boolean;
  readonly path: (string | number)[];
}

// Finds the first place at which input is not JSON data, or is nested more than `room` levels deep.
function problemOf(input: unknown, room: number): TextProblem | undefined {
  if (typeof input !== "object") {
    const isJson =
      typeof input === "string" || Number.isFinite(input) || typeof input === "boolean" || typeof input === "bigint";
    return isJson ? undefined : { isTooDeep: false, path: [] };
  }
  if (input === null) return undefined;
  const isList = isArray(input);
  if (!isList && !isPlainObject(input)) return { isTooDeep: false, path: [] };
  if (room === 0) return { isTooDeep: true, path: [] };
  if (isList) {
    for (let index = 0; index < input.length; index++) {
      const textProblem = problemOf(input[index], room - 1);
      if (textProblem) return under(index, textProblem);
    }
    return undefined;
  }
  for (const key of Object.keys(input)) {
    const textProblem = problemOf((input as Record<string, unknown>)[key], room - 1);
    if (textProblem) return under(key, textProblem);
  }
  return undefined;
}

// From any realm. An instance of a class would lose its class on the wire, and could inherit a field.
function isPlainObject(input: unknown): boolean {
  if (!isRecord(input)) return false;
  const prototype = Object.getPrototypeOf(input);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

function under(key: string | number, textProblem: TextProblem): TextProblem {
  textProblem.path.unshift(key);
  return textProblem;
}
