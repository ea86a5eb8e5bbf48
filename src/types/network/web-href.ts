// URLs of the web, without the repairs that the URL standard makes in silence.
import { type Endpoint, type HostReason, hostReasonsAbout, readAnyHost, readEndpoint, splitPort } from "./endpoint.js";
import { parseUrl, type UrlReason, urlReasons } from "./href.js";

/** Why text is not an `http`, `https` or `ftp` URL. A `HostReason` is about its host. */
export type HttpUrlReason = UrlReason | Exclude<HostReason, "final_dot"> | "slashes" | "backslash";

/** The words for each `HttpUrlReason`. */
export const httpUrlReasons: Readonly<Record<HttpUrlReason, string>> = {
  ...hostReasonsAbout("the host"),
  ...urlReasons,
  slashes: "must have exactly two slashes after the scheme, as in https://",
  backslash: "must not have a backslash before the query",
};

/** Reads text of one of those schemes that has no `textCause`. */
export function readWebUrl(text: string): { readonly url: URL; readonly host: Endpoint } | HttpUrlReason {
  if (text[text.search(/[\\?#]/)] === "\\") return "backslash";
  const [head, authority] = /^[a-z]+:\/\/(?!\/)([^/?#]*)/i.exec(text) ?? [];
  if (head === undefined || authority === undefined) return "slashes";
  const hostAndPort = authority.slice(authority.lastIndexOf("@") + 1);
  const [written, port] = splitPort(hostAndPort);
  // A colon without a port is valid in a URL.
  const host = readEndpoint(port === "" ? written : hostAndPort, readAnyHost);
  if (typeof host === "string") return host;
  // The parser gets our ASCII name, so that the host that is validated is the one in the href, whatever its tables say.
  const ascii = host.kind === "domain" ? host.name + (host.hasFinalDot ? "." : "") : written;
  const start = head.length - hostAndPort.length;
  const url = parseUrl(text.slice(0, start) + ascii + text.slice(start + written.length));
  return typeof url === "string" ? url : { url, host };
}
