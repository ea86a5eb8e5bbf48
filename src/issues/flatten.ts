import { getOwn, setOwn } from "../core/inspect.js";
import type { Issue } from "../core/issue.js";
import { shownIssues } from "../core/nearest.js";

/** Messages for a form: its own, and each field's by its dotted path. */
export interface FlatIssues {
  readonly form: string[];
  readonly fields: Partial<Record<string, string[]>>;
}

/**
 * Sorts messages by field, for showing beside a form's inputs.
 * @example
 * flattenIssues(result.issues); // { form: [], fields: { "items.0.size": ["must be at most 1 KB"] } }
 */
export function flattenIssues(issues: readonly Issue[]): FlatIssues {
  const flat: FlatIssues = { form: [], fields: {} };
  for (const { path, message } of shownIssues(issues)) {
    const key = path.join(".");
    const messages = path.length === 0 ? flat.form : getOwn(flat.fields, key);
    if (messages) messages.push(message);
    else setOwn(flat.fields, key, [message]);
  }
  return flat;
}
