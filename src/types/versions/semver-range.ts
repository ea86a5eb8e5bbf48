import type { Brand, WithBrand } from "../../core/brand.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { Model } from "../../core/model.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { type Explainer, hinted, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { cargoCause, cargoMatcher } from "./cargo-range.js";
import type { Matcher, RangeReason } from "./comparator.js";
import { RANGE_SLIPS, versionHints } from "./hints.js";
import { npmCause, npmMatcher } from "./npm-range.js";
import type { Semver } from "./semver.js";
import { splitVersion, versionReasons } from "./version.js";

/** Whose grammar and meaning a range has. */
export type SemverDialect = "npm" | "cargo";

/** A set of versions. */
export abstract class SemverRange extends Model {
  /** The range as it was written. */
  declare readonly text: Brand<string, "SemverRange">;
  readonly #compile: (text: string) => Matcher;
  #matcher: Matcher | undefined;

  constructor(text: string, compile: (text: string) => Matcher) {
    super();
    this.text = text as SemverRange["text"];
    this.#compile = compile;
  }

  /**
   * Is the version in the range? A prerelease is only if the range names a prerelease of the same three numbers.
   * @throws TypeError for anything but a value from `semver`.
   */
  matches(version: Semver): boolean {
    if (!Array.isArray(version?.prerelease)) throw new TypeError("matches needs a version that semver() has parsed");
    this.#matcher ??= this.#compile(this.text);
    return this.#matcher(splitVersion(version.text));
  }
}

// One text means different things in the two dialects, so each has its own class, which `is` and deep equality see.
class NpmRange extends SemverRange {
  constructor(text: string) {
    super(text, npmMatcher);
  }
}

class CargoRange extends SemverRange {
  constructor(text: string) {
    super(text, cargoMatcher);
  }
}

/** The codes of `semverRange`. */
export type SemverRangeCode = "wrong_type" | "invalid_semver_range";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_semver_range: { readonly reason: RangeReason | "white_space" };
  }
}

/** The words for the code that only `semverRange` has. */
export const semverRangeWording: Wording<"invalid_semver_range"> = {
  invalid_semver_range: {
    ...versionReasons,
    format: "must be a version range, such as ^1.4.0",
    empty: "must not be empty or have an empty part",
    white_space: "can have only plain spaces, and none at either end",
    wildcard: "has a wildcard where a number must be",
    npm_separator: "must have spaces between its conditions, not commas",
    cargo_separator: "must have commas between its conditions",
  },
};

/** The options of `semverRange`. */
export interface SemverRangeOptions<Name extends string = string> extends CommonOptions<SemverRangeCode, Name> {
  /** Default `"npm"`. In `"cargo"`, commas join conditions and a bare version means `^`. */
  readonly dialect?: SemverDialect | undefined;
}

/** The type that `semverRange` gives. */
export interface SemverRangeType<Value = SemverRange> extends Type<Value, SemverRangeCode, string> {}

/**
 * A range of versions, as in a `package.json` or a `Cargo.toml`.
 * @example
 * semverRange().parseOrThrow("^1.2 || ^2").matches(semver().parseOrThrow("1.9.0")); // => true
 */
export function semverRange<const Name extends string = never>(
  options?: SemverRangeOptions<Name>,
): SemverRangeType<WithBrand<SemverRange, Name>>;
export function semverRange(given?: SemverRangeOptions): SemverRangeType {
  const options = factoryOptions("semverRange", given, { dialect: ["npm", "cargo"] }, { dialect: "npm" });
  const [model, dialectCause] = options.dialect === "npm" ? [NpmRange, npmCause] : [CargoRange, cargoCause];

  function causeOf(text: string): RangeReason | "white_space" | undefined {
    if (text.length > MAX_SCALAR_LENGTH) return "length";
    return dialectCause(text) ?? (/^ | $|[^\S ]/.test(text) ? "white_space" : undefined);
  }

  function validate(text: string): SemverRange | Problem<SemverRangeCode> {
    const reason = causeOf(text);
    return reason ? problem(semverRangeWording, "invalid_semver_range", { reason }) : new model(text);
  }

  const explainSlip = slipExplainer(versionHints, RANGE_SLIPS);
  const explain: Explainer = (input, cause, path) => {
    const { reason } = cause.params as { reason?: string };
    const isNpm = reason === "npm_separator";
    const isForeign =
      typeof input === "string" && (isNpm ? !cargoCause(input) : reason === "cargo_separator" && !npmCause(input));
    if (isForeign) return hinted(cause, versionHints, isNpm ? "range_of_cargo" : "range_of_npm");
    return reason === "length" ? undefined : explainSlip(input, cause, path);
  };

  return modelType<SemverRangeType>({
    kind: "semverRange",
    options,
    model,
    validate,
    accepts: (text) => !causeOf(text),
    explain,
  });
}
