import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { IPV4 } from "./address.js";
import { portOf, splitPort, writeEndpoint } from "./endpoint.js";
import { isLocal } from "./local.js";
import { isAtOrBelow, unicodeOf } from "./name.js";

/** A domain name or an IPv4 address, with an optional port. */
export class Domain extends Model {
  /** The name in lower-case ASCII, with its final dot and port if it has them. */
  declare readonly text: Brand<string, "Domain">;

  constructor(text: string) {
    super();
    this.text = text as Domain["text"];
  }

  /** The name in lower-case ASCII, without a final dot or port. */
  get name(): string {
    return splitPort(this.text)[0].replace(/\.$/, "");
  }

  /** `name` with its `xn--` labels decoded, for display. */
  get unicode(): string {
    return unicodeOf(this.name);
  }

  /** `name`, split at its dots. */
  get labels(): readonly string[] {
    return this.name.split(".");
  }

  /** The port, if one was given. */
  get port(): number | undefined {
    return portOf(this.text);
  }

  /** Is it not globally reachable, by its spelling alone? */
  get isLocal(): boolean {
    return isLocal(this.name, this.isIpv4);
  }

  /** Is `name` an IPv4 address? */
  get isIpv4(): boolean {
    return IPV4.test(this.name);
  }

  /** Is the first label `*`? */
  get isWildcard(): boolean {
    return this.text.startsWith("*");
  }

  /** Does the name have a final dot? */
  get isFullyQualified(): boolean {
    return splitPort(this.text)[0].endsWith(".");
  }

  /** The same name and port with a final dot. An IPv4 address cannot have one, and stays as it is. */
  toFullyQualified(): Domain {
    return domainOf(writeEndpoint({ kind: "domain", name: this.name, port: this.port }, this.isIpv4 ? "" : "."));
  }

  /** Is this `parent` or a name below it? Ports and final dots do not count. */
  isWithin(parent: Domain): boolean {
    if (typeof parent?.name !== "string") throw new TypeError("isWithin takes a parsed Domain");
    return isAtOrBelow(this.name, parent.name);
  }
}

// Bundlers rename a class that names itself in its own body, and that name would show in `console.log`.
function domainOf(text: string): Domain {
  return new Domain(text);
}
