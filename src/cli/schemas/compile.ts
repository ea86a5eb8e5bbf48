// From a schema document, and those that it turns out to need, to a type.
import { dirname, relative, sep } from "node:path";
import { unescape as unescapeUri } from "node:querystring";
import { unknown } from "../../compose/wrappers/unknown.js";
import { DefinitionError } from "../../core/errors.js";
import { isRecord } from "../../core/inspect.js";
import type { Issue } from "../../core/issue.js";
import type { Type } from "../../core/type.js";
import type { Retrieval } from "../../schema/documents.js";
import { CommandError, type Finding } from "../command-error.js";
import { nameOf } from "../files.js";
import { withinItem } from "../inputs/paths.js";
import type { SchemaFlags, SchemaLanguage } from "../options.js";
import { idOf } from "./bundle.js";
import { pathOfUri } from "./containment.js";
import { languageOf } from "./language.js";
import { adviceFor, type Library, type Selection } from "./library.js";
import type { Schema } from "./schema.js";
import { BadSchema, type SchemaFile, withPositions } from "./schema-file.js";

/** Documents by each URI that leads to them. */
type Files = Map<string, SchemaFile>;

/** A document that a schema needs, and the part of it that is meant. */
interface Need {
  readonly uri: string;
  readonly fragment?: string | undefined;
}

/** One try at making a type from the documents that are at hand. */
interface Attempt {
  readonly data: unknown;
  readonly language: SchemaLanguage;
  readonly options: { readonly documents: Record<string, unknown>; readonly onWarning: (issue: Issue) => void };
  readonly retrieval: Retrieval;
}

// A server could go on naming new documents for ever.
const MAX_ROUNDS = 256;

/**
 * Makes the type of a schema document. Unless it `needsType`, a library of JSON Structure types is sound too.
 * @throws BadSchema, for the file that is at fault.
 */
export async function compile({ root, fragment }: Selection, library: Library, needsType = true): Promise<Schema> {
  const { bundle, flags } = library;
  const language = flags.dialect ?? languageOf(root.data);
  const isOverridden = flags.dialect?.startsWith("draft-") && isRecord(root.data);
  const data = isOverridden ? withoutDialect(root.data) : root.data;
  const files: Files = new Map(bundle.files.flatMap((file) => urisOf(file, root).map((uri) => [uri, file] as const)));
  // A type is made without waiting, and files are not. So each round notes what it lacks, for the next one.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const wanted = new Set<string>();
    const warnings: Issue[] = [];
    const documents = Object.fromEntries([...files].map(([uri, { data }]) => [uri, data]));
    const options = { documents, onWarning: (warning: Issue) => void warnings.push(warning) };
    const find = (uri: string): undefined => void wanted.add(uri);
    const retrieval = { uri: root.uri, find, ...(fragment && { fragment: unescapeUri(fragment) }) };
    try {
      const type = await typeOf({ data, language, options, retrieval }, flags, needsType || fragment !== "");
      // The root comes first, and also in place of its own file, if a reference has led back to that.
      const all = Object.assign({ [root.uri]: data }, documents, { [root.uri]: data });
      const source = { language, uri: `${root.uri}#${fragment}`, documents: all };
      return { type, source, warnings: await placed(warnings, root, files) };
    } catch (error) {
      if (!(error instanceof DefinitionError) || error.issues.length === 0) throw error;
      const missing = error.issues.flatMap(missingIn);
      const found =
        missing.length > 0
          ? await search(
              [...wanted].map((uri) => ({ uri })),
              missing,
              root,
              library,
            )
          : [];
      if (found.every(([uri]) => files.has(uri))) throw await blame(error.issues.map(withAdvice), root, files);
      for (const [uri, file] of found) files.set(uri, file);
    }
  }
  throw new CommandError(`must not lead through more than ${MAX_ROUNDS} documents in a row`, nameOf(root.file));
}

