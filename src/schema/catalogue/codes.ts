import type { Describe } from "../export/context.js";
import { matching } from "../export/patterns.js";
import type { Entries } from "./entry.js";

const GAP = "[ \\u00a0\\u202f]*";

/** The entries of the codes for accounts, countries, currencies and languages. */
export const CODES = {
  iban: {
    examples: ["GB82WEST12345698765432", "de89 3704 0044 0532 0130 00", "NO9386011117947"],
    options: {},
    isFormat: false,
    jsonSchema: described("the check digits", {
      input: `(?:[A-Za-z]${GAP}){2}(?:[0-9]${GAP}){2}(?:[0-9A-Za-z]${GAP}){11,30}`,
      output: "[A-Z]{2}[0-9]{2}[0-9A-Z]{11,30}",
    }),
  },
  countryCode: {
    examples: ["FR", "no", "Aq"],
    options: {},
    isFormat: false,
    jsonSchema: described("the list of countries", { input: "[A-Za-z]{2}", output: "[A-Z]{2}" }),
  },
  currencyCode: {
    examples: ["EUR", "usd", "Xau"],
    options: {},
    isFormat: false,
    jsonSchema: described("the list of currencies", { input: "[A-Za-z]{3}", output: "[A-Z]{3}" }),
  },
  languageTag: {
    examples: [
      "en",
      "ZH-hant-tw",
      "es-419",
      "zh-yue-HK",
      "sl-rozaj-1994",
      "de-u-co-phonebk-x-a",
      "x-mine",
      "i-klingon",
    ],
    options: {},
    isFormat: false,
    jsonSchema: described("the order of subtags", {
      input: "[A-Za-z]{1,3}(?:-[0-9A-Za-z]{1,8})*",
      output: "[a-z]{1,3}(?:-[0-9A-Za-z]{1,8})*",
    }),
  },
} satisfies Entries;

function described(omitted: string, patterns: { readonly input: string; readonly output: string }): Describe<unknown> {
  return (_, context) => {
    context.omit(omitted);
    return matching(patterns[context.io]);
  };
}
