import type { WithBrand } from "../../core/brand.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules } from "../../core/options.js";
import {
  Allow,
  Disallow,
  Must,
  POLICY,
  type Policy,
  type PolicyCode,
  type PolicyParams,
  policyCheck,
} from "../../core/policy.js";
import { type Explainer, hinted, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing, ShownAs } from "../in-force.js";
import { slipExplainer } from "../slips.js";
import { type HostPolicies, hostCheck, type ProvenFlag, type ProvenHostKind } from "./host-policies.js";
import { hasCredentials, hrefOf, hrefWording, parseUrl, schemeOf, textCause } from "./href.js";
import { plainUrl } from "./plain-url.js";
import { respelled } from "./respelled.js";
import { MISSING_COLON, URL_SLIPS, urlHints } from "./url-hints.js";
import { HttpFtpUrl, HttpUrl } from "./url-model.js";
import { type HttpUrlReason, httpUrlReasons, readWebUrl } from "./web-href.js";

type SharedCode = "wrong_type" | "wrong_scheme" | PolicyCode<"credentials" | "ip" | "local" | "at_least_two_labels">;

/** The codes of `httpUrl`. */
export type HttpUrlCode = SharedCode | "invalid_http_url" | PolicyCode<"https">;
/** The codes of `httpFtpUrl`. */
export type HttpFtpUrlCode = SharedCode | "invalid_http_ftp_url";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"https"> {
    invalid_http_url: { readonly reason: HttpUrlReason };
    invalid_http_ftp_url: { readonly reason: HttpUrlReason };
  }
}

/** The words for the codes that only `httpUrl` and `httpFtpUrl` have. */
export const httpUrlWording: Wording<"invalid_http_url" | "invalid_http_ftp_url" | PolicyCode<"https">> = {
  invalid_http_url: httpUrlReasons,
  invalid_http_ftp_url: httpUrlReasons,
  https_required: "must start with https://",
  https_disallowed: "must start with http://",
};

/** The options of `httpFtpUrl`. */
export interface HttpFtpUrlOptions<Name extends string = string, Code extends string = HttpFtpUrlCode>
  extends CommonOptions<Code, Name>,
    Pick<HostPolicies, "ip" | "local" | "atLeastTwoLabels"> {
  /** A user name or password before the host. */
  readonly credentials?: Policy | undefined;
}

/** The options of `httpUrl`. */
export interface HttpUrlOptions<Name extends string = string> extends HttpFtpUrlOptions<Name, HttpUrlCode> {
  /** The scheme `https`, as against `http`. */
  readonly https?: Policy | undefined;
  /** The scheme of input that has none, such as `example.com/a` or `localhost:3000`. */
  readonly defaultScheme?: "http" | "https" | undefined;
}

/** The type that `httpUrl` gives. */
export interface HttpUrlType<Value = HttpUrl> extends Type<Value, HttpUrlCode, string> {}
/** The type that `httpFtpUrl` gives. */
export interface HttpFtpUrlType<Value = HttpFtpUrl> extends Type<Value, HttpFtpUrlCode, string> {}

/** The value of `publicHttpUrl()`. */
export interface PublicHttpUrl extends HttpUrl {
  readonly isLocal: false;
}

type Facts<
  Given,
  S extends Policy,
  I extends Policy,
  L extends Policy,
  DefaultLocal extends Policy = Allow,
> = ProvenFlag<InForce<Given, "https", S>, "isHttps"> &
  ProvenHostKind<InForce<Given, "ip", I>> &
  ProvenFlag<InForce<Given, "local", L, DefaultLocal>, "isLocal">;

const HTTP = { kind: "httpUrl", code: "invalid_http_url", model: HttpUrl, schemes: ["http", "https"] } as const;
const HTTP_FTP = {
  kind: "httpFtpUrl",
  code: "invalid_http_ftp_url",
  model: HttpFtpUrl,
  schemes: ["http", "https", "ftp"],
} as const;

const FTP_RULES: OptionRules<HttpFtpUrlOptions> = {
  credentials: POLICY,
  ip: POLICY,
  local: POLICY,
  atLeastTwoLabels: POLICY,
};
const RULES: OptionRules<HttpUrlOptions> = { https: POLICY, defaultScheme: ["http", "https"], ...FTP_RULES };
const DEFAULTS = { credentials: Allow, ip: Allow, local: Allow, atLeastTwoLabels: Allow } as const;

