import tr46 from "tr46";

/** The tr46 package. Bundlers and browsers get this file; Node gets the `.cts` twin, which loads on first use. */
export function loadTr46(): typeof tr46 {
  return tr46;
}
