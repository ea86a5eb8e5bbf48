// What js-yaml's events will take of the heap. Its parser cannot be stopped once it runs, so this is counted first.
import { hasRoomFor, spend, spenderOf } from "../budget.js";
import { closingQuote } from "../json/closing-quote.js";
import { endOf } from "../sticky.js";

// In bytes, on a 64-bit V8: the events of one node, and a piece of a string that is joined from several.
const NODE = 140;
const PIECE = 64;

/** No text costs more than this for each character. */
const WORST = 2 * NODE;

/** Ordinary text costs about this for each character, which is all that is charged where even the worst would fit. */
const ORDINARY = 32;

// A key whose value surely starts next: no plain scalar goes on past a colon and a space.
const INDENT = /[ -]{0,200}/y;
const KEY = /\w[\w./-]{0,200}: +/y;
const BLOCK_HEADER = /[|>][-+]?(?=\n)/y;
const SPACES = / */y;

const spendOnPieces = /* @__PURE__ */ spenderOf({ "\n": 2 * PIECE, "\\": PIECE, "'": PIECE });

/**
 * Pays for the events of text whose lines end in LF. Every indicator is taken to start nodes, but for those inside a
 * key's quoted or block scalar. Such a scalar is known for sure only until a quote is left open at the end of a line.
 */
export function spendOnYaml(text: string): void {
  if (hasRoomFor(WORST * text.length)) {
    spend(ORDINARY * text.length);
    return;
  }
  // The parser copies the text.
  spend(/[^\0-\xff]/.test(text) ? 2 * text.length : text.length);
  let isSure = true;
  for (let start = 0; start < text.length; ) {
    const keyStart = endOf(INDENT, text, start);
    const valueStart = endOf(KEY, text, keyStart);
    const valueEnd: number =
      isSure && valueStart > keyStart ? scalarEnd(text, valueStart, keyStart - start) : valueStart;
    const end = lineEnd(text, valueEnd);
    spendOnNodes(text, start, valueStart);
    spendOnNodes(text, valueEnd, end);
    spendOnPieces(text, start, Math.min(end + 1, text.length));
    isSure &&= !leavesQuoteOpen(text.slice(valueEnd, end));
    start = end + 1;
  }
}

function lineEnd(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end === -1 ? text.length : end;
}

function spendOnNodes(text: string, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    const char = text[at];
    if (char === "[") spend(NODE);
    else if (char === "," || char === "{") spend(2 * NODE);
    else if (char === "-" || char === "?" || char === ":") {
      const isBeforeSpace = !(text.charCodeAt(at + 1) > 0x20);
      if (char === "-" && text[at - 1] !== "-") spend(isBeforeSpace ? NODE : 0);
      else if (
        isBeforeSpace ||
        (char === ":" && /["'\]}]|.[,[\]{}]/s.test(text.charAt(at - 1) + text.charAt(at + 1)))
      ) {
        spend(2 * NODE);
      }
    }
  }
}

// The end of a block scalar, or of a quoted one that closes on its line. It is `start` for any other value.
function scalarEnd(text: string, start: number, keyColumn: number): number {
  if (text[start] === '"' || text[start] === "'") {
    const close = quoteEnd(text, start);
    return close < lineEnd(text, start) ? close + 1 : start;
  }
  let end = endOf(BLOCK_HEADER, text, start);
  while (end > start && end < text.length) {
    const content = endOf(SPACES, text, end + 1);
    if (text[content] !== "\n" && content - end - 1 <= keyColumn) break;
    end = lineEnd(text, content);
  }
  return end;
}

function leavesQuoteOpen(line: string): boolean {
  for (const { index } of line.matchAll(/(?<![^\s[{,:])["']/g)) if (quoteEnd(line, index) === line.length) return true;
  return false;
}

function quoteEnd(text: string, start: number): number {
  if (text[start] === '"') return closingQuote(text, start);
  let at = text.indexOf("'", start + 1);
  while (at !== -1 && text[at + 1] === "'") at = text.indexOf("'", at + 2);
  return at === -1 ? text.length : at;
}
