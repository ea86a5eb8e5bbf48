import type { WithBrand } from "../../core/brand.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules } from "../../core/options.js";
import { Allow, Must, POLICY, type Policy, type PolicyCode, policyCheck } from "../../core/policy.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import {
  hasCredentials,
  hrefOf,
  hrefWording,
  parseUrl,
  SCHEMES,
  textCause,
  type UrlReason,
  urlReasons,
} from "./href.js";
import { plainUrl } from "./plain-url.js";
import { respelled } from "./respelled.js";
import { URL_SLIPS, urlHints } from "./url-hints.js";
import { Url } from "./url-model.js";

/** The codes of `url`. */
export type UrlCode = "wrong_type" | "invalid_url" | "wrong_scheme" | PolicyCode<"credentials">;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_url: { readonly reason: UrlReason };
  }
}

/** The words for the code that only `url` has. */
export const urlWording: Wording<"invalid_url"> = { invalid_url: urlReasons };

/** The options of `url`. */
export interface UrlOptions<Name extends string = string> extends CommonOptions<UrlCode, Name> {
  /** The schemes to take, without their colons. Without it any is taken, `javascript` too. */
  readonly schemes?: readonly string[] | undefined;
  /** A user name or password before the host. */
  readonly credentials?: Policy | undefined;
}

/** The type that `url` gives. */
export interface UrlType<Value = Url> extends Type<Value, UrlCode, string> {}

const RULES: OptionRules<UrlOptions> = { schemes: SCHEMES, credentials: POLICY };

/**
 * Any absolute URL, by the WHATWG standard. For a link to a web page, see `httpUrl`.
 * @example
 * url({ schemes: ["postgres"] }).parseOrThrow("postgres://db.example.com:5432/app").port; // => 5432
 */
export function url<const Name extends string = never>(options?: UrlOptions<Name>): UrlType<WithBrand<Url, Name>>;
export function url(given?: UrlOptions): UrlType {
  const options = factoryOptions("url", given, RULES, { credentials: Allow });
  const schemes = options.schemes && Object.freeze(options.schemes.map((scheme) => scheme.toLowerCase()));
  const takes = (scheme: string): boolean => schemes?.includes(scheme) ?? true;
  const isFileOnly = schemes?.every((scheme) => scheme === "file");
  demand(!(isFileOnly && options.credentials === Must), "url", "a file URL cannot have credentials");
  const checkCredentials = policyCheck(hrefWording, "credentials", options.credentials);

  function read(text: string): string | Problem<UrlCode> {
    const parsed = textCause(text) ?? parseUrl(text);
    if (typeof parsed === "string") return problem(urlWording, "invalid_url", { reason: parsed });
    if (schemes && !takes(parsed.protocol.slice(0, -1)))
      return problem(hrefWording, "wrong_scheme", { expected: schemes });
    return checkCredentials(hasCredentials(parsed)) ?? parsed.href;
  }

  const plain = plainUrl(["https", "http"].filter(takes), options);
  const explain = slipExplainer(urlHints, URL_SLIPS);
  return respelled<UrlType>({ kind: "url", options, model: Url, plain, read, explain, textOfObject: hrefOf });
}
