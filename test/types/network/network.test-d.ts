import { expectTypeOf } from "vitest";
import {
  Allow,
  type Cidr,
  type ConnectionUrl,
  cidr,
  connectionUrl,
  Disallow,
  type Domain,
  domain,
  type Email,
  type EmailCode,
  email,
  type Host,
  type HostOptions,
  type HttpUrl,
  host,
  httpFtpUrl,
  httpUrl,
  type Infer,
  type InferCode,
  type Ip,
  type Ipv4,
  ip,
  ipv4,
  ipv6,
  Must,
  type Policy,
  type PublicDomain,
  type PublicEmail,
  type PublicHost,
  type PublicHttpUrl,
  publicDomain,
  publicEmail,
  publicHost,
  publicHttpUrl,
  type Url,
  url,
  within,
} from "../../../src/index.js";
import { withKnownSuffix } from "../../../src/suffix.js";

// Without a policy, a value is the plain model.
expectTypeOf(domain().parseOrThrow("")).toEqualTypeOf<Domain>();
expectTypeOf(host({ idn: Disallow }).parseOrThrow("")).toEqualTypeOf<Host>();
expectTypeOf(email().parseOrThrow("")).toEqualTypeOf<Email>();
expectTypeOf(ip().parseOrThrow("")).toEqualTypeOf<Ip>();
expectTypeOf(ipv4().parseOrThrow("")).toEqualTypeOf<Ipv4>();
expectTypeOf(httpUrl().parseOrThrow("")).toEqualTypeOf<HttpUrl>();

// Policies narrow.
declare const unknownPolicy: Policy;
expectTypeOf(host({ port: Must }).parseOrThrow("").port).toEqualTypeOf<number>();
expectTypeOf(host({ port: Disallow }).parseOrThrow("").port).toEqualTypeOf<undefined>();
expectTypeOf(host({ port: unknownPolicy }).parseOrThrow("").port).toEqualTypeOf<number | undefined>();
expectTypeOf(host({ ip: Must }).parseOrThrow("").kind).toEqualTypeOf<"ipv4" | "ipv6">();
expectTypeOf(domain({ trailingDot: Must }).parseOrThrow("").isFullyQualified).toEqualTypeOf<true>();
expectTypeOf(ip({ local: Disallow }).parseOrThrow("").isLocal).toEqualTypeOf<false>();
expectTypeOf(ipv6({ zone: Must }).parseOrThrow("").zone).toEqualTypeOf<string>();
expectTypeOf(ipv6().parseOrThrow("").version).toEqualTypeOf<6>();
expectTypeOf(cidr({ version: 4 }).parseOrThrow("").version).toEqualTypeOf<4>();
expectTypeOf(httpUrl({ https: Must }).parseOrThrow("").isHttps).toEqualTypeOf<true>();
expectTypeOf(httpFtpUrl({ ip: Disallow }).parseOrThrow("").host.kind).toEqualTypeOf<"domain">();

// So do presets, unless an option says otherwise.
expectTypeOf(publicDomain().parseOrThrow("").port).toEqualTypeOf<undefined>();
expectTypeOf(publicDomain({ port: Allow }).parseOrThrow("").port).toEqualTypeOf<number | undefined>();
expectTypeOf(publicHost({ port: Must }).parseOrThrow("").isLocal).toEqualTypeOf<false>();
expectTypeOf(publicEmail().parseOrThrow("").host.isLocal).toEqualTypeOf<false>();
expectTypeOf(publicHttpUrl().parseOrThrow("").isLocal).toEqualTypeOf<false>();

// A preset's value has a name.
expectTypeOf(publicDomain().parseOrThrow("")).toEqualTypeOf<PublicDomain>();
expectTypeOf(publicHost().parseOrThrow("")).toEqualTypeOf<PublicHost>();
expectTypeOf(publicEmail({ nonAscii: Disallow }).parseOrThrow("")).toEqualTypeOf<PublicEmail>();
expectTypeOf(publicHttpUrl().parseOrThrow("")).toEqualTypeOf<PublicHttpUrl>();

