import { getOwn, isArray, isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";
import { MAX_DEPTH } from "../../core/limits.js";
import type { Problem } from "../../core/problem.js";
import type { Note } from "../documents.js";
import { brokenRule, invalidSchema, longChain } from "../problems.js";

/** What all the places in one document share. */
export interface Origin {
  /** Notes a problem in the document. */
  readonly complain: Note;
}

/**
 * A place in a schema document, where there may or may not be a value. Its readers give nothing for an absent value,
 * and complain of one of the wrong kind, so a compiler can go on and find the document's other problems.
 */
export class Site<From extends Origin = Origin> {
  readonly value: unknown;
  readonly origin: From;
  // Most places are empty and are asked for neither a path nor a part, so both are made on demand.
  readonly #outer: Site<From> | undefined;
  readonly #key: string | number;
  #parts: Map<string | number, Site<From>> | undefined;

  constructor(value: unknown, origin: From, outer?: Site<From>, key: string | number = "") {
    this.value = value;
    this.origin = origin;
    this.#outer = outer;
    this.#key = key;
  }

  get path(): Path {
    const keys: (string | number)[] = [];
    for (let site: Site<From> = this; site.#outer; site = site.#outer) keys.push(site.#key);
    return keys.reverse();
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  /** Is this an object with that member? */
  has(key: string): boolean {
    return isRecord(this.value) && Object.hasOwn(this.value, key);
  }

  /** The place of a member or an item. It is always the same object, so it can be a key in a map. */
  at(key: string | number): Site<From> {
    this.#parts ??= new Map();
    const known = this.#parts.get(key);
    if (known) return known;
    const isParent = typeof key === "number" ? isArray(this.value) : isRecord(this.value);
    const value = isParent ? getOwn(this.value as Record<string, unknown>, `${key}`) : undefined;
    const part = new Site(value, this.origin, this, key);
    this.#parts.set(key, part);
    return part;
  }

  /** Notes a problem here. */
  complain(cause: string | Problem): undefined {
    this.origin.complain(typeof cause === "string" ? brokenRule(cause) : cause, this.path);
    return undefined;
  }

  /** This place, with a complaint if it is empty. */
  required(): this {
    if (!this.exists) this.complain("is required");
    return this;
  }

  text(): string | undefined {
    return this.#read(typeof this.value === "string", "a string");
  }

  flag(): boolean | undefined {
    return this.#read(typeof this.value === "boolean", "true or false");
  }

  count(): number | undefined {
    return this.#read(Number.isSafeInteger(this.value) && (this.value as number) >= 0, "a whole number from 0");
  }

  /** The places of a list's items. */
  items(): Site<From>[] {
    return (this.#read<unknown[]>(isArray(this.value), "a list") ?? []).map((_, index) => this.at(index));
  }

  /** The places of the items of a list that must have some. */
  someItems(): Site<From>[] {
    if (isArray(this.value) && this.value.length === 0) this.complain("must not be empty");
    return this.items();
  }

  /** The names and places of an object's members. */
  entries(): [name: string, site: Site<From>][] {
    return Object.keys(this.#read<object>(isRecord(this.value), "an object") ?? {}).map((key) => [key, this.at(key)]);
  }

  #read<Value>(isOfKind: boolean, expected: string): Value | undefined {
    if (isOfKind || !this.exists) return this.value as Value | undefined;
    return this.complain(`must be ${expected}`);
  }
}

/** Complains of each place whose value repeats that of an earlier one. */
export function rejectRepeats(sites: readonly Site[]): void {
  const seen = new Set<unknown>();
  for (const site of sites) {
    if (seen.has(site.value)) site.complain("must not repeat an earlier entry");
    seen.add(site.value);
  }
}

/**
 * Complains of references that never end, or that go on for too long. `targets` gives, for each named schema, the
 * named schemas that it applies to the very same data.
 */
export function rejectLoops(targets: ReadonlyMap<Site, readonly Site[]>): void {
  let open = [...targets];
  // Each round settles the schemas that lead only to settled ones.
  for (let round = 0; round <= MAX_DEPTH; round++) {
    const unsettled = new Set(open.map(([site]) => site));
    open = open.filter(([, next]) => next.some((target) => unsettled.has(target)));
    if (open.length < unsettled.size) continue;
    for (const site of unsettled) site.complain(invalidSchema("ref_loop"));
    return;
  }
  for (const [site] of open) site.complain(longChain());
}
