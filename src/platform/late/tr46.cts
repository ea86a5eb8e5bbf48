/** The tr46 package, loaded on first use, since plain input never needs it. */
export function loadTr46(): unknown {
  return require("tr46");
}
