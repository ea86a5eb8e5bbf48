// A document as a tree of schemas, each with its base URI and dialect (Core, sections 8.1 and 8.2).
import { isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";
import { Problem } from "../../core/problem.js";
import { identityOf } from "../data.js";
import type { SchemaProblem } from "../documents.js";
import { invalidSchema } from "../problems.js";
import { type Dialect, idKeyword, type Keywords, keywordsInForce, subschemasOf } from "./dialect.js";
import { absoluteUri, splitFragment } from "./reference.js";

/** A schema with a URI of its own, and what the schemas inside it share. */
export interface Resource {
  readonly uri: string;
  /** The further bases to try for a reference that leads nowhere from `uri`. */
  readonly otherBases: string[];
  readonly dialect: Dialect;
  readonly anchors: Map<string, Place>;
  readonly dynamicAnchors: Map<string, Place>;
}

/** A schema that a meta-schema has to validate as a whole: a document, or a part of one that its own does not reach. */
export interface Unit {
  readonly places: Place[];
  /** What was found wrong on the way, which matters only if the unit is used. */
  readonly problems: SchemaProblem[];
  readonly isBuiltIn: boolean;
}

/** One schema in one document. */
export interface Place {
  readonly schema: unknown;
  readonly keywords: Keywords;
  /** From the top of the document. In any but the first document, it starts with that one's name. */
  readonly path: Path;
  readonly resource: Resource;
  readonly unit: Unit;
  /** The schemas directly inside, by `keyOf` their path from here. */
  readonly children: Map<string, Place>;
}

/** What the places of all documents share. */
export interface Registry {
  readonly byUri: Map<string, Place>;
  /** The dialect that a `$schema` names, or the problem with it. */
  dialectNamed(uri: string): Dialect | Problem;
}

// The dynamic anchor that `$recursiveAnchor` sets is the empty fragment of `"$recursiveRef": "#"`.
const RECURSIVE_ANCHOR = "";

/** The key of a path in `Place.children`. */
export const keyOf = (path: Path): string => JSON.stringify(path.map(String));

/** A resource with no anchors yet. */
export function newResource(uri: string, dialect: Dialect): Resource {
  return { uri, otherBases: [], dialect, anchors: new Map(), dynamicAnchors: new Map() };
}

/** A unit with no places yet. */
export function newUnit(isBuiltIn: boolean): Unit {
  return { places: [], problems: [], isBuiltIn };
}

/** Makes the places of a schema and of all inside it, and registers their identifiers. */
export function addPlace(
  schema: unknown,
  path: Path,
  outer: Pick<Place, "resource" | "unit">,
  registry: Registry,
  isTop = false,
): Place {
  const given = isRecord(schema) ? schema : {};
  const mayNameDialect =
    isTop || given.$id !== undefined || given[idKeyword(outer.resource.dialect.draft)] !== undefined;
  const named = mayNameDialect && typeof given.$schema === "string" ? registry.dialectNamed(given.$schema) : undefined;
  const dialect = named === undefined || named instanceof Problem ? outer.resource.dialect : named;
  const isSameDraft = dialect.draft === outer.resource.dialect.draft;
  const unit = isTop || isSameDraft ? outer.unit : newUnit(outer.unit.isBuiltIn);
  if (named instanceof Problem) unit.problems.push({ problem: named, path: [...path, "$schema"] });

  const keywords = keywordsInForce(given, dialect);
  const [base, id] = [outer.resource.uri, idKeyword(dialect.draft)];
  const resolved = typeof keywords[id] === "string" ? absoluteUri(keywords[id], base) : base;
  if (resolved === undefined) unit.problems.push({ problem: invalidSchema("bad_id"), path: [...path, id] });
  const [uri, fragment] = splitFragment(resolved ?? base);
  const isResource = isTop || uri !== base || !isSameDraft;
  const resource = isResource ? newResource(uri, dialect) : outer.resource;
  const place: Place = { schema, keywords, path, resource, unit, children: new Map() };
  unit.places.push(place);

  if (isTop || uri !== base) register(registry.byUri, uri, place, id);
  // Up to draft-07, an anchor is the fragment of an identifier.
  if (!fragment.startsWith("/")) register(resource.anchors, fragment || undefined, place, id);
  register(resource.anchors, keywords.$anchor, place, "$anchor");
  register(resource.anchors, keywords.$dynamicAnchor, place, "$dynamicAnchor");
  if (typeof keywords.$dynamicAnchor === "string") resource.dynamicAnchors.set(keywords.$dynamicAnchor, place);
  if (keywords.$recursiveAnchor === true && isResource) resource.dynamicAnchors.set(RECURSIVE_ANCHOR, place);

  for (const [steps, child] of subschemasOf(keywords, dialect)) {
    place.children.set(keyOf(steps), addPlace(child, [...path, ...steps], place, registry));
  }
  return place;
}

// A bundle often holds a second, equal copy of a schema, which does no harm.
function register(table: Map<string, Place>, name: unknown, place: Place, keyword: string): void {
  if (typeof name !== "string") return;
  const first = table.get(name);
  if (!first) table.set(name, place);
  else if (identityOf(first.schema) !== identityOf(place.schema)) {
    place.unit.problems.push({ problem: invalidSchema("repeated_id"), path: [...place.path, keyword] });
  }
}
