// From the files of a schema document and its bundle to a type.
import { dirname, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { unknown } from "../../compose/wrappers/unknown.js";
import { defineType } from "../../core/define-type.js";
import { DefinitionError } from "../../core/errors.js";
import { isRecord } from "../../core/inspect.js";
import type { Issue } from "../../core/issue.js";
import { failure } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { decode } from "../../formats/decode.js";
import { CommandError } from "../command-error.js";
import { formatOf } from "../file-names.js";
import { bytesOf, nameOf } from "../files.js";
import { type Document, readDocument } from "../inputs/document.js";
import type { SchemaFlags } from "../options.js";
import type { Host } from "../session.js";
import { languageOf } from "./language.js";
import type { Schema, SchemaSource } from "./schema.js";

/** The file of a schema document, and the data in it. */
export interface SchemaFile extends Document {
  readonly path: string;
  readonly data: unknown;
}

/** A schema that is not sound. As trouble, it tells the first of its issues. */
export class BadSchema extends CommandError {
  readonly document: Document;
  readonly issues: readonly Issue[];

  constructor(document: Document, issues: readonly Issue[]) {
    const first = issues[0] as Issue;
    const more = issues.length > 1 ? `; "proofmark check" lists ${issues.length - 1} more` : "";
    super({ ...first, message: `${first.message} (bad schema${more})` }, nameOf(document.file));
    this.document = document;
    this.issues = issues;
  }
}

/** Reads a schema's file. Where its name shows no format, it is YAML unless it opens with a brace or is blank. */
export async function readSchemaFile(file: string, host: Host): Promise<SchemaFile> {
  const bytes = await bytesOf(file, host);
  const named = formatOf(file);
  const isNamed = named === "json" || named === "yaml" || named === "toml";
  const format = isNamed ? named : /^\s*(?:[{/]|$)/.test(decode(bytes).text) ? "json" : "yaml";
  const document: Document = { file, bytes, format, flags: { input: format } };
  const result = await readDocument(unknown(), document);
  if (!result.ok) throw new BadSchema(document, result.issues);
  return { ...document, path: resolve(host.cwd(), file), data: result.value };
}

/** Reads the files given with `--bundle`. */
export async function readBundle({ bundle = [] }: SchemaFlags, host: Host): Promise<SchemaFile[]> {
  const files: SchemaFile[] = [];
  for (const file of bundle) files.push(await readSchemaFile(file, host));
  return files;
}

/**
 * Makes the type of a schema document.
 * @throws BadSchema, for the file that is at fault.
 */
export function compile(root: SchemaFile, bundle: readonly SchemaFile[], flags: SchemaFlags): Promise<Schema> {
  return withSource(root, bundle, flags, async (source) => ({ type: await typeOf(source, flags), source }));
}

/** Throws as `compile` does, but also takes a library of JSON Structure types, which has no type of its own. */
export function verify(root: SchemaFile, bundle: readonly SchemaFile[], flags: SchemaFlags): Promise<unknown> {
  return withSource(root, bundle, flags, async (source) => {
    if (source.language !== "json-structure") return typeOf(source, flags);
    return (await import("../../schema/json-structure/index.js")).checkJsonStructure(source.root, {
      documents: source.documents,
    });
  });
}

async function withSource<Outcome>(
  root: SchemaFile,
  bundle: readonly SchemaFile[],
  flags: SchemaFlags,
  use: (source: SchemaSource) => Promise<Outcome>,
): Promise<Outcome> {
  const files = new Map(bundle.flatMap((file) => urisOf(file, root).map((uri) => [uri, file] as const)));
  const documents = Object.fromEntries([...files].map(([uri, { data }]) => [uri, data]));
  const language = flags.dialect ?? languageOf(root.data);
  const source = { root: root.data, language, uri: pathToFileURL(root.path).href, documents };
  try {
    return await use(source);
  } catch (error) {
    if (!(error instanceof DefinitionError) || error.issues.length === 0) throw error;
    throw await blame(error.issues, root, files.set(source.uri, root));
  }
}

// A reference finds a bundled file by its `$id`, or by its path from the schema, whose own `$id` is then the base.
function urisOf(file: SchemaFile, root: SchemaFile): string[] {
  const path = relative(dirname(root.path), file.path).split(sep).map(encodeURIComponent).join("/");
  const uris = [pathToFileURL(file.path).href, URL.parse(path, idOf(root))?.href, idOf(file)];
  return uris.filter((uri) => uri !== undefined);
}

function idOf({ data }: SchemaFile): string | undefined {
  return isRecord(data) && typeof data.$id === "string" && URL.parse(data.$id) ? data.$id : undefined;
}

async function typeOf({ root, language: dialect, uri, documents }: SchemaSource, flags: SchemaFlags): Promise<Type> {
  if (dialect === "jtd") return (await import("../../schema/jtd/index.js")).fromJtd(root);
  if (dialect === "json-structure") {
    return (await import("../../schema/json-structure/index.js")).fromJsonStructure(root, { documents });
  }
  const { fromJsonSchema } = await import("../../schema/json-schema/from-json-schema.js");
  const options = { dialect, formats: flags.formats };
  const own = flags.dialect && isRecord(root) ? withoutDialect(root) : root;
  if (!flags.bundle) return fromJsonSchema(own, options);
  // Reached by the URI of its file, the schema has that as the base of its references. A bundled document without a
  // `$schema` takes that of the outermost one.
  const $schema = isRecord(own) && String(own.$schema).includes("/draft-07/") ? { $schema: own.$schema } : {};
  return fromJsonSchema({ ...$schema, $ref: uri }, { ...options, documents: { ...documents, [uri]: own } });
}

function withoutDialect({ $schema: _, ...keywords }: Readonly<Record<string, unknown>>): unknown {
  return keywords;
}

// The path of an issue in any but the outermost document starts with that document's URI.
async function blame(all: readonly Issue[], root: SchemaFile, files: Map<unknown, SchemaFile>): Promise<BadSchema> {
  const fileOf = ({ path }: Issue): SchemaFile => files.get(path[0]) ?? root;
  const file = all.some((issue) => fileOf(issue) === root) ? root : fileOf(all[0] as Issue);
  const issues = all
    .filter((issue) => fileOf(issue) === file)
    .map((issue) => (files.has(issue.path[0]) ? { ...issue, path: issue.path.slice(1) } : issue));
  // A reader gives a type's issues their lines, so the file is read again by a type that has just these.
  const rejecting = defineType({ kind: "schema", parse: () => failure(issues), encode: (value) => value });
  return new BadSchema(file, (await readDocument(rejecting, file)).issues as readonly Issue[]);
}
