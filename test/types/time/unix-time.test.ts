import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Allow,
  DefinitionError,
  dateTime,
  fromForm,
  fromJson,
  object,
  strict,
  toJson,
  unixTime,
} from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";

const [Seconds, Millis] = [unixTime(), unixTime({ unit: "milliseconds" })];
const at = dateTime({ zoneName: Allow }).parseOrThrow;

test.each([
  [Seconds, 1700000000, 1700000000, "2023-11-14T22:13:20Z"],
  [Seconds, "1700000000", 1700000000, "2023-11-14T22:13:20Z"],
  [Seconds, -1n, -1, "1969-12-31T23:59:59Z"],
  [Seconds, -0, 0, "1970-01-01T00:00:00Z"],
  [Seconds, -62167219200, -62167219200, "0000-01-01T00:00:00Z"],
  [Seconds, 253402300799, 253402300799, "9999-12-31T23:59:59Z"],
  [Seconds, new Date(5000), 5, "1970-01-01T00:00:05Z"],
  [Seconds, at("1970-01-01T01:00:05.0000+01:00[Europe/Paris]"), 5, "1970-01-01T00:00:05Z"],
  [Millis, 1700000000123, 1700000000123, "2023-11-14T22:13:20.123Z"],
  [Millis, -1, -1, "1969-12-31T23:59:59.999Z"],
])("reads row %#", (type, input, wire, text) => {
  expect(expectValue(type, input, wire).text).toBe(text);
});

test.each([
  [Seconds, 1.5, "fraction"],
  [Seconds, "1700000000.5", "fraction"],
  [Seconds, new Date(1), "fraction"],
  [Millis, at("2024-01-01T00:00:00.0001Z"), "fraction"],
  [Millis, at("2016-12-31T23:59:60Z"), "fraction"],
  [Seconds, 253402300800, "range"],
  [Seconds, -62167219201, "range"],
  [Millis, Infinity, "range"],
  [Seconds, NaN, "format"],
  [Seconds, new Date(NaN), "format"],
  [Seconds, "", "format"],
  [Seconds, "1e9", "format"],
])("rejects row %#", (type, input, reason) => {
  expectIssue(type, input, "invalid_unix_time", { reason });
});

test.each([true, null, [1], dateTime({ offset: Allow }).parseOrThrow("2024-01-01T00:00")])(
  "%s is no Unix time",
  (input) => {
    expectIssue(Seconds, input, "wrong_type");
  },
);

test("a bound is a count or a date and time, and is shown as the latter", () => {
  const Recent = unixTime({ min: "1970-01-01T01:00:09.5+01:00", max: 20 });
  expect([9, 10, 20, 21].map(Recent.accepts)).toEqual([false, true, true, false]);
  expectIssue(Recent, 9, "too_small", { min: "1970-01-01T00:00:10Z", temporal: true });
  expectIssue(Recent, 21, "too_big", { max: "1970-01-01T00:00:20Z", temporal: true });
});

test.each([{ unit: "minutes" }, { min: 1.5 }, { min: "2024-01-01" }, { max: 1e15 }, { min: null }, { min: 2, max: 1 }])(
  "%j is no definition",
  (options) => {
    expect(() => unixTime(options)).toThrow(DefinitionError);
  },
);

test("documents are read by their digits, and strict leaves text to forms", () => {
  const Event = object({ at: strict(Seconds) });
  expect(toJson(Event, fromJson(Event, '{"at":1.7e9}').value)).toBe('{"at":1700000000}');
  expect(fromJson(Event, '{"at":1700000000.00000000001}').error.params.reason).toBe("fraction");
  expect(fromJson(Event, '{"at":"5"}').error.code).toBe("wrong_type");
  expect(fromForm(Event, "at=5").value.at.second).toBe(5);
});

test("only its own spelling is a value, but any whole instant encodes", () => {
  const paris = at("1970-01-01T01:00:05+01:00");
  expect([Seconds.is(paris), Seconds.is(5), Seconds.encode(paris)]).toEqual([false, false, 5]);
  expect(() => Seconds.encode(at("2024-01-01T00:00:00.5Z"))).toThrow(TypeError);
});

holdsLaws("seconds", Seconds, fc.integer({ min: -62167219200, max: 253402300799 }));
holdsLaws("milliseconds", Millis, fc.integer({ min: -62167219200000, max: 253402300799999 }));
rejectsPadding("unixTime", Seconds, fc.nat().map(String));
