import { spend } from "../budget.js";
import { endOf } from "../sticky.js";
import { closingQuote } from "./closing-quote.js";

/** The heap for the two pieces of text around a comment. */
const BLANK_COST = 96;

const LINE_COMMENT = /\/\/[^\r\n]*/y;

/** JSONC as JSON, with spaces in place of its comments and trailing commas, so that every offset stays the same. */
export function withoutComments(text: string): string {
  const pieces: string[] = [];
  let copied = 0;
  let previous = "[";

  function blank(start: number, end: number): void {
    spend(BLANK_COST);
    pieces.push(text.slice(copied, start), " ".repeat(end - start));
    copied = end;
  }

  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (char <= " ") continue;
    if (char === "/") {
      const end = commentEnd(text, at);
      if (end === at) break;
      blank(at, end);
      at = end - 1;
      continue;
    }
    if (char === "," && isCloserNext(text, at + 1) && !"[{,:".includes(previous)) blank(at, at + 1);
    if (char === '"') at = closingQuote(text, at);
    previous = char;
  }
  if (copied === 0) return text;
  spend(2 * text.length);
  pieces.push(text.slice(copied));
  return pieces.join("");
}

// Do only comments and white space stand between here and a closing bracket?
function isCloserNext(text: string, start: number): boolean {
  for (let at = start, end = start; at < text.length; at = end) {
    const char = text.charAt(at);
    end = char <= " " ? at + 1 : char === "/" ? commentEnd(text, at) : at;
    if (end === at) return char === "]" || char === "}";
  }
  return false;
}

// It gives `start` for a slash that opens no whole comment, which is left for the syntax check to find.
function commentEnd(text: string, start: number): number {
  if (text[start + 1] !== "*") return endOf(LINE_COMMENT, text, start);
  const close = text.indexOf("*/", start + 2);
  return close === -1 ? start : close + 2;
}
