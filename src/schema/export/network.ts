// Our network types take more than the standard formats of the same names, so a format is named only under policies
// that rule all that out.
import { Disallow, Must, type Policy } from "../../core/policy.js";
import type { CidrOptions } from "../../types/network/cidr.js";
import type { DomainOptions } from "../../types/network/domain.js";
import type { EmailOptions } from "../../types/network/email.js";
import type { HostOptions } from "../../types/network/host.js";
import type { HttpUrlOptions } from "../../types/network/http-url.js";
import type { IpOptions } from "../../types/network/ip.js";
import type { UrlOptions } from "../../types/network/url.js";
import { type Context, type Describe, type Describers, type JsonSchema, omitOptions } from "./context.js";
import { escaped, matching, under } from "./patterns.js";

const IPV4 = "[0-9]{1,3}(?:\\.[0-9]{1,3}){3}";
const IPV6 = "[0-9a-f]*:[0-9a-f:.]+";
const PORT = ":[0-9]{1,5}";

/** The schemas of names, addresses and URLs. */
export const NETWORK: Describers = {
  domain,
  host,
  email,
  ip: address(4, 6),
  ipv4: address(4),
  ipv6: address(6),
  cidr(options: CidrOptions, context) {
    omitOptions(options, context, "local");
    return matching(`${either(options.version !== 6 && IPV4, options.version !== 4 && IPV6)}/[0-9]{1,3}`);
  },
  url(options: UrlOptions, context) {
    omitOptions(options, context, "credentials");
    const schemes = options.schemes?.map((scheme) => escaped(scheme.toLowerCase()));
    return { type: "string", pattern: `^${schemes ? either(...schemes) : "[a-z][a-z0-9+.-]*"}:` };
  },
  httpUrl: (options: HttpUrlOptions, context) => webUrl(`http${under(options.https, "s")}`, options, context),
  httpFtpUrl: (options: HttpUrlOptions, context) => webUrl("(?:https?|ftp)", options, context),
};

function either(...forms: readonly (string | false)[]): string {
  return `(?:${forms.filter(Boolean).join("|")})`;
}

function nameUnder(underscore: Policy | undefined): string {
  const label = `[a-z0-9${underscore === Disallow ? "" : "_"}-]{1,63}`;
  return `${label}(?:\\.${label})*`;
}

// The standard's "hostname" takes only those xn-- labels that IDNA2008 does.
function hostnameIf(...policies: readonly (Policy | undefined)[]): JsonSchema {
  return { format: policies.every((policy) => policy === Disallow) ? "hostname" : undefined };
}

function domain(options: DomainOptions, context: Context): JsonSchema {
  const { port, trailingDot, idn, underscore } = options;
  omitOptions(options, context, "ipv4", "local", "atLeastTwoLabels", "idn");
  const pattern = nameUnder(underscore) + under(trailingDot, "\\.") + under(port, PORT);
  return matching(pattern, hostnameIf(port, trailingDot, idn, underscore));
}

function host(options: HostOptions, context: Context): JsonSchema {
  const { ip, port, idn, underscore } = options;
  omitOptions(options, context, "ip", "local", "atLeastTwoLabels", "idn");
  const forms = either(ip === Must ? IPV4 : nameUnder(underscore), ip !== Disallow && `\\[${IPV6}\\]`);
  return matching(forms + under(port, PORT), hostnameIf(ip, port, idn, underscore));
}

function email(options: EmailOptions, context: Context): JsonSchema {
  const { comment, quoted, nonAscii, ip, local, atLeastTwoLabels } = options;
  omitOptions(options, context, "comment", "quoted", "nonAscii", "ip", "local", "atLeastTwoLabels", "idn");
  // Quotes, address literals and single labels are within RFC 5321, but common validators of "email" refuse them.
  const isPlain =
    [comment, quoted, nonAscii, ip, local].every((policy) => policy === Disallow) && atLeastTwoLabels === Must;
  return {
    type: "string",
    format: isPlain ? "email" : undefined,
    maxLength: comment === Disallow ? 254 : undefined,
    pattern: ".@.",
  };
}

function address(...versions: readonly (4 | 6)[]): Describe<IpOptions> {
  return (options, context) => {
    const { port, zone = Disallow } = options;
    omitOptions(options, context, "local");
    const zoned = IPV6 + under(zone, "%[^\\]]+");
    const forms = either(
      versions.includes(4) && zone !== Must && IPV4 + under(port, PORT),
      versions.includes(6) && port !== Must && zoned,
      versions.includes(6) && port !== Disallow && `\\[${zoned}\\]${PORT}`,
    );
    const isBare = versions.length === 1 && port === Disallow && zone === Disallow;
    return matching(forms, { format: isBare ? `ipv${versions[0]}` : undefined });
  };
}

// An `href` may have characters that RFC 3986 does not allow, so it is never a "uri".
function webUrl(scheme: string, options: HttpUrlOptions, context: Context): JsonSchema {
  omitOptions(options, context, "ip", "local", "atLeastTwoLabels");
  return { type: "string", pattern: `^${scheme}://${under(options.credentials, "[^/@]+@")}[^/@]+/` };
}
