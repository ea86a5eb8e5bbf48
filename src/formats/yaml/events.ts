// From text to js-yaml's events. It rejects or misreads a few things that real files have, so for those the
// parser gets a mended copy of the text, and values are read from the text itself.

import { EVENT_ID, type Event, parseEvents, YAMLException } from "js-yaml";
import { spend, spendOnReplacing } from "../budget.js";
import { nestedTooDeep } from "../document-issues.js";
import { ProblemFound } from "../places.js";
import { replaced } from "../replace.js";
import { spendOnYaml } from "./cost.js";
import { syntaxProblem } from "./diagnose.js";
import { withRootsAtMargin } from "./roots.js";
import { invalidYaml } from "./wording.js";

// Section 5.1 allows these only as escapes.
const C0_CONTROL = /[^\t\n -\uffff]/;

// Nor does it allow these outside quotes, but text that was once decoded wrongly is full of them. The parser
// sees a letter that starts no escape.
const UNPRINTABLE = /[\x7f-\x84\x86-\x9f\ufffe\uffff\p{Cs}]/gu;

// js-yaml takes any tab on the line of a flow collection for indentation.
const INNER_TABS = /(?<=[^\s-]) *\t[ \t]*|(?<=-) *\t[ \t]*(?=[[{])/g;

// It takes dashes for the start of a document even after the spaces that start a file, and knows no YAML past 1.x.
const FALSE_MARKER = /^ +(?=---\s|---$)-/;
const LATER_VERSION = /^%YAML +(?!1\.)\d+(?=\.\d)/gm;

// A closing bracket that starts a line must be indented further than its key, but people write it as in JSON.
const LEADING_CLOSER = /^ *(?=(?:\t[ \t]*)?[\]}])/gm;
const BLOCK_HEADER = /(?:^|\s)[|>][-+]?(?:\s+#[^\n]*)?$/;

const OFFSETS = ["start", "valueStart", "valueEnd", "anchorStart", "anchorEnd", "tagStart", "tagEnd"];

/** Beside its collections, js-yaml counts a scalar as a level, and its try to read that as a key. */
const SPARE_LEVELS = 2;

/** The heap for one space that is put in. */
const MENDING_COST = 40;

/**
 * The events of text whose lines end in LF.
 * @throws ProblemFound
 */
export function eventsOf(text: string, maxDepth: number): Event[] {
  const control = text.search(C0_CONTROL);
  if (control !== -1) throw new ProblemFound({ problem: invalidYaml("control_character"), offset: control, path: [] });
  spendOnYaml(text);
  const printable = masked(masked(text, UNPRINTABLE, repeating("q")), INNER_TABS, repeating(" "));
  const versioned = masked(printable, LATER_VERSION, ({ length }) => `${"%YAML".padEnd(length - 1)}1`);
  const mended = withRootsAtMargin(versioned.replace(FALSE_MARKER, (start) => `${start.slice(0, -1)}_`));
  try {
    return parse(text, mended, [], maxDepth);
  } catch (error) {
    const isAtCloser = error instanceof ProblemFound && /^[ \t]*[\]}]/.test(text.slice(error.textProblem.offset));
    if (!isAtCloser) throw error;
  }
  const closers = closerOffsets(mended);
  const outside = outsideScalars(closers, parse(text, mended, closers, maxDepth));
  return parse(text, mended, outside, maxDepth);
}

// Parses `mended` with a space put in at each of `gaps`. Offsets are those of `text`.
function parse(text: string, mended: string, gaps: readonly number[], maxDepth: number): Event[] {
  try {
    const events = parseEvents(withSpacesAt(mended, gaps), { maxDepth: maxDepth + SPARE_LEVELS });
    if (gaps.length > 0) for (const event of events) moveBack(event, gaps);
    return events;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = Math.min(offsetWithout(gaps, error.mark?.position ?? 0), text.length);
    const isDeep = error.reason.startsWith("nesting exceeded");
    throw new ProblemFound(isDeep ? nestedTooDeep(maxDepth, offset, []) : syntaxProblem(text, error.reason, offset));
  }
}

function repeating(character: string): (found: string) => string {
  return ({ length }) => character.repeat(length);
}

function masked(text: string, pattern: RegExp, mask: (found: string) => string): string {
  if (text.search(pattern) === -1) return text;
  spendOnReplacing(text);
  return replaced(text, pattern, mask);
}

// A bracket inside a scalar closes nothing, and must not be helped to continue that scalar.
function outsideScalars(offsets: readonly number[], events: readonly Event[]): number[] {
  const scalars = events.filter((event) => event.type === EVENT_ID.SCALAR);
  let index = 0;
  return offsets.filter((offset) => {
    while ((scalars[index]?.valueEnd ?? Infinity) <= offset) index++;
    return offset < (scalars[index]?.valueStart ?? Infinity);
  });
}

// One more space is harmless anywhere but on the first line of a block scalar, which sets its indentation.
function closerOffsets(text: string): number[] {
  const offsets: number[] = [];
  for (const { index, 0: indent } of text.matchAll(LEADING_CLOSER)) {
    let end = index;
    while (end > 0 && text.charCodeAt(end - 1) <= 0x20) end--;
    if (text[index - 1] !== "\n" || BLOCK_HEADER.test(text.slice(Math.max(0, end - 200), end))) continue;
    spend(MENDING_COST + (offsets.length === 0 ? 2 * text.length : 0));
    offsets.push(index + indent.length);
  }
  return offsets;
}

function withSpacesAt(text: string, offsets: readonly number[]): string {
  return [0, ...offsets].map((start, index) => text.slice(start, offsets[index])).join(" ");
}

function moveBack(event: Event, gaps: readonly number[]): void {
  const offsets = event as unknown as Record<string, number>;
  for (const key of OFFSETS) if (key in offsets) offsets[key] = offsetWithout(gaps, offsets[key] as number);
}

// The space for `gaps[index]` stands at `gaps[index] + index` of the mended text.
function offsetWithout(gaps: readonly number[], offset: number): number {
  let [low, high] = [0, gaps.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((gaps[middle] as number) + middle < offset) low = middle + 1;
    else high = middle;
  }
  return offset - low;
}
