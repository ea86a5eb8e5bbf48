import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DefinitionError, duration } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";

const read = duration().parseOrThrow;
const UNITS = "years months weeks days hours minutes seconds milliseconds microseconds nanoseconds".split(" ");

test.each([
  [
    "P1Y2M3W4DT5H6M7S",
    "P1Y2M3W4DT5H6M7S",
    { years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7 },
  ],
  ["pt01h0m", "PT1H0M", { hours: 1 }],
  ["P0D", "P0D", {}],
  ["0ms", "PT0S", {}],
  ["90s", "PT90S", { seconds: 90 }],
  ["1w 2d3h", "P1W2DT3H", { weeks: 1, days: 2, hours: 3 }],
  ["250ms", "PT0.25S", { milliseconds: 250 }],
  ["1s 1500ms", "PT2.5S", { seconds: 2, milliseconds: 500 }],
  ["1ms 2µs 3ns", "PT0.001002003S", { milliseconds: 1, microseconds: 2, nanoseconds: 3 }],
  ["1.5us", "PT0.0000015S", { microseconds: 1, nanoseconds: 500 }],
  ["PT1,50H", "PT1.5H", { hours: 1, minutes: 30 }],
  ["0.5w", "P0.5W", { days: 3, hours: 12 }],
  ["PT9007199254740991S", "PT9007199254740991S", { seconds: Number.MAX_SAFE_INTEGER }],
])("reads %j as %j", (input, text, parts) => {
  const value = expectValue(duration(), input, text);
  expect(UNITS.map((unit) => value[unit])).toEqual(UNITS.map((unit) => parts[unit] ?? 0));
  deepStrictEqual(value, read(text));
});

test.each([
  ...["", "P", "PT", "P1DT", "P1H", "PT1S1M", "PT.5S", "90", "1 s", "1M", "1y", "1s 1s", "1m 1h", "1,500ms"].map(
    (input) => [input, "format"],
  ),
  ["-PT1S", "sign"],
  ["+1s", "sign"],
  ["PT1.5H1M", "fraction"],
  ["P0.5Y", "fraction"],
  ["P1.5M", "fraction"],
  ["PT0.0000000001S", "precision"],
  ["0.5ns", "precision"],
  ["P9007199254740992D", "range"],
  ["9007199254740991s 1000ms", "range"],
])("rejects %j for its %s", (input, reason) => {
  expectIssue(duration(), input, "invalid_duration", { reason });
});

test("a duration has at most 1,024 characters", () => {
  expectValue(duration(), "1s".padStart(1024, "0"), "PT1S");
  expectIssue(duration(), "1s".padStart(1025, "0"), "invalid_duration", { reason: "length" });
});

test.each([
  ["P0Y1W1DT1H1M1.005S", 694_861_005],
  ["1500us", 1.5],
  ["9007199254740991ms", Number.MAX_SAFE_INTEGER],
])("%s is %d ms", (input, milliseconds) => {
  expect(read(input).toMilliseconds()).toBe(milliseconds);
});

test.each(["P1Y", "P1M", "9007199254740992ms"])("%s has no number of milliseconds", (input) => {
  expect(() => read(input).toMilliseconds()).toThrow(RangeError);
});

test("bounds are exact and reject years and months", () => {
  const type = duration({ min: "1s", max: "PT1M" });
  expectValue(type, "1000ms");
  expectValue(type, "60s");
  expectIssue(type, "999999999ns", "too_small", { min: "1s" });
  expectIssue(type, "1m 1ns", "too_big", { max: "PT1M" });
  expectIssue(type, "P1M", "invalid_duration", { reason: "calendar_unit" });
  expectIssue(type, "soon", "invalid_duration", { reason: "format" });
});

test.each([{ max: "P1Y" }, { min: 1000 }, { min: "61s", max: "1m" }])("%o is no definition", (options) => {
  expect(() => duration(options)).toThrow(DefinitionError);
});

const texts = fc.oneof(
  fc.stringMatching(/^P(\d{1,3}Y)?(\d{1,3}M)?\d{1,3}D(T(\d{1,3}H)?\d{1,3}(\.\d{1,9})?[MS])?$/),
  fc.stringMatching(/^(\d{1,3}d ?)?(\d{1,3}h ?)?\d{1,6}(\.\d{1,3})?(m|s|ms|us)$/),
);
holdsLaws("duration", duration(), texts);
rejectsPadding("duration", duration(), texts);

test("compares with a duration that is known only by its text, as one from another copy of the package is", () => {
  const minute = duration().parseOrThrow("1m");
  expect(minute.compare({ text: "PT61S" })).toBe(-1);
  expect(() => minute.compare({})).toThrow(TypeError);
});
