// Checks that choose among others: unions, `anyOf`, `oneOf`, `not` and conditions.
import { nearestProblems, type Outline } from "../../compose/internal/meant-member.js";
import { NoMatch } from "../../compose/internal/no-match.js";
import { kindOf } from "../../core/inspect.js";
import type { Problem } from "../../core/problem.js";
import type { PathProblem } from "../../core/run.js";
import { isStackOverflow } from "../../core/stack.js";
import { isObject, type JsonKind } from "../data.js";
import { AMBIGUOUS, NOT_ALLOWED } from "../problems.js";
import { ANY, byKind, rejecting } from "./parts.js";
import { type Check, ReportingWalk } from "./walk.js";

/** One of several forms that a value may have. */
export interface Branch {
  readonly check: Check;
  /** It rejects data of any other kind. */
  readonly kinds: readonly JsonKind[];
  /** What it asks of an object. */
  readonly outlines: () => readonly Outline[];
  /** Is `false` where a tag in the data names another branch. */
  readonly fitsTags?: Check;
}

/** How `someOf` counts, and what it reports. */
export interface BranchOptions {
  /** Only one branch may match. */
  readonly isExclusive: boolean;
  /** The problem with data of a kind that no branch is for. By default it is `no_match`. */
  readonly ofNoKind?: Problem;
}

/** Takes data that fits a branch. If only one is for the data's kind and tags, its problems are the ones reported. */
export function someOf(branches: readonly Branch[], { isExclusive, ofNoKind }: BranchOptions): Check {
  function reportNoMatch(fitting: readonly Branch[], data: unknown, walk: ReportingWalk): boolean {
    const [meant, rival] = fitting.filter(({ fitsTags = ANY }) => fitsTags(data, walk.quiet));
    if (meant && !rival) return meant.check(data, walk);
    return walk.reject(walk.sharedProblem(branches, data, () => new NoMatch(() => nearestAmong(branches, data, walk))));
  }

  return byKind((kind) => {
    const fitting = branches.filter(({ kinds }) => kinds.includes(kind));
    const checks = fitting.map(({ check }) => check);
    if (checks.length === 1) return checks[0] as Check;
    if (checks.length === 0 && ofNoKind) return rejecting(ofNoKind);
    return (data, walk) => {
      let hasMatch = false;
      for (const check of checks) {
        if (!check(data, walk.quiet)) continue;
        if (!isExclusive) return true;
        if (hasMatch) return walk.reject(AMBIGUOUS);
        hasMatch = true;
      }
      return hasMatch || (walk instanceof ReportingWalk && reportNoMatch(fitting, data, walk));
    };
  });
}

function nearestAmong(branches: readonly Branch[], data: unknown, walk: ReportingWalk): readonly PathProblem[] {
  const fields = isObject(data) ? new Map(Object.entries(data)) : undefined;
  try {
    const possible = branches.filter(({ kinds }) => kinds.length > 0);
    const candidates = possible.map(({ check, kinds, outlines }) => ({
      fitsKind: kinds.includes(kindOf(data) as JsonKind),
      outlines: fields ? outlines() : [],
      problems: () => walk.problemsOf(check, data),
    }));
    return nearestProblems(candidates, { input: data, fields });
  } catch (error) {
    // This runs once the data has been rejected, so data that is too deep to explain stays a plain `no_match`.
    if (isStackOverflow(error)) return [];
    throw error;
  }
}

/** Takes data that a check rejects. */
export function not(check: Check): Check {
  return (data, walk) => !check(data, walk.quiet) || walk.reject(NOT_ALLOWED);
}

/** Runs one of two checks, by the verdict of a third. */
export function ifThenElse(test: Check, ifMet: Check = ANY, ifNotMet: Check = ANY): Check {
  return (data, walk) => (test(data, walk.quiet) ? ifMet : ifNotMet)(data, walk);
}
