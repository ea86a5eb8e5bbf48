// The short path for IP addresses without brackets, zone or port. Whatever it does not match is read in full.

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
