// The grammar in front of libphonenumber-js, which would skip stray text and punctuation without a word.
import type { PhoneReason } from "./phone-wording.js";

/** A phone number as it was written, without its punctuation. */
export interface Dialled {
  /** The digits, after a `+` if there was one. */
  readonly digits: string;
  /** The same without a `(0)`, which by custom marks a digit that only callers from within the country dial. */
  readonly fromAbroad: string;
  readonly extension: string | undefined;
}

const MAX_LENGTH = 250;

// RFC 3966's parameter, the English words, and the marks that `format` writes for some countries.
const EXTENSION = /(?:;ext=|,? ?(?:(?:ext|int)\.?|extension|anexo|x|#) ?)(\d{1,20})$/i;

const GAP = " *(?:[-./] *)?";
const START = `(?:\\+ ?|\\(\\+\\d+\\)${GAP})?`;
const BRACKETED = `\\(\\d(?:${GAP}\\d)*\\)`;
const NUMBER = new RegExp(`^${START}(?:(?:\\d|${BRACKETED})${GAP})*\\d$`);

/** The parts of one phone number, or the reason why the text is not that. */
export function readDialled(given: string): Dialled | PhoneReason {
  if (given.length > MAX_LENGTH) return "length";
  if (/^\+?\d+$/.test(given)) return { digits: given, fromAbroad: given, extension: undefined };
  const text = given.replace(/[^ -~]/g, asciiFor);
  const extension = EXTENSION.exec(text);
  const number = text.slice(0, extension?.index);
  if (/[^\d +()./-]/.test(number)) return "character";
  if (!/\d/.test(number)) return "too_few_digits";
  if (!NUMBER.test(number)) return "punctuation";
  return { digits: compact(number), fromAbroad: compact(number.replace("(0)", "")), extension: extension?.[1] };
}

/** What a character from a contact card, a web page or another keyboard stands for. Any other is left to be rejected. */
function asciiFor(char: string): string {
  if (/\p{Bidi_Control}/u.test(char)) return "";
  if (/\p{Zs}/u.test(char)) return " ";
  // A Japanese keyboard gives the long-vowel mark for its hyphen key.
  if (/[\p{Dash}\u30fc]/u.test(char)) return "-";
  // Arabic and Persian digits start at U+0660 and U+06F0.
  if (/[\u0660-\u0669\u06f0-\u06f9]/.test(char)) return String(char.charCodeAt(0) % 16);
  return /[\uff01-\uff5e]/.test(char) ? char.normalize("NFKC") : char;
}

function compact(number: string): string {
  return number.replace(/[^\d+]/g, "");
}
