import type { WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import {
  Allow,
  Disallow,
  Must,
  PERMISSION,
  type Permission,
  POLICY,
  type Policy,
  type PolicyCode,
} from "../../core/policy.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing, ShownAs } from "../in-force.js";
import { slipExplainer } from "../slips.js";
import { Domain } from "./domain-model.js";
import {
  type DomainReason,
  type Endpoint,
  hostReasons,
  readDottedHost,
  readEndpoint,
  readNamedHost,
  writeEndpoint,
} from "./endpoint.js";
import { hostHints, IPV6_START, NAME_SLIP_SIGN, NAME_SLIPS } from "./hints.js";
import { type HostPolicies, hostCheck, type ProvenFlag, type ProvenPort } from "./host-policies.js";
import { plainHost } from "./plain-host.js";
import { respelled } from "./respelled.js";

/** The codes of `domain`. */
export type DomainCode =
  | "wrong_type"
  | "invalid_domain"
  | PolicyCode<"ipv4" | "local" | "port" | "at_least_two_labels" | "trailing_dot" | "idn" | "underscore">;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_domain: { readonly reason: DomainReason };
  }
}

/** The words for the code that only `domain` has. */
export const domainWording: Wording<"invalid_domain"> = { invalid_domain: hostReasons };

/** The options of `domain`. */
export interface DomainOptions<Name extends string = string>
  extends CommonOptions<DomainCode, Name>,
    Omit<HostPolicies, "ip"> {
  /** A first label `*`, as in `*.example.com`. Default `Disallow`. */
  readonly wildcard?: Permission | undefined;
}

/** The type that `domain` gives. */
export interface DomainType<Value = Domain> extends Type<Value, DomainCode, string> {}

/** The value of `publicDomain()`. */
export interface PublicDomain extends Domain {
  readonly isIpv4: false;
  readonly isLocal: false;
  readonly port: undefined;
  readonly isFullyQualified: false;
}

type Value<
  Given,
  Default extends Policy,
  I extends Policy,
  L extends Policy,
  P extends Policy,
  D extends Policy,
> = Domain &
  ProvenFlag<InForce<Given, "ipv4", I, Default>, "isIpv4"> &
  ProvenFlag<InForce<Given, "local", L, Default>, "isLocal"> &
  ProvenPort<InForce<Given, "port", P, Default>> &
  ProvenFlag<InForce<Given, "trailingDot", D, Default>, "isFullyQualified">;

const RULES: OptionRules<DomainOptions> = {
  ipv4: POLICY,
  local: POLICY,
  port: POLICY,
  atLeastTwoLabels: POLICY,
  trailingDot: POLICY,
  idn: POLICY,
  underscore: POLICY,
  wildcard: PERMISSION,
};

const DEFAULTS = {
  ipv4: Allow,
  local: Allow,
  port: Allow,
  atLeastTwoLabels: Allow,
  trailingDot: Allow,
  idn: Allow,
  underscore: Disallow,
  wildcard: Disallow,
} as const;

/**
 * A domain name or an IPv4 address, with an optional final dot and port.
 * @example
 * domain().parseOrThrow("Bücher.example").text; // => "xn--bcher-kva.example"
 */
export function domain<
  const Name extends string = never,
  I extends Policy = Allow,
  L extends Policy = Allow,
  P extends Policy = Allow,
  D extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<DomainOptions<Name>, { ipv4: I; local: L; port: P; trailingDot: D }, Given>
): DomainType<WithBrand<Value<Given, Allow, I, L, P, D>, Name>>;
export function domain(options?: DomainOptions): DomainType {
  return domainType("domain", options);
}

/** `domain` for input from the public: no IP address, port or final dot, not local, and of at least two labels. */
export function publicDomain<
  const Name extends string = never,
  I extends Policy = Disallow,
  L extends Policy = Disallow,
  P extends Policy = Disallow,
  D extends Policy = Disallow,
  Given = unknown,
>(
  ...options: Narrowing<DomainOptions<Name>, { ipv4: I; local: L; port: P; trailingDot: D }, Given>
): DomainType<WithBrand<ShownAs<Value<Given, Disallow, I, L, P, D>, PublicDomain>, Name>>;
export function publicDomain(options?: DomainOptions): DomainType {
  const bare = { ipv4: Disallow, port: Disallow, trailingDot: Disallow } as const;
  return domainType("publicDomain", options, { ...bare, local: Disallow, atLeastTwoLabels: Must });
}

function domainType(factory: string, given: DomainOptions | undefined, preset?: DomainOptions): DomainType {
  const options = factoryOptions(factory, given, RULES, { ...DEFAULTS, ...preset });
  const check = hostCheck<DomainCode>(factory, options);
  const takesWildcard = options.wildcard === Allow;

  function read(text: string): string | Problem<DomainCode> {
    const endpoint = readEndpoint(text, takesWildcard && text.startsWith("*.") ? readWildcard : readDottedHost);
    if (typeof endpoint === "string") return problem(domainWording, "invalid_domain", { reason: endpoint });
    return check(endpoint) ?? writeEndpoint(endpoint, endpoint.hasFinalDot ? "." : "");
  }

  const explain = slipExplainer(
    hostHints,
    {
      ...NAME_SLIPS,
      ipv6_given: IPV6_START,
      wildcard: !takesWildcard && /^\*\.[^*]+$/,
      misplaced_wildcard: takesWildcard && /.\*|^\*(?!\..)/,
    },
    NAME_SLIP_SIGN,
  );
  return respelled<DomainType>({ kind: "domain", options, model: Domain, plain: plainHost(options), read, explain });
}

// RFC 4592, section 2.1.1. A letter stands in for the star, so that the rules for a whole name count its label.
function readWildcard(text: string): Endpoint | DomainReason {
  const host = readNamedHost(`a${text.slice(1)}`);
  if (typeof host === "string") return host;
  return host.name === "a" ? "character" : { ...host, name: `*${host.name.slice(1)}` };
}
