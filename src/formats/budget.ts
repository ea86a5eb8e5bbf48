// Running out of heap ends the process, so a reader counts what it is about to build, and stops in time. What a type
// makes of the document cannot be counted beforehand; for that, the heap itself is watched.
//
// Reading is synchronous, so the budget of the document being read is held here, and not handed to every function.
import { isBytes, tagOf } from "../core/inspect.js";
import { type HintWording, hinted, problem } from "../core/problem.js";
import type { Failure } from "../core/result.js";
import { heapLimit, heapUsed } from "./heap.js";
import { type Limits, readerWording, rejection } from "./reader.js";

declare module "../core/issue.js" {
  interface HintParams {
    /** `max` is the bytes of heap that one document may take. */
    heap: { readonly max: number };
  }
}

/** The words for a document that the heap has no room for. */
export const budgetHints: HintWording<"heap"> = {
  heap: ({ max }) =>
    `would take more than ${max} bytes of memory to read; raise Node's --max-old-space-size, or set the maxBytes option to Infinity to read it regardless`,
};

/** The bytes of heap that each occurrence of an ASCII character leads to. */
export type Costs = Readonly<Record<string, number>>;

/** V8 gives up once a heap that is fuller than this cannot be cleared quickly. */
const SHARE = 0.8;

/** Any heap has room for this much, so most documents never make the platform answer. */
const SURE_BYTES = 8_000_000;

/** A type may make this many times the cost of its input: an object of defaults, or a model of a short string. */
const GROWTH = 32;

const CALLS_PER_LOOK = 1024;

/** In UTF-8, the first byte of a character past U+00FF, which makes a whole string take two bytes a character. */
const FIRST_WIDE_LEAD = 0xc4;

interface Budget {
  spent: number;
  calls: number;
  /** The least use of the heap seen during this read. */
  lowest: number;
}

class OverBudget extends Error {}

let current: Budget | undefined;

const allowance = (): number => Math.floor(SHARE * heapLimit());

/**
 * Runs `read` with a budget, from which the text of `source` is paid first. It gives `too_large` if the budget runs
 * out. Under `maxBytes: Infinity` there is none.
 */
export function withinBudget<Outcome>(
  source: unknown,
  { maxBytes }: Pick<Limits, "maxBytes">,
  read: () => Outcome,
): Outcome | Failure {
  const outer = current;
  current = maxBytes === Infinity ? undefined : { spent: 0, calls: 0, lowest: Infinity };
  try {
    spendOnText(source, maxBytes);
    return read();
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    const params = { max: allowance() };
    return rejection(hinted(problem(readerWording, "too_large", params), budgetHints, "heap", params));
  } finally {
    current = outer;
  }
}

/** Has the budget room for this many more bytes? Where the worst case fits, nothing need be counted. */
export function hasRoomFor(bytes: number): boolean {
  return !current || current.spent + bytes <= SURE_BYTES || current.spent + bytes <= allowance();
}

/** Pays for what is about to be built, or ends the read. */
export function spend(bytes: number): void {
  if (!hasRoomFor(bytes)) throw new OverBudget();
  if (current) current.spent += bytes;
}

/** Pays for what `replaced` makes of a text: its pieces, and their sum. */
export function spendOnReplacing(text: string): void {
  spend((isWide(text) ? 4 : 2) * text.length);
}

/** Makes the function that pays for each character of a text, or of a part of it, by a table. */
export function spenderOf(costs: Costs): (text: string, start?: number, end?: number) => void {
  const table = Array.from({ length: 128 }, (_, code) => costs[String.fromCharCode(code)] ?? 0);
  return (text, start = 0, end = text.length) => {
    let cost = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code < 128) cost += table[code] as number;
      if (cost < SURE_BYTES) continue;
      spend(cost);
      cost = 0;
    }
    spend(cost);
  };
}

/** Might a type's value of what was paid for so far fill the heap? */
export function needsWatching(): boolean {
  return !hasRoomFor(GROWTH * (current?.spent ?? 0));
}

/** Ends the read if the heap is nearly full. Call it for each value that a type reads; it seldom looks. */
export function watchHeap(): void {
  if (!current || ++current.calls % CALLS_PER_LOOK !== 0) return;
  const used = heapUsed();
  current.lowest = Math.min(current.lowest, used);
  // V8 collects garbage before use has grown halfway to the limit, so use past that point is not mere garbage.
  if (used > allowance() && used > (current.lowest + heapLimit()) / 2) throw new OverBudget();
}

// A source past `maxBytes` is left to the reader, whose message is more to the point.
function spendOnText(source: unknown, maxBytes: number): void {
  const isBuffer = typeof source !== "string" && tagOf(source) === "ArrayBuffer";
  const given = isBuffer ? new Uint8Array(source as ArrayBuffer) : source;
  if ((typeof given !== "string" && !isBytes(given)) || given.length > maxBytes) return;
  spend(given.length > SURE_BYTES && isWide(given) ? 2 * given.length : given.length);
}

function isWide(source: string | Uint8Array): boolean {
  if (typeof source === "string") return /[^\0-\xff]/.test(source);
  for (let at = 0; at < source.length; at++) if ((source[at] as number) >= FIRST_WIDE_LEAD) return true;
  return false;
}
