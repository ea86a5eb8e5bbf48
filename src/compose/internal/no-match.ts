import type { Issue, Messages, Path } from "../../core/issue.js";
import { once } from "../../core/once.js";
import { describeIssue } from "../../core/printable.js";
import { Problem, toIssue, type Wording } from "../../core/problem.js";
import type { PathProblem } from "../../core/run.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** `nearest` holds the issues of the member that was evidently meant, with their full paths. */
    no_match: { readonly nearest?: readonly Issue[] };
  }
}

/** The first of the nearest issues, after the name of its field, for the message of `no_match`. */
export function firstNearest(nearest: readonly Issue[] | undefined): string | undefined {
  const [first] = nearest ?? [];
  const field = first?.path.findLast((key) => typeof key === "string");
  return first && describeIssue({ path: field === undefined ? [] : [field], message: "" }) + first.message;
}

/** The words for input that no member of a union takes. */
export const unionWording: Wording<"no_match"> = {
  no_match: ({ nearest }) =>
    `does not match any of the allowed forms${nearest?.length ? ` (${firstNearest(nearest)})` : ""}`,
};

/** The problem with input that fits none of several forms. The nearest problems are sought only if it is reported. */
export class NoMatch extends Problem<"no_match"> {
  /** Their paths start at the value that did not match. */
  readonly nearest: () => readonly PathProblem[];

  constructor(findNearest: () => readonly PathProblem[]) {
    super("no_match", unionWording.no_match);
    this.nearest = once(findNearest);
    this.explain = (_input, _problem, path) => {
      const nearest = this.nearest().map((each) => issueUnder(path, each));
      return nearest.length > 0 ? new Problem(this.code, this.wording, { nearest }) : undefined;
    };
  }
}

/** The user's own message for a problem's code. */
export function ownMessageOf({ problem, messages }: PathProblem): Messages[string] | undefined {
  return messages?.[problem.code];
}

/** The problems, with the nearest ones in place of each `NoMatch` that has some and no message of the user's. */
export function flattened(problems: readonly PathProblem[]): PathProblem[] {
  return problems.flatMap((outer) => {
    const isOpen = outer.problem instanceof NoMatch && ownMessageOf(outer) === undefined;
    const nearest = isOpen ? (outer.problem as NoMatch).nearest() : [];
    return nearest.length > 0 ? nearest.map((inner) => ({ ...inner, path: [...outer.path, ...inner.path] })) : [outer];
  });
}

function issueUnder(start: Path, { problem, path, messages }: PathProblem): Issue {
  const plain = problem instanceof NoMatch ? new Problem(problem.code, problem.wording) : problem;
  return toIssue(plain, [...start, ...path], messages);
}
