// Causes of bad syntax that a format's own parser cannot name, since they come from how the file was made.
import { type HintWording, hinted } from "../core/problem.js";
import type { TextProblem } from "./places.js";

declare module "../core/issue.js" {
  interface HintParams {
    merge_conflict: NoParams;
    code_fence: NoParams;
    no_break_space: NoParams;
    stray_mark: NoParams;
  }
}

/** The words for those causes. */
export const causeHints: HintWording<"merge_conflict" | "code_fence" | "no_break_space" | "stray_mark"> = {
  merge_conflict: "has merge conflict markers; resolve the conflict and remove them",
  code_fence: "is wrapped in a Markdown code block; remove the lines of backticks",
  no_break_space: "has a no-break space, or another special space, where only an ordinary one may stand",
  stray_mark: "has an invisible byte-order mark after its start, as where files were joined; remove it",
};

/** The spaces that text gets from web pages, word processors and input methods, for a character class. */
export const ODD_SPACES = "\\u00a0\\u2000-\\u200b\\u202f\\u3000";

const ODD_SPACE = /* @__PURE__ */ new RegExp(`[${ODD_SPACES}]`);
const CONFLICT_START = /^<{7}(?: |$)/m;
const CONFLICT_LINE = /^(?:(?:<{7}|\|{7}|>{7})(?: |$)|={7}$)/;
const CONFLICT_END = /^>{7}(?: |$)/m;

/** The cause of a rejected line that is one of these marks, for a reader that sees one row at a time. */
export function causeOfLine(line: string): "merge_conflict" | "code_fence" | undefined {
  if (CONFLICT_LINE.test(line)) return "merge_conflict";
  return line.startsWith("```") ? "code_fence" : undefined;
}

/** A problem of syntax with its cause, if that is one of these. `suspect` is where an odd character would stand. */
export function withCause(found: TextProblem, text: string, suspect: number = found.offset): TextProblem {
  const because = (hint: keyof typeof causeHints, offset: number): TextProblem => ({
    ...found,
    problem: hinted(found.problem, causeHints, hint),
    offset,
  });
  const conflict = text.search(CONFLICT_START);
  if (conflict !== -1 && CONFLICT_END.test(text)) return because("merge_conflict", conflict);
  if (text.startsWith("```")) return because("code_fence", 0);
  if (text[suspect] === "\ufeff") return because("stray_mark", suspect);
  return ODD_SPACE.test(text.charAt(suspect)) ? because("no_break_space", suspect) : found;
}
