// Our network types take more than the standard formats of the same names, so a format is named only under policies
// that rule all that out.

import { Disallow, Must, type Policy } from "../../core/policy.js";
import type { CidrOptions } from "../../types/network/cidr.js";
import type { ConnectionUrlOptions } from "../../types/network/connection-url.js";
import type { DomainOptions } from "../../types/network/domain.js";
import type { EmailOptions } from "../../types/network/email.js";
import type { HostOptions } from "../../types/network/host.js";
import type { HttpUrlOptions } from "../../types/network/http-url.js";
import type { IpOptions } from "../../types/network/ip.js";
import type { UrlOptions } from "../../types/network/url.js";
import { type Context, type Describe, type JsonSchema, omitOptions } from "../export/context.js";
import { escaped, matching, under } from "../export/patterns.js";
import { anyCase, either } from "./alternatives.js";
import { type Entries, PERMISSION, POLICY, policies } from "./entry.js";

const IPV4 = "[0-9]{1,3}(?:\\.[0-9]{1,3}){3}";

const NAMES = ["example.com", "a-b.Example.co.uk.:8080", "localhost", "_x.home.arpa", "faß.de", "xn--fiq228c.local"];
const IPV4_EXAMPLES = ["192.0.2.1", "8.8.8.8:53", "100.64.0.255", "224.0.0.1", "1.1.1.1"];
const IPV6_EXAMPLES = [
  "::1",
  "2606:4700:0:1:a:b:c:d",
  "[2001:DB8::1]:443",
  "::ffff:8.8.8.8",
  "fe80::1%eth0",
  "2002:a00:1::",
];
const HOST_OPTIONS = policies("ip", "local", "atLeastTwoLabels");
const ADDRESS_OPTIONS = policies("local", "port");
const HTTP_SCHEMES = { allow: ["http", "https"], must: ["https"], disallow: ["http"] };
const URLS = [
  "https://example.com/a/b?c=d&e=%20#f",
  "http://ana:pw@[::1]:8080/a/../b",
  "ftp://192.0.2.1/",
  "https://中文.com.:443",
  "http://a_b.localhost:3000/%2e/",
];

/** The entries of names, addresses and URLs. */
export const NETWORK = {
  domain: {
    examples: [...NAMES, ...IPV4_EXAMPLES, "*.Example.com"],
    options: {
      ...policies("ipv4", "local", "port", "atLeastTwoLabels", "trailingDot", "idn", "underscore"),
      wildcard: PERMISSION,
    },
    isFormat: true,
    jsonSchema: domain,
  },
  host: {
    examples: [...NAMES, ...IPV4_EXAMPLES, ...IPV6_EXAMPLES],
    options: { ...HOST_OPTIONS, ...policies("port", "idn", "underscore") },
    isFormat: true,
    jsonSchema: host,
  },
  email: {
    examples: [
      "ana.b+c@example.com",
      '"a \\"b"@[192.0.2.1]',
      "(x)a(y)@(z)localhost(w)",
      "é@中文.com",
      "a@[IPv6:::1]",
      '"Silva, Ana" M. <ana@Example.com>',
    ],
    options: { ...HOST_OPTIONS, ...policies("comment", "quoted", "nonAscii", "idn"), displayName: PERMISSION },
    isFormat: true,
    jsonSchema: email,
  },
  ip: {
    examples: [...IPV4_EXAMPLES, ...IPV6_EXAMPLES],
    options: { ...ADDRESS_OPTIONS, zone: POLICY },
    isFormat: true,
    jsonSchema: address(4, 6),
  },
  ipv4: {
    examples: IPV4_EXAMPLES,
    options: ADDRESS_OPTIONS,
    isFormat: true,
    jsonSchema: address(4),
  },
  ipv6: {
    examples: IPV6_EXAMPLES,
    options: { ...ADDRESS_OPTIONS, zone: POLICY },
    isFormat: true,
    jsonSchema: address(6),
  },
  cidr: {
    examples: ["10.0.0.0/8", "8.8.8.8/32", "0.0.0.0/0", "2001:db8::/32", "2606:4700::1/64", "::ffff:8.8.8.0/120"],
    options: { version: [4, 6], local: POLICY, hostBits: PERMISSION },
    isFormat: true,
    jsonSchema(options: CidrOptions, context) {
      omitOptions(options, context, "local");
      return matching(
        `${either(options.version !== 6 && IPV4, options.version !== 4 && SPELLINGS[context.io].ipv6)}/[0-9]{1,3}`,
      );
    },
  },
  url: {
    examples: [...URLS, "mailto:a@example.com", "file:///c:/a", "web+x:/.//a", "https:example.org"],
    options: { schemes: [["https", "mailto"]], credentials: POLICY },
    isFormat: true,
    jsonSchema(options: UrlOptions, context) {
      omitOptions(options, context, "credentials");
      return { type: "string", pattern: schemePattern(options.schemes, context.io === "input") };
    },
  },
  httpUrl: {
    examples: [...URLS, "example.com:8443/a", "//example.com"],
    options: { ...HOST_OPTIONS, ...policies("https", "credentials"), defaultScheme: ["https", "http"] },
    isFormat: true,
    jsonSchema: (options: HttpUrlOptions, context) => webUrl(HTTP_SCHEMES[options.https ?? "allow"], options, context),
  },
  httpFtpUrl: {
    examples: URLS,
    options: { ...HOST_OPTIONS, credentials: POLICY },
    isFormat: true,
    jsonSchema: (options: HttpUrlOptions, context) => webUrl(["http", "https", "ftp"], options, context),
  },
  connectionUrl: {
    examples: [
      "postgres://app:p%40ss@db.example.com:5432/main?sslmode=require",
      "mongodb://a.example.com:27017,db_2,[::1]:27018/?tag=a&tag=b",
      "postgresql://app@/main?host=/var/run/postgresql",
      "Redis://:secret@192.0.2.1/0",
    ],
    options: { schemes: [["postgres", "redis"]] },
    isFormat: false,
    jsonSchema: ({ schemes }: ConnectionUrlOptions) => ({
      type: "string",
      pattern: `${schemePattern(schemes, true)}//`,
    }),
  },
} satisfies Entries;

