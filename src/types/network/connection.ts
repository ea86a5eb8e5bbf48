// The address of a database or a broker: a URL of RFC 3986, but with a list of hosts.
import { type HostReason, readAnyHost, readEndpoint, splitPort, writeEndpoint } from "./endpoint.js";
import { schemeOf, textCause, type UrlReason } from "./href.js";

/** Why text is not a connection URL. A `HostReason` is about one of its hosts. */
export type ConnectionUrlReason =
  Exclude<UrlReason, "authority"> | Exclude<HostReason, "final_dot"> | "slashes" | "delimiter" | "escape";

/** The parts of a connection URL, decoded. */
export interface Connection {
  readonly scheme: string;
  readonly user: string | undefined;
  readonly password: string | undefined;
  /** The canonical text of each. */
  readonly hosts: readonly string[];
  readonly path: string;
  readonly query: readonly (readonly [name: string, value: string])[];
}

/** The parts of a connection URL as written, without their delimiters. */
interface Pieces {
  readonly start: string;
  readonly credentials: string | undefined;
  readonly hosts: string;
  readonly path: string;
  readonly query: string | undefined;
}

/** Reads a connection URL, or gives the reason that the text is none. */
export function readConnection(text: string): Connection | ConnectionUrlReason {
  const cause = textCause(text);
  if (cause) return cause;
  const pieces = splitConnection(text);
  if (!pieces) return "slashes";
  const query = (pieces.query?.split("&") ?? []).filter((pair) => pair !== "").map((pair) => splitAt("=", pair));
  // A / or ? in a password would move the rest of it, and the real host, into the path or the name of a parameter.
  const hasLateAt = pieces.path.includes("@") || query.some(([name]) => name.includes("@"));
  const hasAuthority = pieces.credentials !== undefined || pieces.hosts !== "";
  if (text.includes("#") || (hasLateAt && hasAuthority)) return "delimiter";
  if (!isDecodable(text)) return "escape";
  const hosts = readHosts(pieces.hosts);
  if (typeof hosts === "string") return hosts;
  const [user, password] = pieces.credentials === undefined ? [] : splitAt(":", pieces.credentials);
  return {
    scheme: schemeOf(text) as string,
    user: user && decodeURIComponent(user),
    password: password && decodeURIComponent(password),
    hosts,
    path: decodeURIComponent(pieces.path),
    query: query.map(([name, value = ""]) => [decodeURIComponent(name), decodeURIComponent(value)]),
  };
}

/** A valid connection URL without its password and query. */
export function redacted(text: string): string {
  const { start, credentials, hosts, path, query } = splitConnection(text) as Pieces;
  const shown = credentials === undefined ? "" : `${credentials.replace(/:.*/, ":[hidden]")}@`;
  return start + shown + hosts + path + (query === undefined ? "" : "?[hidden]");
}

function splitConnection(text: string): Pieces | undefined {
  const [address, query] = splitAt("?", text);
  const [, start, authority = "", path = ""] = /^([^:]+:\/\/)([^/]*)(.*)/.exec(address) ?? [];
  if (start === undefined) return undefined;
  // No host has an @, so any but the last belongs to the credentials.
  const at = authority.lastIndexOf("@");
  return {
    start,
    credentials: at < 0 ? undefined : authority.slice(0, at),
    hosts: authority.slice(at + 1),
    path,
    query,
  };
}

function readHosts(list: string): string[] | ConnectionUrlReason {
  const hosts: string[] = [];
  for (const text of list === "" ? [] : list.split(",")) {
    // Without brackets, the last group of an IPv6 address could as well be a port.
    if (/^[^[].*:|^:/.test(splitPort(text)[0])) return "ipv6";
    const host = readEndpoint(text, readAnyHost);
    if (typeof host === "string") return host;
    hosts.push(writeEndpoint(host));
  }
  return hosts;
}

function splitAt(delimiter: string, text: string): [before: string, after?: string] {
  const at = text.indexOf(delimiter);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}
