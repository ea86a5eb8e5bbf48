// Pieces of the patterns that list several spellings.
import { escaped } from "../export/patterns.js";

/** A pattern that matches any of these forms. `false` stands for one that is left out. */
export function either(...forms: readonly (string | false)[]): string {
  const present = forms.filter((form) => form !== false);
  return present.length === 1 ? (present[0] as string) : `(?:${present.join("|")})`;
}

/** A pattern that matches this ASCII text in any case, since a schema's pattern has no flags. */
export function anyCase(text: string): string {
  return escaped(text).replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);
}
