import fc from "fast-check";
import { expect, test } from "vitest";
import { timeZone } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";

const NAMES = [
  "Asia/Kolkata",
  "Asia/Calcutta",
  "Europe/Kyiv",
  "europe/paris",
  "UTC",
  "CET",
  "EST5EDT",
  "Etc/GMT+5",
  "US/Eastern",
];

test.each(NAMES)("keeps %s as written", (name) => {
  expectValue(timeZone(), name, name);
});

test("takes every zone that the platform lists", () => {
  expect(Intl.supportedValuesOf("timeZone").filter((name) => !timeZone().accepts(name))).toEqual([]);
});

// The platform takes the first five, and a newer one takes offsets.
test.each([
  "IST",
  "bst",
  "PST",
  "SystemV/AST4",
  "US/Pacific-New",
  "+05:30",
  "-08",
  "Z",
  "",
  "Paris",
  "Asia/\u212aolkata",
  "UTC\0",
])("rejects %j", (name) => {
  expectIssue(timeZone(), name, "invalid_time_zone");
});

holdsLaws("timeZone", timeZone(), fc.constantFrom(...NAMES));
rejectsPadding("timeZone", timeZone(), fc.constantFrom(...NAMES));
