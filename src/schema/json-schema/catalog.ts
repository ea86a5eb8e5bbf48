// Finds schemas by URI (Core, sections 8.2 and 9), among the documents given and nowhere else.

import { loadEngine } from "#late/typebox";
import { getOwn, isArray, isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";
import { keyOfToken } from "../../core/pointer.js";
import { identityOf } from "../data.js";
import { demandJson } from "../document-type.js";
import type { SchemaReason } from "../wording.js";
import {
  type Dialect,
  dialectOfVocabularies,
  draftNamed,
  isSchema,
  type Keywords,
  keywordsInForce,
  META_SCHEMAS,
  standardDialect,
  subschemasOf,
} from "./dialect.js";
import { absoluteUri, ROOT_URI, splitFragment } from "./reference.js";

/** A schema with a URI of its own, and what the schemas inside it share. */
export interface Resource {
  readonly uri: string;
  readonly dialect: Dialect;
  readonly anchors: Map<string, Place>;
  readonly dynamicAnchors: Map<string, Place>;
}

/** A schema that a meta-schema has to validate as a whole: a document, or a part of one that its own does not reach. */
export interface Unit {
  readonly places: Place[];
  /** What was found wrong on the way, which matters only if the unit is used. */
  readonly problems: { readonly reason: SchemaReason; readonly path: Path }[];
  readonly isBuiltIn: boolean;
}

/** One schema in one document. */
export interface Place {
  readonly schema: unknown;
  readonly keywords: Keywords;
  /** From the top of the document. In any but the first document, it starts with that one's URI. */
  readonly path: Path;
  readonly resource: Resource;
  readonly unit: Unit;
  /** The schemas directly inside, by `keyOf` their path from here. */
  readonly children: Map<string, Place>;
}

/** The key of a path in `Place.children`. */
export const keyOf = (path: Path): string => JSON.stringify(path.map(String));

/** The schemas of one call to `fromJsonSchema`. Each further document is read when it is first needed. */
export class Catalog {
  readonly root: Place;
  readonly #byUri = new Map<string, Place>();
  readonly #documents = new Map<string, readonly [name: string, document: unknown]>();

  constructor(document: unknown, documents: Keywords, dialect: Dialect) {
    for (const [name, given] of Object.entries(documents)) {
      this.#documents.set(splitFragment(absoluteUri(name, ROOT_URI) ?? name)[0], [name, given]);
    }
    this.root = this.#addDocument(document, ROOT_URI, [], dialect, false);
  }

  /** The schema that a reference in a resource leads to. */
  resolve(reference: string, from: Resource): Place | undefined {
    const target = absoluteUri(reference, from.uri);
    if (target === undefined) return undefined;
    const [uri, fragment] = splitFragment(target);
    const top = this.#resourceAt(uri);
    if (!top || fragment === "") return top;
    if (!fragment.startsWith("/")) return top.resource.anchors.get(fragment);
    const tokens = fragment.split("/").slice(1);
    return this.#follow(top, tokens.map(keyOfToken));
  }

  #resourceAt(uri: string): Place | undefined {
    this.#load(uri);
    // A URI that names no document may be the `$id` of a schema in one.
    for (const other of this.#documents.keys()) if (!this.#byUri.has(uri)) this.#load(other);
    if (!this.#byUri.has(uri) && /^https?:\/\/json-schema\.org\//.test(uri)) {
      const draft = draftNamed(uri) ?? "draft-2020-12";
      const [base] = splitFragment(META_SCHEMAS[draft]);
      const top = this.#addDocument(loadEngine().Meta[META_SCHEMAS[draft]], base, [uri], standardDialect(draft), true);
      if (draftNamed(uri)) this.#byUri.set(uri, top);
    }
    return this.#byUri.get(uri);
  }

  #load(uri: string): void {
    const [name, document] = this.#documents.get(uri) ?? [];
    if (name === undefined || this.#byUri.has(uri)) return;
    demandJson("fromJsonSchema", { [name]: document });
    this.#addDocument(document, uri, [name], standardDialect(this.root.resource.dialect.draft), false);
  }

  #addDocument(document: unknown, uri: string, path: Path, dialect: Dialect, isBuiltIn: boolean): Place {
    const top = this.#add(document, path, newResource(uri, dialect), { places: [], problems: [], isBuiltIn }, true);
    this.#byUri.set(uri, top);
    return top;
  }

  // A pointer may lead under a keyword that holds no schemas by the standard, such as OpenAPI's `components`.
  #follow(from: Place, tokens: readonly string[]): Place | undefined {
    if (tokens.length === 0) return from;
    for (const length of [tokens.length, 2, 1]) {
      const child = from.children.get(keyOf(tokens.slice(0, length)));
      if (child) return this.#follow(child, tokens.slice(length));
    }
    const step = (value: unknown, token: string): unknown =>
      isRecord(value) || isArray(value) ? getOwn(value as Keywords, token) : undefined;
    const schema = tokens.reduce(step, from.schema);
    if (!isSchema(schema)) return undefined;
    const place = this.#add(schema, [...from.path, ...tokens], from.resource, unitLike(from.unit));
    from.children.set(keyOf(tokens), place);
    return place;
  }

  #add(schema: unknown, path: Path, outer: Resource, outerUnit: Unit, isTop = false): Place {
    const given = isRecord(schema) ? schema : {};
    const named = (isTop || given.$id !== undefined) && typeof given.$schema === "string";
    const found = named ? this.#dialectNamed(given.$schema as string) : outer.dialect;
    const dialect = typeof found === "string" ? outer.dialect : found;
    const unit = isTop || dialect.draft === outer.dialect.draft ? outerUnit : unitLike(outerUnit);
    if (typeof found === "string") unit.problems.push({ reason: found, path: [...path, "$schema"] });

    const keywords = keywordsInForce(given, dialect);
    const id = typeof keywords.$id === "string" ? absoluteUri(keywords.$id, outer.uri) : outer.uri;
    if (id === undefined) unit.problems.push({ reason: "bad_id", path: [...path, "$id"] });
    const [uri, fragment] = splitFragment(id ?? outer.uri);
    const resource = isTop || uri !== outer.uri ? newResource(uri, dialect) : outer;
    const place: Place = { schema, keywords, path, resource, unit, children: new Map() };
    unit.places.push(place);

    if (resource !== outer) register(this.#byUri, uri, place, "$id");
    // In draft-07 an anchor is the fragment of an `$id`.
    if (!fragment.startsWith("/")) register(resource.anchors, fragment || undefined, place, "$id");
    register(resource.anchors, keywords.$anchor, place, "$anchor");
    register(resource.anchors, keywords.$dynamicAnchor, place, "$dynamicAnchor");
    if (typeof keywords.$dynamicAnchor === "string") resource.dynamicAnchors.set(keywords.$dynamicAnchor, place);

    for (const [steps, child] of subschemasOf(keywords)) {
      place.children.set(keyOf(steps), this.#add(child, [...path, ...steps], resource, unit));
    }
    return place;
  }

  #dialectNamed(uri: string, seen: readonly string[] = []): Dialect | SchemaReason {
    const draft = draftNamed(uri);
    if (draft) return standardDialect(draft);
    const [, meta] = this.#documents.get(splitFragment(absoluteUri(uri, ROOT_URI) ?? uri)[0]) ?? [];
    if (!isRecord(meta) || seen.includes(uri)) return "unknown_dialect";
    if (isRecord(meta.$vocabulary)) return dialectOfVocabularies(meta.$vocabulary) ?? "unknown_vocabulary";
    return this.#dialectNamed(String(meta.$schema), [...seen, uri]);
  }
}

function newResource(uri: string, dialect: Dialect): Resource {
  return { uri, dialect, anchors: new Map(), dynamicAnchors: new Map() };
}

function unitLike({ isBuiltIn }: Unit): Unit {
  return { places: [], problems: [], isBuiltIn };
}

// A bundle often holds a second, equal copy of a schema, which does no harm.
function register(table: Map<string, Place>, name: unknown, place: Place, keyword: string): void {
  if (typeof name !== "string") return;
  const first = table.get(name);
  if (!first) table.set(name, place);
  else if (!place.unit.isBuiltIn && identityOf(first.schema) !== identityOf(place.schema)) {
    place.unit.problems.push({ reason: "repeated_id", path: [...place.path, keyword] });
  }
}
