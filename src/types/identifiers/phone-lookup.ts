// Finds digits in the numbering plans of libphonenumber-js.
import type { CountryCode, PhoneNumber } from "libphonenumber-js/max";
import { loadPhoneLibrary } from "#late/libphonenumber";
import type { Dialled } from "./phone-syntax.js";
import type { PhoneReason } from "./phone-wording.js";

/** The valid number that was dialled, from any country, or the reason why there is none. */
export function lookUp(dialled: Dialled, countries: readonly CountryCode[] | undefined): PhoneNumber | PhoneReason {
  if (dialled.digits.startsWith("+")) return lookUpInternational(dialled);
  return countries ? lookUpNational(dialled, countries) : "missing_country_code";
}

function lookUpInternational({ digits, fromAbroad }: Dialled): PhoneNumber | PhoneReason {
  const found = loadPhoneLibrary().parsePhoneNumberFromString(digits, { extract: false });
  if (!found?.isValid()) return causeOf(digits);
  // The library drops or rewrites what looks like a national prefix, even after a country code.
  return found.number === digits || found.number === fromAbroad ? found : "dialling_prefix";
}

/**
 * The first country that has the number as its own decides. Failing that, the digits may still reach another country,
 * by a shared calling code or by the prefix for calls abroad.
 */
function lookUpNational(dialled: Dialled, countries: readonly CountryCode[]): PhoneNumber | PhoneReason {
  const { digits } = dialled;
  const elsewhere: PhoneNumber[] = [];
  let hasLostDigits = false;
  for (const defaultCountry of countries) {
    const found = loadPhoneLibrary().parsePhoneNumberFromString(digits, { defaultCountry, extract: false });
    if (!found?.isValid() || !readsBack(found)) continue;
    // E.164 has no place for the choice of a carrier, which would be lost.
    if (found.carrierCode || hasPrefixAfterCallingCode(dialled, found)) hasLostDigits = true;
    else if (found.country === defaultCountry) return found;
    else elsewhere.push(found);
  }
  const found = elsewhere.find(({ country }) => country && countries.includes(country)) ?? elsewhere[0];
  if (found) return found;
  if (hasLostDigits) return "dialling_prefix";
  return countries.map((country) => causeOf(digits, country)).reduce((a, b) => (a === b ? a : "unknown_number"));
}

// The library drops that prefix too where the calling code follows the prefix for calls abroad, or nothing.
function hasPrefixAfterCallingCode({ digits, fromAbroad }: Dialled, found: PhoneNumber): boolean {
  const e164 = found.number.slice(1);
  if (digits.endsWith(e164) || fromAbroad.endsWith(e164)) return false;
  for (let start = 0; digits.length - start > e164.length; start++) {
    if (digits.startsWith(found.countryCallingCode, start) && e164Of(`+${digits.slice(start)}`) === found.number) {
      return true;
    }
  }
  return false;
}

// The library misreads the E.164 form of a few numbers that start like their national prefix (810 in Belarus).
function readsBack({ number }: PhoneNumber): boolean {
  return e164Of(number) === number;
}

function e164Of(international: string): string | undefined {
  return loadPhoneLibrary().parsePhoneNumberFromString(international, { extract: false })?.number;
}

function causeOf(digits: string, country?: CountryCode): PhoneReason {
  switch (loadPhoneLibrary().validatePhoneNumberLength(digits, country)) {
    case "INVALID_COUNTRY":
      return "unknown_country_code";
    case "NOT_A_NUMBER":
    case "TOO_SHORT":
      return "too_few_digits";
    case "TOO_LONG":
      return "too_many_digits";
    default:
      return "unknown_number";
  }
}
