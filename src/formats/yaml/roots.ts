// js-yaml takes the indentation of a document's first line as the least for all its lines. That holds for a block
// collection alone: a scalar or a flow collection may go on at the margin (section 9.1.3).

import { spend } from "../budget.js";

// No flag `m` and no dot: to them U+2028 ends a line, and to YAML it does not.
const MARKER_LINE = /(?<![^\n])(?:---|\.\.\.)(?:[ \t]+#[^\n]*|[ \t]*)(?=\n)/g;
const CONTENT_INDENT = /(?<![^\n])(?!%|[ \t]*(?:[#\n]|$)) */g;

// At the margin these would change their meaning: a block collection's first entry, a marker, a directive, a tab.
const BOUND_TO_COLUMN = /[-?][ \t\n]|---|\.\.\.|[%\t]/y;
const FIRST_KEY = /(?:[&!][^ \n]* +){0,2}(?:[[{][^\n]*[\]}] *:|(["'])[^\n]*\1 *:|(?![[{"'&!])[^\n]*:(?![^ \t\n]))/y;

/** The heap for one indentation that is replaced. */
const MENDING_COST = 120;

/** The text with line breaks for the spaces before each such value, so that every offset stays. */
export function withRootsAtMargin(text: string): string {
  let [mended, copied] = ["", 0];
  for (const [start, end] of rootIndents(text)) {
    spend(MENDING_COST + (copied === 0 ? 2 * text.length : 0));
    mended += text.slice(copied, start) + "\n".repeat(end - start);
    copied = end;
  }
  return mended + text.slice(copied);
}

function* rootIndents(text: string): Generator<readonly [number, number]> {
  for (let from: number | undefined = 0; from !== undefined; ) {
    const indent = matchAt(CONTENT_INDENT, text, from);
    if (!indent) return;
    const end = indent.index + indent[0].length;
    if (end > indent.index && !matchAt(BOUND_TO_COLUMN, text, end) && !matchAt(FIRST_KEY, text, end))
      yield [indent.index, end];
    const marker = matchAt(MARKER_LINE, text, end);
    from = marker ? marker.index + marker[0].length : undefined;
  }
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
