// Where schema documents come from: the bundle, the schema's own folder and, under `--download`, the web.
import { dirname, relative } from "node:path";
import { unescape as unescapeUri } from "node:querystring";
import { keyOfToken } from "../../core/pointer.js";
import { CommandError, wholeIssue } from "../command-error.js";
import { entryAt } from "../operands.js";
import type { SchemaFlags } from "../options.js";
import type { Host } from "../session.js";
import { Bundle } from "./bundle.js";
import { liesIn, pathOfUri } from "./containment.js";
import { readSchemaFile, type SchemaFile } from "./schema-file.js";

/** A schema document, and the part of it that is meant. */
export interface Selection {
  readonly root: SchemaFile;
  /** Without its `#`, and with its escapes. */
  readonly fragment: string;
}

const WEB = /^https?:\/\//i;

/** The documents that one call can reach. */
export class Library {
  readonly bundle: Bundle;
  readonly flags: SchemaFlags;
  readonly #host: Host;
  readonly #downloads = new Map<string, Promise<SchemaFile>>();

  static async open(flags: SchemaFlags, host: Host): Promise<Library> {
    return new Library(await Bundle.open(flags.bundle ?? [], host), flags, host);
  }

  private constructor(bundle: Bundle, flags: SchemaFlags, host: Host) {
    this.bundle = bundle;
    this.flags = flags;
    this.#host = host;
  }

  /** What an operand names: a file or a URL, either of which may end in `#/pointer`. */
  async select(operand: string): Promise<Selection> {
    const isWhole = (await entryAt(operand, this.#host)) !== undefined;
    const [, address = operand, fragment = ""] = (!isWhole && /^(.+?)#(\/.*|[\w.-]*)$/s.exec(operand)) || [];
    const url = !isWhole && WEB.test(address) ? URL.parse(address) : null;
    return { root: await (url ? this.at(url.href, fragment) : readSchemaFile(address, this.#host)), fragment };
  }

  /** The document of a URI that names no file. `fragment` is the part that is wanted. */
  async at(uri: string, fragment: string): Promise<SchemaFile> {
    const file =
      (await this.bundle.identifiedBy(uri)) ?? (await this.bundle.namedBy(uri)) ?? (await this.download(uri, fragment));
    if (!file) throw new CommandError(wholeIssue("unreadable", `is not at hand; ${adviceFor(uri)}`), uri);
    return file;
  }

  /** The document at a `file:` URI, if it is in or below the folder of the schema `root`. */
  async beside(uri: string, root: SchemaFile): Promise<SchemaFile | undefined> {
    const [path, rootPath] = [pathOfUri(uri), pathOfUri(root.uri)];
    if (path === undefined || rootPath === undefined || !(await liesIn(dirname(rootPath), path))) return undefined;
    if ((await entryAt(path, this.#host)) !== "file") return undefined;
    return readSchemaFile(relative(this.#host.cwd(), path), this.#host);
  }

  /** The document at a URL, if it may be downloaded. */
  async download(uri: string, fragment: string): Promise<SchemaFile | undefined> {
    if (!this.flags.download || !WEB.test(uri)) return undefined;
    const { download } = await import("./download.js");
    const [, section] = unescapeUri(fragment).split("/", 2).map(keyOfToken);
    const key = JSON.stringify([uri, section]);
    if (!this.#downloads.has(key)) this.#downloads.set(key, download(uri, section, this.flags, this.#host));
    return this.#downloads.get(key);
  }
}

/** Names the flags that supply a missing document. */
export function adviceFor(uri: string): string {
  return `supply it with -b/--bundle${WEB.test(uri) ? ", or fetch it with --download" : ""}`;
}
