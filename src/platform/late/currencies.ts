import currencies from "currency-codes";

/** The codes of the currency-codes package. Node gets the `.cts` twin, which loads on first use. */
export function loadCurrencies(): string[] {
  return currencies.codes();
}
