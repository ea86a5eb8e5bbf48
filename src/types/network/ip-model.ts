import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { bytesOf } from "./address.js";
import { portOf, splitPort, withoutBrackets } from "./endpoint.js";
import { isLocal } from "./local.js";

/** An IP address, with an optional zone and port. */
export class Ip extends Model {
  /** The canonical address with its zone and port. IPv6 has brackets only with a port. */
  declare readonly text: Brand<string, "Ip">;

  constructor(text: string) {
    super();
    this.text = text as Ip["text"];
  }

  /** The address alone: dotted decimal, or as RFC 5952 writes it. */
  get address(): string {
    return splitZone(this.text)[0];
  }

  /** The version as written: an IPv4-mapped address is of version 6. */
  get version(): 4 | 6 {
    return this.address.includes(":") ? 6 : 4;
  }

  /** The port, if one was given. */
  get port(): number | undefined {
    return portOf(this.text);
  }

  /** The zone as written after `%`, if one was given. */
  get zone(): string | undefined {
    return splitZone(this.text)[1];
  }

  /** Is it not globally reachable? */
  get isLocal(): boolean {
    return isLocal(this.address, true);
  }

  /** `text`, but always with brackets around IPv6. */
  get authority(): string {
    return this.version === 6 && this.port === undefined ? `[${this.text}]` : this.text;
  }

  /** The 4 or 16 bytes of the address, in network order. */
  toBytes(): Uint8Array {
    return Uint8Array.from(bytesOf(this.address));
  }

  /** The address as an unsigned number. */
  toBigInt(): bigint {
    return bytesOf(this.address).reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  }
}

/** An `Ip` of version 4. */
export type Ipv4 = Ip & { readonly version: 4; readonly zone: undefined };

/** An `Ip` of version 6. */
export type Ipv6 = Ip & { readonly version: 6 };

function splitZone(text: string): [address: string, zone?: string] {
  return withoutBrackets(splitPort(text)[0]).split("%") as [string, string?];
}
