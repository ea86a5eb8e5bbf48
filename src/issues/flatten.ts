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
 * const { issues = [] } = object({ tags: array(line({ max: 2 })) }).parse({ tags: ["abc"] });
 * flattenIssues(issues); // => { form: [], fields: { "tags.0": ["must have at most 2 characters"] } }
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