// A policy that may be absent proves only what its default proves too.
declare const flag: boolean;
declare const perhaps: { readonly port?: Must };
const must = flag ? Must : undefined;
const disallow = flag ? Disallow : undefined;
expectTypeOf(host({ port: must }).parseOrThrow("")).toEqualTypeOf<Host>();
expectTypeOf(host(perhaps).parseOrThrow("")).toEqualTypeOf<Host>();
expectTypeOf(host({ ...(flag && { port: Must }) }).parseOrThrow("")).toEqualTypeOf<Host>();
expectTypeOf(host(flag ? { port: Must } : {}).parseOrThrow("")).toEqualTypeOf<Host>();
expectTypeOf(host(flag ? { port: Must } : undefined).parseOrThrow("")).toEqualTypeOf<Host>();
declare const either: { readonly port: Must } | { readonly idn: Must };
expectTypeOf(host(either).parseOrThrow("")).toEqualTypeOf<Host>();
expectTypeOf(host({ port: must, ip: Disallow }).parseOrThrow("").kind).toEqualTypeOf<"domain">();
expectTypeOf(
  domain({ ipv4: must, local: must, port: must, trailingDot: must }).parseOrThrow(""),
).toEqualTypeOf<Domain>();
expectTypeOf(email({ ip: must, local: disallow }).parseOrThrow("")).toEqualTypeOf<Email>();
expectTypeOf(ip({ local: must, port: must, zone: must }).parseOrThrow("")).toEqualTypeOf<Ip>();
expectTypeOf(ipv4({ port: must }).parseOrThrow("")).toEqualTypeOf<Ipv4>();
expectTypeOf(cidr({ version: flag ? 4 : undefined, local: must }).parseOrThrow("")).toEqualTypeOf<Cidr>();
expectTypeOf(httpUrl({ https: must, ip: must, local: must }).parseOrThrow("")).toEqualTypeOf<HttpUrl>();
expectTypeOf(publicHost({ local: must }).parseOrThrow("").isLocal).toEqualTypeOf<boolean>();
expectTypeOf(publicHost({ local: disallow }).parseOrThrow("")).toEqualTypeOf<PublicHost>();
expectTypeOf(
  host({ port: must, messages: { invalid_host: ({ params }) => params.reason } }).parseOrThrow(""),
).toEqualTypeOf<Host>();

// Type arguments can be given, and options passed on.
expectTypeOf(host<never, Allow, Allow, Must>({ port: Must }).parseOrThrow("").port).toEqualTypeOf<number>();
const withPort = <Setting extends Policy>(port: Setting) => host({ port });
const withOptions = <Options extends HostOptions>(options: Options) => publicHost(options).parseOrThrow("").name;
expectTypeOf(withPort(Must).parseOrThrow("").port).toEqualTypeOf<number>();
expectTypeOf(withOptions({})).toEqualTypeOf<string>();

// Formats and brands do not mix.
const WorkEmail = email({ brand: "WorkEmail" });
expectTypeOf<Infer<typeof WorkEmail>>().toExtend<Email>();
expectTypeOf<Email>().not.toExtend<Infer<typeof WorkEmail>>();
expectTypeOf<string>().not.toExtend<Email["text"]>();
expectTypeOf<Domain>().not.toExtend<Host>();
expectTypeOf<HttpUrl>().toExtend<Url>();
expectTypeOf<Url["text"]>().not.toExtend<HttpUrl["text"]>();

// Codes are closed.
const Link = url();
expectTypeOf<InferCode<typeof Link>>().toEqualTypeOf<
  "wrong_type" | "invalid_url" | "wrong_scheme" | "credentials_required" | "credentials_disallowed"
>();
const Known = withKnownSuffix(host({ port: Must }));
expectTypeOf(Known.parseOrThrow("").port).toEqualTypeOf<number>();
expectTypeOf<"unknown_suffix" | "invalid_host">().toExtend<InferCode<typeof Known>>();

// @ts-expect-error: misspelt
host({ prot: Must });
// @ts-expect-error: misspelt beside a known option
host({ ip: Must, prot: Must });
// @ts-expect-error: not a policy
email({ ip: true });
// @ts-expect-error: IPv4 has no zones
ipv4({ zone: Allow });
// @ts-expect-error: only httpUrl has it
httpFtpUrl({ https: Must });
// @ts-expect-error: host bits cannot be demanded
cidr({ hostBits: Must });
// @ts-expect-error: an address has no suffix
withKnownSuffix(ip());

const Database = connectionUrl({ brand: "Database", schemes: ["postgres"] });
expectTypeOf<Infer<typeof Database>>().toExtend<ConnectionUrl>();
expectTypeOf<ConnectionUrl>().not.toExtend<Infer<typeof Database>>();
expectTypeOf(Database.parseOrThrow("").hosts).toEqualTypeOf<readonly Host[]>();
expectTypeOf<InferCode<typeof Database>>().toEqualTypeOf<"wrong_type" | "invalid_connection_url" | "wrong_scheme">();

const Staff = within(publicEmail({ displayName: Allow }), ["example.com"]);
expectTypeOf<Infer<typeof Staff>>().toEqualTypeOf<PublicEmail>();
expectTypeOf<InferCode<typeof Staff>>().toEqualTypeOf<EmailCode | "not_within">();
expectTypeOf(Staff.parseOrThrow("").displayName).toEqualTypeOf<string | undefined>();
expectTypeOf(within(ipv4({ port: Must }), ["10.0.0.0/8"]).parseOrThrow("").port).toEqualTypeOf<number>();
expectTypeOf(publicDomain({ wildcard: Allow }).parseOrThrow("").isWildcard).toEqualTypeOf<boolean>();
expectTypeOf(httpUrl({ defaultScheme: "https" }).parseOrThrow("").origin).toEqualTypeOf<string>();

// @ts-expect-error: it has several hosts
within(connectionUrl(), ["example.com"]);
// @ts-expect-error: a spelling cannot be demanded
domain({ wildcard: Must });
// @ts-expect-error: not a scheme of the web
httpUrl({ defaultScheme: "ftp" });
