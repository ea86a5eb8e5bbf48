// IP addresses and networks, each made as an offset into a block.
import * as fc from "fast-check";
import { Allow, Disallow, Must, type Policy } from "../../core/policy.js";
import { writeAddress } from "../../types/network/address.js";
import { isNumeric } from "../../types/network/host-rule.js";
import { type Block, blockOf, hasLocalAddress } from "../../types/network/local.js";
import { across, anyOf } from "../draw.js";
import type { Scope } from "../scope.js";

const BLOCKS = {
  // RFC 5737 and RFC 3849.
  documentation: "192.0.2.0/24 198.51.100.0/24 203.0.113.0/24 2001:db8::/112",
  // No reachable block is kept for documentation. These are for AS112, which serves no one's own hosts (RFC 7534, 7535).
  reachableUnused: "192.175.48.0/24 192.31.196.0/24 2001:4:112::/112",
  reachable: `1.0.0.0/8 8.0.0.0/7 32.0.0.0/3 64.0.0.0/3 128.0.0.0/3 208.0.0.0/4 2400::/6 2a00::/12 ::ffff:8.0.0.0/103
    64:ff9b::800:0/103`,
  local: `10.0.0.0/8 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.168.0.0/16 0.0.0.0/8 100.64.0.0/10 224.0.0.0/3 ::/127
    fe80::/10 fc00::/7 ff00::/8 2001:db8::/32 ::ffff:10.0.0.0/104`,
  any: "0.0.0.0/0 ::/0",
};

/** What an address must be. */
export interface AddressOptions {
  readonly version?: 4 | 6 | undefined;
  readonly local?: Policy | undefined;
}

/** The blocks from which addresses are taken. There may be none inside `scope.within`. */
export function blocksFor({ version, local = Allow }: AddressOptions, { isPlausible, within }: Scope): Block[] {
  const plausible = local === Disallow ? BLOCKS.reachableUnused : BLOCKS.documentation;
  const any = [local !== Must && BLOCKS.reachable, local !== Disallow && BLOCKS.local, local === Allow && BLOCKS.any];
  const texts = within?.filter(isNumeric) ?? (isPlausible ? plausible : any.filter(Boolean).join(" ")).split(/\s+/);
  return texts
    .map(blockOf)
    .filter((block) => version === undefined || block.bytes.length === (version === 4 ? 4 : 16))
    .filter((block) => local !== Must || hasLocalAddress(block));
}

/** Addresses in some blocks, of which there is at least one. */
export function addresses(blocks: readonly Block[], scope: Scope): fc.Arbitrary<string> {
  return anyOf(blocks.map((block) => offsets(block, scope).map((offset) => addressAt(block, offset))));
}

/** Networks in some blocks, of which there is at least one. With `keepsHostBits`, an address may stand for its network. */
export function networks(blocks: readonly Block[], keepsHostBits: boolean, scope: Scope): fc.Arbitrary<string> {
  return anyOf(
    blocks.map((block) => {
      const bits = BigInt(block.bytes.length * 8);
      return fc.tuple(offsets(block, scope), across([BigInt(block.prefix), bits])).map(([offset, prefix]) => {
        const hostBits = keepsHostBits ? 0n : bits - prefix;
        return `${addressAt(block, (offset >> hostBits) << hostBits)}/${prefix}`;
      });
    }),
  );
}

function offsets({ bytes, prefix }: Block, { isPlausible }: Scope): fc.Arbitrary<bigint> {
  const last = (1n << BigInt(bytes.length * 8 - prefix)) - 1n;
  return isPlausible && last > 2n ? fc.bigInt({ min: 1n, max: last - 1n }) : across([0n, last]);
}

function addressAt({ bytes }: Block, offset: bigint): string {
  return writeAddress(
    bytes.map((byte, index) => byte | Number((offset >> BigInt(8 * (bytes.length - 1 - index))) & 255n)),
  );
}
