// What the two dialects of ranges share.
import {
  compareVersions,
  MAX_VERSION_LENGTH,
  partsCause,
  splitVersion,
  type VersionParts,
  type VersionReason,
} from "./version.js";

/** Why a text is no range. */
export type RangeReason = VersionReason | "empty" | "wildcard" | "npm_separator" | "cargo_separator";

/** An operator, such as `>=`, and the version that it applies to. */
export interface Comparator {
  readonly operator: string;
  readonly version: VersionParts;
}

/** Does a version lie in a range? */
export type Matcher = (version: VersionParts) => boolean;

/** Is this what stands for any number? */
export function isWildcard(text: string): boolean {
  return text === "*" || text === "x" || text === "X";
}

/** Reads a version whose last numbers may be left out or be wildcards. The result has only the real numbers. */
export function readPartial(text: string): VersionParts | RangeReason {
  if (text.length > MAX_VERSION_LENGTH) return "length";
  const { numbers: given, prerelease, build } = splitVersion(text);
  const numbers = given.slice(0, given.findLastIndex((part) => !isWildcard(part)) + 1);
  if (numbers.some(isWildcard)) return "wildcard";
  if (given.length > 3 || (numbers.length < 3 && prerelease.length + build.length > 0)) return "format";
  const version = { numbers, prerelease, build };
  return partsCause(version) ?? version;
}

/** Does a version stand to a comparator's as one of `=`, `<`, `<=`, `>` and `>=` asks? */
export function holds({ operator, version: limit }: Comparator, version: VersionParts): boolean {
  const order = compareVersions(version, limit);
  return operator.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
}

/** Do two versions agree in their first `count` numbers? */
export function sharesNumbers(one: VersionParts, other: VersionParts, count: number): boolean {
  return other.numbers.slice(0, count).every((number, index) => number === one.numbers[index]);
}

/** Both dialects take a prerelease only where a comparator names a prerelease of the same three numbers. */
export function isOptedInto(comparators: readonly Comparator[], version: VersionParts): boolean {
  return (
    version.prerelease.length === 0 ||
    comparators.some(({ version: named }) => named.prerelease.length > 0 && sharesNumbers(version, named, 3))
  );
}
