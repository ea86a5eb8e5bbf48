// The documents that `--bundle` gives. A file is read at once, and one in a folder only if it may be needed.
import { basename, relative, resolve, sep } from "node:path";
import { unescape as unescapeUri } from "node:querystring";
import { pathToFileURL } from "node:url";
import { decode } from "../../formats/decode.js";
import { declaredId } from "../../schema/documents.js";
import { CommandError } from "../command-error.js";
import { isSchemaName } from "../file-names.js";
import { bytesOf } from "../files.js";
import { entryAt, filesIn } from "../operands.js";
import type { Host } from "../session.js";
import { readSchemaFile, type SchemaFile } from "./schema-file.js";

/** A document that can be found by its name. */
interface Entry {
  readonly uri: string;
  /** Its path from its folder, after a slash and without an extension. */
  readonly name: string;
  readonly text: () => Promise<string>;
  readonly read: () => Promise<SchemaFile>;
}

const EXTENSION = /\.(?:jsonc?|ya?ml)$/i;

/** The files and folders of one call. */
export class Bundle {
  /** The files that were named one by one. */
  readonly files: SchemaFile[] = [];
  readonly #entries: Entry[] = [];

  static async open(operands: readonly string[], host: Host): Promise<Bundle> {
    const bundle = new Bundle();
    for (const operand of operands) {
      if ((await entryAt(operand, host)) === "folder") await bundle.#addFolder(operand, host);
      else bundle.#addFile(await readSchemaFile(operand, host));
    }
    return bundle;
  }

  /** The document whose file or `$id` has this URI. */
  async identifiedBy(uri: string): Promise<SchemaFile | undefined> {
    const given = this.files.find((file) => file.uri === uri || idOf(file) === uri);
    if (given || uri.startsWith("file:")) return given ?? this.#entries.find((entry) => entry.uri === uri)?.read();
    const lastWord = unescapeUri(uri)
      .match(/[\w.-]+/g)
      ?.at(-1) as string;
    for (const entry of new Set([...this.#entriesNamed(uri), ...this.#entries])) {
      // A file that cannot be read is in nobody's way until a reference names it.
      const mayHaveId = (await entry.text().catch(() => "")).includes(lastWord);
      const file = mayHaveId ? await entry.read().catch(() => undefined) : undefined;
      if (file && idOf(file) === uri) return file;
    }
    return undefined;
  }

  /** The document whose path is the end of this URI, or else the only one with its last name. */
  async namedBy(uri: string, except?: SchemaFile): Promise<SchemaFile | undefined> {
    const entries = this.#entriesNamed(uri).filter((entry) => entry.uri !== except?.uri);
    const byPath = entries.filter(({ name }) => stemOf(uri).endsWith(name));
    const rank = (entry: Entry): number => 2 * entry.name.length + Number(basename(entry.uri) === basename(uri));
    const best = byPath.length > 0 ? byPath.filter((a) => byPath.every((b) => rank(a) >= rank(b))) : entries;
    if (best.length < 2) return best[0]?.read();
    throw new CommandError("is the name of several documents under --bundle; give the right one this $id", uri);
  }

  #entriesNamed(uri: string): Entry[] {
    const name = stemOf(uri).replace(/.*\//s, "/");
    return this.#entries.filter((entry) => entry.name.endsWith(name));
  }

  #addFile(file: SchemaFile): void {
    this.files.push(file);
    const name = `/${basename(stemOf(file.uri))}`;
    if (!idOf(file)) this.#entries.push({ uri: file.uri, name, text: async () => "", read: async () => file });
  }

  async #addFolder(folder: string, host: Host): Promise<void> {
    for (const file of await filesIn(folder, host, isSchemaName)) {
      if (typeof file !== "string") throw file;
      const uri = pathToFileURL(resolve(host.cwd(), file)).href;
      if (this.#entries.some((entry) => entry.uri === uri)) continue;
      this.#entries.push({
        uri,
        name: `/${relative(folder, file).split(sep).join("/").replace(EXTENSION, "")}`,
        text: once(async () => decode(await bytesOf(file, host)).text),
        read: once(() => readSchemaFile(file, host)),
      });
    }
  }
}

/** A document's `$id` if that is absolute, without a fragment. */
export function idOf({ data }: SchemaFile): string | undefined {
  return URL.parse(declaredId(data) ?? "")?.href.replace(/#.*/s, "");
}

function stemOf(uri: string): string {
  return unescapeUri(uri).replace(EXTENSION, "");
}

function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () => (made ??= make());
}
