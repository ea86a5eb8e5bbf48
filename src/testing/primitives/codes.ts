import * as fc from "fast-check";
import { loadCountries } from "#late/countries";
import { loadCurrencies } from "#late/currencies";
import { Allow } from "../../core/policy.js";
import type { Type } from "../../core/type.js";
import { anyOf, chars, DIGITS, feature, joined, LOWER, oneOf, type Piece, UPPER } from "../draw.js";
import type { Inputs, Scope } from "../scope.js";
import type { Generator, PrimitiveGenerators } from "./generator.js";

/** The generators of the codes for accounts, countries, currencies and languages. */
export const CODES = {
  iban: { valid: (_, scope, type) => ibans(scope, type) },
  countryCode: listed("US GB DE FR JP BR IN ZA AU CA", () => Object.keys(loadCountries())),
  currencyCode: listed("USD EUR GBP JPY CHF CAD AUD INR", loadCurrencies),
  languageTag: { valid: (_, scope) => languageTags(scope) },
} satisfies PrimitiveGenerators;

function listed(common: string, all: () => readonly string[]): Generator {
  return { valid: (_, { isPlausible }, type) => oneOf(isPlausible ? common.split(" ") : all().filter(type.accepts)) };
}

// MOD 97-10 of ISO 7064.
function ibanOf(country: string, account: string): string {
  const digits = `${account}${country}00`.replace(/[A-Z]/g, (letter) => `${Number.parseInt(letter, 36)}`);
  return `${country}${`${98n - (BigInt(digits) % 97n)}`.padStart(2, "0")}${account}`;
}

function ibans({ isPlausible }: Scope, type: Type): Inputs {
  const countries = Object.entries(loadCountries()).flatMap(([country, { chars: length = 4, bban_regexp: form }]) => {
    const isWanted = !isPlausible || ["DE", "ES", "GB", "NL"].includes(country);
    if (!isWanted || !type.accepts(ibanOf(country, "0".repeat(length - 4)))) return [];
    const bank = form?.startsWith("^[A-Z]{4}") ? 4 : 0;
    const rest = chars(form?.includes("A-Z0-9") && !isPlausible ? DIGITS + UPPER : DIGITS, length - 4 - bank);
    return joined(chars(UPPER, bank), rest).map((account) => ibanOf(country, account));
  });
  return anyOf(countries);
}

function languageTags(scope: Scope): Inputs {
  const common = oneOf(["en", "en-US", "en-GB", "fr", "de-CH", "es-419", "pt-BR", "ja", "zh-Hant-TW"]);
  if (scope.isPlausible) return common;
  const subtag = (...pieces: Piece[]): fc.Arbitrary<string> => feature(Allow, scope, joined("-", ...pieces));
  const any = joined(
    chars(LOWER, 2, 3),
    subtag(chars(LOWER, 4)),
    subtag(fc.oneof(chars(UPPER, 2), chars(DIGITS, 3))),
    subtag(chars(LOWER + DIGITS, 5, 8)),
    subtag("u-", chars(LOWER, 2, 8)),
    subtag("x-", chars(LOWER + DIGITS, 1, 8)),
  );
  return anyOf([common, any, any]);
}
