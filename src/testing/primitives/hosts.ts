// Names and addresses under the policies on a host.
import * as fc from "fast-check";
import { Allow, Disallow, Must } from "../../core/policy.js";
import type { HostPolicies } from "../../types/network/host-policies.js";
import { isNumeric } from "../../types/network/host-rule.js";
import {
  across,
  anyOf,
  byPolicy,
  chars,
  DIGITS,
  feature,
  joined,
  LOWER,
  mostly,
  oneOf,
  repeated,
  word,
} from "../draw.js";
import type { Scope } from "../scope.js";
import { addresses, blocksFor } from "./addresses.js";

// RFC 2606.
const DOCUMENTATION = ["example.com", "example.org", "example.net"];
const LOCAL = ["internal", "local", "localhost", "home.arpa"];
const INTERNATIONAL = ["bücher", "café", "faß", "中文", "пример", "δοκιμή"];
const LONGEST_LABEL = "a".repeat(63);

/** A name or an address, with IPv6 as `bracket` writes it. There may be no such host inside `scope.within`. */
export function hosts(
  policies: HostPolicies,
  scope: Scope,
  bracket: (address: string) => string,
): fc.Arbitrary<string> {
  const { ipv4, ip = ipv4, local, atLeastTwoLabels, idn, underscore, trailingDot } = policies;
  const mayBeAddress =
    ip !== Disallow && atLeastTwoLabels !== Disallow && ![idn, underscore, trailingDot].includes(Must);
  const blocks = mayBeAddress ? blocksFor({ local, version: ipv4 && 4 }, scope) : [];
  const parents = scope.within?.filter((entry) => !isNumeric(entry));
  const name = joined(names(policies, scope, parents?.length ? parents : undefined), feature(trailingDot, scope, "."));
  if (blocks.length === 0) return name;
  const address = addresses(blocks, scope).map(bracket);
  return parents?.length === 0 ? address : byPolicy(ip, scope, address, name);
}

/** A colon and a port. */
export function ports({ isPlausible }: Scope): fc.Arbitrary<string> {
  return joined(":", (isPlausible ? oneOf([8080, 443, 3000, 5432, 6379, 8443]) : across([0n, 65_535n])).map(String));
}

/** Puts brackets around an IPv6 address. */
export function inBrackets(address: string): string {
  return address.includes(":") ? `[${address}]` : address;
}

function names(policies: HostPolicies, scope: Scope, parents: readonly string[] | undefined): fc.Arbitrary<string> {
  const { local, atLeastTwoLabels, idn, underscore } = policies;
  const edge = chars(LOWER + DIGITS, 1);
  const label = scope.isPlausible
    ? word
    : mostly(word, joined(edge, chars(`${LOWER}${DIGITS}-`, 0, 1), chars(LOWER, 1, 12)), 2);
  const first = joined(
    byPolicy(idn, scope, oneOf(INTERNATIONAL), label),
    feature(underscore, scope, joined("_", word)),
  );
  const isPlain = idn !== Must && underscore !== Must;
  const below = (suffixes: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    joined(first, ".", feature(Allow, scope, joined(repeated(label, 1, 3, "."), ".")), suffixes);
  const atOrBelow = (suffixes: readonly string[]): fc.Arbitrary<string> =>
    anyOf([isPlain && oneOf(suffixes), below(oneOf(suffixes))]);

  if (parents) return atOrBelow(parents);
  const localhost = isPlain && local !== Disallow && fc.constant("localhost");
  if (atLeastTwoLabels === Disallow) return localhost ? byPolicy(local, scope, localhost, first) : first;
  if (scope.isPlausible) return local === Must ? joined(first, ".example.internal") : atOrBelow(DOCUMENTATION);
  const longest = [`${LONGEST_LABEL}.com`, `${`${LONGEST_LABEL}.`.repeat(3)}${"a".repeat(57)}.com`];
  const global = anyOf([
    atOrBelow(DOCUMENTATION),
    below(oneOf(["com", "org", "io", "co.uk", "museum"])),
    mostly(below(chars(LOWER, 2, 4)), isPlain ? oneOf(longest) : below(word), 3),
    atLeastTwoLabels !== Must && first,
  ]);
  return byPolicy(local, scope, anyOf([localhost, below(oneOf(LOCAL))]), global);
}
