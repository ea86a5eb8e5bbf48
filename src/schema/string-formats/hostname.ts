// Host names by RFC 1123, section 2.1, and IDNA2008, which rejects much that UTS 46 and our own `domain` take.
import { toAscii, toUnicode } from "#idna";
import { hasPunycode, MAX_UNCONVERTED_LENGTH, NON_ASCII } from "../../types/network/name.js";

const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;

// RFC 5891, section 4.2.3.1.
const MISPLACED_HYPHEN = /^-|-$|^..--/u;

// RFC 5892, sections 2.1 and 2.6, and the characters that have a rule in appendix A. UTS 46 has already rejected the
// unstable and unassigned ones, and validated joiners and direction.
const NOT_LETTER_OR_DIGIT =
  /[^\p{L}\p{Nd}\p{Mn}\p{Mc}\p{Join_Control}\u06fd\u06fe\u0f0b\u3007\xb7\u0375\u05f3\u05f4\u30fb-]/u;

const REFUSALS: readonly RegExp[] = [
  MISPLACED_HYPHEN,
  NOT_LETTER_OR_DIGIT,
  /[\u302e-\u302f\u0640\u07fa\u3031-\u3035\u303b]/, // Section 2.6: exceptions.
  /[\u20d0-\u20ff\u{1d100}-\u{1d24f}]/u, // Section 2.4: ignorable blocks.
  /[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/, // Section 2.9: old Hangul jamo.
  /(?<!l)\xb7|\xb7(?!l)/, // A.3: middle dot.
  /\u0375(?!\p{sc=Greek})/u, // A.4: keraia.
  /(?<!\p{sc=Hebrew})[\u05f3\u05f4]/u, // A.5 and A.6: geresh and gershayim.
  /^(?!.*[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]).*\u30fb/u, // A.7: katakana middle dot.
  /^(?=.*[\u0660-\u0669]).*[\u06f0-\u06f9]/, // A.8 and A.9: two kinds of Arabic digits.
];

/** Is this a name whose labels have only letters, digits and inner hyphens? */
export function isLdhName(text: string): boolean {
  return text.length <= 253 && text.split(".").every((label) => LABEL.test(label));
}

/** Is this an ASCII host name without a final dot, whose `xn--` labels are valid A-labels? */
export function isHostname(text: string): boolean {
  if (!isLdhName(text)) return false;
  const name = text.toLowerCase();
  if (!hasPunycode(name)) return true;
  if (toAscii(name) !== name) return false;
  const unicode = toUnicode(name);
  return toAscii(unicode) === name && unicode.split(".").every(isUnicodeLabel);
}

/** Is this a host name, or does UTS 46 map it to one? */
export function isIdnHostname(text: string): boolean {
  if (!NON_ASCII.test(text)) return isHostname(text);
  return text.length <= MAX_UNCONVERTED_LENGTH && isHostname(toAscii(text) ?? "");
}

function isUnicodeLabel(label: string): boolean {
  return !NON_ASCII.test(label) || !REFUSALS.some((rejection) => rejection.test(label));
}
