// Turns documents into nodes, and finds the problems that a meta-schema cannot see.

import type { Path } from "../../core/issue.js";
import type { Problem } from "../../core/problem.js";
import { demandSound, type Note, type SchemaProblem } from "../documents.js";
import { ignoredKeyword, invalidSchema } from "../problems.js";
import { patternOf } from "../string-formats/regex.js";
import { applicatorsOf, type Child } from "./applicators.js";
import { assertionsOf } from "./assertions.js";
import type { Catalog } from "./catalog.js";
import { hiddenKeywords } from "./dialect.js";
import { loopsAmong } from "./loops.js";
import type { Node } from "./node.js";
import { keyOf, type Place, type Unit } from "./place.js";
import { splitFragment } from "./reference.js";
import { Scope } from "./scope.js";

const REFERENCES = ["$ref", "$recursiveRef", "$dynamicRef"];

/** What `link` needs beside the documents. */
export interface LinkOptions {
  readonly assertsFormats: boolean;
  /** Gives the problems that the meta-schema finds in a unit. */
  readonly checkUnit: (unit: Unit) => readonly SchemaProblem[];
  readonly warn: Note;
  /** The part of the first document to start at. Only what that reaches then has to be sound. */
  readonly fragment?: string | undefined;
}

/**
 * The node of a catalog's first document.
 * @throws DefinitionError if that document, or one that it refers to, is not sound.
 */
export function link(catalog: Catalog, { assertsFormats, checkUnit, warn, fragment }: LinkOptions): Node {
  const problems = new Map<string, SchemaProblem>();
  const checked = new Set<Unit>();
  // Filling a node adds those that it leads to. A list, since references may chain further than the stack goes.
  const work = new Map<Node, readonly [Place, Scope]>();

  function reject(problem: Problem, path: Path): void {
    problems.set(keyOf(path), { problem, path });
  }

  function nodeAt(place: Place, outer: Scope): Node {
    const scope = outer.entering(place.resource);
    const node = scope.nodes.get(place) ?? {};
    scope.nodes.set(place, node);
    work.set(node, [place, scope]);
    return node;
  }

  function referencesOf({ keywords, resource, path }: Place, scope: Scope): Node[] {
    return REFERENCES.flatMap((keyword) => {
      const reference = keywords[keyword] as string | undefined;
      if (reference === undefined) return [];
      const target = catalog.resolve(reference, resource);
      if (!target) reject(catalog.unresolved(reference, resource), [...path, keyword]);
      // Core, section 8.2.3.2: a reference is dynamic only if it first leads to a dynamic anchor.
      const [, anchor] = splitFragment(reference);
      const isDynamic = keyword !== "$ref" && target?.resource.dynamicAnchors.get(anchor) === target;
      return target ? [nodeAt((isDynamic && scope.anchors.get(anchor)) || target, scope)] : [];
    });
  }

  function fill(node: Node, place: Place, scope: Scope): void {
    const { keywords, path } = place;
    const { dialect } = place.resource;
    for (const keyword of hiddenKeywords(place.schema, dialect)) {
      warn(ignoredKeyword({ reason: "beside_ref", draft: dialect.draft }), [...path, keyword]);
    }
    const child: Child = (...steps) => {
      const inner = keywords[steps[0] as string] === undefined ? undefined : place.children.get(keyOf(steps));
      return inner && nodeAt(inner, scope);
    };
    const patterns = Object.keys(keywords.patternProperties ?? {}).flatMap((source) => {
      const pattern = patternOf(source);
      if (!pattern) reject(invalidSchema("bad_pattern"), [...path, "patternProperties", source]);
      return pattern ? [[pattern, child("patternProperties", source) as Node] as const] : [];
    });
    if (typeof keywords.pattern === "string" && !patternOf(keywords.pattern))
      reject(invalidSchema("bad_pattern"), [...path, "pattern"]);
    Object.assign(node, applicatorsOf(keywords, dialect.draft, child), {
      isNever: place.schema === false,
      types: keywords.type === undefined ? undefined : [keywords.type as string].flat(),
      values: keywords.const === undefined ? (keywords.enum as unknown[] | undefined) : [keywords.const],
      assertions: assertionsOf(assertsFormats ? keywords : { ...keywords, format: undefined }),
      required: (keywords.required as string[] | undefined)?.slice(),
      isUnique: keywords.uniqueItems === true,
      patterns,
      references: referencesOf(place, scope),
    } satisfies Node);
  }

  function drain(): void {
    for (const [node, [place, scope]] of work) {
      if (!checked.has(place.unit)) {
        checked.add(place.unit);
        const own = place.unit.problems;
        demandSound("fromJsonSchema", own.length > 0 ? own : checkUnit(place.unit));
      }
      if (!node.references) fill(node, place, scope);
    }
  }

  const [whole, { resource }] = [!fragment, catalog.root];
  const start = whole ? catalog.root : catalog.resolve(`#${fragment}`, resource);
  if (!start) demandSound("fromJsonSchema", [{ problem: catalog.unresolved(`#${fragment}`, resource), path: [] }]);
  const outermost = new Scope().entering(resource);
  const root = nodeAt(start as Place, outermost);
  drain();
  // A definition that nothing uses must be sound too.
  const used = new Set([...work.values()].map(([place]) => place));
  const aside = new Scope(outermost.anchors);
  for (const place of whole ? catalog.root.unit.places : []) if (!used.has(place)) nodeAt(place, aside);
  drain();

  for (const [node, problem] of loopsAmong(work.keys())) {
    const [{ path, keywords }] = work.get(node) as [Place, Scope];
    reject(problem, [...path, ...REFERENCES.filter((keyword) => keywords[keyword] !== undefined).slice(0, 1)]);
  }
  demandSound("fromJsonSchema", [...problems.values()]);
  return root;
}
