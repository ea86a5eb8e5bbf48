// One document's header, and the references that are resolved from it.

import { isRecord } from "../../core/inspect.js";
import { type Origin, Site } from "../checks/site.js";
import type { Note } from "../documents.js";
import { invalidSchema } from "../problems.js";
import { isUri } from "../string-formats/uri.js";
import { checkUses } from "./extensions.js";

/** One document, as the main one or as one import of it. */
export interface Scope extends Origin {
  readonly root: () => Schema;
  readonly warn: Note;
  /** The URI that it was read from, if that is known. */
  readonly uri: string | undefined;
  /** The namespace that it is imported into, such as `/Geo`. */
  readonly namespace: string;
  /** The types of all the documents, by namespace and name, such as `/Geo/Point`. */
  readonly declarations: Map<string, Schema>;
}

/** A place in a JSON Structure document. */
export type Schema = Site<Scope>;

// Core, section 3.6.
const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** The root of a document. */
export function openDocument(document: unknown, scope: Omit<Scope, "root">): Schema {
  const root: Schema = new Site(document, { ...scope, root: () => root });
  if (!isRecord(document)) root.complain("must be an object");
  return root;
}

/** Complains of a document's header (Core, section 3.3). The rest can be read whatever is wrong here. */
export function checkHeader(root: Schema): void {
  if (!isRecord(root.value)) return;
  for (const keyword of ["$schema", "$id"]) readUri(root.at(keyword).required());
  checkUses(root);
  if (!root.has("type")) return;
  root.at("name").required();
  if (root.has("$root")) root.at("$root").complain("must not be used with type");
  if (typeof root.at("type").value === "object") root.at("type").complain("must be a type's name here: use $root");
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

/** The type that the pointer at a place names. An imported document's pointers lead into its own namespace. */
export function resolve(site: Schema): Schema | undefined {
  const pointer = site.text();
  if (pointer === undefined) return undefined;
  const { root, namespace, declarations } = site.origin;
  if (pointer === "#" && root().has("type")) return root();
  const [, name] = /^#\/definitions(\/.*)$/.exec(decoded(pointer)) ?? [];
  if (name === undefined) return site.complain("must be a pointer that starts with #/definitions/");
  return declarations.get(namespace + name) ?? site.complain(invalidSchema("unresolved_ref", { reference: pointer }));
}

/** The types that one pointer, or a list of them, names. */
export function resolveAll(site: Schema): Schema[] {
  return (Array.isArray(site.value) ? site.someItems() : [site]).flatMap((pointer) => resolve(pointer) ?? []);
}

// Only an escaped ASCII character can be part of an identifier.
function decoded(fragment: string): string {
  return fragment.replace(/%[0-7][\da-f]/gi, decodeURIComponent);
}
