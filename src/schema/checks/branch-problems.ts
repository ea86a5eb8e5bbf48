// What to say of data that fits no branch, or too many.
import { type Candidate, nearestProblems } from "../../compose/internal/meant-member.js";
import { NoMatch } from "../../compose/internal/no-match.js";
import { nearestWords } from "../../compose/internal/suggestion.js";
import { kindOf } from "../../core/inspect.js";
import { once } from "../../core/once.js";
import { hinted, type Problem } from "../../core/problem.js";
import type { PathProblem } from "../../core/run.js";
import { isStackOverflow } from "../../core/stack.js";
import { isObject, type JsonKind, type Members } from "../data.js";
import { AMBIGUOUS, NO_MATCH } from "../problems.js";
import { documentHints } from "../wording.js";
import type { Branch } from "./branches.js";
import type { ReportingWalk } from "./walk.js";

/** The problem with data that every branch rejects. */
export function noMatch(branches: readonly Branch[], data: unknown, walk: ReportingWalk): Problem {
  const problem = new NoMatch(() => nearestAmong(branches, data, walk));
  const keys = isObject(data) ? keysWanted(branches, data) : [];
  return keys.length > 0 && problem.nearest().length === 0
    ? hinted(NO_MATCH, documentHints, "needs_a_key", { keys })
    : problem;
}

/** The problem with data that two branches accept. */
export function ambiguity(one: Branch, other: Branch, data: unknown): Problem {
  if (!isObject(data)) return AMBIGUOUS;
  const [ours, theirs] = [keysMet(one, data), keysMet(other, data)];
  const [key, otherKey] = [ours.find((each) => !theirs.includes(each)), theirs.find((each) => !ours.includes(each))];
  if (key === undefined || otherKey === undefined) return AMBIGUOUS;
  return hinted(AMBIGUOUS, documentHints, "rival_keys", { key, otherKey });
}

// An absent key of each form that an object may have, or none at all if some form lacks no key.
function keysWanted(branches: readonly Branch[], data: Members): string[] {
  const keys = branches
    .filter(({ kinds }) => kinds.includes("object"))
    .map(({ outlines }) => outlines().map(({ required }) => required.find((key) => !Object.hasOwn(data, key))))
    .flatMap((absent) => (absent.length > 0 ? absent : [undefined]));
  return keys.every((key) => key !== undefined) ? [...new Set(keys)] : [];
}

function keysMet({ outlines }: Branch, data: Members): readonly string[] {
  return outlines().find(({ required }) => required.every((key) => Object.hasOwn(data, key)))?.required ?? [];
}

function nearestAmong(branches: readonly Branch[], data: unknown, walk: ReportingWalk): readonly PathProblem[] {
  const fields = isObject(data) ? new Map(Object.entries(data)) : undefined;
  try {
    const possible = branches.filter(({ kinds }) => kinds.length > 0);
    const candidates = possible.map(({ check, kinds, outlines }) => ({
      fitsKind: kinds.includes(kindOf(data) as JsonKind),
      outlines: fields ? outlines() : [],
      problems: once(() => walk.problemsOf(check, data)),
    }));
    const meant = typeof data === "string" ? preferringLists(candidates, data) : candidates;
    return nearestProblems(meant, { input: data, fields });
  } catch (error) {
    // This runs once the data has been rejected, so data that is too deep to explain stays a plain `no_match`.
    if (isStackOverflow(error)) return [];
    throw error;
  }
}

// A pattern beside an `enum` often takes the same words in any case. For a slip in one, the list says more.
function preferringLists(candidates: readonly Candidate[], text: string): readonly Candidate[] {
  const listed = candidates
    .flatMap(({ problems }) => problems())
    .flatMap(({ problem: { code, params } }) =>
      code === "wrong_value" ? (params as { expected: unknown[] }).expected : [],
    );
  if (nearestWords(text, listed).length === 0) return candidates;
  return candidates.filter(({ problems }) => problems().some(({ problem }) => problem.code !== "pattern_mismatch"));
}
