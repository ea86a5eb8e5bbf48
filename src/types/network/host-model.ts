import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { IPV4 } from "./address.js";
import { type HostKind, portOf, splitPort, withoutBrackets } from "./endpoint.js";
import { isLocal } from "./local.js";
import { unicodeOf } from "./name.js";

/** A domain name or an IP address, with an optional port. */
export class Host extends Model {
  /** A URI authority: `example.com:443`, `[::1]`. */
  declare readonly text: Brand<string, "Host">;

  constructor(text: string) {
    super();
    this.text = text as Host["text"];
  }

  /** Whether `name` is a domain name or an address. */
  get kind(): HostKind {
    if (this.text.startsWith("[")) return "ipv6";
    return IPV4.test(this.name) ? "ipv4" : "domain";
  }

  /** The name in lower-case ASCII, or the address, without brackets or port. */
  get name(): string {
    return withoutBrackets(splitPort(this.text)[0]);
  }

  /** `name` with its `xn--` labels decoded, for display. */
  get unicode(): string {
    return unicodeOf(this.name);
  }

  /** The port, if one was given. */
  get port(): number | undefined {
    return portOf(this.text);
  }

  /** Is it not globally reachable, by its spelling alone? */
  get isLocal(): boolean {
    return isLocal(this.name, this.kind !== "domain");
  }
}
