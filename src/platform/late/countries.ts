import { countrySpecs } from "ibantools";

/** What the ibantools package knows of each country. Node gets the `.cts` twin, which loads on first use. */
export function loadCountries(): typeof countrySpecs {
  return countrySpecs;
}
