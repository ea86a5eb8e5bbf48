// The schema that a file names for itself. Anyone may have written that file, so it names no code and no outside path.
import { realpath } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isRecord } from "../../core/inspect.js";
import { decode } from "../../formats/decode.js";
import { draftNamed } from "../../schema/json-schema/dialect.js";
import { CommandError } from "../command-error.js";
import { formatOf, isSchemaName } from "../file-names.js";
import type { Document } from "../inputs/read-document.js";
import { entryAt } from "../operands.js";
import type { Host } from "../session.js";
import { compile } from "./compile.js";
import { liesIn, pathOfUri } from "./containment.js";
import type { Library } from "./library.js";
import { moduleReferenceOf } from "./load.js";
import type { Schema } from "./schema.js";
import { parseSchemaFile, readSchemaFile, type SchemaFile } from "./schema-file.js";

const MODELINE = /^[ \t]*#[ \t]*yaml-language-server[ \t]*:.*?\$schema=(\S+)/;
const BEFORE_CONTENT = /^\s*(?:#|%|---|$)/;

/** The schemas that files name. Each is made once. */
export class DeclaredSchemas {
  readonly #library: Library;
  readonly #host: Host;
  readonly #byUri = new Map<string, Promise<Schema>>();

  constructor(library: Library, host: Host) {
    this.#library = library;
    this.#host = host;
  }

  /** The schema that a file names, given the data of each document in it. */
  async of(document: Document, values: readonly unknown[]): Promise<Schema> {
    const url = URL.parse(addressIn(document, values), pathToFileURL(resolve(this.#host.cwd(), document.file)));
    if (!url) throw new CommandError("names its schema by something that is neither a path nor a URL");
    const { href, hash } = url;
    url.hash = "";
    if (!this.#byUri.has(href)) this.#byUri.set(href, this.#load(url.href, hash.slice(1)));
    return this.#byUri.get(href) as Promise<Schema>;
  }

  async #load(uri: string, fragment: string): Promise<Schema> {
    return compile({ root: await this.#fileAt(uri, fragment), fragment }, this.#library);
  }

  async #fileAt(uri: string, fragment: string): Promise<SchemaFile> {
    // The file is itself a schema, and the meta-schemas are built in. The catalog picks the draft of one without a version.
    if (draftNamed(uri, "draft-2020-12"))
      return parseSchemaFile(uri, "proofmark:/", Buffer.from(JSON.stringify({ $ref: uri })));
    if (!uri.startsWith("file:")) return this.#library.at(uri, fragment);
    const folder = this.#host.cwd();
    const path = pathOfUri(uri);
    if (path === undefined || !(await liesIn(folder, path))) {
      throw new CommandError("names a schema outside the working folder; to use that, name it with --schema");
    }
    if (moduleReferenceOf(path) || (formatOf(path) && !isSchemaName(path))) {
      throw new CommandError("names a schema that is no JSON or YAML document; to use that, name it with --schema");
    }
    const name = relative(folder, path);
    if ((await entryAt(path, this.#host)) !== "file")
      throw new CommandError(`names the schema ${name}, but there is no such file`);
    // The files beside it may be read too, so it must be taken where it really is.
    return readSchemaFile(relative(await realpath(folder), await realpath(path)), this.#host);
  }
}

/** The error for a file that names no schema. */
export function noSchema(): CommandError {
  return new CommandError("names no schema of its own, so validate needs --schema <file> or --shape <shape>");
}

// As in the YAML language server, a modeline wins over a key.
function addressIn({ format, bytes, flags }: Document, values: readonly unknown[]): string {
  const modelines = format === "yaml" ? modelinesIn(decode(bytes, flags).text) : [];
  const keys = values.map((value) => (isRecord(value) ? value.$schema : undefined));
  const [address, another] = new Set(modelines.length > 0 ? modelines : keys.filter((key) => typeof key === "string"));
  if (another !== undefined) throw new CommandError("names several schemas; choose one with --schema");
  if (!address) throw noSchema();
  return address;
}

// Once the content has begun, an indented line may be part of a string.
function modelinesIn(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  const start = lines.findIndex((line) => !BEFORE_CONTENT.test(line));
  const comments = lines.filter((line, index) => start === -1 || index < start || line.startsWith("#"));
  return comments.flatMap((line) => MODELINE.exec(line)?.[1] ?? []);
}
