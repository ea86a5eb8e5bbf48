import fc from "fast-check";
import reference from "semver";
import { expect, test } from "vitest";
import { DefinitionError, semver, semverRange } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";
import { joined, partials, versions } from "./arbitraries.js";

const TYPES = { npm: semverRange(), cargo: semverRange({ dialect: "cargo" }) };
const version = semver().parseOrThrow;

test.each([
  ["npm", "1.2.3", ["1.2.3+b"], ["1.2.4"]],
  ["npm", "*", ["0.0.0"], ["1.0.0-a"]],
  ["npm", ">2 <1", [], ["0.5.0", "3.0.0"]],
  ["npm", ">1.0.0-9007199254740992", ["1.0.0-9007199254740993"], ["1.0.0-9007199254740992"]],
  ["npm", ">1.2 <1.3.0-rc", [], ["1.3.0-beta"]],
  ["cargo", ">1.2, <1.3.0-rc", ["1.3.0-beta"], ["1.2.9"]],
  ["cargo", "*", ["0.0.0"], ["1.0.0-a"]],
  ["cargo", "1.2.3", ["1.2.3", "1.9.0"], ["1.2.2", "2.0.0", "1.3.0-rc"]],
  ["cargo", "1.2", ["1.3.0"], ["1.1.0"]],
  ["cargo", "1.2.*", ["1.2.9"], ["1.3.0"]],
  ["cargo", "0.0", ["0.0.9"], ["0.1.0"]],
  ["cargo", "1.0.0-x", ["1.0.0-y", "1.1.0"], ["1.0.0-a", "1.0.1-x"]],
  ["cargo", ">= 1.2, <1.2.5-rc", ["1.2.4"], ["1.2.5-beta"]],
  ["cargo", "^1.2, <1.2.5-rc", ["1.2.5-beta"], ["1.2.5"]],
])("in %s, %j takes %j and not %j", (dialect, text, inside, outside) => {
  const range = expectValue(TYPES[dialect], text, text);
  expect([...inside, ...outside].filter((one) => range.matches(version(one)))).toEqual(inside);
});

test.each([
  ...["", " ", "1 ||", "1 || || 2"].map((text) => ["npm", text, "empty"]),
  ...["latest", "1.2.3*", "1.2.x-a", "1.2+a", ">=", "1 | 2", "1.2.3.4", "1 - 2 - 3"].map((text) => [
    "npm",
    text,
    "format",
  ]),
  ["npm", " 1", "white_space"],
  ["npm", "1 ||\n2", "white_space"],
  ["npm", "^1.x.3", "wildcard"],
  ["npm", ">=1, <2", "npm_separator"],
  ["npm", "^01", "leading_zero"],
  ["npm", "^9007199254740991", "range"],
  ["npm", "1.0.0-".padEnd(251, "a"), "length"],
  ["npm", "1 || ".repeat(205).concat("1"), "length"],
  ...["", "1,", ",1"].map((text) => ["cargo", text, "empty"]),
  ...[">=1 <2", "1||2", "1 - 2"].map((text) => ["cargo", text, "cargo_separator"]),
  ...["*, 1", ">=*", "*.*", "1.*.3"].map((text) => ["cargo", text, "wildcard"]),
  ...["v1", "~>1", "==1", ">=", "1.2-a"].map((text) => ["cargo", text, "format"]),
  ["cargo", Array(33).fill("1").join(), "length"],
])("rejects case %# in %s", (dialect, text, reason) => {
  expectIssue(TYPES[dialect], text, "invalid_semver_range", { reason });
});

test("the longest ranges are taken", () => {
  expectValue(TYPES.npm, "1 || ".repeat(204).concat("1000"));
  expectValue(TYPES.cargo, Array(32).fill("1").join());
});

test("a range of one dialect is no value of the other", () => {
  const [npm, cargo] = [TYPES.npm.parseOrThrow("1.2.3"), TYPES.cargo.parseOrThrow("1.2.3")];
  expect([TYPES.npm.is(cargo), TYPES.cargo.is(npm)]).toEqual([false, false]);
  expect(npm).not.toStrictEqual(cargo);
  expect(() => semverRange({ dialect: "maven" })).toThrow(DefinitionError);
});

test.each(["1.2.3", undefined])("matches throws for %j instead of giving false", (input) => {
  expect(() => TYPES.npm.parseOrThrow("*").matches(input)).toThrow(TypeError);
});

const OPERATORS = ["", "=", "<", "<=", ">", ">= ", "~", "^", "^ "];
const listOf = (items, separator) => fc.array(items, { minLength: 1, maxLength: 2 }).map((all) => all.join(separator));
const npmPartials = joined(["", "", "v"], fc.oneof(partials, partials, fc.constantFrom("*", "x.x")));
const npmSets = fc.oneof(
  listOf(joined([...OPERATORS, "~> "], npmPartials), " "),
  joined(npmPartials, [" - "], npmPartials),
);
const npmRanges = listOf(npmSets, " || ");
const cargoRanges = listOf(joined(OPERATORS, partials), ", ");
const someVersions = fc.array(versions, { minLength: 10 });

test("every npm range that is taken means what it does to the semver package", () => {
  const ranges = fc.oneof(npmRanges, nearly(npmRanges)).filter(TYPES.npm.accepts);
  check(fc.tuple(ranges, someVersions), ([text, candidates]) => {
    const range = TYPES.npm.parseOrThrow(text);
    for (const one of candidates) expect(range.matches(version(one))).toBe(reference.satisfies(one, text));
  });
});

test("for releases, a Cargo requirement means what its npm spelling does", () => {
  check(fc.tuple(cargoRanges, someVersions), ([text, candidates]) => {
    const range = TYPES.cargo.parseOrThrow(text);
    const spelling = text.split(", ").map((part) => (/^\d[\d.]*($|[-+])/.test(part) ? `^${part}` : part));
    for (const one of candidates.filter((each) => !reference.prerelease(each))) {
      expect(range.matches(version(one))).toBe(reference.satisfies(one, spelling.join(" ")));
    }
  });
});

holdsLaws("npm range", TYPES.npm, npmRanges);
holdsLaws("Cargo range", TYPES.cargo, cargoRanges);
rejectsPadding("npm range", TYPES.npm, npmRanges);
rejectsPadding("Cargo range", TYPES.cargo, cargoRanges);