/** The patterns of the pieces of an endpoint, as they are read and as they are written. */
const SPELLINGS = {
  input: { ipv6: "[0-9A-Fa-f]*:[0-9A-Fa-f:.]+", port: ":[0-9]+" },
  output: { ipv6: "[0-9a-f]*:[0-9a-f:.]+", port: ":[0-9]{1,5}" },
};

/** Any name that is read. UTS 46 maps or drops too many characters to list, some of them to dots. */
const GIVEN_NAME = "[^ /:?#@]+";

function nameUnder(underscore: Policy | undefined): string {
  const label = `[a-z0-9${underscore === Disallow ? "" : "_"}-]{1,63}`;
  return `${label}(?:\\.${label})*`;
}

// The standard's "hostname" takes only those xn-- labels that IDNA2008 does.
function hostnameIf(...policies: readonly (Policy | undefined)[]): JsonSchema {
  return { format: policies.every((policy) => policy === Disallow) ? "hostname" : undefined };
}

function domain(options: DomainOptions, context: Context): JsonSchema {
  const { port, trailingDot, idn, underscore, wildcard } = options;
  omitOptions(options, context, "ipv4", "local", "atLeastTwoLabels", "idn");
  const written = under(wildcard, "\\*\\.") + nameUnder(underscore) + under(trailingDot, "\\.");
  const pattern = (context.io === "input" ? GIVEN_NAME : written) + under(port, SPELLINGS[context.io].port);
  return matching(pattern, hostnameIf(port, trailingDot, idn, underscore, wildcard));
}

function host(options: HostOptions, context: Context): JsonSchema {
  const { ip, port, idn, underscore } = options;
  omitOptions(options, context, "ip", "local", "atLeastTwoLabels", "idn");
  const isInput = context.io === "input";
  const { ipv6, port: digits } = SPELLINGS[context.io];
  const name = isInput ? GIVEN_NAME : nameUnder(underscore);
  const forms = either(ip === Must ? IPV4 : name, ip !== Disallow && `\\[${ipv6}\\]`) + under(port, digits);
  const takesBareIpv6 = isInput && ip !== Disallow && port !== Must;
  return matching(either(forms, takesBareIpv6 && ipv6), hostnameIf(ip, port, idn, underscore));
}

function email(options: EmailOptions, context: Context): JsonSchema {
  const { comment, quoted, nonAscii, ip, local, atLeastTwoLabels, displayName } = options;
  omitOptions(options, context, "comment", "quoted", "nonAscii", "ip", "local", "atLeastTwoLabels", "idn");
  // Quotes, address literals and single labels are within RFC 5321, but common validators of "email" reject them.
  const isPlain =
    [comment, quoted, nonAscii, ip, local, displayName].every((policy) => policy === Disallow) &&
    atLeastTwoLabels === Must;
  // The limit counts the host in ASCII, which can be shorter than the input's.
  const isLimited = context.io === "output" && comment === Disallow && displayName === Disallow;
  return {
    type: "string",
    format: isPlain ? "email" : undefined,
    maxLength: isLimited ? 254 : undefined,
    pattern: ".@.",
  };
}

function address(...versions: readonly (4 | 6)[]): Describe<IpOptions> {
  return (options, context) => {
    const { port, zone = Disallow } = options;
    omitOptions(options, context, "local");
    const { ipv6, port: digits } = SPELLINGS[context.io];
    const zoned = ipv6 + under(zone, "%[^\\]]+");
    const afterBrackets = context.io === "input" ? under(port, digits) : port !== Disallow && digits;
    const forms = either(
      versions.includes(4) && zone !== Must && IPV4 + under(port, digits),
      versions.includes(6) && port !== Must && zoned,
      versions.includes(6) && afterBrackets !== false && `\\[${zoned}\\]${afterBrackets}`,
    );
    const isBare = versions.length === 1 && port === Disallow && zone === Disallow;
    return matching(forms, { format: isBare ? `ipv${versions[0]}` : undefined });
  };
}

/** The start of a URL of one of these schemes, or of any. */
function schemePattern(schemes: readonly string[] | undefined, isAnyCase: boolean): string {
  if (!schemes) return isAnyCase ? "^[A-Za-z][A-Za-z0-9+.-]*:" : "^[a-z][a-z0-9+.-]*:";
  return `^${either(...schemes.map((scheme) => (isAnyCase ? anyCase(scheme) : escaped(scheme.toLowerCase()))))}:`;
}

// An `href` may have characters that RFC 3986 does not allow, so it is never a "uri".
function webUrl(schemes: readonly string[], options: HttpUrlOptions, context: Context): JsonSchema {
  omitOptions(options, context, "ip", "local", "atLeastTwoLabels");
  const isInput = context.io === "input";
  if (isInput && options.defaultScheme) return matching("[^ ]+");
  // Input may lack a path, and may have an @ after empty credentials.
  const authority = isInput
    ? options.credentials === Must
      ? "[^/]+@"
      : "[^/]"
    : `${under(options.credentials, "[^/@]+@")}[^/@]+/`;
  return { type: "string", pattern: `${schemePattern(schemes, isInput)}//${authority}` };
}
