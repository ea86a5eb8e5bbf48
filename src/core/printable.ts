import type { Path } from "./issue.js";

/** Escapes what could move a terminal's cursor, break a line or reorder text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** An issue on one line that is safe to print, such as `items.0.size: must be at most 1 KB`. */
export function describeIssue({ path, message }: { readonly path: Path; readonly message: string }): string {
  return printable(path.length > 0 ? `${path.join(".")}: ${message}` : message);
}
