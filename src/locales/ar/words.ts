import { anyOf } from "../grammar.js";

/** The words for a blank value. */
export const EMPTY = "يجب ألا يكون فارغًا";

/** A noun after a preposition: as it stands with 1 and 100, with 2, with 3 to 10, and with 11 to 99. */
export interface Noun {
  readonly singular: string;
  readonly dual: string;
  readonly plural: string;
  readonly accusative: string;
}

/** The noun "byte". */
export const BYTE: Noun = { singular: "بايت", dual: "بايتين", plural: "بايتات", accusative: "بايتًا" };

/** The noun "item". */
export const ITEM: Noun = { singular: "عنصر", dual: "عنصرين", plural: "عناصر", accusative: "عنصرًا" };

/** The noun "digit". */
export const DIGIT: Noun = { singular: "رقم", dual: "رقمين", plural: "أرقام", accusative: "رقمًا" };

/** A count with a masculine noun. One and two are said by the noun's own form, so their digit follows in brackets. */
export function counted(count: number, { singular, dual, plural, accusative }: Noun): string {
  const forms: Record<Intl.LDMLPluralRule, string> = {
    zero: `0 من ال${plural}`,
    one: `${singular} واحد (1)`,
    two: `${dual} (2)`,
    few: `${count} ${plural}`,
    many: `${count} ${accusative}`,
    other: `${count} ${singular}`,
  };
  return forms[new Intl.PluralRules("ar").select(count)];
}

/**
 * Keeps a token left to right, in an isolate (UAX #9, section 2.4). Without one, `-5` shows as `5-` and `1 KB` as
 * `KB 1`. A lone word or whole number needs none.
 */
export function ltr(token: string | number): string {
  return /^(?:\d+|[a-z][a-z\d]*)$/i.test(`${token}`) ? `${token}` : `\u2066${token}\u2069`;
}

/** Alternatives in Latin script or digits. */
export function either(items: readonly (string | number)[]): string {
  return anyOf("ar", items.map(ltr));
}
