import * as fc from "fast-check";
import { Allow } from "../../core/policy.js";
import type { SemverOptions } from "../../types/versions/semver.js";
import type { SemverRangeOptions } from "../../types/versions/semver-range.js";
import { between, byPolicy, chars, DIGITS, feature, joined, LOWER, oneOf, repeated, UPPER } from "../draw.js";
import type { Inputs, Scope } from "../scope.js";
import type { PrimitiveGenerators } from "./generator.js";

const MOST = BigInt(Number.MAX_SAFE_INTEGER);
const IDENTIFIER = chars(`${LOWER}${UPPER}${DIGITS}-`, 0, 6);

/** The generators of versions and their ranges. */
export const VERSIONS = {
  semver: {
    valid: ({ leadingV, prerelease, build }: SemverOptions, scope) =>
      joined(
        feature(leadingV, scope, "v"),
        repeated(numbers(MOST, scope), 3, 3, "."),
        feature(prerelease, scope, prereleases(scope)),
        feature(
          build,
          scope,
          joined("+", scope.isPlausible ? chars(DIGITS, 4) : repeated(joined(chars(DIGITS, 1), IDENTIFIER), 1, 3, ".")),
        ),
      ),
  },
  semverRange: { valid: ranges },
} satisfies PrimitiveGenerators;

function numbers(most: bigint, scope: Scope): fc.Arbitrary<string> {
  return byPolicy(Allow, scope, between([0n, most], scope, [0n, 12n]).map(String), fc.nat(12).map(String));
}

function prereleases(scope: Scope): fc.Arbitrary<string> {
  const usual = joined(oneOf(["rc", "alpha", "beta"]), ".", fc.nat(9).map(String));
  const identifier = fc.oneof(numbers(MOST * 1000n, scope), joined(chars(`${LOWER}-`, 1), IDENTIFIER));
  return joined("-", byPolicy(Allow, scope, repeated(identifier, 1, 3, "."), usual));
}

function ranges({ dialect }: SemverRangeOptions, scope: Scope): Inputs {
  const number = numbers(MOST - 1n, scope);
  const full = joined(repeated(number, 3, 3, "."), feature(Allow, scope, prereleases(scope)));
  if (scope.isPlausible) return joined(oneOf(["^", "~", ">="]), full);
  const partial = repeated(number, 1, 2, ".");
  const comparator = fc.oneof(
    joined(oneOf(["", "^", "~", "=", ">", ">=", "<", "<="]), fc.oneof(full, partial)),
    joined(partial, oneOf([".*", ".x"])),
  );
  if (dialect === "cargo") return repeated(comparator, 1, 3, ", ");
  return repeated(byPolicy(Allow, scope, joined(partial, " - ", full), repeated(comparator, 1, 2, " ")), 1, 3, " || ");
}
