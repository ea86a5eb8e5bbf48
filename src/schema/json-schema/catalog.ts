// Finds schemas by URI (Core, sections 8.2 and 9), among the documents given and nowhere else.

import { getOwn, isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";
import { keyOfToken } from "../../core/pointer.js";
import type { Problem } from "../../core/problem.js";
import { hasParts } from "../data.js";
import { type Documents, demandJson, type Retrieval } from "../documents.js";
import { invalidSchema } from "../problems.js";
import { builtInAt } from "./built-in.js";
import {
  type Dialect,
  dialectOfVocabularies,
  draftNamed,
  isOpenApi30,
  isSchema,
  type JsonSchemaDialect,
  type Keywords,
  openApiDialect,
  standardDialect,
} from "./dialect.js";
import { addPlace, keyOf, newResource, newUnit, type Place, type Registry, type Resource } from "./place.js";
import { absoluteUri, documentUri, ROOT_URI, splitFragment } from "./reference.js";
import { baseIn, type Source, type Sources, sourcesOf } from "./sources.js";

/** What a catalog needs beside its first document. */
export interface CatalogOptions extends Retrieval {
  /** The draft of a first document that names none, and of the meta-schema URI without a version. */
  readonly dialect: JsonSchemaDialect;
  readonly documents?: Documents | undefined;
}

/** The schemas of one call to `fromJsonSchema`. */
export class Catalog implements Registry {
  readonly root: Place;
  readonly byUri = new Map<string, Place>();
  readonly #options: CatalogOptions;
  readonly #sources: Sources;
  /** Documents by an identifier that their draft ignores, as it does one beside `$ref`. */
  readonly #aliases = new Map<string, Place>();
  /** The documents whose `$defs` have not been searched, where their draft has no such keyword. */
  readonly #unsearched: Place[] = [];

  constructor(document: unknown, options: CatalogOptions) {
    this.#options = options;
    this.#sources = sourcesOf(options.documents ?? {}, options.find);
    this.root = this.#addDocument(document, options.uri ?? ROOT_URI, [], standardDialect(options.dialect));
  }

  /** The schema that a reference in a resource leads to. What is cheap, and what the standard says, is tried first. */
  resolve(reference: string, from: Resource): Place | undefined {
    const targets = targetsOf(reference, from);
    for (const lookUp of [this.#resourceAt, this.#resourceInside]) {
      for (const [uri, fragment] of targets) {
        const top = lookUp.call(this, uri);
        const place = top && this.#partOf(top, fragment);
        if (place) return place;
      }
    }
    return undefined;
  }

  /** The problem with a reference that `resolve` did not find. It names the document, if that is what is missing. */
  unresolved(reference: string, from: Resource): Problem {
    const uris = targetsOf(reference, from).map(([uri]) => uri);
    const isMissing = uris.every((uri) => !this.byUri.has(uri) && !this.#aliases.has(uri));
    const meant = uris.find((uri) => !uri.startsWith(ROOT_URI) && !uri.startsWith("file:")) ?? uris[0];
    const uri = isMissing ? meant?.replace(ROOT_URI, "") : undefined;
    return invalidSchema("unresolved_ref", uri === undefined ? { reference } : { reference, uri });
  }

  dialectNamed(name: string, seen: readonly string[] = []): Dialect | Problem {
    const draft = draftNamed(name, this.#options.dialect);
    if (draft) return standardDialect(draft);
    const uri = documentUri(name, ROOT_URI) ?? name;
    const meta = (this.#sources.given(uri) ?? this.#sources.found(uri))?.document;
    if (meta === undefined) return invalidSchema("unknown_dialect", { uri: uri.replace(ROOT_URI, "") });
    if (isRecord(meta) && isRecord(meta.$vocabulary)) {
      return dialectOfVocabularies(meta.$vocabulary) ?? invalidSchema("unknown_vocabulary");
    }
    const next = isRecord(meta) && !seen.includes(name) ? meta.$schema : undefined;
    return typeof next === "string" ? this.dialectNamed(next, [...seen, name]) : invalidSchema("unknown_dialect");
  }

  #resourceAt(uri: string): Place | undefined {
    const known = this.byUri.get(uri) ?? this.#load(this.#sources.given(uri)) ?? this.#aliases.get(uri);
    if (known) return known;
    const { dialect } = this.#options;
    const builtIn = builtInAt(uri, dialect);
    return builtIn
      ? this.#addDocument(builtIn, uri, [uri], standardDialect(dialect), true)
      : this.#load(this.#sources.found(uri));
  }

  // A URI that names no document may be the identifier of a schema inside one.
  #resourceInside(uri: string): Place | undefined {
    this.#searchDefinitions();
    for (const source of this.byUri.has(uri) ? [] : this.#sources.holding(uri)) this.#load(source);
    this.#searchDefinitions();
    return this.byUri.get(uri);
  }

  // Many schemas of the older drafts keep their parts under `$defs`, and refer to them by identifier.
  #searchDefinitions(): void {
    for (const top of this.#unsearched.splice(0)) {
      for (const name of Object.keys(Object(Object(top.schema).$defs))) this.#follow(top, ["$defs", name]);
    }
  }

  #load(source: Source | undefined): Place | undefined {
    if (!source || this.byUri.has(source.uri)) return source && this.byUri.get(source.uri);
    demandJson("fromJsonSchema", { [source.name]: source.document });
    // An OpenAPI document may keep its schemas in further files, which say nothing of their dialect.
    const { dialect } = this.root.resource;
    const inherited = dialect === openApiDialect() ? dialect : standardDialect(dialect.draft);
    return this.#addDocument(source.document, source.uri, [source.name], inherited);
  }

  #addDocument(document: unknown, uri: string, path: Path, inherited: Dialect, isBuiltIn = false): Place {
    const dialect = isOpenApi30(document) ? openApiDialect() : inherited;
    const outer = { resource: newResource(uri, dialect), unit: newUnit(isBuiltIn) };
    const top = addPlace(document, path, outer, this, true);
    const { resource } = top;
    const declared = baseIn(document, uri);
    this.byUri.set(uri, top);
    this.#aliases.set(declared, top);
    if (declared !== resource.uri) resource.otherBases.push(declared);
    // A file's neighbours are found beside it, whatever address it is published under.
    if (this.#options.find && uri !== resource.uri) resource.otherBases.push(uri);
    if (!resource.dialect.forms.has("$defs")) this.#unsearched.push(top);
    return top;
  }

  #partOf(top: Place, fragment: string): Place | undefined {
    if (!fragment.startsWith("/")) return fragment === "" ? top : top.resource.anchors.get(fragment);
    // By the standard, "#/" is the member with an empty name. Where there is none, its author meant the whole.
    return this.#follow(top, fragment.split("/").slice(1).map(keyOfToken)) ?? (fragment === "/" ? top : undefined);
  }

  // A pointer may lead under a keyword that holds no schemas by the standard, such as OpenAPI's `components`.
  #follow(from: Place, tokens: readonly string[]): Place | undefined {
    if (tokens.length === 0) return from;
    for (const length of [tokens.length, 2, 1]) {
      const child = from.children.get(keyOf(tokens.slice(0, length)));
      if (child) return this.#follow(child, tokens.slice(length));
    }
    const step = (value: unknown, token: string): unknown =>
      hasParts(value) ? getOwn(value as Keywords, token) : undefined;
    const schema = tokens.reduce(step, from.schema);
    if (!isSchema(schema)) return undefined;
    const outer = { resource: from.resource, unit: newUnit(from.unit.isBuiltIn) };
    const place = addPlace(schema, [...from.path, ...tokens], outer, this);
    from.children.set(keyOf(tokens), place);
    return place;
  }
}

function targetsOf(reference: string, { uri, otherBases }: Resource): [uri: string, fragment: string][] {
  const bases = reference.startsWith("#") ? [uri] : [uri, ...otherBases];
  const targets = new Set(bases.flatMap((base) => absoluteUri(reference, base) ?? []));
  return [...targets].map(splitFragment);
}
