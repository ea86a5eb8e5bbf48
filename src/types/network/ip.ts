import type { WithBrand } from "../../core/brand.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import {
  Allow,
  Disallow,
  Must,
  POLICY,
  type Policy,
  type PolicyCode,
  type PolicyParams,
  type Proven,
  policyCheck,
} from "../../core/policy.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing } from "../in-force.js";
import { slipExplainer } from "../slips.js";
import { IPV4, MAX_IPV6_LENGTH } from "./address.js";
import {
  type Endpoint,
  hostReasons,
  readEndpoint,
  readIpv4Host,
  readIpv6Host,
  withoutBrackets,
  writeEndpoint,
} from "./endpoint.js";
import { COMMON_SLIPS, hostHints, IPV6_START, NETWORK, RANGE } from "./hints.js";
import { type HostPolicies, hostCheck, type ProvenFlag, type ProvenPort } from "./host-policies.js";
import { Ip, type Ipv4, type Ipv6 } from "./ip-model.js";
import { anyIpv6, canonicalIpv6, underLocal } from "./plain-ip.js";

type SharedCode = "wrong_type" | PolicyCode<"local" | "port">;

/** The codes of `ip`. */
export type IpCode = SharedCode | "invalid_ip" | PolicyCode<"zone">;
/** The codes of `ipv4`. */
export type Ipv4Code = SharedCode | "invalid_ipv4";
/** The codes of `ipv6`. */
export type Ipv6Code = SharedCode | "invalid_ipv6" | PolicyCode<"zone">;

/** Why text is not an IP address. */
export type IpReason = "address" | "ipv4" | "ipv6" | "zone" | "port";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"zone"> {
    invalid_ip: { readonly reason: IpReason };
    invalid_ipv4: { readonly reason: "ipv4" | "port" };
    invalid_ipv6: { readonly reason: "ipv6" | "zone" | "port" };
  }
}

const ipReasons: Record<IpReason, string> = {
  address: "must be an IP address",
  ipv4: hostReasons.ipv4,
  ipv6: hostReasons.ipv6,
  zone: "must have only letters, digits and . _ ~ - in its zone, after the %",
  port: hostReasons.port,
};

/** The words for the codes that only `ip`, `ipv4` and `ipv6` have. */
export const ipWording: Wording<"invalid_ip" | "invalid_ipv4" | "invalid_ipv6" | PolicyCode<"zone">> = {
  invalid_ip: ipReasons,
  invalid_ipv4: ipReasons,
  invalid_ipv6: ipReasons,
  zone_required: "must include a zone, such as %eth0",
  zone_disallowed: "must not include a zone",
};

/** The options of `ipv4`. */
export interface Ipv4Options<Name extends string = string>
  extends CommonOptions<Ipv4Code, Name>,
    Pick<HostPolicies, "local" | "port"> {}

/** The options of `ip`. */
export interface IpOptions<Name extends string = string, Code extends string = IpCode>
  extends CommonOptions<Code, Name>,
    Pick<HostPolicies, "local" | "port"> {
  /** The zone of an IPv6 address, as in `fe80::1%eth0` (RFC 4007, section 11). Default `Disallow`. */
  readonly zone?: Policy | undefined;
}

/** The options of `ipv6`. */
export interface Ipv6Options<Name extends string = string> extends IpOptions<Name, Ipv6Code> {}

/** The type that `ip`, `ipv4` and `ipv6` give. */
export interface IpType<Value = Ip, Code extends string = IpCode> extends Type<Value, Code, string> {}

type Value<Base, Name extends string, Given, L extends Policy, P extends Policy, Z extends Policy> = WithBrand<
  Base &
    ProvenFlag<InForce<Given, "local", L>, "isLocal"> &
    ProvenPort<InForce<Given, "port", P>> &
    Proven<InForce<Given, "zone", Z, Disallow>, { readonly version: 6; readonly zone: string }, unknown>,
  Name
>;

type Factory = "ip" | "ipv4" | "ipv6";
type Address = Endpoint & { readonly zone?: string };

const IPV4_RULES: OptionRules<Ipv4Options> = { local: POLICY, port: POLICY };
const RULES: OptionRules<IpOptions> = { local: POLICY, port: POLICY, zone: POLICY };
const DEFAULTS = { local: Allow, port: Allow, zone: Disallow } as const;

/**
 * An IP address of either version, with an optional port.
 * @example
 * ip().parseOrThrow("[2001:DB8:0::1]:443").address; // => "2001:db8::1"
 */
export function ip<
  const Name extends string = never,
  L extends Policy = Allow,
  P extends Policy = Allow,
  Z extends Policy = Disallow,
  Given = unknown,
