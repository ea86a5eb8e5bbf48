// Finds the part of a document that a reference names, for tools that describe a schema which is known to be sound.
import { getOwn, isRecord } from "../../core/inspect.js";
import { keyOfToken } from "../../core/pointer.js";
import { isOpenApi30 } from "../json-schema/dialect.js";
import { absoluteUri, splitFragment } from "../json-schema/reference.js";

/** A schema that is an object. */
export type Keywords = Readonly<Record<string, unknown>>;

/** Where a schema stands. */
interface Setting {
  /** What its references are resolved against: its `$id`, and then the URI of its document. */
  readonly bases: readonly string[];
  /** The nearest schema around it that has a `$schema`, or else the OpenAPI 3.0 document that it is in. */
  readonly head: Keywords | undefined;
}

/** The schemas in some documents, in any of the three languages. */
export class References {
  readonly #byUri = new Map<string, unknown>();
  readonly #settings = new Map<unknown, Setting>();

  /** `documents` has the root among them. */
  constructor(documents: Readonly<Record<string, unknown>>) {
    for (const [uri, document] of Object.entries(documents)) this.#byUri.set(uri, document);
    for (const [uri, document] of Object.entries(documents))
      this.#add(document, { bases: [uri, uri], head: isOpenApi30(document) ? (document as Keywords) : undefined });
  }

  /** What a reference in the schema `from` leads to. Without `from`, it must be absolute. */
  follow(reference: string, from?: Keywords): unknown {
    for (const base of this.#settings.get(from)?.bases ?? [reference]) {
      const [uri, fragment] = splitFragment(absoluteUri(reference, base) ?? "");
      const top = this.#byUri.get(uri);
      if (top === undefined) continue;
      if (fragment !== "" && !fragment.startsWith("/")) return this.#byUri.get(`${uri}#${fragment}`);
      return this.#partOf(top, fragment.split("/").slice(1).map(keyOfToken), new Set());
    }
    return undefined;
  }

  /** The schema or document that declares the dialect of this one. */
  headOf(schema: Keywords): Keywords | undefined {
    return this.#settings.get(schema)?.head;
  }

  #add(value: unknown, outer: Setting): void {
    if (typeof value !== "object" || value === null || this.#settings.has(value)) return;
    const { $id, id, $schema, $anchor, $dynamicAnchor } = value as Keywords;
    const head = typeof $schema === "string" ? (value as Keywords) : outer.head;
    const own = String(head?.$schema).includes("/draft-04/") ? id : $id;
    const [base, retrieved] = outer.bases as [string, string];
    const [uri, fragment] = splitFragment((typeof own === "string" && absoluteUri(own, base)) || base);
    const setting = { bases: [uri, retrieved], head };
    this.#settings.set(value, setting);
    const anchors = [fragment, $anchor, $dynamicAnchor].filter((anchor) => anchor && typeof anchor === "string");
    const names = [uri, ...anchors.flatMap((anchor) => [`${uri}#${anchor}`, `${retrieved}#${anchor}`])];
    for (const name of names) if (!this.#byUri.has(name)) this.#byUri.set(name, value);
    for (const part of Object.values(value)) this.#add(part, setting);
  }

  // In JSON Structure, an import adds the types of another document to the namespace in which it stands.
  #partOf(holder: unknown, keys: readonly string[], seen: Set<unknown>): unknown {
    const [key, ...rest] = keys;
    if (key === undefined) return holder;
    if (typeof holder !== "object" || holder === null || seen.has(holder)) return undefined;
    const within = new Set(seen).add(holder);
    const own = this.#partOf(getOwn(holder as Keywords, key), rest, within);
    const address = (holder as Keywords).$import ?? (holder as Keywords).$importdefs;
    if (own !== undefined || typeof address !== "string") return own;
    const imported = this.follow(address, holder as Keywords);
    const names = key === "definitions" ? rest : keys;
    if (isRecord(imported) && names.length === 1 && imported.name === names[0]) return imported;
    return this.#partOf(imported, ["definitions", ...names], within);
  }
}
