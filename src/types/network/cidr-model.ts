import { loadIpaddr } from "#late/ipaddr";
import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { writeAddress } from "./address.js";
import { Ip } from "./ip-model.js";
import { blockOf, encloses, hasLocalAddress } from "./local.js";

/** An IP network. */
export class Cidr extends Model {
  /** The canonical address, a slash and the prefix length. Host bits, where they are allowed, are kept. */
  declare readonly text: Brand<string, "Cidr">;

  constructor(text: string) {
    super();
    this.text = text as Cidr["text"];
  }

  /** The IP version. */
  get version(): 4 | 6 {
    return this.text.includes(":") ? 6 : 4;
  }

  /** How many leading bits the network's addresses share. */
  get prefix(): number {
    return Number(this.text.slice(this.text.indexOf("/") + 1));
  }

  /** The lowest address. */
  get first(): Ip {
    return endOf(this, "networkAddressFromCIDR");
  }

  /** The highest address. */
  get last(): Ip {
    return endOf(this, "broadcastAddressFromCIDR");
  }

  /** How many addresses it holds, `first` and `last` included. */
  get size(): bigint {
    return 1n << BigInt((this.version === 4 ? 32 : 128) - this.prefix);
  }

  /** Does it hold any address that is not globally reachable? */
  get isLocal(): boolean {
    return hasLocalAddress(blockOf(this.text));
  }

  /** Is the address in this network? One of the other version never is, and its port and zone do not count. */
  contains(ip: Ip): boolean {
    if (typeof ip?.address !== "string") throw new TypeError("contains takes a parsed Ip");
    return encloses(blockOf(this.text), blockOf(ip.address));
  }
}

function endOf({ text, version }: Cidr, end: "networkAddressFromCIDR" | "broadcastAddressFromCIDR"): Ip {
  const { IPv4, IPv6 } = loadIpaddr();
  return new Ip(writeAddress((version === 4 ? IPv4 : IPv6)[end](text).toByteArray()));
}
