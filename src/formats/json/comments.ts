import { endOf } from "../sticky.js";
import { closingQuote } from "./closing-quote.js";

const LINE_COMMENT = /\/\/[^\r\n]*/y;

/** JSONC as JSON, with spaces in place of its comments and trailing commas, so that every offset stays the same. */
export function withoutComments(text: string): string {
  const pieces: string[] = [];
  let copied = 0;
  let previous = "[";
  // Where in `pieces` the last comma stands, while only comments and white space have followed it.
  let comma: number | undefined;

  function replace(start: number, end: number, replacement: string): number {
    const count = pieces.push(text.slice(copied, start), replacement);
    copied = end;
    return count - 1;
  }

  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (char <= " ") continue;
    if (char === "/") {
      const end = commentEnd(text, at);
      if (end === at) break;
      replace(at, end, " ".repeat(end - at));
      at = end - 1;
      continue;
    }
    if (comma !== undefined && (char === "]" || char === "}")) pieces[comma] = " ";
    comma = char === "," && !"[{,:".includes(previous) ? replace(at, at + 1, char) : undefined;
    if (char === '"') at = closingQuote(text, at);
    previous = char;
  }
  return pieces.join("") + text.slice(copied);
}

// It gives `start` for a slash that opens no whole comment, which is left for the syntax check to find.
function commentEnd(text: string, start: number): number {
  if (text[start + 1] !== "*") return endOf(LINE_COMMENT, text, start);
  const close = text.indexOf("*/", start + 2);
  return close === -1 ? start : close + 2;
}
