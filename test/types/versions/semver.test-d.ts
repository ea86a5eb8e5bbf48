import { expectTypeOf } from "vitest";
import { Disallow, Must, type Semver, semver, semverRange } from "../../../src/index.js";

expectTypeOf(semver().parseOrThrow("")).toEqualTypeOf<Semver>();
expectTypeOf(semver({ prerelease: Must }).parseOrThrow("").prerelease[0]).toEqualTypeOf<string>();
expectTypeOf(semver({ build: Disallow }).parseOrThrow("").build.length).toEqualTypeOf<0>();

// @ts-expect-error: a v cannot be demanded
semver({ leadingV: Must });
// @ts-expect-error: not a dialect
semverRange({ dialect: "maven" });
// @ts-expect-error: the version must be parsed
semverRange().parseOrThrow("").matches("1.0.0");

declare const flag: boolean;
expectTypeOf(semver({ build: flag ? "must" : undefined }).parseOrThrow("").build).toEqualTypeOf<readonly string[]>();
