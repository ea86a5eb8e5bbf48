// What is worked out only once JSON text, or the value in it, has been rejected.
import type { Issue } from "../../core/issue.js";
import { hinted } from "../../core/problem.js";
import { withCause } from "../causes.js";
import { repeatedKey } from "../document-issues.js";
import type { Place, TextProblem } from "../places.js";
import { walk } from "./walk.js";
import { type JsonReason, jsonHints } from "./wording.js";

/** The first problem of text that is not valid, or too deep, with its cause where that can be told. */
export function firstProblemOf(text: string, maxDepth: number): TextProblem {
  const found = walk(text, maxDepth) as TextProblem;
  const { reason } = found.problem.params as { readonly reason?: JsonReason };
  if (reason === undefined) return found;
  const isLines = reason === "extra_text" && isSecondLine(text, found.offset);
  return isLines ? { ...found, problem: hinted(found.problem, jsonHints, "json_lines") } : withCause(found, text);
}

// Does another value start here, on a line of its own, after one that took a single line?
function isSecondLine(text: string, offset: number): boolean {
  const before = text.slice(0, offset).trimStart();
  const first = before.trimEnd();
  return /[-[{"\d]/.test(text.charAt(offset)) && !/[\r\n]/.test(first) && /[\r\n]/.test(before.slice(first.length));
}

/** The first `maxIssues` repeated keys of text that is otherwise valid. */
export function repeatedKeysOf(text: string, maxIssues: number): TextProblem[] {
  const problems: TextProblem[] = [];
  const keysByDepth: (Set<unknown> | undefined)[] = [];
  walk(text, Number.POSITIVE_INFINITY, (path, _, keyStart) => {
    keysByDepth[path.length] = undefined;
    if (keyStart === undefined || problems.length >= maxIssues) return;
    const keys = keysByDepth[path.length - 1] ?? new Set();
    if (keys.has(path.at(-1))) problems.push(repeatedKey(keyStart, path));
    keysByDepth[path.length - 1] = keys.add(path.at(-1));
  });
  return problems;
}

/** The places, in valid text, of just those values that lie on the paths of the issues. */
export function placesOf(text: string, issues: readonly Issue[]): Place {
  const wanted = pathTree(issues);
  // At each depth, what is wanted of the value being walked, and its place.
  const open: ({ readonly wanted: PathTree; readonly place: Place & { parts: Map<string, Place> } } | undefined)[] = [];
  walk(text, Number.POSITIVE_INFINITY, (path, start, keyStart) => {
    const parent = open[path.length - 1];
    const key = String(path.at(-1));
    const below = path.length === 0 ? wanted : parent?.wanted.get(key);
    const entry = below && { wanted: below, place: { start, keyStart, parts: new Map() } };
    open[path.length] = entry;
    if (entry) parent?.place.parts.set(key, entry.place);
  });
  return open[0]?.place as Place;
}

type PathTree = Map<string, PathTree>;

function pathTree(issues: readonly Issue[]): PathTree {
  const root: PathTree = new Map();
  for (const { path } of issues) {
    let tree = root;
    for (const key of path.map(String)) {
      if (!tree.has(key)) tree.set(key, new Map());
      tree = tree.get(key) as PathTree;
    }
  }
  return root;
}
