// The two walks over the types inside a type.
import { type Parser, parserOf } from "./parser.js";
import type { Definition, Type } from "./type.js";

/** Only a `lazy` that makes a new type at every level has this many types inside it. */
const MAX_TYPES = 20_000;

/**
 * The leaves and containers that may come to read a value: what lies under wrappers, and each member of a union. A
 * wrapper that passes `isReader` stands for all that is under it.
 */
export function readersOf(types: readonly Type[], isReader?: (parser: Parser) => boolean): Type[] {
  const seen = new Set(types);
  const readers: Type[] = [];
  for (const type of seen) {
    const parser = parserOf(type, "field");
    const delegates = isReader?.(parser) ? [] : parser.delegates();
    if (delegates.length === 0) readers.push(type);
    for (const delegate of delegates) seen.add(delegate);
  }
  return readers;
}

/** The types directly inside one. */
export function partsOf({ inner, key, item, rest, items = [], members = [], fields = [] }: Definition): Type[] {
  return [inner, key, item, rest, ...items, ...members, ...fields.map(({ type }) => type)].filter((part) => !!part);
}

/** Makes the test of whether a type holds, at any depth, one that passes `test`. A type without end counts as one. */
export function holdsType(test: (parser: Parser) => unknown): (parser: Parser) => boolean {
  const known = new WeakMap<Definition, boolean>();
  function search(root: Parser): boolean {
    const seen = new Set([root]);
    for (const parser of seen) {
      if (test(parser) || seen.size > MAX_TYPES) return true;
      for (const part of partsOf(parser.definition)) seen.add(parserOf(part, parser.definition.kind));
    }
    return false;
  }
  return (parser) => {
    try {
      if (!known.has(parser.definition)) known.set(parser.definition, search(parser));
    } catch {
      return true; // A `lazy` that the input has not reached may name a type that is not yet made.
    }
    return known.get(parser.definition) as boolean;
  };
}
