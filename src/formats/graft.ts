// The function of `prepare` gets plain data, in which `19.90` is 19.9. This puts the document's spellings back into
// what the function gives.
import { getOwn } from "../core/inspect.js";
import { type Collection, isCollection, keysOf, shallowCopy, shallowValueOf, unnamed } from "./nodes.js";
import { Scalar } from "./scalar.js";

/** A place in the result. */
type Slot = readonly [holder: Collection, key: string | number];

/**
 * `result`, with the nodes of `tree` in place of the values that they stand for: where a value has stayed in its
 * place, or else where it has moved and the tree spells it in only one way.
 */
export function grafted(result: unknown, tree: unknown): unknown {
  const top: Collection = { 0: result };
  const copies = new Map<Collection, Collection>();
  const stayed = new Map<unknown, Set<string | number>>();
  const moved: Slot[] = [];
  const source: Collection = { 0: tree };
  const queue: (readonly [copy: Collection, origin: unknown])[] = [[top, source]];
  for (const [copy, origin] of queue) {
    for (const key of keysOf(copy)) {
      const value = copy[key];
      const node = isCollection(origin) ? getOwn(origin, String(key)) : undefined;
      if (isCollection(value)) {
        if (!copies.has(value))
          queue.push([copies.set(value, shallowCopy(value)).get(value) as Collection, unnamed(node)]);
        copy[key] = copies.get(value);
      } else if (value !== undefined && Object.is(value, shallowValueOf(node))) {
        copy[key] = node;
        stayed.set(origin, (stayed.get(origin) ?? new Set<string | number>()).add(key));
      } else if (value !== undefined && typeof value !== "string") moved.push([copy, key]);
    }
  }
  const spellings = moved.length > 0 ? spellingsIn(source, stayed) : undefined;
  for (const [copy, key] of moved) copy[key] = spellings?.get(copy[key]) ?? copy[key];
  return top[0];
}

// The scalars that have left their places, by value. A value with two spellings has none.
function spellingsIn(
  root: Collection,
  stayed: ReadonlyMap<unknown, ReadonlySet<string | number>>,
): Map<unknown, Scalar | undefined> {
  const spellings = new Map<unknown, Scalar | undefined>();
  const collections = new Set([root]);
  for (const collection of collections) {
    for (const key of keysOf(collection)) {
      const node = collection[key];
      const value = shallowValueOf(node);
      if (isCollection(value)) collections.add(value);
      else if (!stayed.get(collection)?.has(key)) {
        const scalar = node instanceof Scalar ? node : undefined;
        const other = spellings.has(value) ? spellings.get(value) : scalar;
        spellings.set(
          value,
          other?.content === scalar?.content && other?.written === scalar?.written ? scalar : undefined,
        );
      }
    }
  }
  return spellings;
}
