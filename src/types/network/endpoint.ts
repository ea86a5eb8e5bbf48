// A name or an address, with an optional port: the grammar that all the network types share.
import { IPV4, readIpv6, writeAddress } from "./address.js";
import { type NameReason, readName } from "./name.js";

/** What a host is. */
export type HostKind = "domain" | "ipv4" | "ipv6";

/** Why text is not a domain. */
export type DomainReason = NameReason | "ipv4" | "port";

/** Why text is not a host. */
export type HostReason = DomainReason | "ipv6" | "final_dot";

/** A valid host in its canonical parts. */
export interface Endpoint {
  readonly kind: HostKind;
  /** Without brackets or a final dot. */
  readonly name: string;
  readonly port?: number | undefined;
  readonly hasFinalDot?: boolean;
  readonly wasUnicode?: boolean;
}

/** The words for each `HostReason`. */
export const hostReasons: Readonly<Record<HostReason, string>> = {
  empty: "must not be empty",
  character: "has a character that a domain name cannot have",
  idn: "is not a valid international domain name",
  name_length: "must have at most 253 characters",
  leading_dot: "must not start with a dot",
  double_dot: "has two dots in a row",
  hyphen: "has a hyphen at either end or next to a dot",
  label_length: "must have at most 63 characters between dots",
  numeric_label: "must not end in a number",
  final_dot: "must not end with a dot",
  ipv4: "must be an IPv4 address: four numbers from 0 to 255, without leading zeros",
  ipv6: "must be a valid IPv6 address",
  port: "has a port that is not a number from 0 to 65535",
};

/** `hostReasons` as sentences about one part of a longer text. */
export function hostReasonsAbout(subject: string): Record<HostReason, string> {
  const entries = Object.entries(hostReasons).map(([reason, words]) => [reason, `${subject} ${words}`]);
  return Object.fromEntries(entries) as Record<HostReason, string>;
}

/** Splits off the port, if any. Several colons without brackets are an IPv6 address, which then has no port. */
export function splitPort(text: string): [host: string, port?: string] {
  const colon = text.lastIndexOf(":");
  const isPort = text.startsWith("[") ? text[colon - 1] === "]" : colon >= 0 && colon === text.indexOf(":");
  return isPort ? [text.slice(0, colon), text.slice(colon + 1)] : [text];
}

/** The text inside a pair of square brackets, or the text itself. */
export function withoutBrackets(text: string): string {
  return text.startsWith("[") && text.endsWith("]") ? text.slice(1, -1) : text;
}

/** The port of a model's text. */
export function portOf(text: string): number | undefined {
  const [, port] = splitPort(text);
  return port === undefined ? undefined : Number(port);
}

/** Reads an IPv4 address. */
export function readIpv4Host(text: string): Endpoint | "ipv4" {
  return IPV4.test(text) ? { kind: "ipv4", name: text } : "ipv4";
}

/** Reads an IPv6 address without brackets. */
export function readIpv6Host(text: string): Endpoint | "ipv6" {
  const bytes = readIpv6(text);
  return bytes ? { kind: "ipv6", name: writeAddress(bytes) } : "ipv6";
}

/** Reads a domain name. */
export function readNamedHost(text: string): Endpoint | NameReason {
  const read = readName(text);
  if (typeof read === "string") return read;
  return { kind: "domain", name: read.name, hasFinalDot: read.hasFinalDot, wasUnicode: read.wasUnicode };
}

/** Reads an IPv4 address or a domain name. */
export function readDottedHost(text: string): Endpoint | NameReason | "ipv4" {
  return /^\d+\.\d+\.\d+\.\d+$/.test(text) ? readIpv4Host(text) : readNamedHost(text);
}

/** Reads an address of either version, or a domain name. */
export function readAnyHost(text: string): Endpoint | NameReason | "ipv4" | "ipv6" {
  return /^\[|^[\da-f]*:/i.test(text) ? readIpv6Host(withoutBrackets(text)) : readDottedHost(text);
}

/** Reads a host by `readHost`, and the port after it. */
export function readEndpoint<Read extends Endpoint | string>(
  text: string,
  readHost: (text: string) => Read,
): Read | "port" {
  const [name, digits] = splitPort(text);
  const host = readHost(name);
  if (typeof host === "string" || digits === undefined) return host;
  const port = /^\d+$/.test(digits) ? Number(digits) : Number.NaN;
  return port <= 65535 ? Object.assign(host, { port }) : "port";
}

/** An endpoint as a URI authority (RFC 3986, section 3.2), with a final dot only if one is given here. */
export function writeEndpoint({ kind, name, port }: Endpoint, dot: "" | "." = ""): string {
  const host = kind === "ipv6" ? `[${name}]` : name + dot;
  return port === undefined ? host : `${host}:${port}`;
}
