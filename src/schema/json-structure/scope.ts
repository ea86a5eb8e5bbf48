// One document's header, and the references that are resolved from it.

import { isRecord } from "../../core/inspect.js";
import { type Origin, Site } from "../checks/site.js";
import { invalidSchema } from "../problems.js";
import { isUri } from "../string-formats/uri.js";

/** An extension whose keywords count only where a document turns it on. */
export type Extension = "Validation" | "ConditionalComposition" | "AlternateNames";

/** One document, as the main one or as one import of it. */
export interface Scope extends Origin {
  readonly root: () => Schema;
  /** The namespace that it is imported into, such as `/Geo`. */
  readonly namespace: string;
  /** The types of all the documents, by namespace and name, such as `/Geo/Point`. */
  readonly declarations: Map<string, Schema>;
}

/** A place in a JSON Structure document. */
export type Schema = Site<Scope>;

// Core, section 3.6.
const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** The root of a document, whose header it checks (Core, section 3.3). */
export function openDocument(document: unknown, scope: Omit<Scope, "root">): Schema {
  const root: Schema = new Site(document, { ...scope, root: () => root });
  if (!isRecord(document)) {
    root.complain("must be an object");
    return root;
  }
  for (const keyword of ["$schema", "$id"]) readUri(root.at(keyword).required());
  for (const use of root.at("$uses").items()) use.text();
  if (root.has("type")) {
    root.at("name").required();
    if (root.has("$root")) root.at("$root").complain("must not be used with type");
    if (typeof root.at("type").value === "object") root.at("type").complain("must be a type's name here: use $root");
  }
  return root;
}

/** The absolute URI at a place. */
export function readUri(site: Site): string | undefined {
  const text = site.text();
  return text === undefined || isUri(text) ? text : site.complain("must be an absolute URI");
}

/** Complains of a name that is no identifier. */
export function checkIdentifier(name: string | undefined, site: Site): void {
  if (name === undefined || IDENTIFIER.test(name)) return;
  site.complain("must be a name of ASCII letters, digits and _ that does not start with a digit");
}

/** Has the document of this schema turned an extension on, in `$uses` or by the validation meta-schema? */
export function uses({ origin }: Schema, extension: Extension): boolean {
  const root = origin.root();
  const names = root.at("$uses").value;
  // Early drafts spell the names with "JSONSchema".
  const isNamed = (name: unknown): boolean => name === `JSONStructure${extension}` || name === `JSONSchema${extension}`;
  const metaSchema = root.at("$schema").text() ?? "";
  return (Array.isArray(names) && names.some(isNamed)) || metaSchema.includes("/meta/validation/");
}

/** The type that the pointer at a place names. An imported document's pointers lead into its own namespace. */
export function resolve(site: Schema): Schema | undefined {
  const pointer = site.text();
  if (pointer === undefined) return undefined;
  const { root, namespace, declarations } = site.origin;
  if (pointer === "#" && root().has("type")) return root();
  const [, name] = /^#\/definitions(\/.*)$/.exec(decoded(pointer)) ?? [];
  if (name === undefined) return site.complain("must be a pointer that starts with #/definitions/");
  return declarations.get(namespace + name) ?? site.complain(invalidSchema("unresolved_ref"));
}

/** The types that one pointer, or a list of them, names. */
export function resolveAll(site: Schema): Schema[] {
  return (Array.isArray(site.value) ? site.someItems() : [site]).flatMap((pointer) => resolve(pointer) ?? []);
}

// Only an escaped ASCII character can be part of an identifier.
function decoded(fragment: string): string {
  return fragment.replace(/%[0-7][\da-f]/gi, decodeURIComponent);
}
