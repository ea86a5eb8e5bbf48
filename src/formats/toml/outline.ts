// What smol-toml does not keep: where each value stands, and how its numbers and dates are written. This pass validates
// no syntax. It stops where it cannot go on, and smol-toml then names the problem.
import { parse } from "smol-toml";
import { isCostlyIndex } from "../../core/inspect.js";
import { spend, spenderOf } from "../budget.js";
import { nestedTooDeep, repeatedKey } from "../document-issues.js";
import { type Place, ProblemFound, type TextProblem } from "../places.js";
import { endOf } from "../sticky.js";

/** A place in a TOML document. */
export interface Entry extends Place {
  parts?: Map<string, Entry> | undefined;
  /** The text of a value that has no quotes or brackets. */
  bare?: string;
  /** Set for an array of tables, where a header leads into the last one. */
  isTableArray?: true;
  /** How many numbered keys the table has room for, once it has one. */
  indexes?: number;
}

/** What the pass found, as far as it got. */
export interface Outline {
  readonly root: Entry;
  /** The entries with `bare` text, in the order of the document. */
  readonly bareEntries: Entry[];
  readonly repeatedKeys: TextProblem[];
}

// In bytes of heap, for this pass, smol-toml's values and the tree together.
const ENTRY_COST = 340;
const COLLECTION_COST = 400;
const INDEX_COST = 16;
const spendOnEscapes = /* @__PURE__ */ spenderOf({ "\\": 80 });

const SPACE = /[ \t\n]*/y;
const COMMENT = /#[^\n]*/y;
const BARE_KEY = /[\w-]+/y;
const BARE_VALUE = /(?:\d{4}-\d\d-\d\d (?=\d))?[-+.:\w]+/y;

/**
 * Outlines text whose lines end in LF.
 * @throws ProblemFound if it is nested too deeply.
 */
export function outline(text: string, maxDepth: number, maxIssues: number): Outline {
  const found: Outline = { root: { start: 0 }, bareEntries: [], repeatedKeys: [] };
  const path: (string | number)[] = [];
  let at = 0;

  // Moves on to `end`, and past the white space and comments there. Standing still means bad syntax, and ends the pass.
  function advance(end: number): void {
    at = end > at ? skipVoid(text, end) : text.length;
  }

  function take(token: string): boolean {
    const isThere = text.startsWith(token, at);
    if (isThere) advance(at + token.length);
    return isThere;
  }

  function partsOf(entry: Entry): Map<string, Entry> {
    if (path.length >= maxDepth) throw new ProblemFound(nestedTooDeep(maxDepth, entry.start, path));
    if (!entry.parts) spend(COLLECTION_COST);
    entry.parts ??= new Map();
    return entry.parts;
  }

  function enter(parent: Entry, key: string | number, keyStart?: number): Entry {
    const parts = partsOf(parent);
    if (!parts.has(String(key))) spend(ENTRY_COST);
    const entry = parts.get(String(key)) ?? { start: keyStart ?? at, keyStart };
    parts.set(String(key), entry);
    path.push(key);
    return entry;
  }

  function dottedKey(table: Entry): Entry {
    for (let parent = table; ; ) {
      const start = at;
      const end = isQuote(text[at]) ? paidStringEnd(text, at) : endOf(BARE_KEY, text, at);
      const key = keyOf(text.slice(start, end));
      const isRepeat = parent.parts?.has(key) === true && found.repeatedKeys.length < maxIssues;
      if (isCostlyIndex(key)) spendOnIndex(parent, Number(key));
      const entry = enter(parent, key, start);
      advance(end);
      if (!take(".")) {
        if (isRepeat && text[at] === "=") found.repeatedKeys.push(repeatedKey(start, path));
        return entry;
      }
      parent = entry.isTableArray ? enter(entry, (entry.parts?.size as number) - 1) : entry;
    }
  }

  function header(): Entry {
    const start = at;
    const isArray = take("[[");
    if (!isArray) take("[");
    path.length = 0;
    const named = dottedKey(found.root);
    if (isArray) named.isTableArray = true;
    const table = isArray ? enter(named, named.parts?.size ?? 0) : named;
    table.start = start;
    partsOf(table);
    take(isArray ? "]]" : "]");
    return table;
  }

  function pair(table: Entry): void {
    const depth = path.length;
    const entry = dottedKey(table);
    if (take("=")) value(entry);
    else at = text.length;
    path.length = depth;
  }

  function value(entry: Entry): void {
    entry.start = at;
    const closer = take("[") ? "]" : take("{") ? "}" : undefined;
    if (closer) {
      const parts = partsOf(entry);
      for (; at < text.length && !take(closer); take(",")) {
        if (closer === "}") pair(entry);
        else {
          value(enter(entry, parts.size));
          path.pop();
        }
      }
    } else if (isQuote(text[at])) advance(paidStringEnd(text, at));
    else {
      entry.bare = text.slice(at, endOf(BARE_VALUE, text, at));
      found.bareEntries.push(entry);
      advance(at + entry.bare.length);
    }
  }

  let table = found.root;
  partsOf(table);
  for (at = skipVoid(text, 0); at < text.length; ) {
    if (text[at] === "[") table = header();
    else pair(table);
  }
  return found;
}

const isQuote = (char: string | undefined): boolean => char === '"' || char === "'";

function skipVoid(text: string, start: number): number {
  let at = endOf(SPACE, text, start);
  while (text[at] === "#") at = endOf(SPACE, text, endOf(COMMENT, text, at));
  return at;
}

// smol-toml assigns each key to two objects. V8 makes room for half as many again, unless that leaves a gap of 1,024.
function spendOnIndex(table: Entry, index: number): void {
  const { indexes = 0 } = table;
  if (index < indexes || index > indexes + 1100) return;
  table.indexes = 1.5 * index + 16;
  spend(INDEX_COST * (table.indexes - indexes));
}

function paidStringEnd(text: string, start: number): number {
  const end = stringEnd(text, start);
  spendOnEscapes(text, start, Math.min(end, text.length));
  return end;
}

function stringEnd(text: string, start: number): number {
  const quote = text.charAt(start);
  const closer = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  let at = start + closer.length;
  while (at < text.length && !text.startsWith(closer, at)) at += quote === '"' && text[at] === "\\" ? 2 : 1;
  // One or two quotes just before the closing three belong to the text.
  while (closer !== quote && text[at + closer.length] === quote) at++;
  return at + closer.length;
}

function keyOf(written: string): string {
  if (!isQuote(written[0])) return written;
  if (!written.includes("\\")) return written.slice(1, -1);
  try {
    return parse(`key = ${written}`).key as string;
  } catch {
    return written; // The whole document is about to be rejected for the same problem.
  }
}
