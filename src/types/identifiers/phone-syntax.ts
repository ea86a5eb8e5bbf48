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
export function readDialled(text: string): Dialled | PhoneReason {
  if (text.length > MAX_LENGTH) return "length";
  if (/^\+?\d+$/.test(text)) return { digits: text, fromAbroad: text, extension: undefined };
  const extension = EXTENSION.exec(text);
  const number = text.slice(0, extension?.index);
  if (/[^\d +()./-]/.test(number)) return "character";
  if (!/\d/.test(number)) return "too_few_digits";
  if (!NUMBER.test(number)) return "punctuation";
  return { digits: compact(number), fromAbroad: compact(number.replace("(0)", "")), extension: extension?.[1] };
}

function compact(number: string): string {
  return number.replace(/[^\d+]/g, "");
}
