// Where the values of a document stand in its text, and how issues get their positions from that.
import type { Issue, Path } from "../core/issue.js";
import { type Problem, toIssue } from "../core/problem.js";
import { type Failure, failure } from "../core/result.js";
import { positionsAt } from "./position.js";

/** The offsets of one value, and the places of its parts by key or by index as text. */
export interface Place {
  start: number;
  keyStart?: number | undefined;
  parts?: Map<string, Place> | undefined;
}

/** A fault in a document itself, which keeps any type from reading it. */
export interface Flaw {
  readonly problem: Problem;
  readonly offset: number;
  readonly path: Path;
}

/** Carries a flaw out of a recursive pass to its reader. It never reaches a user. */
export class FlawFound extends Error {
  declare readonly flaw: Flaw;

  constructor(flaw: Flaw) {
    super(flaw.problem.code);
    this.flaw = flaw;
  }
}

/** Gives each issue the position of its value. One about a value that is absent gets that of the nearest parent. */
export function locate(issues: readonly Issue[], text: string, root: Place): Failure {
  const offsets = issues.map((issue) => offsetOf(issue, root));
  return positioned(issues, text, offsets);
}

/** The failure of a document with flaws. */
export function refuseFlaws(flaws: readonly Flaw[], text: string): Failure {
  const issues = flaws.map(({ problem, path }) => toIssue(problem, path));
  const offsets = flaws.map(({ offset }) => offset);
  return positioned(issues, text, offsets);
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

function positioned(issues: readonly Issue[], text: string, offsets: readonly number[]): Failure {
  const positions = positionsAt(text, offsets);
  return failure(issues.map((issue, index) => ({ ...issue, ...positions[index] })));
}
