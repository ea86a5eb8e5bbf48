// The syntax of `.env` files, in what dotenv, Docker Compose and shells have in common. Nothing is expanded.

import { positionAt } from "../../formats/position.js";
import { endOf } from "../../formats/sticky.js";
import { CommandError, wholeIssue } from "../command-error.js";

/** One `NAME=value`, with the offsets at which the two start. */
export interface Assignment {
  readonly name: string;
  readonly value: string;
  readonly nameStart: number;
  readonly valueStart: number;
}

const SPACE = /\s*/y;
const BLANKS = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const EXPORT = /export[ \t]+(?=[^\s=])/y;
const NAME = /[\p{L}\p{N}_.-]+/uy;
const COMMENT = /[ \t]#/;
const QUOTES = ['"', "'", "`"];
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/**
 * The assignments of a file, in order.
 * @throws Trouble, for bad syntax.
 */
export function parseDotenv(text: string): Assignment[] {
  const assignments: Assignment[] = [];
  let at = 0;

  function fail(cause: string): never {
    throw new CommandError({
      ...wholeIssue("invalid_env", `is not a valid env file: ${cause}`),
      ...positionAt(text, at),
    });
  }

  function take(pattern: RegExp): string {
    const start = at;
    at = endOf(pattern, text, start);
    return text.slice(start, at);
  }

  function assignment(): Assignment {
    take(EXPORT);
    const nameStart = at;
    const name = take(NAME);
    take(BLANKS);
    if (name === "" || text[at] !== "=") fail("expected NAME=value");
    at++;
    const gap = take(BLANKS);
    const valueStart = at;
    return { name, nameStart, valueStart, value: QUOTES.includes(text.charAt(at)) ? quoted() : bare(gap) };
  }

  // A # starts a comment only after white space, so that `COLOR=#fff` keeps its value.
  function bare(gap: string): string {
    const [value = ""] = (gap + take(REST_OF_LINE)).split(COMMENT, 1);
    return value.trim();
  }

  function quoted(): string {
    const quote = text[at];
    let end = at + 1;
    while (end < text.length && text[end] !== quote) end += quote === '"' && text[end] === "\\" ? 2 : 1;
    if (end >= text.length) fail("the quote is not closed");
    const content = text.slice(at + 1, end).replace(/\r\n?/g, "\n");
    at = endOf(BLANKS, text, end + 1);
    if (text[at] !== "#" && endOf(REST_OF_LINE, text, at) > at) fail("more follows the closing quote");
    return quote === '"' ? content.replace(/\\([nrt"\\$])/g, (_, char: string) => ESCAPES[char] ?? char) : content;
  }

  for (take(SPACE); at < text.length; take(SPACE)) {
    if (text[at] === "#") take(REST_OF_LINE);
    else assignments.push(assignment());
  }
  return assignments;
}
