// The short path for addresses of ASCII atoms and a plain name. Whatever it cannot decide is read in full.
import { Allow, Must } from "../../core/policy.js";
import type { EmailOptions } from "./email.js";
import { ATOM_TEXT, type EmailReason } from "./mailbox.js";
import { LABELS, MAX_PLAIN_LENGTH, NOTHING, plainName } from "./plain-host.js";

/** The two short paths of a type. Each gives `undefined` to have the text read. */
export interface PlainEmail<Rejection> {
  /** The canonical text of a plain address that the policies allow, or the rejection of one with a common slip. */
  readonly respell: (text: string) => string | Rejection | undefined;
  /** True for such an address, and false for one with such a slip. */
  readonly verdict: (text: string) => boolean | undefined;
}

/** From a slip on, this has nothing that the full read would name first. */
const PLAIN_REST = /[ ,]?(?:[\w.@]|-(?!-))*$/y;

/** The short paths under some policies. */
export function plainEmail<Rejection>(
  options: EmailOptions,
  reject: (reason: EmailReason) => Rejection,
): PlainEmail<Rejection> {
  const name = [options.comment, options.quoted, options.nonAscii].includes(Must) ? NOTHING : plainName(options);
  const atoms = `^[${ATOM_TEXT}]+(?:\\.[${ATOM_TEXT}]+)*`;
  // No quote or comment is open yet, so nothing can make up for these, or for a last character where an @ is still due.
  const slip = `(?:@${LABELS})?(?=[ ,]|\\.\\.|@@)|(?=.$)`;
  const source = `${atoms}(?:@${name}$|${options.displayName === Allow ? NOTHING : slip})`;
  const [canonical, anyCase] = [new RegExp(source, "y"), new RegExp(source, "iy")];

  function respell(text: string): string | Rejection | undefined {
    const canonicalEnd = endOfMatch(canonical, text);
    if (canonicalEnd === text.length) return text;
    const end = canonicalEnd ?? endOfMatch(anyCase, text);
    if (end === undefined) return undefined;
    const at = text.indexOf("@");
    if (end === text.length) return text.slice(0, at) + text.slice(at).toLowerCase();
    return endOfMatch(PLAIN_REST, text, end) === undefined ? undefined : reject(reasonOfSlip(text, end, at));
  }

  function verdict(text: string): boolean | undefined {
    const end = endOfMatch(anyCase, text);
    return end === undefined ? end : end === text.length;
  }

  return { respell, verdict };
}

// A match that stops short has found a slip, in a tenth of the time of a full read.
function endOfMatch(pattern: RegExp, text: string, start = 0): number | undefined {
  pattern.lastIndex = start;
  return text.length <= MAX_PLAIN_LENGTH && pattern.test(text) ? pattern.lastIndex : undefined;
}

function reasonOfSlip(text: string, slip: number, at: number): EmailReason {
  const isDots = text[slip] === ".";
  if (at < 0) return "missing_at";
  if (slip < at) return isDots ? "local_dot" : "local_character";
  if (at === text.length - 1) return "empty";
  return isDots && !text.includes("@", slip) ? "double_dot" : "character";
}
