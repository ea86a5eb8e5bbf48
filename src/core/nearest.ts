// A `no_match` issue may hold the issues of the member that was meant. These functions reach those too.
import type { Issue } from "./issue.js";

/** The issues that an issue holds. */
export function nearestIn({ code, params }: Issue): readonly Issue[] | undefined {
  return code === "no_match" && Array.isArray(params?.nearest) ? params.nearest : undefined;
}

/** What people are shown for an issue: the nearest ones in place of a `no_match`, unless its message is the user's own. */
export function shownFor(issue: Issue): readonly Issue[] {
  return (!issue.custom && nearestIn(issue)) || [issue];
}

/** The issues to show to people. See `shownFor`. */
export function shownIssues(issues: readonly Issue[]): readonly Issue[] {
  if (!issues.some(nearestIn)) return issues;
  // Several unions may apply to one value, and find the same fault in it.
  const shown = issues.flatMap(shownFor);
  return [
    ...new Map(
      shown.map((issue) => [JSON.stringify([issue.path, issue.line, issue.code, issue.message]), issue]),
    ).values(),
  ];
}

/** The issues, each followed by those that it holds. */
export function allIssues(issues: readonly Issue[]): Issue[] {
  return issues.flatMap((issue) => [issue, ...(nearestIn(issue) ?? [])]);
}

/** Changes each issue, and first those that it holds. Use it wherever issues get a position or a longer path. */
export function mapIssues(issues: readonly Issue[], change: (issue: Issue) => Issue): Issue[] {
  return issues.map((issue) => {
    const nearest = nearestIn(issue)?.map((each) => change(each));
    return change(nearest ? withNearest(issue, nearest) : issue);
  });
}

// The message ends in that of the first nearest issue, which a reader may have reworded.
function withNearest(issue: Issue, nearest: readonly Issue[]): Issue {
  const ending = `${nearestIn(issue)?.[0]?.message})`;
  const isQuoted = !issue.custom && issue.message.endsWith(ending);
  const message = isQuoted ? `${issue.message.slice(0, -ending.length)}${nearest[0]?.message})` : issue.message;
  return { ...issue, message, params: { ...issue.params, nearest } };
}
