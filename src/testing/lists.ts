import * as fc from "fast-check";
import type { CountOptions } from "../compose/internal/count.js";
import { valueNumberer } from "../core/identity.js";
import { parserOf } from "../core/parser.js";
import type { Type } from "../core/type.js";
import { mostly } from "./draw.js";
import { valueFrom } from "./given.js";
import { cannotMake, type Scope } from "./scope.js";

/** By level: how many items past its minimum a list usually has at most, and the highest maximum that it reaches. */
const EXTRA = [6, 3, 2];
const LONGEST = [1000, 100, 16];
const MAX_ITEMS = 50_000;
const MAX_IN_ALL = 200_000;

/** The items to draw for each that is kept, in a first attempt at a list without repeats and in a second. */
const SURPLUS = [3, 20] as const;

/** The scope of an item, given how many of it are drawn at the least. */
export function repeatedScope(item: Scope, { min }: CountOptions, isDistinct: boolean): Scope {
  return { ...item, copies: item.copies * (min || 1) * (isDistinct ? SURPLUS[0] : 1) };
}

/** Lists of a count within bounds. Each is drawn `surplus` times as long. */
export function lists<Item>(
  item: fc.Arbitrary<Item>,
  { min = 0, max = Infinity }: CountOptions,
  scope: Scope,
  surplus = 1,
): fc.Arbitrary<Item[]> {
  if (min > MAX_ITEMS) throw cannotMake(scope, `a list of ${min} items is too long`);
  if (min * scope.copies > MAX_IN_ALL) throw cannotMake(scope, "the lists around it and in it need too many items");
  const sized = (least: number, most: number): fc.Arbitrary<Item[]> =>
    fc.array(item, { minLength: least * surplus, maxLength: most * surplus, size: "max" });
  const most = Math.min(max, min + (EXTRA[scope.level] ?? 1));
  if (scope.isPlausible) return sized(scope.level === 0 ? Math.min(most, min || 1) : min, Math.min(most, min + 3));
  if (max === most || max > (LONGEST[scope.level] ?? 0)) return sized(min, most);
  // Drawn through its length, so that it can get shorter as it shrinks.
  const length = mostly(fc.integer({ min, max }), fc.constant(max), 2);
  const long = length.chain((count) => sized(count, count));
  return mostly(sized(min, most), long, 6);
}

/** Candidates for lists in which no two items have the same value under `type`. `keyOf` gives an item's input to it. */
export function distinctLists<Item>(
  item: fc.Arbitrary<Item>,
  counts: CountOptions,
  scope: Scope,
  type: Type,
  keyOf: (item: Item) => unknown = (same) => same,
): fc.Arbitrary<Item[]>[] {
  const parser = parserOf(type, scope.owner);
  return SURPLUS.map((surplus) =>
    lists(item, counts, scope, surplus).map((drawn) => {
      const numberOf = valueNumberer();
      const seen = new Set<unknown>();
      const isNew = (each: Item): boolean => seen.size < seen.add(numberOf(parser, valueFrom(type, keyOf(each)))).size;
      return drawn.filter(isNew).slice(0, Math.ceil(drawn.length / surplus));
    }),
  );
}
