// Gathers the named types of a document and of those that it imports (Core, section 3.3.1, and Import).

import { getOwn, isRecord } from "../../core/inspect.js";
import { describeIssue } from "../../core/printable.js";
import { toIssue } from "../../core/problem.js";
import type { Origin } from "../checks/site.js";
import { brokenRule } from "../problems.js";
import { isUri } from "../string-formats/uri.js";
import { isComposed } from "./outline.js";
import { checkIdentifier, openDocument, readUri, type Schema } from "./scope.js";

/** Documents by their URIs. */
export type Documents = Readonly<Record<string, unknown>>;

interface Import {
  /** The `$import` or `$importdefs` keyword. */
  readonly site: Schema;
  readonly namespace: string;
  /** The documents that led here, the importing one included. */
  readonly chain: readonly unknown[];
}

// Each import is a copy, so a few documents that each import the next one twice would fill the memory.
const MAX_IMPORTS = 1000;

/** Opens the main document, and declares every type in it and in what it imports. */
export function declareAll(document: unknown, documents: Documents, complain: Origin["complain"]): Schema {
  const root = openDocument(document, { complain, namespace: "", declarations: new Map() });
  // Nearer documents are declared first, which is how their types shadow imported ones.
  const imports = declareDocument(root, true, []);
  for (const [index, next] of imports.entries()) {
    if (index === MAX_IMPORTS) {
      next.site.complain(`must not lead to more than ${MAX_IMPORTS} imports`);
      break;
    }
    const imported = openImport(next, documents);
    if (imported) imports.push(...declareDocument(imported, next.site.path.at(-1) === "$import", next.chain));
  }
  return root;
}

function openImport({ site, namespace, chain }: Import, documents: Documents): Schema | undefined {
  const uri = importedUri(site);
  if (uri === undefined) return undefined;
  const document = findDocument(uri, documents);
  if (document === undefined) return site.complain(`names ${uri}, which is not among the documents given`);
  if (chain.includes(document)) return site.complain("must not import a document into itself");
  // An issue's path leads into the main document, so a problem elsewhere is told at the import.
  const complain: Origin["complain"] = (problem, path) =>
    site.complain(brokenRule(`in ${uri}: ${describeIssue(toIssue(problem, path))}`));
  return openDocument(document, { complain, namespace, declarations: site.origin.declarations });
}

// The draft asks for an absolute URI, but its samples have relative ones.
function importedUri(site: Schema): string | undefined {
  const reference = site.text();
  if (reference === undefined || isUri(reference)) return reference;
  return URL.parse(reference, site.origin.root().at("$id").text())?.href ?? readUri(site);
}

function findDocument(uri: string, documents: Documents): unknown {
  const isSame = (other: unknown): boolean => other === uri || other === `${uri}#` || `${other}#` === uri;
  const key = Object.keys(documents).find(isSame);
  if (key !== undefined) return documents[key];
  const idOf = (document: unknown): unknown => isRecord(document) && getOwn(document, "$id");
  return Object.values(documents).find((document) => typeof idOf(document) === "string" && isSame(idOf(document)));
}

function declareDocument(root: Schema, withRootType: boolean, importers: readonly unknown[]): Import[] {
  const { namespace: base, declarations } = root.origin;
  const chain = [...importers, root.value];
  const imports: Import[] = [];

  function declare(name: string, site: Schema): void {
    if (!declarations.has(name)) declarations.set(name, site);
  }

  function noteImports(site: Schema, namespace: string): void {
    for (const keyword of ["$import", "$importdefs"]) {
      if (site.has(keyword)) imports.push({ site: site.at(keyword), namespace, chain });
    }
  }

  function declareMembers(site: Schema, namespace: string): void {
    noteImports(site, namespace);
    for (const [name, member] of site.entries()) {
      if (name.startsWith("$") || (name === "description" && typeof member.value === "string")) continue;
      checkIdentifier(name, member);
      if (isDeclaration(member)) declare(`${namespace}/${name}`, member);
      else declareMembers(member, `${namespace}/${name}`);
    }
  }

  noteImports(root, base);
  declareMembers(root.at("definitions"), base);
  const name = root.at("name").text();
  if (withRootType && name !== undefined && isDeclaration(root)) declare(`${base}/${name}`, root);
  return imports;
}

/** Is this a type, and not a namespace? A namespace may hold a type that is itself called `type`. */
export function isDeclaration(site: Schema): boolean {
  const isType = site.has("type") && !site.at("type").has("type");
  return isType || site.has("$ref") || isComposed(site);
}