>(
  ...options: Narrowing<IpOptions<Name>, { local: L; port: P; zone: Z }, Given>
): IpType<Value<Ip, Name, Given, L, P, Z>>;
export function ip(options?: IpOptions): IpType {
  return ipType("ip", factoryOptions("ip", options, RULES, DEFAULTS), readEither);
}

/** An IPv4 address in four decimal parts without leading zeros, with an optional port. */
export function ipv4<
  const Name extends string = never,
  L extends Policy = Allow,
  P extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<Ipv4Options<Name>, { local: L; port: P }, Given>
): IpType<Value<Ipv4, Name, Given, L, P, Disallow>, Ipv4Code>;
export function ipv4(options?: Ipv4Options): IpType<Ip, Ipv4Code> {
  return ipType("ipv4", factoryOptions("ipv4", options, IPV4_RULES, { local: Allow, port: Allow }), readIpv4Host);
}

/** An IPv6 address, with or without brackets. It needs them before a port. */
export function ipv6<
  const Name extends string = never,
  L extends Policy = Allow,
  P extends Policy = Allow,
  Z extends Policy = Disallow,
  Given = unknown,
>(
  ...options: Narrowing<Ipv6Options<Name>, { local: L; port: P; zone: Z }, Given>
): IpType<Value<Ipv6, Name, Given, L, P, Z>, Ipv6Code>;
export function ipv6(options?: Ipv6Options): IpType<Ip, Ipv6Code> {
  return ipType("ipv6", factoryOptions("ipv6", options, RULES, DEFAULTS), readZoned);
}

function ipType<Code extends string>(
  kind: Factory,
  options: Pick<IpOptions, "local" | "port" | "zone">,
  readAddress: (text: string) => Address | IpReason,
): IpType<Ip, Code> {
  const checkHost = hostCheck(kind, options);
  const checkZone = policyCheck(ipWording, "zone", options.zone ?? Allow);
  const plain = (pattern: RegExp): RegExp | undefined =>
    options.port === Must || options.zone === Must ? undefined : underLocal(pattern, options.local);
  const version4 = kind === "ipv6" ? undefined : plain(IPV4);
  const [canonical6, any6] = kind === "ipv4" ? [] : [plain(canonicalIpv6()), plain(anyIpv6())];

  function read(text: string): Ip | Problem {
    const address = readEndpoint(text, readAddress);
    if (typeof address === "string") return problem(ipWording, `invalid_${kind}`, { reason: address });
    return checkHost(address) ?? checkZone(address.zone !== undefined) ?? new Ip(write(address));
  }

  function validate(text: string): Ip | Problem {
    if (version4?.test(text) || canonical6?.test(text)) return new Ip(text);
    const lower = text.length <= MAX_IPV6_LENGTH && canonical6 ? text.toLowerCase() : text;
    return lower !== text && canonical6?.test(lower) ? new Ip(lower) : read(text);
  }

  const accepts = (text: string): boolean => version4?.test(text) || any6?.test(text) || read(text) instanceof Ip;
  const explain = slipExplainer(
    hostHints,
    {
      ...COMMON_SLIPS,
      network_given: NETWORK,
      address_range: RANGE,
      ipv4_given: kind === "ipv6" && IPV4,
      ipv6_given: kind === "ipv4" && IPV6_START,
      name_given: /^(?:localhost|[\w.-]+\.[a-z]{2,63})(?::\d+)?$/i,
    },
    kind === "ipv6" ? undefined : /[^\d.]/,
  );
  return modelType<IpType<Ip, string>>({ kind, options, model: Ip, validate, accepts, explain }) as IpType<Ip, Code>;
}

function readEither(text: string): Address | IpReason {
  if (/[:[]/.test(text)) return readZoned(text);
  return /^[\d.]+$/.test(text) ? readIpv4Host(text) : "address";
}

// A zone is kept to the characters that need no escape in a URI (RFC 3986, section 2.3).
function readZoned(text: string): Address | IpReason {
  const inner = withoutBrackets(text);
  const mark = inner.indexOf("%");
  if (mark < 0) return readIpv6Host(inner);
  const address = readIpv6Host(inner.slice(0, mark));
  const zone = inner.slice(mark + 1);
  if (typeof address === "string") return address;
  return zone === "" || /[^\w.~-]/.test(zone) ? "zone" : { ...address, zone };
}

function write({ kind, name, zone, port }: Address): string {
  const zoned = zone === undefined ? name : `${name}%${zone}`;
  return port === undefined ? zoned : writeEndpoint({ kind, name: zoned, port });
}
