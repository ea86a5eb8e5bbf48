/** The semver package's `Range`, loaded on first use, since only matching a version to an npm range needs it. */
export function loadRange(): unknown {
  return require("semver/classes/range.js");
}