/** Matches a link that plainly lacks nothing but its scheme. */
const HOST_FIRST = /^(?:\/\/)?(?:localhost|[\w-]+\.[\w.-]+)(?::\d+)?(?:[/?#]\S*)?$/;

/**
 * An `http` or `https` URL with a valid host, spelt without anything that a parser would have to repair.
 * @example
 * httpUrl({ https: Must }).parseOrThrow("https://Example.com:8443/a?b").host.text; // => "example.com:8443"
 */
export function httpUrl<
  const Name extends string = never,
  S extends Policy = Allow,
  I extends Policy = Allow,
  L extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<HttpUrlOptions<Name>, { https: S; ip: I; local: L }, Given>
): HttpUrlType<WithBrand<HttpUrl & Facts<Given, S, I, L>, Name>>;
export function httpUrl(options?: HttpUrlOptions): HttpUrlType {
  return webType("httpUrl", HTTP, factoryOptions("httpUrl", options, RULES, { https: Allow, ...DEFAULTS }));
}

/** `httpUrl` for input from the public: no credentials, not local, and a host of at least two labels. */
export function publicHttpUrl<
  const Name extends string = never,
  S extends Policy = Allow,
  I extends Policy = Allow,
  L extends Policy = Disallow,
  Given = unknown,
>(
  ...options: Narrowing<HttpUrlOptions<Name>, { https: S; ip: I; local: L }, Given>
): HttpUrlType<WithBrand<ShownAs<HttpUrl & Facts<Given, S, I, L, Disallow>, PublicHttpUrl>, Name>>;
export function publicHttpUrl(options?: HttpUrlOptions): HttpUrlType {
  const preset = { https: Allow, credentials: Disallow, ip: Allow, local: Disallow, atLeastTwoLabels: Must } as const;
  return webType("publicHttpUrl", HTTP, factoryOptions("publicHttpUrl", options, RULES, preset));
}

/** As `httpUrl`, but it takes `ftp` too. */
export function httpFtpUrl<
  const Name extends string = never,
  I extends Policy = Allow,
  L extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<HttpFtpUrlOptions<Name>, { ip: I; local: L }, Given>
): HttpFtpUrlType<WithBrand<HttpFtpUrl & Facts<Given, Allow, I, L>, Name>>;
export function httpFtpUrl(options?: HttpFtpUrlOptions): HttpFtpUrlType {
  return webType("httpFtpUrl", HTTP_FTP, factoryOptions("httpFtpUrl", options, FTP_RULES, DEFAULTS));
}

function webType<T extends Type<HttpFtpUrl>>(
  factory: string,
  { kind, code, model, schemes }: typeof HTTP | typeof HTTP_FTP,
  options: Omit<HttpUrlOptions, "messages"> & { readonly credentials: Policy },
): T {
  const expected: readonly string[] = Object.freeze(schemes);
  const checkHttps = policyCheck(httpUrlWording, "https", options.https ?? Allow);
  const checkCredentials = policyCheck(hrefWording, "credentials", options.credentials);
  const checkHost = hostCheck(factory, options);
  const invalid = (reason: HttpUrlReason): Problem => problem(httpUrlWording, code, { reason });
  const { defaultScheme } = options;
  demand(!defaultScheme || !checkHttps(defaultScheme === "https"), factory, "defaultScheme must satisfy https");

  function read(given: string): string | Problem {
    const isCompleted = defaultScheme !== undefined && lacksScheme(given);
    const text = isCompleted ? `${defaultScheme}://${given.replace(/^\/\//, "")}` : given;
    const cause = textCause(text);
    if (cause) return invalid(cause);
    const scheme = schemeOf(text) as string;
    if (!expected.includes(scheme)) return rejectOtherScheme(text);
    const web = readWebUrl(text);
    if (typeof web === "string") return invalid(web);
    const broken = checkHttps(scheme === "https") ?? checkCredentials(hasCredentials(web.url)) ?? checkHost(web.host);
    // An email address must not become a link to its domain.
    return broken ?? (isCompleted && /^[^/?#]*@/.test(given) ? invalid("missing_scheme") : web.url.href);
  }

  // Syntax is validated first, whatever the scheme.
  function rejectOtherScheme(text: string): Problem {
    const parsed = parseUrl(text);
    return typeof parsed === "string" ? invalid(parsed) : problem(hrefWording, "wrong_scheme", { expected });
  }

  const plain = plainUrl(
    expected.filter((scheme) => !checkHttps(scheme === "https")),
    options,
  );
  const explainSlip = slipExplainer(urlHints, URL_SLIPS);
  const explain: Explainer = (input, cause, path) =>
    kind === "httpUrl" && !defaultScheme && typeof input === "string" && HOST_FIRST.test(input)
      ? hinted(cause, urlHints, "default_scheme")
      : explainSlip(input, cause, path);
  return respelled<Type<HttpFtpUrl>>({ kind, options, model, plain, read, explain, textOfObject: hrefOf }) as T;
}

/** Does text start with a host, or with `//` and one? A name before a colon is a scheme unless a port follows. */
function lacksScheme(text: string): boolean {
  if (schemeOf(text)) return /^[^:]+:\d+(?:[/?#]|$)/.test(text);
  return !MISSING_COLON.test(text) && !/^\/(?!\/)/.test(text);
}
