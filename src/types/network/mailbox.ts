// The mailbox of RFC 5321, section 4.1.2, with the local parts of RFC 6531 and a comment on either side of each part.
import { utf8LengthOf } from "../../core/utf8.js";
import { IPV4, readIpv6 } from "./address.js";
import {
  type Endpoint,
  type HostReason,
  readIpv4Host,
  readIpv6Host,
  readNamedHost,
  withoutBrackets,
} from "./endpoint.js";
import { NON_ASCII } from "./name.js";

/** Why text is not an email address. A `HostReason` is about the part after the `@`. */
export type EmailReason =
  | Exclude<HostReason, "port">
  | "invisible"
  | "missing_at"
  | "comment"
  | "quotes"
  | "local_empty"
  | "local_character"
  | "local_dot"
  | "local_length"
  | "bare_ip"
  | "length";

/** The comments of an email address as written, without their parentheses. */
export interface EmailComments {
  readonly beforeLocalPart: string | undefined;
  readonly afterLocalPart: string | undefined;
  readonly beforeDomain: string | undefined;
  readonly afterDomain: string | undefined;
}

/** One side of the `@` as written. A comment has its parentheses, and an absent one is empty. */
export type Side = readonly [before: string, part: string, after: string];

/** The ASCII characters of an atom (RFC 5322, section 3.2.3), for use inside a character class. */
export const ATOM_TEXT = "\\w!#$%&'*+/=?^`{|}~\\-";

const NOT_DOT_ATOM = /* @__PURE__ */ new RegExp(`[^${ATOM_TEXT}.\\x80-\\uffff]`);

/** Finds a control or format character, a lone surrogate, or any space but U+0020. */
export const INVISIBLE: RegExp = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/u;

/**
 * Finds what a name or a local part must not have either: a noncharacter, or a code point that shows as nothing. A
 * variation selector may follow an emoji or an ideograph; after a digit, # or * it must be that of a keycap.
 */
export const IGNORABLE: RegExp = /\p{NChar}|(?!(?<=[\p{Emoji}\p{Ideo}])(?:(?<![ -~])\p{VS}|\ufe0f\u20e3))\p{DI}/u;

/** Splits an address at its `@`, and each side from its comments. It validates neither of the two parts. */
export function splitMailbox(text: string): readonly [local: Side, domain: Side] | EmailReason {
  const isBare = !/[^ !#-')-~]/.test(text);
  if (!isBare && INVISIBLE.test(text)) return "invisible";
  const first = text.indexOf("@");
  if (first < 0) return "missing_at";
  // Printable ASCII without a quote or a comment needs no more.
  if (isBare)
    return [
      ["", text.slice(0, first), ""],
      ["", text.slice(first + 1), ""],
    ];
  const local = readSide(text, /[(@]|$/);
  if (typeof local === "string") return local;
  const at = local.join("").length;
  if (text[at] !== "@") return at < text.length ? "comment" : "missing_at";
  if (IGNORABLE.test(text.slice(0, at))) return "invisible";
  const domain = readSide(text.slice(at + 1), /\(|$/);
  if (typeof domain === "string") return domain;
  return at + 1 + domain.join("").length === text.length ? [local, domain] : "comment";
}

function readSide(text: string, stop: RegExp): Side | "comment" | "quotes" {
  const start = skipEnclosed(text, 0, "(", ")");
  if (start < 0) return "comment";
  const unquoted = skipEnclosed(text, start, '"', '"');
  if (unquoted < 0) return "quotes";
  const end = unquoted + text.slice(unquoted).search(stop);
  if (unquoted > start && end > unquoted) return "quotes";
  const last = skipEnclosed(text, end, "(", ")");
  return last < 0 ? "comment" : [text.slice(0, start), text.slice(start, end), text.slice(end, last)];
}

/** The index after the comment or quoted string at `start`: `start` itself if there is none, and -1 if it is broken. */
export function skipEnclosed(text: string, start: number, open: string, close: string): number {
  if (text[start] !== open) return start;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === close) return at + 1;
    // Nothing nests, and only ASCII can be escaped.
    if (text[at] === open || (text[at] === "\\" && text.charCodeAt(++at) > 126)) break;
  }
  return -1;
}

/** Why text cannot be a local part without quotes, if it cannot. */
export function dotAtomCause(text: string): EmailReason | undefined {
  if (text === "") return "local_empty";
  if (NOT_DOT_ATOM.test(text)) return "local_character";
  return /^\.|\.\.|\.$/.test(text) ? "local_dot" : undefined;
}

/** Validates the two parts that `splitMailbox` found, and gives the host. */
export function readMailbox(local: string, domain: string): Endpoint | EmailReason {
  const cause = local.startsWith('"') ? undefined : dotAtomCause(local);
  if (cause) return cause;
  // Section 4.5.3.1. A path has at most 256 bytes, two of which are its angle brackets.
  const bytes = NON_ASCII.test(local) ? utf8LengthOf(local) : local.length;
  if (bytes > 64) return "local_length";
  const host = readMailDomain(domain);
  return typeof host !== "string" && bytes + 1 + host.name.length > 254 ? "length" : host;
}

// Section 4.1.3: an address is a literal in brackets, and one of IPv6 has a tag.
function readMailDomain(text: string): Endpoint | EmailReason {
  if (text[0] === "[") {
    if (/^\[ipv6:.*\]$/i.test(text)) return readIpv6Host(text.slice(6, -1));
    return /^\[[^:]*\]$/.test(text) ? readIpv4Host(text.slice(1, -1)) : "bare_ip";
  }
  if (IPV4.test(text) || /^[\da-f]*:[\da-f]*:/i.test(text)) return "bare_ip";
  const host = readNamedHost(text);
  if (typeof host === "string") return host;
  if (host.name.includes("_")) return "character";
  return host.hasFinalDot ? "final_dot" : host;
}

/** A host as it stands after the `@`. */
export function writeMailDomain({ kind, name }: Endpoint): string {
  return kind === "domain" ? name : `[${kind === "ipv6" ? "IPv6:" : ""}${name}]`;
}

/** The text of an address, with quotes and brackets where the parts need them. An empty part is left to be rejected. */
export function joinMailbox(localPart: string, host: string): string {
  const local = localPart && dotAtomCause(localPart) ? `"${localPart.replace(/["\\]/g, "\\$&")}"` : localPart;
  const name = withoutBrackets(host);
  const kind = readIpv6(name) ? "ipv6" : IPV4.test(name) && "ipv4";
  return `${local}@${kind ? writeMailDomain({ kind, name }) : host}`;
}
