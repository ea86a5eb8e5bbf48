// Downloads on disk. An entry is a line of JSON and then the body, whose hash shows whether it is whole.
import { createHash, randomUUID } from "node:crypto";
import { mkdir, readFile, rename, stat, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { CommandError, messageOf } from "../command-error.js";
import type { Host } from "../session.js";

/** A body, and the URL that it came from after any redirects. */
export interface Download {
  readonly url: string;
  readonly bytes: Uint8Array;
}

const LIFETIME_MS = 24 * 60 * 60 * 1000;

/** A folder of downloads by the URL that was asked for. */
export class Cache {
  readonly #folder: string;

  constructor(folder: string | undefined, host: Host) {
    const base = host.env.XDG_CACHE_HOME || host.env.LOCALAPPDATA || join(homedir(), ".cache");
    this.#folder = resolve(host.cwd(), folder ?? join(base, "proofmark"));
  }

  /** The entry for a URL, unless it is absent, old or damaged. */
  async get(url: string): Promise<Download | undefined> {
    const path = join(this.#folder, hashOf(url));
    try {
      if (Date.now() - (await stat(path)).mtimeMs > LIFETIME_MS) return undefined;
      const entry = await readFile(path);
      const start = entry.indexOf("\n") + 1;
      const head = JSON.parse(entry.toString("utf8", 0, start));
      const bytes = entry.subarray(start);
      return head.sha256 === hashOf(bytes) ? { url: head.url, bytes } : undefined;
    } catch {
      return undefined;
    }
  }

  async set(url: string, download: Download): Promise<void> {
    const head = JSON.stringify({ url: download.url, sha256: hashOf(download.bytes) });
    const path = join(this.#folder, hashOf(url));
    // Several commands may share the folder, and none must see half an entry.
    const draft = `${path}.${randomUUID()}`;
    try {
      await mkdir(this.#folder, { recursive: true });
      await writeFile(draft, [`${head}\n`, download.bytes]);
      await rename(draft, path);
    } catch (error) {
      throw new CommandError(`cannot hold the cache (${messageOf(error)}); set --cache-dir`, this.#folder);
    }
  }
}

function hashOf(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}
