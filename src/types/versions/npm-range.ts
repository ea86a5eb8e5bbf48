import { loadRange } from "#late/semver";
import { type Comparator, holds, isOptedInto, type Matcher, type RangeReason, readPartial } from "./comparator.js";
import { splitVersion } from "./version.js";

const HYPHEN_RANGE = /^([^ ]+) +- +([^ ]+)$/;
const OPERATOR = /^(?:[<>]=?|=|~>?|\^) */;
// A run of spaces that does not follow an operator.
const GAP = /(?<![ <>=~^]) +/;

/** What is wrong, if anything, with a range in npm's grammar. The semver package would pass over some of it. */
export function npmCause(text: string): RangeReason | undefined {
  if (text.includes(",")) return "npm_separator";
  for (const alternative of text.split("||").map((side) => side.trim())) {
    if (alternative === "") return "empty";
    const versions =
      HYPHEN_RANGE.exec(alternative)?.slice(1) ?? alternative.split(GAP).map((part) => part.replace(OPERATOR, ""));
    const reason = versions.map(versionCause).find(Boolean);
    if (reason) return reason;
  }
  return undefined;
}

function versionCause(text: string): RangeReason | undefined {
  const version = readPartial(text.replace(/^v/, ""));
  if (typeof version === "string") return version;
  // The package adds 1 to a number to find where `^` or `~` ends, and throws if that is not a safe integer.
  return version.numbers.includes(`${Number.MAX_SAFE_INTEGER}`) ? "range" : undefined;
}

/**
 * The test for a valid npm range. The semver package expands it into plain comparisons, and they are made here, since
 * the package rounds prerelease numbers past 2^53.
 */
export function npmMatcher(text: string): Matcher {
  const Range = loadRange();
  const alternatives = new Range(text).set.map((comparators): Comparator[] =>
    comparators
      .filter(({ value }) => value !== "") // This one stands for any version.
      .map(({ operator, semver }) => ({ operator: operator || "=", version: splitVersion(semver.version) })),
  );
  return (version) => alternatives.some((all) => all.every((one) => holds(one, version)) && isOptedInto(all, version));
}
