// The grammar and precedence of Semantic Versioning 2.0.0, for whole versions and for the partial ones in ranges.
import { compareValues, type Order } from "../../core/order.js";

/** The longest version, in characters. */
export const MAX_VERSION_LENGTH = 250;

/** Why a text is no version. */
export type VersionReason = "length" | "format" | "character" | "leading_zero" | "range" | "empty_identifier";

/** The words for each `VersionReason` but `format`, which depends on the type. */
export const versionReasons: Readonly<Record<Exclude<VersionReason, "format">, string>> = {
  length: "is too long",
  character: "can have only ASCII letters, digits, hyphens and dots after the - or + of a version",
  leading_zero: "must not have a number that starts with an extra zero",
  range: "has a number that is too large",
  empty_identifier: "has an empty part after the - or + of a version",
};

/** A version cut at its separators. */
export interface VersionParts {
  /** Major, minor and patch, as far as they are given. */
  readonly numbers: readonly string[];
  readonly prerelease: readonly string[];
  readonly build: readonly string[];
}

/** Cuts any text as a version, without validating it. */
export function splitVersion(text: string): VersionParts {
  const [release, build] = cut(text, "+");
  const [core, prerelease] = cut(release, "-");
  return { numbers: core.split("."), prerelease, build };
}

function cut(text: string, mark: string): [string, readonly string[]] {
  const index = text.indexOf(mark);
  return index < 0 ? [text, []] : [text.slice(0, index), text.slice(index + 1).split(".")];
}

const isNumeric = (part: string): boolean => /^\d+$/.test(part);

/** What is wrong, if anything, with the parts, however many numbers there are (items 2, 9 and 10). */
export function partsCause({ numbers, prerelease, build }: VersionParts): VersionReason | undefined {
  const identifiers = [...prerelease, ...build];
  if (!numbers.every(isNumeric)) return "format";
  if ([...numbers, ...prerelease].some((part) => /^0\d+$/.test(part))) return "leading_zero";
  if (!numbers.every((part) => Number.isSafeInteger(Number(part)))) return "range";
  if (identifiers.includes("")) return "empty_identifier";
  return identifiers.some((part) => /[^\dA-Za-z-]/.test(part)) ? "character" : undefined;
}

/** Orders a whole version and another by precedence (item 11). A partial one is compared only as far as it goes. */
export function compareVersions(one: VersionParts, other: VersionParts): Order {
  const byNumbers = compareLists(one.numbers.slice(0, other.numbers.length), other.numbers);
  if (byNumbers !== 0 || other.numbers.length < 3) return byNumbers;
  const isEitherRelease = one.prerelease.length === 0 || other.prerelease.length === 0;
  return isEitherRelease
    ? compareValues(other.prerelease.length, one.prerelease.length)
    : compareLists(one.prerelease, other.prerelease);
}

function compareLists(one: readonly string[], other: readonly string[]): Order {
  for (let index = 0; index < one.length && index < other.length; index++) {
    if (one[index] !== other[index]) return compareIdentifiers(one[index] as string, other[index] as string);
  }
  return compareValues(one.length, other.length);
}

// Without leading zeros the longer number is the greater, so numbers of any size are compared exactly.
function compareIdentifiers(one: string, other: string): Order {
  const isNumber = isNumeric(one);
  if (isNumber !== isNumeric(other)) return isNumber ? -1 : 1;
  return (isNumber && compareValues(one.length, other.length)) || compareValues(one, other);
}
