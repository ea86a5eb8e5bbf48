export {
  type CountryCodeCode,
  type CountryCodeOptions,
  type CountryCodeType,
  countryCode,
  type IsoCountryCode,
} from "./country-code.js";
export {
  type CurrencyCode,
  type CurrencyCodeCode,
  type CurrencyCodeOptions,
  type CurrencyCodeType,
  currencyCode,
} from "./currency-code.js";
export { type Iban, type IbanCode, type IbanOptions, type IbanType, iban } from "./iban.js";
export {
  type LanguageTag,
  type LanguageTagCode,
  type LanguageTagOptions,
  type LanguageTagType,
  languageTag,
} from "./language-tag.js";
