// Names that nest, as forms and CSV headers spell them: `a.b`, `a[b]`, `a[0]` and `a[]`.
import { MAX_DEPTH } from "../../core/limits.js";
import type { Field } from "../../core/type.js";
import type { Segment } from "./branch.js";

const FIRST = /([^.[\]]+)|\[([^[\]]+)\]/y;
const NEXT = /\.([^.[\]]+)|\[([^[\]]*)\]/y;

/**
 * The steps of a name, up to the first one past `maxDepth`. A name that is not well formed that far, such as `a[b` or
 * `No.`, is a single step.
 */
export function splitKey(key: string, maxDepth: number = MAX_DEPTH): Segment[] {
  const segments: Segment[] = [];
  let at = 0;
  do {
    const pattern = at === 0 ? FIRST : NEXT;
    pattern.lastIndex = at;
    const match = pattern.exec(key);
    if (!match) return [key];
    segments.push(match[1] ?? (match[2] || null));
    at = pattern.lastIndex;
  } while (at < key.length && segments.length <= maxDepth);
  return segments;
}

/** The names that a field is read from. */
export function namesOf({ wireName, aliases = [] }: Field): string[] {
  return [wireName, ...aliases];
}
