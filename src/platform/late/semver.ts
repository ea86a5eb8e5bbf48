import Range from "semver/classes/range.js";

/** The semver package's `Range`. Bundlers and browsers get this file; Node gets the `.cts` twin, which loads on first use. */
export function loadRange(): typeof Range {
  return Range;
}
