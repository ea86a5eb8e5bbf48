import fc from "fast-check";
import reference from "semver";
import { expect, test } from "vitest";
import { Allow, DefinitionError, Disallow, Must, semver } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";
import { versions } from "./arbitraries.js";

const read = semver().parseOrThrow;

test.each([
  ["1.2.3-rc.1+b-7.007", { major: 1, minor: 2, patch: 3, prerelease: ["rc", "1"], build: ["b-7", "007"] }],
  ["0.0.0+a-b", { prerelease: [], build: ["a-b"] }],
  ["1.0.0-00a.--", { prerelease: ["00a", "--"], build: [] }],
  ["9007199254740991.0.0", { major: Number.MAX_SAFE_INTEGER }],
  ["1.0.0-".padEnd(250, "a"), { patch: 0 }],
])("reads case %#", (input, parts) => {
  expect(expectValue(semver(), input, input)).toMatchObject(parts);
});

test.each([
  ...["", "1.2", "1.2.3.4", "1..3", "=1.2.3", "V1.2.3", "vv1.2.3", "v1.2", "1.2.x"].map((input) => [input, "format"]),
  ["1.02.3", "leading_zero"],
  ["1.2.3-a.01+b", "leading_zero"],
  ["1.2.9007199254740992", "range"],
  ["1.2.3-", "empty_identifier"],
  ["1.2.3+a..b", "empty_identifier"],
  ["1.2.3-a_b", "character"],
  ["1.2.3+a+b", "character"],
  ["1.0.0-".padEnd(251, "a"), "length"],
])("rejects case %#", (input, reason) => {
  expectIssue(semver(), input, "invalid_semver", { reason });
});

test.each([
  [{ prerelease: Must }, "1.0.0-0", "1.0.0+a-b", "prerelease_required"],
  [{ prerelease: Disallow, build: Must }, "1.0.0+a-b", "v1.0.0-0", "prerelease_disallowed"],
  [{ build: Must }, "1.0.0+0", "v1.0.0", "build_required"],
  [{ build: Disallow }, "1.0.0", "1.0.0+0", "build_disallowed"],
  [{}, "1.0.0", "v1.0.0", "leading_v_disallowed"],
])("%o takes %j and rejects %j", (options, good, bad, code) => {
  expectValue(semver(options), good, good);
  expectIssue(semver(options), bad, code);
});

test("an allowed v is dropped, and cannot be demanded", () => {
  expectValue(semver({ leadingV: Allow }), "v1.2.3", "1.2.3");
  expect(() => semver({ leadingV: Must })).toThrow(DefinitionError);
});

test("the lists cannot be changed", () => {
  const { prerelease, build } = read("1.0.0-a+b");
  expect([prerelease, build].map(Object.isFrozen)).toEqual([true, true]);
});

test("prerelease numbers of any size are ordered exactly", () => {
  expect(read("1.0.0-9007199254740992").compare(read("1.0.0-9007199254740993"))).toBe(-1);
});

test("order agrees with the semver package", () => {
  const sameNumbers = versions.map((text) => text.replace(/^[\d.]+/, "1.0.0"));
  check(fc.oneof(fc.tuple(versions, versions), fc.tuple(sameNumbers, sameNumbers)), ([one, other]) => {
    expect(read(one).compare(read(other))).toBe(reference.compare(one, other));
  });
});

test("the short path agrees with the one that a v takes, and with the semver package", () => {
  const policies = fc.constantFrom(Allow, Must, Disallow);
  const texts = fc.oneof(versions, nearly(versions)).filter((text) => text === text.trim());
  check(fc.tuple(texts, policies, policies), ([text, prerelease, build]) => {
    const type = semver({ prerelease, build, leadingV: Allow });
    expect(type.parse(text)).toStrictEqual(type.parse(`v${text}`));
    expect(semver().accepts(text)).toBe(reference.valid(text) !== null);
  });
});

holdsLaws("semver", semver(), versions);
rejectsPadding("semver", semver(), versions);
