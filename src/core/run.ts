import type { Messages, Path } from "./issue.js";
import type { InputKind } from "./kind.js";
import { MAX_DEPTH, MAX_ISSUES } from "./limits.js";
import type { Parser } from "./parser.js";
import { type Problem, toIssue } from "./problem.js";
import { failure, type Result } from "./result.js";
import type { Tally } from "./tally.js";

/** What `Parser.read` gives in place of a value, once it has reported why. Every copy of the package shares it. */
export const REJECTED: unique symbol = Symbol.for("proofmark.refused");

/** A problem and its place. The path grows at the front as the parse returns, so valid input pays for no path. */
export interface PathProblem {
  readonly problem: Problem;
  path: Path;
  readonly messages: Messages | undefined;
}

/**
 * Lets a format decide what each type sees of its document: a YAML scalar as written, or every digit of a JSON
 * number. The document is a tree of the format's own nodes, and every step from a type to a part comes through here.
 * Text should stay a plain string, so that `trimmed` sees it.
 */
export interface Source {
  /** Has `parser` read `node`: a wrapper the node itself, a container its child nodes, and a leaf a plain value. */
  read(parser: Parser, node: unknown, run: Run): unknown;
  /** The kind of value that a node stands for. */
  kindOf(node: unknown): InputKind;
  /**
   * Has `parser` read what `change` makes of a node. `change` gets plain data, and what it leaves as it was keeps its
   * spelling. Without this, nodes must be plain data.
   */
  rewrite?(parser: Parser, node: unknown, change: (input: unknown) => unknown, run: Run): unknown;
  /** The keys that a node of the kind "object" has, each with its plain value if it has no parts. */
  fieldsOf?(node: unknown): ReadonlyMap<string, unknown>;
  /** Set where a node that is no object is its own value, so that generated code may hand it straight to its type. */
  readonly onlyObjects?: true;
  /** Set where every value is text, so that the pieces of one are spelled as whole values are. */
  readonly onlyText?: true;
}

/** The state of one parse. */
export interface Run {
  readonly problems: PathProblem[];
  /** How many more levels of arrays and objects the input may have. */
  room: number;
  /** Set once input is too deep: the last problem is then the only one that counts. */
  isHalted: boolean;
  readonly maxDepth: number;
  readonly maxIssues: number;
  source: Source | undefined;
  /** The fields of the last rejected object, with `REJECTED` for those that failed. See `partialOf`. */
  partial: Record<string, unknown> | undefined;
  /** Set inside a union that has to compare its members. */
  tally?: Tally | undefined;
  /** Set while a value is read for a callback that may change it, so that it must share no part with another. */
  isForCallback?: boolean | undefined;
  /** The value of each context token that was given. */
  context?: readonly { readonly token: object; readonly value: unknown }[] | undefined;
  /** Set where input is read only to answer `is` or to check a writer. A rule without its context is then skipped. */
  isInspection?: boolean | undefined;
  /** What `is` overlooks: rules, counts and further keys, or those and also the bounds of primitives. */
  leniency?: "rules" | "bounds" | undefined;
  /** What the parts of a recursive type have worked out so far, by the step that asked. */
  memo?: Map<unknown, unknown> | undefined;
}

/** A fresh run. */
export function startRun(maxDepth: number = MAX_DEPTH, maxIssues: number = MAX_ISSUES, source?: Source): Run {
  return { problems: [], room: maxDepth, isHalted: false, maxDepth, maxIssues, source, partial: undefined };
}

/** What one step of a recursive type has worked out in this run, by input. */
export function memoOf<Memory>(run: Run, asker: unknown): Map<unknown, Memory> {
  run.memo ??= new Map();
  if (!run.memo.has(asker)) run.memo.set(asker, new Map());
  return run.memo.get(asker) as Map<unknown, Memory>;
}

/** Has a part of a type read a part of the input. */
export function step(parser: Parser, input: unknown, run: Run): unknown {
  return run.source === undefined ? parser.read(input, run) : run.source.read(parser, input, run);
}

/** Has a parser read input that is not of the run's document, such as a default or the text inside a string. */
export function stepIn(source: Source | undefined, parser: Parser, input: unknown, run: Run): unknown {
  const outer = run.source;
  run.source = source;
  const outcome = step(parser, input, run);
  run.source = outer;
  return outcome;
}

/** Notes a problem with the value being read, or with one of its keys. */
export function report(run: Run, problem: Problem, messages?: Messages, ...path: Path): typeof REJECTED {
  run.problems.push({ problem, path, messages });
  return REJECTED;
}

/** Puts the problems from index `from` on under a key. */
export function nest(run: Run, from: number, key: string | number): void {
  for (let index = from; index < run.problems.length; index++) {
    const cause = run.problems[index] as PathProblem;
    cause.path = cause.path.length === 0 ? [key] : [key, ...cause.path]; // `unshift` takes 80 ns longer.
  }
}

/** Should a container stop looking for more problems? */
export function isOver(run: Run): boolean {
  return run.isHalted || run.problems.length >= run.maxIssues;
}

/** What the last rejected object did parse, and the names of the fields that failed. */
export function partialOf({ partial }: Run): { value: Record<string, unknown>; failed: string[] } | undefined {
  if (!partial) return undefined;
  const value = Object.fromEntries(Object.entries(partial).filter(([, outcome]) => outcome !== REJECTED));
  return { value, failed: Object.keys(partial).filter((name) => partial[name] === REJECTED) };
}

/** The result of a run whose outermost `read` gave `outcome`. */
export function finish(run: Run, outcome: unknown): Result<unknown> {
  if (outcome !== REJECTED) return { ok: true, value: outcome };
  const problems = !isOver(run)
    ? run.problems
    : run.isHalted
      ? run.problems.slice(-1)
      : run.problems.slice(0, run.maxIssues);
  return failure(problems.map(({ problem, path, messages }) => toIssue(problem, path, messages)));
}
