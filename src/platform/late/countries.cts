/** What the ibantools package knows of each country, loaded on first use. */
export function loadCountries(): unknown {
  return require("ibantools").countrySpecs;
}
