// What every type that steps into parts does on its way in and out.

import { tooDeep } from "../../core/depth.js";
import { isArray, isRecord } from "../../core/inspect.js";
import type { Messages } from "../../core/issue.js";
import type { InputKind } from "../../core/kind.js";
import { AS_IS, type Fit, NEVER, type Parser } from "../../core/parser.js";
import { absent, wrongType } from "../../core/primitive.js";
import { type Absence, leafAnswers, type Questions } from "../../core/questions.js";
import { nest, REJECTED, type Run, report, step } from "../../core/run.js";

/** The codes that any container can report. */
export type ContainerCode = "wrong_type" | "too_deep";

/** The members of a container's parser that follow from its kind and its parts. */
export function containerOf(
  kind: "array" | "object",
  parts: readonly Parser[],
  messages: Messages | undefined,
  empty?: Absence["empty"],
): Pick<Parser, "role" | "depth" | "fit" | keyof Questions> {
  return {
    ...leafAnswers(messages, { empty }),
    role: "container",
    depth: 1 + deepest(parts),
    fit: (given: InputKind): Fit => (given === kind ? AS_IS : NEVER),
  };
}

/** The greatest depth among some parsers. */
export function deepest(parts: readonly Parser[]): number {
  return parts.reduce((depth, part) => Math.max(depth, part.depth), 0);
}

/** Rejects input that a container cannot step into: it is of another kind, or else one level too deep. */
export function rejectEntry(
  input: unknown,
  kind: "array" | "object",
  run: Run,
  messages: Messages | undefined,
): typeof REJECTED {
  if (kind === "array" ? isArray(input) : isRecord(input)) return tooDeep(run, messages);
  return report(run, input === undefined ? absent(wrongType(kind)) : wrongType(kind), messages);
}

/** Reads one part, a level further down, and puts its problems under its key. */
export function readPart(parser: Parser, input: unknown, key: string | number, run: Run): unknown {
  const mark = run.problems.length;
  run.room--;
  const outcome = step(parser, input, run);
  run.room++;
  if (outcome === REJECTED) nest(run, mark, key);
  return outcome;
}

/** Is one part, a level further down, a value? Past the nesting limit nothing is, which ends a cycle. */
export function isPart(parser: Parser, value: unknown, run: Run): boolean {
  run.room--;
  const verdict = parser.is(value, run);
  run.room++;
  return verdict;
}

/** May `is` step one level further down? */
export function hasRoom(run: Run): boolean {
  run.isHalted ||= run.room === 0;
  return !run.isHalted;
}

/** Is this input surely its own value, so that its type need not be called? Generated code makes the same test. */
export function isKept(keeps: Parser["keeps"], input: unknown, { source }: Run): boolean {
  if (!keeps || (source !== undefined && !source.onlyObjects)) return false;
  if (keeps[0] === "boolean") return typeof input === "boolean";
  if (keeps[0] === "string") return typeof input === "string" && input.length >= keeps[1] && input.length <= keeps[2];
  const isOfKind = keeps[0] === "integer" ? Number.isInteger(input) : Number.isFinite(input);
  return isOfKind && (input as number) >= keeps[1] && (input as number) <= keeps[2] && !Object.is(input, -0);
}
