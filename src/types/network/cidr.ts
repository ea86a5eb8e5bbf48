import type { WithBrand } from "../../core/brand.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import {
  Allow,
  Disallow,
  PERMISSION,
  type Permission,
  POLICY,
  type Policy,
  type PolicyCode,
  policyCheck,
} from "../../core/policy.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing } from "../in-force.js";
import { slipExplainer } from "../slips.js";
import { versionWording } from "../version-issue.js";
import { readIpv4, readIpv6, writeAddress } from "./address.js";
import { Cidr } from "./cidr-model.js";
import { hostReasons } from "./endpoint.js";
import { COMMON_SLIPS, hostHints, RANGE } from "./hints.js";
import { hostPolicyWording, type ProvenFlag } from "./host-policies.js";
import { type Block, hasLocalAddress } from "./local.js";

/** The codes of `cidr`. */
export type CidrCode = "wrong_type" | "invalid_cidr" | "wrong_version" | PolicyCode<"local"> | "host_bits_disallowed";

/** Why text is not a network. */
export type CidrReason = "missing_prefix" | "ipv4" | "ipv6" | "prefix";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_cidr: { readonly reason: CidrReason };
    host_bits_disallowed: NoParams;
  }
}

/** The words for the codes that only `cidr` has. */
export const cidrWording: Wording<"invalid_cidr" | "host_bits_disallowed"> = {
  invalid_cidr: {
    missing_prefix: "must end in a slash and a prefix length, such as /24",
    ipv4: `the part before the slash ${hostReasons.ipv4}`,
    ipv6: `the part before the slash ${hostReasons.ipv6}`,
    prefix: "must have a prefix length from 0 to 32 (128 for IPv6), without leading zeros",
  },
  host_bits_disallowed: "must start at the first address of its network",
};

/** The options of `cidr`. */
export interface CidrOptions<Name extends string = string> extends CommonOptions<CidrCode, Name> {
  /** The one IP version to take. */
  readonly version?: 4 | 6 | undefined;
  /** A network that holds any address that is not globally reachable. */
  readonly local?: Policy | undefined;
  /** Bits set after the prefix, as in `192.0.2.7/24`. Default `Disallow`. */
  readonly hostBits?: Permission | undefined;
}

/** The type that `cidr` gives. */
export interface CidrType<Value = Cidr> extends Type<Value, CidrCode, string> {}

type ProvenVersion<Version> = 4 | 6 extends Version ? unknown : { readonly version: Version };

const RULES: OptionRules<CidrOptions> = { version: [4, 6], local: POLICY, hostBits: PERMISSION };

/**
 * An IP network in prefix notation (RFC 4632, section 3.1; RFC 4291, section 2.3).
 * @example
 * cidr().parseOrThrow("192.0.2.0/24").last.text; // => "192.0.2.255"
 */
export function cidr<
  const Name extends string = never,
  V extends 4 | 6 = 4 | 6,
  L extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<CidrOptions<Name>, { version: V; local: L }, Given>
): CidrType<
  WithBrand<
    Cidr & ProvenVersion<InForce<Given, "version", V, 4 | 6>> & ProvenFlag<InForce<Given, "local", L>, "isLocal">,
    Name
  >
>;
export function cidr(given?: CidrOptions): CidrType {
  const options = factoryOptions("cidr", given, RULES, { local: Allow, hostBits: Disallow });
  const { version, local, hostBits } = options;
  const checkLocal = policyCheck(hostPolicyWording, "local", local);

  function check(block: Block): Problem<CidrCode> | undefined {
    if (version && version !== (block.bytes.length === 4 ? 4 : 6)) {
      return problem(versionWording, "wrong_version", { expected: [version], of: "IP" });
    }
    return (
      checkLocal(local !== Allow && hasLocalAddress(block)) ??
      (hostBits === Disallow && hasHostBits(block) ? problem(cidrWording, "host_bits_disallowed") : undefined)
    );
  }

  function validate(text: string): Cidr | Problem<CidrCode> {
    const block = readBlock(text);
    if (typeof block === "string") return problem(cidrWording, "invalid_cidr", { reason: block });
    return check(block) ?? new Cidr(`${writeAddress(block.bytes)}/${block.prefix}`);
  }

  const explain = slipExplainer(hostHints, { ...COMMON_SLIPS, address_range: RANGE, netmask: /^[\d.]+[/ ]255\./ });
  return modelType<CidrType>({ kind: "cidr", options, model: Cidr, validate, explain });
}

/** Reads a network, or gives the reason that the text is none. */
export function readBlock(text: string): Block | CidrReason {
  const slash = text.indexOf("/");
  if (slash < 0) return "missing_prefix";
  const [address, digits] = [text.slice(0, slash), text.slice(slash + 1)];
  const bytes = readIpv4(address) ?? readIpv6(address);
  if (!bytes) return address.includes(":") ? "ipv6" : "ipv4";
  const prefix = Number(digits);
  return /^(?:0|[1-9]\d{0,2})$/.test(digits) && prefix <= bytes.length * 8 ? { bytes, prefix } : "prefix";
}

/** Is any bit after the prefix set? */
export function hasHostBits({ bytes, prefix }: Block): boolean {
  return bytes.some((byte, at) => byte & (255 >> Math.min(Math.max(prefix - at * 8, 0), 8)));
}
