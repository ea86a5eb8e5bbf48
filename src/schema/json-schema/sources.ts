// The documents beside the first. One is read only when a reference reaches it.
import { once } from "../../core/once.js";
import { hasParts } from "../data.js";
import { type Documents, declaredId, type Retrieval } from "../documents.js";
import { documentUri, ROOT_URI } from "./reference.js";

/** A further document. */
export interface Source {
  /** What the paths of its issues start with. */
  readonly name: string;
  readonly uri: string;
  readonly document: unknown;
}

/** Finds documents by URI. */
export interface Sources {
  /** The document that was given under a URI, or that has it as its identifier. */
  given(uri: string): Source | undefined;
  /** The document that the caller finds at a URI. */
  found(uri: string): Source | undefined;
  /** The given documents that may have a schema with that identifier inside. Only this looks into them all. */
  holding(uri: string): readonly Source[];
}

/** The sources of one call to `fromJsonSchema`. */
export function sourcesOf(documents: Documents, find: Retrieval["find"]): Sources {
  const sourceAt = (uri: string, name: string): Source => ({ name, uri, document: documents[name] });
  const names = once(() => new Map(Object.keys(documents).map((name) => [documentUri(name, ROOT_URI) ?? name, name])));
  const all = once(() => [...names()].map(([uri, name]) => sourceAt(uri, name)));
  const byId = once(() => indexBy(all(), ({ document, uri }) => [baseIn(document, uri)]));
  const byInnerId = once(() => indexBy(all(), ({ document, uri }) => basesIn(document, uri)));
  return {
    given(uri) {
      const name = names().get(uri);
      return name === undefined ? byId().get(uri)?.[0] : sourceAt(uri, name);
    },
    found(uri) {
      const document = uri.startsWith(ROOT_URI) ? undefined : find?.(uri);
      return document === undefined ? undefined : { name: uri, uri, document };
    },
    holding: (uri) => byInnerId().get(uri) ?? [],
  };
}

/** The base URI inside a schema, if its identifier counts. */
export function baseIn(schema: unknown, outer: string): string {
  const id = declaredId(schema);
  return (id !== undefined && documentUri(id, outer)) || outer;
}

// It knows no keywords, so it may find too much. The document has not been validated, and may even be cyclic.
function basesIn(document: unknown, uri: string): Set<string> {
  const bases = new Set<string>();
  const outerBases = new Map([[Object(document), uri]]);
  for (const [value, outer] of outerBases) {
    const base = baseIn(value, outer);
    if (base !== outer) bases.add(base);
    for (const part of Object.values(value)) if (hasParts(part)) outerBases.set(part, base);
  }
  return bases;
}

function indexBy(sources: readonly Source[], urisOf: (source: Source) => Iterable<string>): Map<string, Source[]> {
  const index = new Map<string, Source[]>();
  for (const source of sources) {
    for (const uri of urisOf(source)) if (!index.get(uri)?.push(source)) index.set(uri, [source]);
  }
  return index;
}
