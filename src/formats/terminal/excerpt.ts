import { printable } from "../../core/printable.js";

/** How many characters to show on each side of the caret. A minified file is one long line. */
const REACH = 60;

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6]/u;

/** A source line that is safe to print, and the white space that puts a caret under one of its columns. */
export function excerpt(line: string, column: number): { readonly text: string; readonly indent: string } {
  const at = column - 1;
  const before = (at > REACH ? "…" : "") + visible(line.slice(Math.max(0, at - REACH), at));
  const after = visible(line.slice(at, at + REACH)) + (line.length > at + REACH ? "…" : "");
  return { text: before + after, indent: Array.from(before, blank).join("") };
}

function visible(text: string): string {
  return text.split("\t").map(printable).join("\t");
}

// A tab stays a tab, so that the terminal gives both lines the same stop.
function blank(char: string): string {
  if (char === "\t") return char;
  if (/\p{M}/u.test(char)) return "";
  return WIDE.test(char) ? "  " : " ";
}
