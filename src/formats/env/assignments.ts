// The syntax of `.env` files, in what dotenv, Docker Compose and shells have in common. Nothing is expanded.

import { spend, spendOnReplacing } from "../budget.js";
import { withCause } from "../causes.js";
import { ProblemFound, type TextProblem } from "../places.js";
import { withLineFeeds } from "../position.js";
import { replaced } from "../replace.js";
import { endOf } from "../sticky.js";
import { type DotenvReason, invalidEnv } from "./wording.js";

/** One `NAME=value`, with the offsets at which the two start. */
export interface Assignment {
  readonly name: string;
  readonly value: string;
  /** Where in `value` an unquoted `#` stands, which Node and dotenv take for a comment and shells do not; or -1. */
  readonly hashAt: number;
  readonly nameStart: number;
  readonly valueStart: number;
}

/** The assignments of a file in order, or else its problem. */
export type ParsedDotenv =
  | { readonly assignments: readonly Assignment[]; readonly problems?: undefined }
  | { readonly problems: readonly TextProblem[] };

const SPACE = /\s*/y;
const BLANKS = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const EXPORT = /export[ \t]+(?=[^\s=])/y;
const NAME = /[\p{L}\p{N}_.-]{0,10000}/uy;
const COMMENT = /[ \t]#/;
const NEXT_ASSIGNMENT = /[\r\n][ \t]*(?:export[ \t]+)?[\p{L}\p{N}_.-]+[ \t]*=[ \t]*$/u;
/** How far back from a quote the start of its line is looked for. */
const MAX_LEAD = 256;
const QUOTES = ['"', "'", "`"];
const ESCAPES: Readonly<Record<string, string>> = { "\\n": "\n", "\\r": "\r", "\\t": "\t" };

/** The heap for an assignment, and for its variable until a type is found to read it. */
const ASSIGNMENT_COST = 400;

/** Parses the text of an env file. */
export function parseDotenv(text: string): ParsedDotenv {
  const assignments: Assignment[] = [];
  let at = 0;

  function reject(reason: DotenvReason): never {
    throw new ProblemFound(withCause({ problem: invalidEnv(reason), offset: at, path: [] }, text));
  }

  function take(pattern: RegExp): string {
    const start = at;
    at = endOf(pattern, text, start);
    return text.slice(start, at);
  }

  function assignment(): Assignment {
    spend(ASSIGNMENT_COST);
    take(EXPORT);
    const nameStart = at;
    const name = take(NAME);
    take(BLANKS);
    if (name === "" || text[at] !== "=") reject("assignment");
    at++;
    const gap = take(BLANKS);
    const valueStart = at;
    const isQuoted = QUOTES.includes(text.charAt(at));
    const value = isQuoted ? quoted() : bare(gap);
    return { name, value, hashAt: isQuoted ? -1 : value.indexOf("#"), nameStart, valueStart };
  }

  // To every loader, a # after white space starts a comment.
  function bare(gap: string): string {
    const [value = ""] = (gap + take(REST_OF_LINE)).split(COMMENT, 1);
    return value.trim();
  }

  function quoted(): string {
    const quote = text[at];
    let end = at + 1;
    while (end < text.length && text[end] !== quote) end += quote === '"' && text[end] === "\\" ? 2 : 1;
    if (end >= text.length) reject("unclosed");
    const written = text.slice(at + 1, end);
    const after = endOf(BLANKS, text, end + 1);
    const hasExtraText = text[after] !== "#" && endOf(REST_OF_LINE, text, after) > after;
    // A quote that is left open ends at the one that opens a later value.
    if (hasExtraText && NEXT_ASSIGNMENT.test(written.slice(-MAX_LEAD))) reject("unclosed");
    at = after;
    if (hasExtraText) reject("extra_text");
    if (/[\r\\]/.test(written)) spendOnReplacing(written);
    const content = withLineFeeds(written);
    return quote === '"' ? replaced(content, /\\[nrt"\\$]/g, (pair) => ESCAPES[pair] ?? pair.charAt(1)) : content;
  }

  try {
    for (take(SPACE); at < text.length; take(SPACE)) {
      if (text[at] === "#") take(REST_OF_LINE);
      else assignments.push(assignment());
    }
    return { assignments };
  } catch (error) {
    if (error instanceof ProblemFound) return { problems: [error.textProblem] };
    throw error;
  }
}
