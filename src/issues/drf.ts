import { setOwn } from "../core/inspect.js";
import type { Issue } from "../core/issue.js";
import { type IssueTree, treeOf } from "./tree.js";

/** Messages by key or index, as Django REST Framework nests them. */
export interface DrfErrors {
  [key: string]: string[] | DrfErrors;
}

/**
 * Arranges messages as Django REST Framework does: a list for each field, and `non_field_errors` for an object as a
 * whole. A list's items are keyed by index.
 * @example
 * const { issues = [] } = object({ tags: array(line({ max: 2 })) }).parse({ tags: ["abc"] });
 * drfErrors(issues); // => { tags: { 0: ["must have at most 2 characters"] } }
 */
export function drfErrors(issues: readonly Issue[]): DrfErrors {
  return nested(treeOf(issues, (issue) => issue));
}

function nested({ errors, properties, items }: IssueTree<Issue>): DrfErrors {
  const result: DrfErrors = {};
  for (const [key, tree] of Object.entries({ ...items, ...properties }) as [string, IssueTree<Issue>][]) {
    setOwn(result, key, isField(tree) ? messagesOf(tree.errors) : nested(tree));
  }
  if (errors.length > 0) {
    const namesake = result.non_field_errors;
    result.non_field_errors = [...messagesOf(errors), ...(Array.isArray(namesake) ? namesake : [])];
  }
  return result;
}

function isField({ errors, properties, items }: IssueTree<Issue>): boolean {
  return Object.keys({ ...items, ...properties }).length === 0 && !errors.some(({ params }) => params.acrossFields);
}

function messagesOf(issues: readonly Issue[]): string[] {
  return issues.map(({ message }) => message);
}
