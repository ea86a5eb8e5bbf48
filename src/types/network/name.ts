// Domain names: UTS 46, then the rules of RFC 1123, section 2.1, with underscores left to the caller.
import { toAscii, toUnicode } from "#idna";

/** Why text is not a domain name. */
export type NameReason =
  | "empty"
  | "character"
  | "idn"
  | "name_length"
  | "leading_dot"
  | "double_dot"
  | "hyphen"
  | "label_length"
  | "numeric_label";

/** A valid name. */
export interface Name {
  /** In lower-case ASCII, without a final dot. */
  readonly name: string;
  readonly hasFinalDot: boolean;
  /** Was it given with characters outside ASCII? Its canonical form may still have no `xn--` label. */
  readonly wasUnicode: boolean;
}

/** The longest name that is converted. Conversion takes quadratic time, and no valid name needs this much. */
export const MAX_UNCONVERTED_LENGTH = 1024;

/** Finds a character outside ASCII. */
export const NON_ASCII: RegExp = /[\x80-\uffff]/;

const EDGE_HYPHEN = /(?:^|\.)-|-(?:\.|$)/;

// The URL standard's "ends in a number": resolvers read such a name as an IPv4 address.
const NUMERIC_END = /(?:^|\.)(?:\d+|0x[\da-f]*)$/;

/** Reads a name, or gives the reason that the text is none. */
export function readName(text: string): Name | NameReason {
  if (text.length > MAX_UNCONVERTED_LENGTH) return "name_length";
  // With a combining stroke, <, = and > compose to signs that are valid.
  if (/[^\w.<=>\x80-\uffff-]/.test(text)) return "character";
  const wasUnicode = NON_ASCII.test(text);
  const lower = text.toLowerCase();
  const ascii = wasUnicode || hasPunycode(lower) ? toAscii(text) : lower;
  // An xn-- label that comes back changed was not the true encoding of its text.
  if (ascii === undefined || (!wasUnicode && ascii !== lower)) return "idn";
  const hasFinalDot = ascii.endsWith(".");
  const name = hasFinalDot ? ascii.slice(0, -1) : ascii;
  return causeOf(name) ?? { name, hasFinalDot, wasUnicode };
}

// Judged after conversion, which can make dots, digits and punctuation, and change every length.
function causeOf(name: string): NameReason | undefined {
  if (name === "") return "empty";
  if (/[^\w.-]/.test(name)) return "character";
  if (name.length > 253) return "name_length";
  if (name.startsWith(".")) return "leading_dot";
  if (/\.(?:\.|$)/.test(name)) return "double_dot";
  if (name.length > 63 && /[^.]{64}/.test(name)) return "label_length";
  if (EDGE_HYPHEN.test(unicodeOf(name))) return "hyphen";
  return NUMERIC_END.test(name) ? "numeric_label" : undefined;
}

/** Does a lower-case name have an `xn--` label? */
export function hasPunycode(name: string): boolean {
  return /(?:^|\.)xn--/.test(name);
}

/** A canonical name with its `xn--` labels decoded. */
export function unicodeOf(name: string): string {
  return hasPunycode(name) ? toUnicode(name) : name;
}

/** Is one canonical name the same as another, or below it? */
export function isAtOrBelow(name: string, parent: string): boolean {
  return `.${name}`.endsWith(`.${parent}`);
}
