// Gathers the named types of a document and of those that it imports (Core, section 3.3.1, and Import).

import { getOwn, isRecord } from "../../core/inspect.js";
import { describeIssue } from "../../core/printable.js";
import { toIssue } from "../../core/problem.js";
import { type Documents, demandJson, type Note, type Retrieval } from "../documents.js";
import { brokenRule } from "../problems.js";
import { isUri } from "../string-formats/uri.js";
import type { MissingParams } from "../wording.js";
import { isComposed } from "./outline.js";
import { checkIdentifier, openDocument, readUri, type Schema } from "./scope.js";

/** Where imports are found, and where problems and warnings go. */
export interface Surroundings extends Retrieval {
  readonly documents: Documents;
  readonly complain: Note;
  readonly warn: Note;
}

interface Import {
  /** The `$import` or `$importdefs` keyword. */
  readonly site: Schema;
  readonly namespace: string;
  /** The documents that led here, the importing one included. */
  readonly chain: readonly unknown[];
}

// Each import is a copy, so a few documents that each import the next one twice would fill the memory.
const MAX_IMPORTS = 1000;

/** Opens the main document and what it imports, and declares every type in them. It gives their roots, the main first. */
export function declareAll(document: unknown, surroundings: Surroundings): [Schema, ...Schema[]] {
  const { complain, warn, uri } = surroundings;
  const root = openDocument(document, { complain, warn, uri, namespace: "", declarations: new Map() });
  const roots: [Schema, ...Schema[]] = [root];
  // Nearer documents are declared first, which is how their types shadow imported ones.
  const imports = declareDocument(root, true, []);
  for (const [index, next] of imports.entries()) {
    if (index === MAX_IMPORTS) {
      next.site.complain(`must not lead to more than ${MAX_IMPORTS} imports`);
      break;
    }
    const imported = openImport(next, surroundings);
    if (!imported) continue;
    roots.push(imported);
    imports.push(...declareDocument(imported, next.site.path.at(-1) === "$import", next.chain));
  }
  return roots;
}

function openImport({ site, namespace, chain }: Import, { documents, find, warn }: Surroundings): Schema | undefined {
  const uris = importedUris(site);
  for (const uri of uris) {
    const document = findDocument(uri, documents) ?? find?.(uri.replace(/#$/, ""));
    if (document === undefined) continue;
    if (chain.includes(document)) return site.complain("must not import a document into itself");
    demandJson("fromJsonStructure", document);
    return openDocument(document, {
      // An issue's path leads into the main document, so a problem elsewhere is told at the import.
      complain: (problem, path) => {
        const { uri: missing } = problem.params as MissingParams;
        const rule = `in ${uri}: ${describeIssue(toIssue(problem, path))}`;
        site.complain(brokenRule(rule, missing === undefined ? {} : { uri: missing }));
      },
      warn: (problem, path) => warn(problem, [uri, ...path]),
      uri,
      namespace,
      declarations: site.origin.declarations,
    });
  }
  const [uri] = uris;
  return uri === undefined
    ? uri
    : site.complain(brokenRule(`names ${uri}, which is not among the documents given`, { uri }));
}

// The draft asks for an absolute URI, but its samples have relative ones.
function importedUris(site: Schema): string[] {
  const reference = site.text();
  if (reference === undefined) return [];
  if (isUri(reference)) return [reference];
  const bases = [site.origin.root().at("$id").text(), site.origin.uri];
  const uris = bases.flatMap((base) => URL.parse(reference, base)?.href ?? []);
  if (uris.length === 0) readUri(site);
  return uris;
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
