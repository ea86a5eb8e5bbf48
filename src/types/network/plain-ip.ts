// The short path for IP addresses without brackets, zone or port. Whatever it does not match is read in full.
import { Allow, Disallow, type Policy } from "../../core/policy.js";

// Starts that no block of local.ts has, in either version.
const SURELY_GLOBAL = "(?=(?!(?:0|10|100|127|169|172|192|198|203|2[2-5]\\d)\\.)\\d+\\.|2(?!00[12])\\w{3}:)";

/** An anchored pattern for addresses, narrowed to those that surely satisfy the `local` policy, if there are any. */
export function underLocal(pattern: RegExp, local: Policy | undefined): RegExp | undefined {
  if (local === Allow) return pattern;
  return local === Disallow ? new RegExp(`^${SURELY_GLOBAL}${pattern.source}`) : undefined;
}

/** Matches canonical IPv6 addresses (RFC 5952) that do not start with a zero group. */
export function canonicalIpv6(): RegExp {
  const nonZero = "[1-9a-f][0-9a-f]{0,3}";
  // A zero group has no other beside it and no "::", which then stands for the one longest run.
  return ipv6Pattern(nonZero, `(?:${nonZero}|0(?!:[0:]))`, 6);
}

/** Matches IPv6 addresses in hex groups of any spelling that do not start with "::". */
export function anyIpv6(): RegExp {
  const group = "[0-9a-fA-F]{1,4}";
  return ipv6Pattern(group, group, 7);
}

/** Eight groups, or up to `most` around "::". It nests, so that no group is read twice. `first` starts each side. */
function ipv6Pattern(first: string, group: string, most: number): RegExp {
  const upTo = (count: number): string => (count > 0 ? `(?:${first}(?::${group}){0,${count - 1}})?` : "");
  const after = (count: number): string => {
    if (count === 8) return "";
    return `:(?:${group}${after(count + 1)}${count <= most ? `|:${upTo(most - count)}` : ""})`;
  };
  return new RegExp(`^${first}${after(1)}$`);
}
