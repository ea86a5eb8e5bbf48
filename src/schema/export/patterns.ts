// Patterns for other validators, which read them with the `u` flag and no other.
import { Disallow, Must, type Policy } from "../../core/policy.js";
import { toRegExp } from "../string-formats/regex.js";
import type { Context, JsonSchema } from "./context.js";

/** A pattern that matches this text and nothing else. */
export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A part of a pattern under a policy: there, optional or absent. */
export function under(policy: Policy | undefined, part: string): string {
  return policy === Disallow ? "" : policy === Must ? part : `(?:${part})?`;
}

/** Text that is all of one pattern. */
export function matching(pattern: string, more?: JsonSchema): JsonSchema {
  return { type: "string", ...more, pattern: `^${pattern}$` };
}

const TOKEN = /\\u....|\\.|\[(?:\\.|[^\]\\])*\]|./gs;
const MATCHES_SURROGATE = /^\.$|^\[\^|\\[BDSW]|\\u[d-fD-F]|[\ud800-\uffff]/;
const OUTSIDE_BASIC_PLANE = "[^\\u0000-\\uffff]";

/** A pattern that takes all that a user's own does, if there is one. */
export function portablePattern({ source, flags }: RegExp, context: Context): string | undefined {
  const isUnicode = flags.includes("u");
  const changesMeaning = /[imsv]/.test(flags) || (!isUnicode && /\\[pP]|\\u\{/.test(source));
  if (changesMeaning || !toRegExp(source, "u")) {
    context.omit("pattern");
    return undefined;
  }
  if (isUnicode || !countsSurrogates(source)) return source;
  context.omit("pattern without the u flag");
  return `${source}|${OUTSIDE_BASIC_PLANE}`;
}

/** Does a pattern have a lookahead or a lookbehind? */
export function hasLookaround(pattern: string): boolean {
  return /\(\?<?[=!]/.test(pattern.replace(TOKEN, (token) => (token.length > 1 ? "c" : token)));
}

// Without the `u` flag an emoji is two characters. That cannot matter to a run of any length, as in `[^@]+@`.
function countsSurrogates(source: string): boolean {
  const classOf = (token: string): string =>
    MATCHES_SURROGATE.test(token) ? "W" : /^[*+?{$()|!]$/.test(token) ? token : "c";
  const outline = source.replace(TOKEN, classOf);
  return /W(?!\*|\+(?:\$|$|c(?![*?{])))/.test(outline) || (outline.includes("W") && outline.includes("!"));
}