// A reference finds a bundled file by its `$id`, or by its path from the schema, whose own `$id` is then the base.
function urisOf(file: SchemaFile, root: SchemaFile): string[] {
  const [from, to] = [pathOfUri(root.uri), pathOfUri(file.uri)];
  const way = from && to && relative(dirname(from), to).split(sep).map(encodeURIComponent).join("/");
  return [file.uri, way && URL.parse(way, idOf(root))?.href, idOf(file)].filter((uri) => uri !== undefined);
}

async function typeOf(attempt: Attempt, flags: SchemaFlags, needsType: boolean): Promise<Type> {
  const { data, language, options, retrieval } = attempt;
  if (language === "jtd") return (await import("../../schema/jtd/index.js")).jtdFrom(data, {}, retrieval);
  if (language === "json-structure") {
    const { jsonStructureFrom, checkJsonStructure } = await import("../../schema/json-structure/index.js");
    if (needsType) return jsonStructureFrom(data, options, retrieval);
    checkJsonStructure(data, options, retrieval);
    return unknown();
  }
  const { jsonSchemaFrom } = await import("../../schema/json-schema/from-json-schema.js");
  return jsonSchemaFrom(data, { ...options, dialect: language, formats: flags.formats }, retrieval);
}

function withoutDialect({ $schema: _, openapi: _version, ...keywords }: Readonly<Record<string, unknown>>): unknown {
  return keywords;
}

function missingIn({ params: { uri, reference } }: Issue): Need[] {
  return typeof uri === "string" ? [{ uri, fragment: /#(.*)/s.exec(String(reference))?.[1] }] : [];
}

// One reference may want two URIs: under the `$id`, and under the file. So a less sure way is taken only in a round in
// which the surer ones find nothing.
async function search(
  wanted: readonly Need[],
  missing: readonly Need[],
  root: SchemaFile,
  library: Library,
): Promise<(readonly [string, SchemaFile])[]> {
  const ways = [
    [wanted, async ({ uri }: Need) => (await library.beside(uri, root)) ?? library.bundle.identifiedBy(uri)],
    [missing, ({ uri }: Need) => library.bundle.namedBy(uri, root)],
    [missing, ({ uri, fragment = "" }: Need) => library.download(uri, fragment)],
  ] as const;
  const found: [string, SchemaFile][] = [];
  for (const [needs, find] of ways) {
    for (const need of needs) {
      const file = await find(need);
      if (file) found.push([need.uri, file]);
    }
    if (found.length > 0) break;
  }
  return found;
}

function withAdvice(issue: Issue): Issue {
  const { uri } = issue.params;
  if (typeof uri !== "string") return issue;
  const isNamed = uri.startsWith("file:") || issue.message.includes(uri);
  return { ...issue, message: `${issue.message}${isNamed ? "" : ` (${uri})`}; ${adviceFor(uri)}` };
}

async function blame(issues: readonly Issue[], root: SchemaFile, files: Files): Promise<BadSchema> {
  const [[file, own]] = byFile(issues, root, files) as [[SchemaFile, Issue[]]];
  return new BadSchema(file, await withPositions(own, file));
}

async function placed(warnings: readonly Issue[], root: SchemaFile, files: Files): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [file, own] of byFile(warnings, root, files)) {
    for (const warning of await withPositions(own, file)) findings.push({ ...warning, file: nameOf(file.file) });
  }
  return findings;
}

// The root's issues come first. The path of an issue in another document starts with that document's URI.
function byFile(issues: readonly Issue[], root: SchemaFile, files: Files): [SchemaFile, Issue[]][] {
  const groups = new Map<SchemaFile, Issue[]>([[root, []]]);
  for (const issue of issues) {
    const other = files.get(String(issue.path[0]));
    const group = groups.get(other ?? root) ?? [];
    group.push(...(other ? withinItem([issue]) : [issue]));
    groups.set(other ?? root, group);
  }
  return [...groups].filter(([, own]) => own.length > 0);
}
