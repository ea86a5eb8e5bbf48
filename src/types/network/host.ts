import type { WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import { Allow, Disallow, Must, POLICY, type Policy, type PolicyCode, type Proven } from "../../core/policy.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing, ShownAs } from "../in-force.js";
import { slipExplainer } from "../slips.js";
import { type HostReason, hostReasons, readAnyHost, readEndpoint, withoutBrackets, writeEndpoint } from "./endpoint.js";
import { hostHints, NAME_SLIP_SIGN, NAME_SLIPS } from "./hints.js";
import { Host } from "./host-model.js";
import { type HostPolicies, hostCheck, type ProvenFlag, type ProvenPort } from "./host-policies.js";
import { plainHost } from "./plain-host.js";
import { respelled } from "./respelled.js";

/** The codes of `host`. */
export type HostCode =
  "wrong_type" | "invalid_host" | PolicyCode<"ip" | "local" | "port" | "at_least_two_labels" | "idn" | "underscore">;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_host: { readonly reason: HostReason };
  }
}

/** The words for the code that only `host` has. */
export const hostWording: Wording<"invalid_host"> = { invalid_host: hostReasons };

/** The options of `host`. */
export interface HostOptions<Name extends string = string>
  extends CommonOptions<HostCode, Name>,
    Omit<HostPolicies, "ipv4" | "trailingDot"> {}

/** What `fromParts` makes a host from. */
export interface HostParts {
  /** A domain name or an IP address. IPv6 needs no brackets. */
  readonly name: string;
  readonly port?: number | undefined;
}

/** The type that `host` gives. */
export interface HostType<Value = Host> extends Type<Value, HostCode, string> {
  /**
   * Makes a host from its parts, under the type's policies.
   * @example
   * host().fromParts({ name: "::1", port: 80 }).ok; // => true
   */
  fromParts(this: void, parts: HostParts): Result<Value, HostCode>;
}

/** The value of `publicHost()`. */
export interface PublicHost extends Host {
  readonly isLocal: false;
}

type Value<Given, I extends Policy, L extends Policy, P extends Policy, DefaultLocal extends Policy> = Host &
  Proven<InForce<Given, "ip", I>, { readonly kind: "ipv4" | "ipv6" }, { readonly kind: "domain" }> &
  ProvenFlag<InForce<Given, "local", L, DefaultLocal>, "isLocal"> &
  ProvenPort<InForce<Given, "port", P>>;

const RULES: OptionRules<HostOptions> = {
  ip: POLICY,
  local: POLICY,
  port: POLICY,
  atLeastTwoLabels: POLICY,
  idn: POLICY,
  underscore: POLICY,
};

/**
 * A domain name or an IP address, with an optional port.
 * @example
 * host({ port: Must }).parseOrThrow("DB.example.com:5432").port; // => 5432
 */
export function host<
  const Name extends string = never,
  I extends Policy = Allow,
  L extends Policy = Allow,
  P extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<HostOptions<Name>, { ip: I; local: L; port: P }, Given>
): HostType<WithBrand<Value<Given, I, L, P, Allow>, Name>>;
export function host(options?: HostOptions): HostType {
  return hostType("host", options);
}

/** `host` for input from the public: not local, and of at least two labels. */
export function publicHost<
  const Name extends string = never,
  I extends Policy = Allow,
  L extends Policy = Disallow,
  P extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<HostOptions<Name>, { ip: I; local: L; port: P }, Given>
): HostType<WithBrand<ShownAs<Value<Given, I, L, P, Disallow>, PublicHost>, Name>>;
export function publicHost(options?: HostOptions): HostType {
  return hostType("publicHost", options, { local: Disallow, atLeastTwoLabels: Must });
}

function hostType(factory: string, given: HostOptions | undefined, preset?: HostOptions): HostType {
  const defaults = { ip: Allow, local: Allow, port: Allow, atLeastTwoLabels: Allow, idn: Allow } as const;
  const options = factoryOptions(factory, given, RULES, { ...defaults, underscore: Disallow, ...preset });
  const check = hostCheck<HostCode>(factory, options);
  const plain = plainHost(options);

  function read(text: string): string | Problem<HostCode> {
    const endpoint = readEndpoint(text, readAnyHost);
    if (typeof endpoint === "string") return invalid(endpoint);
    if (endpoint.hasFinalDot) return invalid("final_dot");
    return check(endpoint) ?? writeEndpoint(endpoint);
  }

  function fromParts({ name, port }: HostParts): Result<Host, HostCode> {
    if (typeof name !== "string") return type.parse(undefined);
    // Any colon gets brackets, so that a name cannot bring a port of its own.
    const authority = name.includes(":") ? `[${withoutBrackets(name)}]` : name;
    return type.parse(port === undefined ? authority : `${authority}:${port}`);
  }

  const explain = slipExplainer(hostHints, NAME_SLIPS, NAME_SLIP_SIGN);
  const type: HostType = respelled<HostType>(
    { kind: "host", options, model: Host, plain, read, explain },
    { fromParts },
  );
  return type;
}

function invalid(reason: HostReason): Problem<"invalid_host"> {
  return problem(hostWording, "invalid_host", { reason });
}
