import { isSupportedCountry, parsePhoneNumberFromString, validatePhoneNumberLength } from "libphonenumber-js/max";

const library = { isSupportedCountry, parsePhoneNumberFromString, validatePhoneNumberLength };

/** What we use of libphonenumber-js. Bundlers and browsers get this file; Node gets the `.cts` twin, which loads on first use. */
export function loadPhoneLibrary(): typeof library {
  return library;
}
