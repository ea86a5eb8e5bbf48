import { demand } from "../../core/options.js";
import {
  Allow,
  Disallow,
  Must,
  type Policy,
  type PolicyCode,
  type PolicyParams,
  type Proven,
  policyCheck,
} from "../../core/policy.js";
import type { Problem, Wording } from "../../core/problem.js";
import type { Endpoint } from "./endpoint.js";
import { isLocal } from "./local.js";
import { hasPunycode } from "./name.js";

type Feature = "ip" | "ipv4" | "local" | "port" | "at_least_two_labels" | "trailing_dot" | "idn" | "underscore";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<Feature> {}
}

/** The words for the policies on a host. */
export const hostPolicyWording: Wording<PolicyCode<Feature>> = {
  ip_required: "must use an IP address",
  ip_disallowed: "must not use an IP address",
  ipv4_required: "must be an IPv4 address",
  ipv4_disallowed: "must not be an IPv4 address",
  local_required: "must use a local name or address",
  local_disallowed: "must not use a local name or address",
  port_required: "must include a port",
  port_disallowed: "must not include a port",
  at_least_two_labels_required: "must use a name with a dot, such as example.com",
  at_least_two_labels_disallowed: "must use a name without a dot",
  trailing_dot_required: "must end with a dot",
  trailing_dot_disallowed: "must not end with a dot",
  idn_required: "must use an international domain name",
  idn_disallowed: "must not use an international domain name",
  underscore_required: "must include an underscore",
  underscore_disallowed: "must not include an underscore",
};

/** Every policy on a host. Each factory takes some of them. */
export interface HostPolicies {
  /** An IP address in place of a name. */
  readonly ip?: Policy | undefined;
  /** An IPv4 address in place of a name. */
  readonly ipv4?: Policy | undefined;
  /** A name or address that is not globally reachable. Nothing is resolved, so this is no complete SSRF defence. */
  readonly local?: Policy | undefined;
  /** A port after the name or address. */
  readonly port?: Policy | undefined;
  /** A name of two or more labels. An IP address counts as having two, and `localhost` passes every setting. */
  readonly atLeastTwoLabels?: Policy | undefined;
  /** A final dot, which makes a name fully qualified. */
  readonly trailingDot?: Policy | undefined;
  /** A label with characters outside ASCII, or its `xn--` form. */
  readonly idn?: Policy | undefined;
  /** An underscore in the name, as in `_dmarc.example.com`. Default `Disallow`. */
  readonly underscore?: Policy | undefined;
}

/** What a policy proves about a boolean part. */
export type ProvenFlag<Setting extends Policy, Part extends string> = Proven<
  Setting,
  { readonly [Key in Part]: true },
  { readonly [Key in Part]: false }
>;

/** What the `port` policy proves. */
export type ProvenPort<Setting extends Policy> = Proven<
  Setting,
  { readonly port: number },
  { readonly port: undefined }
>;

/** What the `ip` policy proves about a model's `host`. */
export type ProvenHostKind<Setting extends Policy> = Proven<
  Setting,
  { readonly host: { readonly kind: "ipv4" | "ipv6" } },
  { readonly host: { readonly kind: "domain" } }
>;

type Test = (host: Endpoint, isRequired: boolean) => boolean;

const isAddress = (host: Endpoint): boolean => host.kind !== "domain";

/** In the order in which they are validated. */
const FEATURES: readonly (readonly [keyof HostPolicies, Feature, Test])[] = [
  ["ip", "ip", isAddress],
  ["ipv4", "ipv4", isAddress],
  ["local", "local", (host) => isLocal(host.name, isAddress(host))],
  ["port", "port", (host) => host.port !== undefined],
  ["atLeastTwoLabels", "at_least_two_labels", ({ name }, must) => (name === "localhost" ? must : /[.:]/.test(name))],
  ["trailingDot", "trailing_dot", (host) => !!host.hasFinalDot],
  // Text that only maps to ASCII cannot meet Must, or its own canonical form would be rejected.
  ["idn", "idn", (host, must) => hasPunycode(host.name) || (!must && !!host.wasUnicode)],
  ["underscore", "underscore", (host) => host.name.includes("_")],
];

/**
 * The check for all the policies on a host that `options` sets. The caller vouches for `Code`.
 * @throws DefinitionError if no host can satisfy them.
 */
export function hostCheck<Code extends string>(
  factory: string,
  options: HostPolicies,
): (host: Endpoint) => Problem<Code> | undefined {
  demand(isSatisfiable(options), factory, "no name or address can satisfy these policies together");
  const checks = FEATURES.flatMap(([option, feature, test]) => {
    const setting = options[option] ?? Allow;
    const check = policyCheck(hostPolicyWording, feature, setting);
    return setting === Allow ? [] : (host: Endpoint) => check(test(host, setting === Must));
  });
  return (host) => {
    for (const check of checks) {
      const broken = check(host);
      if (broken) return broken as Problem<Code>;
    }
    return undefined;
  };
}

function isSatisfiable({ ip, ipv4, local, atLeastTwoLabels, trailingDot, idn, underscore }: HostPolicies): boolean {
  const needsOddName = idn === Must || underscore === Must;
  const needsOneLabel = atLeastTwoLabels === Disallow;
  if ((ip ?? ipv4) === Must) return !needsOddName && !needsOneLabel && trailingDot !== Must;
  // The only local name of one label is "localhost".
  return !(local === Must && needsOneLabel && needsOddName);
}
