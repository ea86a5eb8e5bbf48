import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { readIpv6Host, writeEndpoint } from "./endpoint.js";
import { Host } from "./host-model.js";

// It keeps no parsed `URL`: a private field under two subclasses makes `parse` take 99 ns instead of 80.
/** An absolute URL. Its parts are as they stand in `text`: percent-escapes are not decoded. */
export class Url extends Model {
  /** The `href` of the URL standard. */
  declare readonly text: Brand<string, "Url">;

  constructor(text: string) {
    super();
    this.text = text as Url["text"];
  }

  /** In lower case, without the colon. */
  get scheme(): string {
    return this.text.slice(0, this.text.indexOf(":"));
  }

  /** The host without its port, if there is one. IPv6 has brackets, as in a `URL`. */
  get hostname(): string | undefined {
    return this.toURL().hostname || undefined;
  }

  /** The port, unless it is absent or the scheme's default. */
  get port(): number | undefined {
    const { port } = this.toURL();
    return port ? Number(port) : undefined;
  }

  /** The path, which every URL has, though it may be empty. */
  get path(): string {
    return this.toURL().pathname;
  }

  /** What follows the `?`, if there is one. */
  get query(): string | undefined {
    return textAfter("?", this.text.split("#", 1)[0] as string);
  }

  /** What follows the `#`, if there is one. */
  get fragment(): string | undefined {
    return textAfter("#", this.text);
  }

  /** A new `URL`, which you may change. */
  toURL(): URL {
    return new URL(this.text);
  }
}

/** An `http`, `https` or `ftp` URL. */
export class HttpFtpUrl extends Url {
  declare readonly text: Brand<string, "Url" | "HttpFtpUrl">;

  /** The host without its port. IPv6 has brackets, as in a `URL`. */
  override get hostname(): string {
    return super.hostname as string;
  }

  /** The host and port, without a final dot. */
  get host(): Host {
    const { hostname, port } = this;
    // The URL standard writes an IPv4-mapped address in hex, where a Host has a dotted tail.
    const address = readIpv6Host(hostname.slice(1, -1));
    const named = { kind: "domain", name: hostname.replace(/\.$/, "") } as const;
    return new Host(writeEndpoint({ ...(typeof address === "string" ? named : address), port }));
  }

  /** The scheme, the host and any port but the default, as the `Origin` header has them. */
  get origin(): string {
    return this.toURL().origin;
  }

  /** Is the scheme `https`? */
  get isHttps(): boolean {
    return this.scheme === "https";
  }

  /** Is the host not globally reachable, by its spelling alone? */
  get isLocal(): boolean {
    return this.host.isLocal;
  }
}

/** An `http` or `https` URL. */
export class HttpUrl extends HttpFtpUrl {
  declare readonly text: Brand<string, "Url" | "HttpFtpUrl" | "HttpUrl">;
}

// A URL's own `search` and `hash` cannot tell an empty part from an absent one.
function textAfter(delimiter: string, text: string): string | undefined {
  const at = text.indexOf(delimiter);
  return at < 0 ? undefined : text.slice(at + 1);
}
