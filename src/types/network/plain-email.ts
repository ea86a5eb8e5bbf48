// The short path for addresses of ASCII atoms and a plain name. Whatever it cannot decide is read in full.
import { Allow, Must } from "../../core/policy.js";
import type { EmailOptions } from "./email.js";
import { ATOM_TEXT } from "./mailbox.js";
import { LABELS, MAX_PLAIN_LENGTH, NOTHING, plainName } from "./plain-host.js";

/** The two short paths of a type. Each gives `undefined` to have the text read. */
export interface PlainEmail {
  /** The canonical text of a plain address that the policies allow. */
  readonly respell: (text: string) => string | undefined;
  /** True for such an address, and false for one with a common slip. */
  readonly verdict: (text: string) => boolean | undefined;
}

/** The short paths under some policies. */
export function plainEmail(options: EmailOptions): PlainEmail {
  const name = [options.comment, options.quoted, options.nonAscii].includes(Must) ? NOTHING : plainName(options);
  const atoms = `^[${ATOM_TEXT}]+(?:\\.[${ATOM_TEXT}]+)*`;
  // No quote or comment is open yet, so nothing can make up for these, or for a last character where an @ is still due.
  const slip = `(?:@${LABELS})?(?=[ ,]|\\.\\.|@@)|(?=.$)`;
  const source = `${atoms}(?:@${name}$|${options.displayName === Allow ? NOTHING : slip})`;
  const [canonical, anyCase] = [new RegExp(source, "y"), new RegExp(source, "iy")];

  function respell(text: string): string | undefined {
    const isCanonical = verdictOf(canonical, text);
    if (isCanonical) return text;
    if (!(isCanonical ?? verdictOf(anyCase, text))) return undefined;
    const at = text.indexOf("@");
    return text.slice(0, at) + text.slice(at).toLowerCase();
  }

  return { respell, verdict: (text) => verdictOf(anyCase, text) };
}

// A match that stops short has found a slip (48 ns, against 550 for a full read).
function verdictOf(pattern: RegExp, text: string): boolean | undefined {
  pattern.lastIndex = 0;
  return text.length <= MAX_PLAIN_LENGTH && pattern.test(text) ? pattern.lastIndex === text.length : undefined;
}
