// Cargo's version requirements. They are not translated for the semver package, which would answer differently where a
// prerelease meets a partial version: `>1.2, <1.3.0-rc` takes 1.3.0-beta here, and not in npm.
import {
  type Comparator,
  holds,
  isOptedInto,
  isWildcard,
  type Matcher,
  type RangeReason,
  readPartial,
  sharesNumbers,
} from "./comparator.js";
import { compareVersions, type VersionParts } from "./version.js";

const MAX_COMPARATORS = 32;
const OPERATOR = /^(?:[<>]=?|[=~^])?/;

/** What is wrong, if anything, with a requirement in Cargo's grammar. */
export function cargoCause(text: string): RangeReason | undefined {
  const comparators = readRequirement(text);
  return typeof comparators === "string" ? comparators : undefined;
}

/** The test for a valid requirement. */
export function cargoMatcher(text: string): Matcher {
  const comparators = readRequirement(text) as Comparator[];
  return (version) => comparators.every((one) => admits(one, version)) && isOptedInto(comparators, version);
}

function readRequirement(text: string): Comparator[] | RangeReason {
  if (isWildcard(text)) return [];
  const comparators = text.split(",").map((part) => readComparator(part.trim()));
  if (comparators.length > MAX_COMPARATORS) return "length";
  return comparators.find((one) => typeof one === "string") ?? (comparators as Comparator[]);
}

function readComparator(text: string): Comparator | RangeReason {
  if (text === "") return "empty";
  const rest = text.replace(OPERATOR, "");
  if (/[ |]/.test(rest.trim())) return "cargo_separator";
  const version = readPartial(rest.trim());
  if (typeof version === "string") return version;
  if (version.numbers.length === 0) return "wildcard";
  const endsInWildcard = version.numbers.length < 3 && isWildcard(rest.slice(-1));
  return { operator: text.slice(0, -rest.length) || (endsInWildcard ? "=" : "^"), version };
}

function admits({ operator, version: limit }: Comparator, version: VersionParts): boolean {
  const order = compareVersions(version, limit);
  if (operator === "^") {
    const firstNonZero = limit.numbers.findIndex((number) => number !== "0");
    return order >= 0 && sharesNumbers(version, limit, firstNonZero < 0 ? 3 : firstNonZero + 1);
  }
  // A prerelease of 1.2.5 is neither below, equal to nor above `1.2`.
  if (order === 0 && limit.numbers.length < 3 && version.prerelease.length > 0) return false;
  if (operator === "~") return order >= 0 && sharesNumbers(version, limit, 2);
  return holds({ operator, version: limit }, version);
}
