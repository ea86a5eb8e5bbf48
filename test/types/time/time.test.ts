import { expect, test } from "vitest";
import { DefinitionError, Disallow, Must, time } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";
import { times } from "./arbitraries.js";

test.each([
  ["09:05", "09:05:00", { hour: 9, minute: 5, second: 0, nanosecond: 0, offsetMinutes: undefined }],
  ["23:59:59.120z", "23:59:59.120Z", { second: 59, nanosecond: 120_000_000, offsetMinutes: 0 }],
  ["00:00:00.9999999999", "00:00:00.9999999999", { second: 0, nanosecond: 999_999_999 }],
  ["09:05:07-00:00", "09:05:07-00:00", { offsetMinutes: 0 }],
  ["09:05:07-00:30", "09:05:07-00:30", { offsetMinutes: -30 }],
  ["09:05:07+23:59", "09:05:07+23:59", { offsetMinutes: 1439 }],
  ["23:59:60", "23:59:60", { second: 60 }],
  ["00:29:60+00:30", "00:29:60+00:30", { second: 60 }],
  ["15:59:60.5-08:00", "15:59:60.5-08:00", { second: 60 }],
])("reads %j", (input, text, parts) => {
  expect(expectValue(time(), input, text)).toMatchObject(parts);
});

test.each([
  ["9:05", "format"],
  ["09:05.5", "format"],
  ["09:05:07.", "format"],
  ["09:05:07,5", "format"],
  ["09:05:07+0100", "format"],
  ["24:00", "hour"],
  ["12:60", "minute"],
  ["23:59:61Z", "second"],
  ["12:00:60", "leap_second"],
  ["23:59:60+01:00", "leap_second"],
  ["09:05Z", "seconds_missing"],
  ["09:05-01:00", "seconds_missing"],
  ["09:05:07+24:00", "offset"],
  ["09:05:07+00:60", "offset"],
])("rejects %j for its %s", (input, reason) => {
  expectIssue(time(), input, "invalid_time", { reason });
});

test("a time has at most 1,024 characters", () => {
  expectValue(time(), "09:05:07.".padEnd(1024, "1"));
  expectIssue(time(), "09:05:07.".padEnd(1025, "1"), "invalid_time", { reason: "length" });
});

test.each([
  [{ offset: Must }, "09:00:00Z", "09:00:00", "offset_required"],
  [{ offset: Disallow }, "09:00:00", "09:00:00Z", "offset_disallowed"],
  [{ min: "09:00" }, "09:00:00.0", "08:59:59.9999999999", "too_small"],
  [{ max: "09:00:00Z" }, "10:00:00+01:00", "08:30:00-01:00", "too_big"],
  [{ min: "09:00" }, "10:00", "10:00:00Z", "offset_disallowed"],
  [{ min: "09:00:00Z" }, "10:00:00Z", "10:00", "offset_required"],
])("%o takes %j and rejects %j", (options, good, bad, code) => {
  expectValue(time(options), good);
  expectIssue(time(options), bad, code);
});

test("the definition has the policy that bounds imply", () => {
  expect(time({ min: "09:00" }).definition.options).toEqual({ min: "09:00", offset: Disallow });
});

test.each([
  { min: "25:00" },
  { min: "22:00", max: "06:00" },
  { min: "09:00", max: "17:00:00Z" },
  { min: "09:00", offset: Must },
  { max: "09:00:00Z", offset: Disallow },
])("%o is no definition", (options) => {
  expect(() => time(options)).toThrow(DefinitionError);
});

test("offsets do not wrap around midnight", () => {
  const [early, late] = ["00:30:00+01:00", "00:00:00Z"].map(time().parseOrThrow);
  expect(early.compare(late)).toBe(-1);
});

holdsLaws("time", time(), times);
rejectsPadding("time", time(), times);
