// What `JSON.parse` will take of the heap. It cannot be stopped once it runs, so this is counted first.
import { hasRoomFor, spend } from "../budget.js";
import { closingQuote } from "./closing-quote.js";

// In bytes, on a 64-bit V8.
const SLOT = 8;
const HEAP_NUMBER = 16;
const STRING = 24;
const COLLECTION = 56;
/** A key that needs a hidden class or a place in a hash table. In objects that share their keys, it is a slot. */
const NEW_KEY = 160;
/** The store for keys that are numbers. */
const INDEX_STORE = 200;
/** No text costs more than this for each character. */
const WORST = 64;

/** V8 shares no more hidden classes than about this many, and none for objects with this many keys. */
const SHARED_LAYOUTS = 1500;
const SHARED_KEYS = 128;

/** Small integers of up to this many digits take no more than their slot. */
const SMALL_DIGITS = 9;
/** Strings up to this long are stored once. */
const SHARED_LENGTH = 1;

/** The keys of an open object. */
interface Layout {
  hash: number;
  keys: number;
  hasIndex: boolean;
}

/** Has the budget room for the values of any text of this length? */
export function surelyFits(text: string): boolean {
  return hasRoomFor(WORST * text.length);
}

/** Pays for the values of JSON text. Nesting past `maxDepth` is left for the reader to reject. */
export function spendOnJson(text: string, maxDepth: number): void {
  // Ordinary text costs a few times its length, which is all that is charged where even the worst would fit.
  if (surelyFits(text)) {
    spend(4 * text.length);
    return;
  }
  const characterCost = /[^\0-\xff]/.test(text) ? 2 : 1;
  const shared = new Set<number>();
  const open: Layout[] = [];
  let stringStart = 0;
  let stringEnd = 0;
  let stringCost = 0;
  let digits = 0;
  for (let at = 0; at < text.length && open.length <= maxDepth; at++) {
    const char = text[at] as string;
    digits = char >= "0" && char <= "9" ? digits + 1 : 0;
    if (digits > SMALL_DIGITS ? digits === SMALL_DIGITS + 1 : char === ".") spend(HEAP_NUMBER);
    else if (char === '"') {
      stringStart = at + 1;
      at = stringEnd = closingQuote(text, at);
      stringCost = at - stringStart > SHARED_LENGTH ? STRING + characterCost * (at - stringStart) : 0;
    } else if (char === ":") {
      const layout = open.at(-1);
      if (layout) addKey(layout, text, stringStart, stringEnd);
      stringCost = 0;
    } else if (char === "[" || char === "{") {
      spend(COLLECTION);
      open.push({ hash: 0, keys: 0, hasIndex: false });
    } else if (char === "," || char === "]" || char === "}") {
      spend(SLOT + stringCost + (char === "," ? 0 : keysCost(open.pop(), shared)));
      stringCost = 0;
    }
  }
  // `JSON.parse` also builds what it has read of text that ends too early.
  spend(open.reduce((sum, { keys }) => sum + keys * NEW_KEY, stringCost));
}

function addKey(layout: Layout, text: string, start: number, end: number): void {
  const first = text.charAt(start);
  layout.hasIndex ||= (first >= "0" && first <= "9") || first === "\\";
  if (end - start > NEW_KEY / 2) spend(2 * (end - start));
  if (++layout.keys >= SHARED_KEYS) return;
  for (let at = start; at <= end; at++) layout.hash = Math.imul(layout.hash ^ text.charCodeAt(at), 0x01000193);
}

function keysCost(layout: Layout | undefined, shared: Set<number>): number {
  if (!layout?.keys) return 0;
  const { hash, keys, hasIndex } = layout;
  const isShareable = !hasIndex && keys < SHARED_KEYS;
  if (isShareable && shared.has(hash)) return 0;
  if (isShareable && shared.size < SHARED_LAYOUTS) shared.add(hash);
  return keys * NEW_KEY + (hasIndex ? INDEX_STORE : 0);
}
