// Checks that choose among others: unions, `anyOf`, `oneOf`, `not` and conditions.
import type { Outline } from "../../compose/internal/meant-member.js";
import type { Problem } from "../../core/problem.js";
import type { JsonKind } from "../data.js";
import { NOT_ALLOWED } from "../problems.js";
import { ambiguity, noMatch } from "./branch-problems.js";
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
    return walk.reject(walk.sharedProblem(branches, data, () => noMatch(branches, data, walk)));
  }

  return byKind((kind) => {
    const fitting = branches.filter(({ kinds }) => kinds.includes(kind));
    const checks = fitting.map(({ check }) => check);
    if (checks.length === 1) return checks[0] as Check;
    if (checks.length === 0 && ofNoKind) return rejecting(ofNoKind);
    const branchOf = (check: Check): Branch => fitting[checks.indexOf(check)] as Branch;
    return (data, walk) => {
      let match: Check | undefined;
      for (const check of checks) {
        if (!check(data, walk.quiet)) continue;
        if (!isExclusive) return true;
        if (match)
          return walk instanceof ReportingWalk && walk.reject(ambiguity(branchOf(match), branchOf(check), data));
        match = check;
      }
      return match !== undefined || (walk instanceof ReportingWalk && reportNoMatch(fitting, data, walk));
    };
  });
}

/** Takes data that a check rejects. */
export function not(check: Check): Check {
  return (data, walk) => !check(data, walk.quiet) || walk.reject(NOT_ALLOWED);
}

/** Runs one of two checks, by the verdict of a third. */
export function ifThenElse(test: Check, ifMet: Check = ANY, ifNotMet: Check = ANY): Check {
  return (data, walk) => (test(data, walk.quiet) ? ifMet : ifNotMet)(data, walk);
}
