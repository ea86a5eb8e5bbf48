// What one member of a union dropped and converted while it read the input. The union compares its members by this.

/** One object of the input, as an `object` type read it. */
interface Visit {
  readonly input: object;
  readonly declared: ReadonlySet<string>;
  readonly dropped: readonly string[];
}

/** The account of one member. The winners of unions inside it stand among its entries. */
export interface Tally {
  drops: number;
  conversions: number;
  readonly entries: (Visit | Tally)[];
}

// A format or `prepare` may hand each member an object of its own for the same place in the input.
const ORIGINS = /* @__PURE__ */ new WeakMap<object, object>();

/** An account with nothing in it. */
export function startTally(): Tally {
  return { drops: 0, conversions: 0, entries: [] };
}

/** Notes that one object was made from another. */
export function noteOrigin(made: object, origin: object): void {
  ORIGINS.set(made, ORIGINS.get(origin) ?? origin);
}

/** Notes an object that was read. */
export function noteVisit(tally: Tally, visit: Visit): void {
  tally.drops += visit.dropped.length;
  tally.entries.push(visit);
}

/** Adds the account of a part to that of the whole. */
export function addTally(whole: Tally, part: Tally): void {
  whole.drops += part.drops;
  whole.conversions += part.conversions;
  whole.entries.push(part);
}

/** How many more keys one member drops than another. A key counts only if the other declares it in that place. */
export function compareDrops(one: Tally, other: Tally): number {
  if (one.drops + other.drops === 0) return 0;
  const [ours, theirs] = [visitsOnlyIn(one, other), visitsOnlyIn(other, one)];
  return countLost(ours, theirs) - countLost(theirs, ours);
}

function visitsOnlyIn(tally: Tally, other: Tally): Visit[] {
  const shared = new Set(other.entries);
  const entries = new Set(tally.entries.filter((entry) => !shared.has(entry)));
  for (const entry of entries) if ("entries" in entry) for (const part of entry.entries) entries.add(part);
  return [...entries].filter((entry): entry is Visit => "input" in entry);
}

function countLost(visits: readonly Visit[], rivals: readonly Visit[]): number {
  const [ours, theirs] = [byPlace(visits), byPlace(rivals)];
  let count = 0;
  for (const [place, own] of ours) {
    const declares = (some: readonly Visit[], key: string): boolean => some.some(({ declared }) => declared.has(key));
    for (const key of new Set(own.flatMap(({ dropped }) => dropped))) {
      if (!declares(own, key) && declares(theirs.get(place) ?? [], key)) count++;
    }
  }
  return count;
}

function byPlace(visits: readonly Visit[]): Map<object, Visit[]> {
  const places = new Map<object, Visit[]>();
  for (const visit of visits) {
    const place = ORIGINS.get(visit.input) ?? visit.input;
    if (!places.get(place)?.push(visit)) places.set(place, [visit]);
  }
  return places;
}
