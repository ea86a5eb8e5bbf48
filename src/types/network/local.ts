// What is not globally reachable, by the IANA special-purpose address registries (as of RFC 9780, April 2025).
import { bytesOf } from "./address.js";

/** The addresses that share the first `prefix` bits of `bytes`. */
export interface Block {
  readonly bytes: readonly number[];
  readonly prefix: number;
}

const BLOCKS = {
  local: [
    "0.0.0.0/8", // This network
    "10.0.0.0/8", // Private use
    "100.64.0.0/10", // Shared address space
    "127.0.0.0/8", // Loopback
    "169.254.0.0/16", // Link local
    "172.16.0.0/12", // Private use
    "192.0.0.0/24", // IETF protocol assignments
    "192.0.2.0/24", // Documentation
    "192.88.99.2/32", // 6a44 relay anycast
    "192.168.0.0/16", // Private use
    "198.18.0.0/15", // Benchmarking
    "198.51.100.0/24", // Documentation
    "203.0.113.0/24", // Documentation
    "224.0.0.0/3", // Multicast, reserved and broadcast
    "::/3", // This and the next two are all that lies outside global unicast, 2000::/3
    "4000::/2",
    "8000::/1",
    "2001::/23", // IETF protocol assignments, Teredo among them
    "2001:db8::/32", // Documentation
    "3fff::/20", // Documentation
  ],
  // Reachable blocks inside those above. Neighbours are joined, so that a reachable block lies within a single one.
  reachable: [
    "192.0.0.9/32", // PCP anycast
    "192.0.0.10/32", // TURN anycast
    "2001:1::1/128", // PCP anycast
    "2001:1::2/127", // TURN and DNS-SD anycast
    "2001:3::/32", // AMT
    "2001:4:112::/48", // AS112
    "2001:20::/27", // ORCHIDv2 and drone entity tags
  ],
  // Prefixes that an IPv4 address follows, which then decides.
  carriers: [
    "::ffff:0:0/96", // IPv4-mapped
    "64:ff9b::/96", // NAT64
    "2002::/16", // 6to4
  ],
};

let tables: readonly [local: Block[], reachable: Block[], carriers: Block[]] | undefined;

/** A block from valid CIDR text, or the block of one valid address. */
export function blockOf(text: string): Block {
  const [address = "", prefix] = text.split("/");
  const bytes = bytesOf(address);
  return { bytes, prefix: prefix ? Number(prefix) : bytes.length * 8 };
}

/** Is every address of `inner` in `outer`? */
export function encloses(outer: Block, inner: Block): boolean {
  return outer.prefix <= inner.prefix && overlap(outer, inner);
}

function overlap(one: Block, other: Block): boolean {
  for (let at = 0, bits = Math.min(one.prefix, other.prefix); bits > 0; at++, bits -= 8) {
    if (((one.bytes[at] as number) ^ (other.bytes[at] as number)) >> Math.max(8 - bits, 0)) return false;
  }
  return one.bytes.length === other.bytes.length;
}

/** Does the block hold any address that is not globally reachable? */
export function hasLocalAddress(block: Block): boolean {
  tables ??= [BLOCKS.local.map(blockOf), BLOCKS.reachable.map(blockOf), BLOCKS.carriers.map(blockOf)];
  const [local, reachable, carriers] = tables;
  const carrier = carriers.find((each) => overlap(each, block));
  if (!carrier) return local.some((each) => overlap(each, block)) && !reachable.some((each) => encloses(each, block));
  const start = carrier.prefix / 8;
  return hasLocalAddress({ bytes: block.bytes.slice(start, start + 4), prefix: block.prefix - carrier.prefix });
}

// RFC 6761 (localhost), RFC 6762 (local), RFC 8375 (home.arpa) and ICANN's reservation of "internal".
const LOCAL_NAME = /(?:^|\.)(?:localhost|home\.arpa)$|\.(?:local|internal)$/;

/** Is this canonical name or address not globally reachable? */
export function isLocal(name: string, isAddress: boolean): boolean {
  return isAddress ? hasLocalAddress(blockOf(name)) : LOCAL_NAME.test(name);
}
