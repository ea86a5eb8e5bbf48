// The platform's URL parser, behind the checks that it lacks.

import { tagOf } from "../../core/inspect.js";
import { listOf } from "../../core/listing.js";
import type { OptionRule } from "../../core/options.js";
import type { PolicyCode, PolicyParams } from "../../core/policy.js";
import type { Wording } from "../../core/problem.js";
import { MAX_UNCONVERTED_LENGTH } from "./name.js";

/** Why text is not a URL. */
export type UrlReason = "length" | "white_space" | "missing_scheme" | "authority";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"credentials"> {
    wrong_scheme: { readonly expected: readonly string[] };
  }
}

/** The words for each `UrlReason`. */
export const urlReasons: Readonly<Record<UrlReason, string>> = {
  length: "must be a URL of at most 2 MiB",
  white_space: "must not have white space, control characters or broken Unicode",
  missing_scheme: "must start with a scheme, such as https://",
  authority: "must have a valid host and port",
};

/** The words for the codes that all the URL types have. */
export const hrefWording: Wording<"wrong_scheme" | PolicyCode<"credentials">> = {
  wrong_scheme: ({ expected }) => `must start with ${listOf(expected.map((scheme) => `${scheme}:`))}`,
  credentials_required: "must include a user name or password",
  credentials_disallowed: "must not include a user name or password",
};

const MAX_URL_LENGTH = 2 ** 21;

/** The scheme that text starts with (RFC 3986, section 3.1), in lower case. */
export function schemeOf(text: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(text)?.[1]?.toLowerCase();
}

const isScheme = (value: unknown): boolean =>
  typeof value === "string" && schemeOf(`${value}:`) === value.toLowerCase();

/** The rule of a `schemes` option. */
export const SCHEMES: OptionRule = [
  (value: unknown) => Array.isArray(value) && value.length > 0 && Array.from(value).every(isScheme),
  'a list of one or more schemes without their colons, such as ["https"]',
];

/** Why text cannot be a URL of any scheme. The parser would strip or replace the characters that are rejected here. */
export function textCause(text: string): Exclude<UrlReason, "authority"> | undefined {
  if (text.length > MAX_URL_LENGTH) return "length";
  if (/[^!-~]/.test(text) && /[\s\p{Cc}\p{Cs}]/u.test(text)) return "white_space";
  return schemeOf(text) ? undefined : "missing_scheme";
}

/** Parses text that has no `textCause`. */
export function parseUrl(text: string): URL | UrlReason {
  if (hasCostlyHost(text)) return "authority";
  try {
    // Not URL.canParse: in Node 20, once hot, it rejects valid hosts of Latin-1 letters.
    const parsed = new URL(text);
    if (parsed.href.length > MAX_URL_LENGTH) return "length";
    return hasCostlyHost(parsed.href) ? "authority" : parsed;
  } catch {
    return "authority";
  }
}

// The parser converts an international host in quadratic time. No such host of this length can be resolved.
function hasCostlyHost(text: string): boolean {
  if (text.length <= MAX_UNCONVERTED_LENGTH) return false;
  const authority = /^(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i.exec(text)?.[1] ?? "";
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  return host.length > MAX_UNCONVERTED_LENGTH && /[%\x80-\uffff]|xn--/i.test(host);
}

/** Does the URL have a user name or a password? */
export function hasCredentials(url: URL): boolean {
  return url.username !== "" || url.password !== "";
}

/** The `href` of a `URL` object from any realm. */
export function hrefOf(input: unknown): string | undefined {
  try {
    const href: unknown = tagOf(input) === "URL" ? (input as URL).href : undefined;
    return typeof href === "string" ? href : undefined;
  } catch {
    return undefined; // An object with a URL's prototype but not its fields.
  }
}
