// Fetches a schema under `--download`.
import { isRecord } from "../../core/inspect.js";
import { declaredId } from "../../schema/documents.js";
import { CommandError, messageOf, wholeIssue } from "../command-error.js";
import { gather } from "../files.js";
import { DOWNLOAD_SECONDS, type SchemaFlags } from "../options.js";
import type { Host } from "../session.js";
import { Cache, type Download } from "./cache.js";
import { mayBeSchema } from "./language.js";
import { parseSchemaFile, type SchemaFile } from "./schema-file.js";

const MAX_MEBIBYTES = 16;
const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
const HEADERS = { accept: "application/schema+json, application/json, application/yaml, */*;q=0.1" };

/**
 * The document at an `http` or `https` URL, from the cache if it is there.
 * @param section The key at which a pointer enters it. A document that has this key need not itself be a schema.
 */
export async function download(
  url: string,
  section: string | undefined,
  flags: SchemaFlags,
  host: Host,
): Promise<SchemaFile> {
  const { username, password, origin, pathname } = new URL(url);
  if (username || password) throw failed(origin + pathname, "its URL has a user name or a password");
  const cache = new Cache(flags.cacheDir, host);
  const cached = await cache.get(url);
  const body = cached ?? (await fetchWithin(flags.downloadTimeout ?? DOWNLOAD_SECONDS, url));
  const file = await parseSchemaFile(url, body.url, body.bytes).catch(() => undefined);
  const data = file?.data;
  const hasSection = section !== undefined && isRecord(data) && Object.hasOwn(data, section);
  if (!file || !(hasSection || mayBeSchema(data))) {
    const lack = section === undefined ? "" : `, and has no ${JSON.stringify(section)}`;
    throw failed(url, `the reply is no JSON or YAML schema${lack}`);
  }
  if (!cached) await cache.set(url, body);
  // The last URL of a redirect is the base of relative references (RFC 3986, section 5.1.3). Draft-04 calls it `id`.
  const needsBase = body.url !== url && isRecord(data) && declaredId(data) === undefined;
  return needsBase ? { ...file, data: { ...data, $id: body.url, id: body.url } } : file;
}

async function fetchWithin(seconds: number, url: string): Promise<Download> {
  const signal = AbortSignal.timeout(Math.min(seconds * 1000, 2 ** 31 - 1));
  try {
    const { body, url: last } = await follow(url, signal);
    const bytes = await gather((body ?? []) as AsyncIterable<Uint8Array>, MAX_MEBIBYTES * 2 ** 20);
    if (!bytes) throw new Error(`it is larger than ${MAX_MEBIBYTES} MiB`);
    return { url: last, bytes };
  } catch (error) {
    if (signal.aborted) throw failed(url, `it took longer than ${seconds} s; --download-timeout allows more`);
    // Whatever the network does, `fetch` says only that it failed, and gives the rest as a cause.
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
    throw failed(url, messageOf(cause?.message || cause?.code || error));
  }
}

async function follow(first: string, signal: AbortSignal): Promise<Response> {
  let url = new URL(first);
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await fetch(url, { signal, headers: HEADERS, redirect: "manual" });
    if (response.ok) return response;
    await response.body?.cancel();
    const location = REDIRECTS.includes(response.status) && response.headers.get("location");
    if (!location) throw new Error(`the server answered with the status ${response.status}`);
    const next = URL.parse(location, url);
    if (!next || (next.protocol !== "https:" && next.protocol !== url.protocol)) {
      throw new Error(`it redirects to something other than ${url.protocol === "http:" ? "http or " : ""}https`);
    }
    url = next;
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
}

function failed(url: string, cause: string): CommandError {
  return new CommandError(wholeIssue("unreadable", `could not be downloaded: ${cause}`), url);
}
