/** The codes of the currency-codes package, loaded on first use. */
export function loadCurrencies(): unknown {
  return require("currency-codes").codes();
}
