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
  parts?: Map<string, Place> | undefined;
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

/** Gives each issue the position of its value. One about a value that is absent gets that of the nearest parent. */
export function locate(issues: readonly Issue[], text: string, root: Place): Failure {
  const offsets = allIssues(issues).map((issue) => offsetOf(issue, root));
  const positions = new Map(positionsAt(text, offsets).map((position, index) => [offsets[index], position]));
  return failure(mapIssues(issues, (issue) => ({ ...issue, ...positions.get(offsetOf(issue, root)) })));
}

/** The failure of a document with problems. */
export function rejectText(problems: readonly TextProblem[], text: string): Failure {
  const offsets = problems.map(({ offset }) => offset);
  const positions = positionsAt(text, offsets);
  return failure(problems.map(({ problem, path }, index) => ({ ...toIssue(problem, path), ...positions[index] })));
}

function offsetOf({ code, path }: Issue, root: Place): number {
  let place = root;
  for (const key of path) {
    const part = place.parts?.get(String(key));
    if (!part) return place.start;
    place = part;
  }
  return code === "unknown_key" ? (place.keyStart ?? place.start) : place.start;
}
