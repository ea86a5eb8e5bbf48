import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Allow, DefinitionError, Disallow, dateTime, Must } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";
import { dateTimes } from "./arbitraries.js";

const read = dateTime({ offset: Allow }).parseOrThrow;

test("the parts are as written", () => {
  const value = expectValue(dateTime(), "2024-02-29T23:30:15.123456789012+05:45");
  expect(value).toMatchObject({ year: 2024, month: 2, day: 29, hour: 23, minute: 30, second: 15 });
  expect(value).toMatchObject({ nanosecond: 123_456_789, offsetMinutes: 345 });
});

test.each([
  ["2024-01-05 10:00:00z", "2024-01-05T10:00:00Z"],
  ["2024-01-05t10:00", "2024-01-05T10:00:00"],
  ["2024-01-05T10:00:00.500+00:00", "2024-01-05T10:00:00.500+00:00"],
  [new Date(0), "1970-01-01T00:00:00.000Z"],
  [runInNewContext("new Date(1)"), "1970-01-01T00:00:00.001Z"],
  [Object.assign(new Date(2), { toISOString: () => "" }), "1970-01-01T00:00:00.002Z"],
])("reads %j", (input, text) => {
  expectValue(dateTime({ offset: Allow }), input, text);
});

test.each([
  ["2024-01-05", "format"],
  ["2024-01-05\t10:00:00Z", "format"],
  [new Date(Number.NaN), "format"],
  [new Date("+010000-01-01T00:00:00Z"), "format"],
  ["2023-02-29T10:00:00Z", "day"],
  ["2024-01-05T10:00Z", "seconds_missing"],
  ["1998-12-31T23:58:60Z", "leap_second"],
  [`${"2024-01-05T10:00:00.".padEnd(1024, "1")}Z`, "length"],
])("rejects case %#", (input, reason) => {
  expectIssue(dateTime(), input, "invalid_date_time", { reason });
});

test.each([0, Object.create(Date.prototype), { [Symbol.toStringTag]: "Date", getTime: () => 0 }])(
  "only a real Date is read: case %#",
  (input) => {
    expectIssue(dateTime(), input, "wrong_type");
  },
);

test("an offset is needed by default, in bounds too", () => {
  expectIssue(dateTime(), "2024-01-05T10:00", "offset_required");
  expect(() => dateTime({ min: "2024-01-05T10:00:00" })).toThrow(DefinitionError);
});

test("without an offset there is no instant", () => {
  const local = read("2024-01-05T10:00");
  expect(() => local.toDate()).toThrow(RangeError);
  expect(() => local.compare(read("2024-01-05T10:00:00Z"))).toThrow(RangeError);
  expect(local.compare(read("2024-01-04T11:00"))).toBe(1);
});

test.each([
  ["2024-01-01T00:00:00.10Z", "2023-12-31T23:00:00.1-01:00", 0],
  ["2024-01-01T00:00:00Z", "2024-01-01T00:00:00.000000000001Z", -1],
  ["2016-12-31T23:59:60.9Z", "2017-01-01T00:00:00Z", -1],
  ["2017-01-01T00:59:60+01:00", "2016-12-31T23:59:59.999Z", 1],
])("%s against %s is %i", (one, other, order) => {
  expect(read(one).compare(read(other))).toBe(order);
});

test.each([
  ["2016-12-31T23:59:60.5Z", "2016-12-31T23:59:59.999Z"],
  ["1969-12-31T23:59:59.9999Z", "1969-12-31T23:59:59.999Z"],
])("toDate of %s is the last Date not after it", (input, expected) => {
  expect(read(input).toDate().toISOString()).toBe(expected);
});

test("instants and their order agree with Date", () => {
  check(fc.tuple(dateTimes, dateTimes), ([one, other]) => {
    expect(read(one).toDate().getTime()).toBe(Date.parse(one));
    for (const text of [other, one.slice(0, 10) + other.slice(10)]) {
      expect(read(one).compare(read(text))).toBe(Math.sign(Date.parse(one) - Date.parse(text)));
    }
  });
});

test.each([Allow, Must, Disallow])("under %s, the short path agrees with the one that a space takes", (offset) => {
  const type = dateTime({ offset });
  const texts = fc.oneof(
    dateTimes,
    dateTimes.map((text) => text.slice(0, 19)),
  );
  check(fc.oneof(texts, nearly(texts)), (text) => {
    expect(type.parse(text)).toStrictEqual(type.parse(text.replace("T", " ")));
  });
});

holdsLaws("dateTime", dateTime(), dateTimes);
rejectsPadding("dateTime", dateTime(), dateTimes);
