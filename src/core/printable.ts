import type { Path } from "./issue.js";
import { MAX_SCALAR_LENGTH } from "./limits.js";

/** Escapes what could move a terminal's cursor, break a line or reorder text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** An issue on one line that is safe to print, such as `items.0.size: must be at most 1 KB`. */
export function describeIssue({ path, message }: { readonly path: Path; readonly message: string }): string {
  return printable(path.length > 0 ? `${clipped(path.map(clipped).join("."))}: ${message}` : message);
}

// Keys come from the input, and one long key can be in the path of every issue.
function clipped(key: string | number): string {
  const text = `${key}`;
  return text.length > MAX_SCALAR_LENGTH ? `${text.slice(0, MAX_SCALAR_LENGTH)}…` : text;
}
