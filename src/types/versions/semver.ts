import type { Brand, WithBrand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import type { Order } from "../../core/order.js";
import {
  Allow,
  Disallow,
  Must,
  PERMISSION,
  type Permission,
  POLICY,
  type Policy,
  type PolicyCode,
  type PolicyParams,
  type Proven,
  policyCheck,
} from "../../core/policy.js";
import { Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing } from "../in-force.js";
import { slipExplainer } from "../slips.js";
import { VERSION_SLIPS, versionHints } from "./hints.js";
import {
  compareVersions,
  MAX_VERSION_LENGTH,
  partsCause,
  splitVersion,
  type VersionParts,
  type VersionReason,
  versionReasons,
} from "./version.js";

/** A version by Semantic Versioning 2.0.0. */
export class Semver extends Model {
  /** Such as `1.2.3-rc.1+linux`, without a leading `v`. */
  declare readonly text: Brand<string, "Semver">;
  #cache: VersionParts | undefined;

  constructor(text: string) {
    super();
    this.text = text as Semver["text"];
  }

  /** The first number. */
  get major(): number {
    return Number(this.#parts.numbers[0]);
  }

  /** The second number. */
  get minor(): number {
    return Number(this.#parts.numbers[1]);
  }

  /** The third number. */
  get patch(): number {
    return Number(this.#parts.numbers[2]);
  }

  /** The identifiers after the `-`, numeric ones as text too. */
  get prerelease(): readonly string[] {
    return Object.freeze(this.#parts.prerelease);
  }

  /** The identifiers after the `+`. */
  get build(): readonly string[] {
    return Object.freeze(this.#parts.build);
  }

  /** -1 if this version precedes the other, 1 if it follows, else 0. Build metadata does not count. */
  compare(other: Semver): Order {
    return compareVersions(this.#parts, other.#parts);
  }

  get #parts(): VersionParts {
    this.#cache ??= splitVersion(this.text);
    return this.#cache;
  }
}

/** What a policy on `prerelease` or `build` proves about that list. */
export type ProvenIdentifiers<Part extends string, Setting extends Policy> = Proven<
  Setting,
  { readonly [Key in Part]: readonly [string, ...string[]] },
  { readonly [Key in Part]: readonly [] }
>;

/** The codes of `semver`. */
export type SemverCode = "wrong_type" | "invalid_semver" | PolicyCode<"prerelease" | "build"> | "leading_v_disallowed";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"prerelease" | "build"> {
    invalid_semver: { readonly reason: VersionReason };
    leading_v_disallowed: NoParams;
  }
}

/** The words for the codes that only `semver` has. */
export const semverWording: Wording<Exclude<SemverCode, "wrong_type">> = {
  invalid_semver: { ...versionReasons, format: "must be a version of three numbers, such as 1.4.0" },
  prerelease_required: "must be a prerelease, such as 1.4.0-beta.1",
  prerelease_disallowed: "must not be a prerelease",
  build_required: "must have build metadata after a +",
  build_disallowed: "must not have build metadata after a +",
  leading_v_disallowed: "must not start with a v",
};

/** The options of `semver`. */
export interface SemverOptions<Name extends string = string> extends CommonOptions<SemverCode, Name> {
  /** A prerelease part, as in `1.0.0-rc.1`. */
  readonly prerelease?: Policy | undefined;
  /** Build metadata, as in `1.0.0+linux`. */
  readonly build?: Policy | undefined;
  /** A `v` in front, as in Git tags. The value drops it. Default `Disallow`. */
  readonly leadingV?: Permission | undefined;
}

/** The type that `semver` gives. */
export interface SemverType<Value = Semver> extends Type<Value, SemverCode, string> {}

const RULES: OptionRules<SemverOptions> = { prerelease: POLICY, build: POLICY, leadingV: PERMISSION };

/**
 * A version by Semantic Versioning 2.0.0.
 * @example
 * semver({ leadingV: Allow }).parseOrThrow("v2.1.0-rc.1").prerelease; // => ["rc", "1"]
 */
export function semver<
  const Name extends string = never,
  const Prerelease extends Policy = Allow,
  const Build extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<SemverOptions<Name>, { prerelease: Prerelease; build: Build }, Given>
): SemverType<
  WithBrand<
    Semver &
      ProvenIdentifiers<"prerelease", InForce<Given, "prerelease", NoInfer<Prerelease>>> &
      ProvenIdentifiers<"build", InForce<Given, "build", NoInfer<Build>>>,
    Name
  >
>;
export function semver(given?: SemverOptions): SemverType {
  const options = factoryOptions("semver", given, RULES, { prerelease: Allow, build: Allow, leadingV: Disallow });
  const checkPrerelease = policyCheck(semverWording, "prerelease", options.prerelease);
  const checkBuild = policyCheck(semverWording, "build", options.build);
  const plain = plainPattern(options.prerelease, options.build);
  const isPlain = (text: string): boolean => text.length <= MAX_VERSION_LENGTH && plain.test(text);

  function readInFull(input: string): Semver | Problem<SemverCode> {
    if (input.length > MAX_VERSION_LENGTH) return invalid("length");
    const text = input.startsWith("v") ? input.slice(1) : input;
    const parts = splitVersion(text);
    const reason = parts.numbers.length === 3 ? partsCause(parts) : "format";
    if (reason) return invalid(reason);
    const hasRejectedV = text !== input && options.leadingV === Disallow;
    return (
      checkPrerelease(parts.prerelease.length > 0) ??
      checkBuild(parts.build.length > 0) ??
      (hasRejectedV ? problem(semverWording, "leading_v_disallowed") : new Semver(text))
    );
  }

  return modelType<SemverType>({
    kind: "semver",
    options,
    model: Semver,
    validate: (text) => (isPlain(text) ? new Semver(text) : readInFull(text)),
    accepts: (text) => isPlain(text) || !(readInFull(text) instanceof Problem),
    explain: slipExplainer(versionHints, VERSION_SLIPS),
  });
}

function invalid(reason: VersionReason): Problem<"invalid_semver"> {
  return problem(semverWording, "invalid_semver", { reason });
}

/** Matches the versions that the policies take, but for a `v` and numbers that may be past the safe range. */
function plainPattern(prerelease: Policy, build: Policy): RegExp {
  const number = "(?:0|[1-9]\\d{0,14})";
  const identifier = "[\\dA-Za-z-]+";
  const noLeadingZero = "(?!0\\d+(?:[.+]|$))";
  const list = (mark: string, item: string, policy: Policy): string =>
    policy === Disallow ? "" : `(?:${mark}${item}(?:\\.${item})*)${policy === Must ? "" : "?"}`;
  const tail = list("-", noLeadingZero + identifier, prerelease) + list("\\+", identifier, build);
  return new RegExp(`^${number}\\.${number}\\.${number}${tail}$`);
}
