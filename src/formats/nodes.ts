// A document's tree is plain data, with a `Scalar` or a `Named` wherever the plain value would say too little.
import { plainValueOf, Scalar } from "./scalar.js";

/** An array or an object of a tree. */
export type Collection = Record<string | number, unknown>;

/** A value written with a name, as `Shop(open: true)` or `High` in RSON. To a `tagged`, the name is the tag. */
export class Named {
  declare readonly name: string;
  /** What stands in the brackets after the name, if there are any. */
  declare readonly content: unknown;
  /** What any other type reads: a string or a collection. */
  declare readonly untagged: unknown;

  constructor(name: string, content: unknown, untagged: unknown) {
    this.name = name;
    this.content = content;
    this.untagged = untagged;
  }
}

/** A node as a type that has no use for its name reads it. */
export function unnamed(node: unknown): unknown {
  return node instanceof Named ? node.untagged : node;
}

/** A node's plain value if it has no parts, or else its collection. A number out of range is `undefined`. */
export function shallowValueOf(node: unknown): unknown {
  return node instanceof Scalar ? plainValueOf(node) : unnamed(node);
}

/** Is this an array or a plain object? What `prepare` gives may also hold dates, sets and models. */
export function isCollection(node: unknown): node is Collection {
  if (typeof node !== "object" || node === null) return false;
  // `Object.prototype` may be another realm's, so it is known by having no prototype itself.
  const prototype = Object.getPrototypeOf(node);
  return Array.isArray(node) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy whose parts are the same. Spreading defines each key, `__proto__` too, so that it can then be assigned. */
export function shallowCopy(node: Collection): Collection {
  return (Array.isArray(node) ? [...node] : { ...node }) as Collection;
}

/** The indexes of an array, or the keys of an object. */
export function keysOf(node: Collection): Iterable<string | number> {
  return Array.isArray(node) ? node.keys() : Object.keys(node);
}
