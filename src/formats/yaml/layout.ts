// Where the nodes of a file stand. Only a file with a problem needs that, so it is worked out from the events on demand.
import { COLLECTION_STYLE, EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { watchHeap } from "../budget.js";
import type { Place } from "../places.js";
import { endOf } from "../sticky.js";

/** A place, and the event of its node. */
export interface NodePlace extends Place {
  readonly event?: Event | undefined;
}

const BETWEEN_NODES = /[\s,\]}]*/y;
const COMMENT = /#[^\n]*/y;
const BEFORE_DOCUMENT = /[#%][^\n]*|\.\.\.(?=\s)/y;
const INDICATOR = /[-?:](?![^\s,\]}])/y;
const BLANKS = /[ \t]*/y;
const BLOCK_HEADER = /[|>][-+\d]{0,2}(?:[ \t]+(?:#.*)?)?$/;

/** Is this a node for which nothing at all is written? */
export function isEmptyNode(event: Event): boolean {
  return event.type === EVENT_ID.SCALAR && event.valueStart === -1 && event.tagStart === -1;
}

/** Is this the key `<<`, without quotes or a tag? */
export function isMergeKey(text: string, event: Event): boolean {
  const isBare = event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN && event.tagStart === -1;
  return isBare && event.valueEnd - event.valueStart === 2 && text.startsWith("<<", event.valueStart);
}

/** The places of a file's nodes, each known by the index of its event. */
export class Layout {
  readonly #text: string;
  readonly #events: readonly Event[];
  readonly #links: Int32Array;
  /** The keys of each mapping and the items of each sequence that were asked for, by their events. */
  readonly #parts = new Map<number, Map<string, number> | number[]>();
  #starts: Int32Array | undefined;

  constructor(text: string, events: readonly Event[]) {
    this.#text = text;
    this.#events = events;
    this.#links = new Int32Array(events.length);
  }

  /** Notes the event that ends a collection, or the node that an alias repeats. */
  link(index: number, target: number): void {
    this.#links[index] = target;
  }

  /** The offset at which a document or a node starts, past its tag and anchor. */
  startOf(index: number): number {
    this.#starts ??= startsOf(this.#text, this.#events);
    return this.#starts[index] as number;
  }

  /** The place of a node. The parts of an alias stand where its anchor's do. */
  placeOf(index: number, keyStart?: number): NodePlace {
    const get = (key: string): Place | undefined => {
      const parts = this.#partsOf(this.#resolved(index));
      const part = Array.isArray(parts) ? parts[Number(key)] : parts.get(key);
      if (part === undefined) return undefined;
      return Array.isArray(parts) ? this.placeOf(part) : this.placeOf(part + 1, this.startOf(part));
    };
    return { start: this.startOf(index), keyStart, event: this.#events[index], parts: { get } };
  }

  #resolved(index: number): number {
    return this.#events[index]?.type === EVENT_ID.ALIAS ? (this.#links[index] as number) : index;
  }

  #partsOf(index: number): Map<string, number> | number[] {
    let parts = this.#parts.get(index);
    if (!parts) {
      const children = this.#childrenOf(index);
      parts = this.#events[index]?.type === EVENT_ID.MAPPING ? this.#keysAmong(children) : children;
      this.#parts.set(index, parts);
    }
    return parts;
  }

  #childrenOf(index: number): number[] {
    const children: number[] = [];
    const end = this.#links[index] as number;
    for (let at = index + 1; at < end; at = Math.max(at, this.#links[at] as number) + 1) children.push(at);
    return children;
  }

  #keysAmong(children: readonly number[]): Map<string, number> {
    const keys = new Map<string, number>();
    let merged: number | undefined;
    for (const index of children.filter((_, order) => order % 2 === 0)) {
      watchHeap();
      const event = this.#events[index] as ScalarEvent;
      if (isMergeKey(this.#text, event)) merged = this.#resolved(index + 1);
      else keys.set(getScalarValue(this.#text, event), index);
    }
    if (merged === undefined) return keys;
    for (const source of this.#events[merged]?.type === EVENT_ID.SEQUENCE ? this.#childrenOf(merged) : [merged]) {
      for (const [name, index] of this.#partsOf(this.#resolved(source)) as Map<string, number>) {
        if (!keys.has(name)) keys.set(name, index);
      }
    }
    return keys;
  }
}

// An event has no offset for a document, an empty node or the header of a block scalar, so those are found from the
// end of the node before.
function startsOf(text: string, events: readonly Event[]): Int32Array {
  const starts = new Int32Array(events.length);
  let cursor = 0;

  function past(skipped: RegExp): number {
    let at = endOf(BETWEEN_NODES, text, cursor);
    while (endOf(skipped, text, at) > at) at = endOf(BETWEEN_NODES, text, endOf(skipped, text, at));
    return at;
  }

  function emptyStart({ anchorEnd, tagEnd }: ScalarEvent, index: number): number {
    const next = past(COMMENT);
    const isRoot = events[index - 1]?.type === EVENT_ID.DOCUMENT;
    if (anchorEnd !== -1 || tagEnd !== -1) cursor = Math.max(anchorEnd, tagEnd);
    else if (!isRoot && endOf(INDICATOR, text, next) > next) cursor = next + 1;
    else if (!isRoot) return starts[index - 1] as number;
    return endOf(BLANKS, text, cursor);
  }

  function scalarStart({ valueStart, valueEnd, style }: ScalarEvent): number {
    const quotes = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED ? 1 : 0;
    const from = Math.max(cursor, text.lastIndexOf("\n", quotes || style === SCALAR_STYLE.PLAIN ? 0 : valueStart - 2));
    cursor = valueEnd + quotes;
    if (quotes || style === SCALAR_STYLE.PLAIN) return valueStart - quotes;
    return from + Math.max(0, text.slice(from, valueStart).trimEnd().search(BLOCK_HEADER));
  }

  for (const [index, event] of events.entries()) {
    if (event.type === EVENT_ID.SCALAR) {
      starts[index] = event.valueStart === -1 ? emptyStart(event, index) : scalarStart(event);
    } else if (event.type === EVENT_ID.ALIAS) {
      starts[index] = event.anchorStart - 1;
      cursor = event.anchorEnd;
    } else if (event.type === EVENT_ID.DOCUMENT) {
      starts[index] = cursor = past(BEFORE_DOCUMENT);
      if (event.explicitStart) cursor += "---".length;
    } else if (event.type !== EVENT_ID.POP) {
      starts[index] = event.start;
      cursor = event.start + (event.style === COLLECTION_STYLE.FLOW ? 1 : 0);
    }
  }
  return starts;
}
