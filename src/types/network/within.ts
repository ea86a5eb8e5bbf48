import type { WithBrand } from "../../core/brand.js";
import { listOf } from "../../core/listing.js";
import { textOfModel } from "../../core/model.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import { problem, type Wording } from "../../core/problem.js";
import type { Infer, Type, WrapperType } from "../../core/type.js";
import { writeAddress } from "./address.js";
import { hasHostBits, readBlock } from "./cidr.js";
import type { Cidr } from "./cidr-model.js";
import type { Domain } from "./domain-model.js";
import { readAnyHost } from "./endpoint.js";
import { isNumeric, NAMED_KINDS, type Named, nameIn, withHostRule } from "./host-rule.js";
import type { Ip } from "./ip-model.js";
import { blockOf, encloses } from "./local.js";
import { isAtOrBelow } from "./name.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    not_within: { readonly expected: readonly string[] };
  }
}

/** The words for `within`. */
export const withinWording: Wording<"not_within"> = {
  not_within: ({ expected }) => `must be within ${listOf(expected)}`,
};

/** The type that `within` gives. */
export interface WithinType<T extends Type, Value = Infer<T>> extends WrapperType<T, Value, "not_within"> {}

const ADDRESS_KINDS = ["ip", "ipv4", "ipv6", "cidr"];

/**
 * Keeps a name at or below the listed domains, and an address or network inside one of the listed networks.
 * @example
 * const Staff = within(email(), ["example.com"]);
 * Staff.accepts("ana@mail.example.com"); // => true
 * Staff.accepts("ana@badexample.com"); // => false
 */
export function within<T extends Type<Named | Ip | Cidr>, const Name extends string = never>(
  type: T,
  list: readonly (string | Domain | Ip | Cidr)[],
  options?: CommonOptions<"not_within", Name>,
): WithinType<T, WithBrand<Infer<T>, Name>>;
export function within(type: Type, given: readonly unknown[], common?: CommonOptions<"not_within">): Type {
  demand(Array.isArray(given) && given.length > 0, "within", "expected a list of one or more domains or networks");
  const list = Object.freeze(Array.from(given, readEntry));
  const networks = list.filter(isNumeric).map(blockOf);
  const domains = list.filter((entry) => !isNumeric(entry));
  const takesNames = !ADDRESS_KINDS.includes(type?.definition?.kind);
  demand(takesNames || networks.length > 0, "within", "an address is in no domain, so the list must have a network");

  function holds(value: unknown): boolean {
    const place = nameIn(value) ?? addressIn(value);
    if (place === undefined) return false;
    if (!isNumeric(place)) return domains.some((parent) => isAtOrBelow(place, parent));
    const block = blockOf(place);
    return networks.some((network) => encloses(network, block));
  }

  return withHostRule(type, {
    kind: "within",
    options: Object.freeze({ ...factoryOptions("within", common, {}), list }),
    kinds: [...NAMED_KINDS, ...ADDRESS_KINDS],
    holds,
    broken: problem(withinWording, "not_within", { expected: list }),
  });
}

/** The canonical name or network of an entry. An address is the network of itself alone. */
function readEntry(entry: unknown, index: number): string {
  const text = textOfModel(entry) ?? entry;
  const fault = `the entry at index ${index} must be a domain or a network, without a wildcard, a port or host bits`;
  demand(typeof text === "string", "within", fault);
  if (text.includes("/")) {
    const block = readBlock(text);
    demand(typeof block !== "string" && !hasHostBits(block), "within", fault);
    return `${writeAddress(block.bytes)}/${block.prefix}`;
  }
  const host = readAnyHost(text);
  demand(typeof host !== "string", "within", fault);
  return host.kind === "domain" ? host.name : `${host.name}/${host.kind === "ipv4" ? 32 : 128}`;
}

/** The address of an `Ip` or the text of a `Cidr`. */
function addressIn(value: unknown): string | undefined {
  const text = textOfModel(value);
  if (text === undefined) return undefined;
  return "prefix" in (value as Cidr) ? text : (value as Partial<Ip>).address;
}
