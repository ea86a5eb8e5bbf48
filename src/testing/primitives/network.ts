import * as fc from "fast-check";
import { Allow, Disallow, Must, type Policy } from "../../core/policy.js";
import type { CidrOptions } from "../../types/network/cidr.js";
import type { ConnectionUrlOptions } from "../../types/network/connection-url.js";
import type { DomainOptions } from "../../types/network/domain.js";
import type { EmailOptions } from "../../types/network/email.js";
import type { HostOptions } from "../../types/network/host.js";
import type { HttpUrlOptions } from "../../types/network/http-url.js";
import type { IpOptions } from "../../types/network/ip.js";
import type { UrlOptions } from "../../types/network/url.js";
import {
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
  UPPER,
  word,
} from "../draw.js";
import type { Inputs, Scope } from "../scope.js";
import { addresses, blocksFor, networks } from "./addresses.js";
import type { Generator, PrimitiveGenerators } from "./generator.js";
import { hosts, inBrackets, ports } from "./hosts.js";

const ALPHANUMERIC = LOWER + UPPER + DIGITS;
const ANY_HOST = { ip: Allow, local: Allow, atLeastTwoLabels: Allow } as const;

/** The generators of names, addresses and URLs. */
export const NETWORK = {
  domain: {
    valid(options: DomainOptions, scope) {
      const plain = hosts(options, scope, inBrackets);
      const mayBeWild = options.ipv4 !== Must && options.atLeastTwoLabels !== Disallow;
      const wild = joined("*.", hosts({ ...options, ipv4: Disallow }, scope, inBrackets));
      return joined(
        mayBeWild ? byPolicy(options.wildcard, scope, wild, plain) : plain,
        feature(options.port, scope, ports(scope)),
      );
    },
  },
  host: {
    valid: (options: HostOptions, scope) =>
      joined(hosts(options, scope, inBrackets), feature(options.port, scope, ports(scope))),
  },
  email: { valid: emails },
  ip: address(undefined),
  ipv4: address(4),
  ipv6: address(6),
  cidr: {
    valid(options: CidrOptions, scope) {
      const blocks = blocksFor(options, scope);
      return blocks.length === 0
        ? []
        : byPolicy(options.hostBits, scope, networks(blocks, true, scope), networks(blocks, false, scope));
    },
  },
  url: {
    valid: ({ schemes, credentials }: UrlOptions, scope) =>
      urls(
        schemes ?? (scope.isPlausible ? ["https"] : ["https", "http", "ws", "ftp", "git+ssh"]),
        { ...ANY_HOST, credentials },
        scope,
      ),
  },
  httpUrl: {
    valid: (options: HttpUrlOptions, scope) => urls(webSchemes(options.https, scope), options, scope),
  },
  httpFtpUrl: { valid: (options: HttpUrlOptions, scope) => urls(["https", "ftp", "http"], options, scope) },
  connectionUrl: { valid: connectionUrls },
} satisfies PrimitiveGenerators;

function address(version: 4 | 6 | undefined): Generator<IpOptions> {
  return {
    valid({ local, port, zone }, scope) {
      const blocks = blocksFor({ local, version: zone === Must ? 6 : version }, scope);
      if (blocks.length === 0) return [];
      const zones = feature(zone, scope, joined("%", scope.isPlausible ? "eth0" : chars(`${ALPHANUMERIC}._~-`, 1, 6)));
      return fc
        .tuple(addresses(blocks, scope), zones, feature(port, scope, ports(scope)))
        .map(([bare, zoned, after]) => {
          const text = bare.includes(":") ? bare + zoned : bare;
          return after ? inBrackets(text) + after : text;
        });
    },
  };
}

