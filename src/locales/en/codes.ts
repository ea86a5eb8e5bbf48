import type { PartialLocale } from "../../issues/locale.js";
import { countryCodeHints, countryCodeWording } from "../../types/codes/country-code.js";
import { currencyCodeHints, currencyCodeWording } from "../../types/codes/currency-code.js";
import { ibanHints, ibanWording } from "../../types/codes/iban.js";
import { languageTagHints, languageTagWording } from "../../types/codes/language-tag.js";

/** The words for the codes of accounts, countries, currencies and languages. */
export const codes = {
  ...countryCodeWording,
  ...currencyCodeWording,
  ...ibanWording,
  ...languageTagWording,
  hints: { ...countryCodeHints, ...currencyCodeHints, ...ibanHints, ...languageTagHints },
} satisfies PartialLocale;
