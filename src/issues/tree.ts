import { getOwn, setOwn } from "../core/inspect.js";
import type { Issue, Path } from "../core/issue.js";
import { shownIssues } from "../core/nearest.js";

/** The messages of one value, and the trees of those of its parts that have any. */
export interface IssueTree<Entry = string> {
  readonly errors: Entry[];
  /** By key. */
  readonly properties: Partial<Record<string, IssueTree<Entry>>>;
  /** By index. */
  readonly items: Partial<Record<number, IssueTree<Entry>>>;
}

/**
 * Arranges messages in the shape of the input.
 * @example
 * const { issues = [] } = object({ tags: array(line({ max: 2 })) }).parse({ tags: ["abc"] });
 * issueTree(issues).properties.tags?.items[0]?.errors; // => ["must have at most 2 characters"]
 */
export function issueTree(issues: readonly Issue[]): IssueTree {
  return treeOf(issues, ({ message }) => message);
}

/** Arranges something of each issue by the issue's path. */
export function treeOf<Entry>(issues: readonly Issue[], entryOf: (issue: Issue) => Entry): IssueTree<Entry> {
  const root = emptyTree<Entry>();
  for (const issue of shownIssues(issues)) issue.path.reduce(branch, root).errors.push(entryOf(issue));
  return root;
}

function emptyTree<Entry>(): IssueTree<Entry> {
  return { errors: [], properties: {}, items: {} };
}

function branch<Entry>(tree: IssueTree<Entry>, key: Path[number]): IssueTree<Entry> {
  const branches: IssueTree<Entry>["properties"] = typeof key === "number" ? tree.items : tree.properties;
  const child = getOwn(branches, String(key)) ?? emptyTree();
  setOwn(branches, String(key), child);
  return child;
}
