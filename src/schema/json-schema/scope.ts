import type { Node } from "./node.js";
import type { Place, Resource } from "./place.js";

/**
 * A dynamic scope (Core, section 7.1), as far as it matters: the outermost schema for each dynamic anchor. A schema gets
 * a node for each scope that it is reached in, so every dynamic reference is settled before any input is read.
 */
export class Scope {
  readonly anchors: ReadonlyMap<string, Place>;
  readonly nodes = new Map<Place, Node>();
  readonly #inner = new Map<Resource, Scope>();

  constructor(anchors: ReadonlyMap<string, Place> = new Map()) {
    this.anchors = anchors;
  }

  /** The scope inside a resource. It is this one unless the resource has a new dynamic anchor. */
  entering(resource: Resource): Scope {
    if (resource.dynamicAnchors.size === 0) return this;
    if ([...resource.dynamicAnchors.keys()].every((name) => this.anchors.has(name))) return this;
    const inner = this.#inner.get(resource) ?? new Scope(new Map([...resource.dynamicAnchors, ...this.anchors]));
    this.#inner.set(resource, inner);
    return inner;
  }
}
