import type { Issue } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";

/** Issues whose paths start inside their row or document, since the line tells which one that is. */
export function withinItem(issues: readonly Issue[]): Issue[] {
  return mapIssues(issues, (issue) => ({ ...issue, path: issue.path.slice(1) }));
}
