// Forms, the environment and CSV rows are all flat lists of named text. Each is read by first growing it into a tree.
import { tagOf } from "../../core/inspect.js";
import type { InputKind } from "../../core/kind.js";

/** One step of a name: a key or an index, or `null` for the `[]` that adds an item. */
export type Segment = string | null;

// In bytes of heap, with the share of the plain data that a type is then given.
const VALUE_COST = 40;
const BRANCH_COST = 360;
const MAP_COST = 200;

/** Everything that was given under one name. */
export class Branch {
  /** What was given for the name itself, in order. `a[][b]` adds a branch here. */
  values: unknown[] = [];
  children: Map<string, Branch> | undefined;
  /** The name ended in `[]`. */
  isList = false;
  /** One of `values` is not blank. */
  hasValue = false;
  /** Something under `children` is not blank. */
  hasParts = false;

  get isBlank(): boolean {
    return !this.hasValue && !this.hasParts;
  }
}

/** Is this white space at most, or the nameless, empty file that a browser sends for an unused file input? */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  return tagOf(value) === "File" && (value as File).name === "" && (value as File).size === 0;
}

/** Puts a value into a tree, and tells about how many bytes of heap that took. */
export function insert(root: Branch, path: readonly Segment[], value: unknown): number {
  const isFilled = !isBlank(value);
  let branch = root;
  let cost = VALUE_COST;
  for (let depth = 0; depth < path.length; depth++) {
    const segment = path[depth] as Segment;
    if (segment === null) {
      branch.isList = true;
      if (depth === path.length - 1) break;
      const item = new Branch();
      add(branch, item, isFilled);
      branch = item;
      cost += BRANCH_COST;
    } else {
      branch.hasParts ||= isFilled;
      if (!branch.children?.has(segment)) cost += branch.children ? BRANCH_COST : BRANCH_COST + MAP_COST;
      branch = childOf(branch, segment);
    }
  }
  add(branch, isFilled ? value : "", isFilled);
  return cost;
}

/** The branch under a key, which is made if need be. */
export function childOf(branch: Branch, key: string): Branch {
  branch.children ??= new Map();
  let child = branch.children.get(key);
  if (!child) {
    child = new Branch();
    branch.children.set(key, child);
  }
  return child;
}

function add(branch: Branch, value: unknown, isFilled: boolean): void {
  // The first `push` would set room aside for 17 values.
  if (branch.values.length === 0) branch.values = [value];
  else branch.values.push(value);
  branch.hasValue ||= isFilled;
}

/** The children that are not blank. */
export function partsOf(branch: Branch): [string, Branch][] {
  return [...(branch.children ?? [])].filter(([, child]) => !child.isBlank);
}

/** Is this key a place in a list? */
export function isIndex(key: string): boolean {
  return /^(?:0|[1-9][0-9]*)$/.test(key);
}

/** A branch's one value, where that is all it holds, or else the branch. */
export function simplified(branch: Branch): unknown {
  return branch.values.length === 1 && !branch.isList && !branch.hasParts ? branch.values[0] : branch;
}

/** The branch as it would be with only the last of its values. One that is a list, or has parts, stays whole. */
export function lastOf(branch: Branch): Branch {
  if (branch.isList || branch.hasParts) return branch;
  const last = new Branch();
  insert(last, [], branch.values.at(-1));
  return last;
}

/** What a branch looks like before any type has a say. */
export function kindOfBranch(branch: Branch): InputKind {
  const isList = branch.hasParts ? partsOf(branch).every(([key]) => isIndex(key)) : branch.hasValue;
  return isList ? "array" : "object";
}
