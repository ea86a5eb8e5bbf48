import type { Issue } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";

/** Issues without the first step of their paths, which tells their row or document. */
export function withinItem(issues: readonly Issue[]): Issue[] {
  return mapIssues(issues, (issue) => ({ ...issue, path: issue.path.slice(1) }));
}
