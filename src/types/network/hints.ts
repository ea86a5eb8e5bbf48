// The slips of giving one kind of name or address for another.
import type { HintWording } from "../../core/problem.js";
import type { SlipPatterns } from "../slips.js";

type Hint =
  | "url_given"
  | "email_given"
  | "path_given"
  | "name_given"
  | "ipv4_given"
  | "ipv6_given"
  | "network_given"
  | "several_hosts"
  | "comma_for_dot"
  | "address_range"
  | "netmask"
  | "wildcard"
  | "misplaced_wildcard";

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the slips in names, addresses and networks. */
export const hostHints: HintWording<Hint> = {
  url_given: "must not start with a scheme such as https://: give only the name or address",
  email_given: "must not have an @: give only the part after it",
  path_given: "must not have a slash or a path after the name",
  name_given: "must be an IP address, not a name",
  ipv4_given: "must be an IPv6 address, not IPv4; ip takes both",
  ipv6_given: "must not be an IPv6 address; host and ip take one",
  network_given: "must be one address, without a prefix length; cidr takes networks",
  several_hosts: "must be one value, not a list",
  comma_for_dot: "has a comma where a dot may be meant",
  address_range: "must not be a range of addresses: a network is written as 192.0.2.0/24",
  netmask: "must have a prefix length such as /24, not a netmask",
  wildcard: "must not start with a wildcard; the option wildcard takes one",
  misplaced_wildcard: "may have * only as its whole first label, as in *.example.com",
};

/** The slips that every type of names and addresses looks for first. */
export const COMMON_SLIPS: SlipPatterns<Hint> = {
  url_given: /^[a-z][a-z\d+.-]*:\/\//i,
  several_hosts: /[.:]\w+(?:\/\d+)?(?:[,;] *|\s+)(?!255\.)[\w-]*[.:]/,
  comma_for_dot: /\w,\w/,
};

/** Matches an address with a prefix length. */
export const NETWORK: RegExp = /^(?:[\d.]+|[\da-f]*:[\da-f:.]*)\/\d+$/i;

/** Matches the start of an IPv6 address. */
export const IPV6_START: RegExp = /^\[?[\da-f]*:[\da-f]*:/i;

/** Matches the start of an IPv4 range with two ends, or with a star for a part. */
export const RANGE: RegExp = /^\d+\.(?:\d+\.\d+\.\d+ ?- ?\d|(?:\d+\.){0,2}\*)/;

/** The slips in a `domain` or a `host`. */
export const NAME_SLIPS: SlipPatterns<Hint> = {
  ...COMMON_SLIPS,
  network_given: NETWORK,
  path_given: /^[^/]+\//,
  email_given: /@/,
};

/** Finds a character that each slip in a `domain` or a `host` has. */
export const NAME_SLIP_SIGN: RegExp = /[\s*,/:;@]/;