function emails(options: EmailOptions, scope: Scope): Inputs {
  const atom = chars(`${ALPHANUMERIC}!#$%&'*+/=?^_\`{|}~-`, 1, 8);
  const everyday = joined(word, mostly(joined(".", word), fc.constant("")), chars(DIGITS, 0, 3));
  const ascii = byPolicy(Allow, scope, mostly(repeated(atom, 1, 3, "."), chars(LOWER, 56)), everyday);
  const atoms = joined(ascii, feature(options.nonAscii, scope, oneOf(["é", "ñ", "中文", "ж"])));
  const quoted = joined('"', atoms, scope.isPlausible ? " x" : oneOf(["", " x", "@", "..", '\\"', "\\\\"]), '"');
  const comment = joined("(", word, ")");
  const literal = (ip: string): string => (ip.includes(":") ? `[IPv6:${ip}]` : `[${ip}]`);
  const withoutSubdomain = (host: string): string => host.replace(/^\w+\.(?=example\.\w{3}$)/, "");
  const mailbox = joined(
    byPolicy(options.quoted, scope, quoted, atoms),
    feature(options.comment, scope, comment),
    "@",
    hosts(options, scope, literal).map(scope.isPlausible && !scope.within ? withoutSubdomain : String),
    feature(options.comment === Disallow ? Disallow : Allow, scope, comment),
  );
  const name = anyOf([repeated(word, 1, 2, " "), joined('"', word, ", ", word, '"')]);
  return byPolicy(options.displayName, scope, joined(name, " <", mailbox, ">"), mailbox);
}

function webSchemes(https: Policy | undefined, { isPlausible }: Scope): string[] {
  if (https === Disallow) return ["http"];
  return https === Must || isPlausible ? ["https"] : ["https", "http"];
}

function segments(scope: Scope): fc.Arbitrary<string> {
  const odd = anyOf([chars(`${ALPHANUMERIC}-._~!$'()*+,;:@`, 0, 6), oneOf(["%20", "%2F", "%C3%A9", "%25"])]);
  return byPolicy(Allow, scope, odd, word);
}

function credentials(scope: Scope): fc.Arbitrary<string> {
  return joined(word, mostly(joined(":", word, feature(Allow, scope, "%40%23")), fc.constant("")), "@");
}

function query(scope: Scope): fc.Arbitrary<string> {
  return feature(Allow, scope, joined("?", repeated(joined(word, "=", segments(scope)), 0, 1, "&")));
}

function urls(schemes: readonly string[], options: HttpUrlOptions, scope: Scope): Inputs {
  const rest = joined(
    "/",
    repeated(segments(scope), 0, scope.isPlausible ? 2 : 4, "/"),
    query(scope),
    feature(Allow, scope, joined("#", segments(scope))),
  );
  const host = hosts({ ...options, idn: Allow }, scope, inBrackets);
  const authority = joined(
    feature(options.credentials, scope, credentials(scope)),
    host,
    feature(Allow, scope, ports(scope)),
  );
  const opaque: Readonly<Record<string, fc.Arbitrary<string>>> = {
    file: joined("file://", rest),
    mailto: joined("mailto:", word, "@example.com"),
    data: joined("data:text/plain,", word),
    tel: joined("tel:+120255501", chars(DIGITS, 2)),
    urn: joined("urn:example:", word),
  };
  const withHost = (scheme: string): fc.Arbitrary<string> => joined(scheme, "://", authority, rest);
  return anyOf(
    schemes.map((scheme) =>
      options.credentials !== Must && Object.hasOwn(opaque, scheme) ? opaque[scheme] : withHost(scheme),
    ),
  );
}

function connectionUrls({ schemes = ["postgres", "mongodb", "redis"] }: ConnectionUrlOptions, scope: Scope): Inputs {
  const host = joined(
    hosts({ ...ANY_HOST, underscore: Allow }, scope, inBrackets),
    mostly(ports(scope), fc.constant("")),
  );
  const list = byPolicy(Allow, scope, repeated(host, 0, 3, ","), host);
  return joined(oneOf(schemes), "://", mostly(credentials(scope), fc.constant("")), list, "/", word, query(scope));
}
