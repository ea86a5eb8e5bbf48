// The source of a function that makes an object of given keys. A loop over the keys would look each one up anew.

import { generate } from "./generate.js";
import { quote } from "./snippets.js";

/** Makes an object in which each key holds what the function at its index gives for `source`. */
export type Fill = <Source>(parts: readonly ((source: Source) => unknown)[], source: Source) => object;

const fills = new WeakMap<object, Fill | undefined>();

/** The function that makes the input of an object with these fields, if one can be generated. */
export function fillOf(fields: readonly { readonly wireName: string }[]): Fill | undefined {
  if (!fills.has(fields)) {
    // In a literal, only a computed `__proto__` is a key like any other.
    const keyOf = (name: string): string => (name === "__proto__" ? `[${quote(name)}]` : quote(name));
    const members = fields.map(({ wireName }, index) => `${keyOf(wireName)}: parts[${index}](source)`);
    fills.set(
      fields,
      generate(() => `return (parts, source) => ({ ${members.join()} });`),
    );
  }
  return fills.get(fields);
}
