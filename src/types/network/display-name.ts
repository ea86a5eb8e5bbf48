// The name-addr of RFC 5322, section 3.4: a name, then an address in angle brackets.
import { type EmailReason, IGNORABLE, INVISIBLE, skipEnclosed } from "./mailbox.js";

/** Splits off what stands before the angle brackets, as written. Text that has none is all address. */
export function splitName(text: string): [name: string | undefined, mailbox: string] {
  // No valid mailbox ends with `>`.
  const open = text.endsWith(">") ? searchOutsideQuotes(text, /</) : -1;
  return open < 0 ? [undefined, text] : [text.slice(0, open), text.slice(open + 1, -1)];
}

/** Why this is no phrase (sections 3.2.5 and 4.1), if it is none. Outside quotes, a special could start another address. */
export function nameCause(name: string): EmailReason | undefined {
  // Persian and emoji need the joiners, and Japanese the wide space. Each counts only between visible characters.
  const spaced = name.replace(/([^ "])[\u3000\u200c\u200d](?=[^ "])/g, "$1 ");
  if (INVISIBLE.test(spaced) || IGNORABLE.test(spaced)) return "invisible";
  return name.startsWith(" ") || searchOutsideQuotes(name, /[()>[\]:;@\\,]/) >= 0 ? "local_character" : undefined;
}

/** A valid name without its quotes and escapes, unless there is none. */
export function contentOfName(name: string | undefined): string | undefined {
  return name ? name.trimEnd().replace(/\\(.)|"/g, "$1") : undefined;
}

/** The index of the first such character outside quotes, or -1 if there is none or the quotes are broken. */
function searchOutsideQuotes(text: string, char: RegExp): number {
  let at = 0;
  while (at >= 0 && at < text.length && !char.test(text.charAt(at)))
    at = text[at] === '"' ? skipEnclosed(text, at, '"', '"') : at + 1;
  return at < text.length ? at : -1;
}
