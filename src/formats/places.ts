// Where the values of a document stand in its text, and how issues get their positions from that.

import type { Issue, Path } from "../core/issue.js";
import { allIssues, mapIssues } from "../core/nearest.js";
import { type Problem, toIssue } from "../core/problem.js";
import { type Failure, failure } from "../core/result.js";
import { positionsAt } from "./position.js";

/** The offsets of one value, and the places of its parts by key or by index as text. */
export interface Place {
  start: number;
  keyStart?: number | undefined;
  parts?: Pick<ReadonlyMap<string, Place>, "get"> | undefined;
}

/** A problem in a document itself, which keeps any type from reading it. */
export interface TextProblem {
  readonly problem: Problem;
  readonly offset: number;
  readonly path: Path;
}

/** Carries a problem out of a recursive pass to its reader. It never reaches a user. */
export class ProblemFound extends Error {
  declare readonly textProblem: TextProblem;

  constructor(textProblem: TextProblem) {
    super(textProblem.problem.code);
    this.textProblem = textProblem;
  }
}

/**
 * Gives each issue the position of its value. One about a value that is absent gets that of the nearest parent; any
 * other may be changed by `explain`.
 */
export function locate(
  issues: readonly Issue[],
  text: string,
  root: Place,
  explain: (issue: Issue, place: Place) => Issue = (issue) => issue,
): Failure {
  const offsets = allIssues(issues).map((issue) => find(issue, root).offset);
  const positions = new Map(positionsAt(text, offsets).map((position, index) => [offsets[index], position]));
  return failure(
    mapIssues(issues, (issue) => {
      const { offset, place } = find(issue, root);
      return { ...(place ? explain(issue, place) : issue), ...positions.get(offset) };
    }),
  );
}

/** The failure of a document with problems. */
export function rejectText(problems: readonly TextProblem[], text: string): Failure {
  const offsets = problems.map(({ offset }) => offset);
  const positions = positionsAt(text, offsets);
  return failure(problems.map(({ problem, path }, index) => ({ ...toIssue(problem, path), ...positions[index] })));
}

function find({ code, path }: Issue, root: Place): { readonly offset: number; readonly place?: Place } {
  let place = root;
  for (const key of path) {
    const part = place.parts?.get(String(key));
    if (!part) return { offset: place.start };
    place = part;
  }
  return { offset: code === "unknown_key" ? (place.keyStart ?? place.start) : place.start, place };
}
