import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Allow, DefinitionError, Disallow, dateTime, duration, time } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, rejectsPadding } from "../../support/laws.js";

describe("shortForms", () => {
  const [Stamp, Clock] = [dateTime({ shortForms: Allow }), time({ shortForms: Allow })];
  const SHORT = [
    ["00:00:00+00", "00:00:00+00:00"],
    ["10:00:00.5+0530", "10:00:00.5+05:30"],
    ["10:15z", "10:15:00Z"],
    ["10:15-03", "10:15:00-03:00"],
    ["10:15+01:00", "10:15:00+01:00"],
    ["15:59:60-08", "15:59:60-08:00"],
  ];

  test.each(SHORT)("reads %s as %s, and only when asked", (short, full) => {
    expectValue(Clock, short, full);
    expectValue(Stamp, `2024-01-01 ${short}`, `2024-01-01T${full}`);
    expectIssue(time(), short, "invalid_time");
    expectIssue(dateTime({ shortForms: Disallow }), `2024-01-01 ${short}`, "invalid_date_time");
  });

  test.each([
    ["10:00:00+24", "offset"],
    ["10:00:00+0560", "offset"],
    ["10:00:00+5", "format"],
    ["10:00:00+053", "format"],
    ["10:00:00+05:", "format"],
    ["10:00:00+05:30:15", "format"],
    ["10:15.5Z", "format"],
    ["10Z", "format"],
    ["24:00Z", "hour"],
    ["23:59:60+01", "leap_second"],
    [`10:00:00.${"0".repeat(1012)}+01`, "length"],
    ["1".repeat(1025), "length"],
  ])("rejects row %# for its %s", (text, reason) => {
    expectIssue(Clock, text, "invalid_time", { reason });
    expectIssue(Stamp, `2024-01-01T${text}`, "invalid_date_time", { reason });
  });

  test("holds for bounds, and leaves the policy on offsets alone", () => {
    expectIssue(time({ shortForms: Allow, min: "10:00+01" }), "08:59Z", "too_small", { min: "10:00+01" });
    expectIssue(Stamp, "2024-01-01T10:15", "offset_required");
    expectIssue(time({ shortForms: Allow, offset: Disallow }), "10:15+01", "offset_disallowed");
  });

  const texts = fc.constantFrom(...SHORT.flat()).map((text) => `2024-02-29t${text}`);
  holdsLaws("shortForms", Stamp, texts);
  rejectsPadding("shortForms", Stamp, texts);
});

describe("zoneName", () => {
  const Zoned = dateTime({ zoneName: Allow });
  const ZONED = [
    ["2025-07-04T10:00:00+02:00[Europe/Paris]", "Europe/Paris"],
    ["2025-01-04T10:00:00.5+01:00[!Europe/Paris]", "Europe/Paris"],
    ["2025-07-04T10:00:00Z[Asia/Kolkata]", "Asia/Kolkata"],
    ["2025-07-04T10:00:00+00:00[UTC]", "UTC"],
    ["2025-01-04T10:00:00-03:30[America/St_Johns]", "America/St_Johns"],
    ["2025-10-26T02:30:00+02:00[Europe/Paris]", "Europe/Paris"],
    ["2025-10-26T02:30:00+01:00[Europe/Paris]", "Europe/Paris"],
    ["1900-01-01T00:00:00+00:09[Europe/Paris]", "Europe/Paris"],
    ["2025-07-04T10:00:00+02:00", undefined],
  ];

  test.each(ZONED)("keeps %s", (text, zoneName) => {
    expect(expectValue(Zoned, text, text).zoneName).toBe(zoneName);
  });

  test.each([
    ["2025-07-04T10:00:00+01:00[Europe/Paris]", { reason: "offset", hint: "zone_mismatch" }],
    ["2025-03-30T02:30:00+01:00[Europe/Paris]", { hint: "zone_mismatch" }],
    ["2025-03-30T02:30:00+02:00[Europe/Paris]", { hint: "zone_mismatch" }],
    ["2025-07-04T10:00:00+00:00[Europe/Paris]", { hint: "zone_mismatch" }],
    ["2025-07-04T10:00:00Z[Mars/Olympus]", { reason: "format", hint: "zone_unknown" }],
    ["2025-07-04T10:00:00+02:00[+02:00]", { hint: "zone_unknown" }],
    ["2025-07-04T10:00:00Z[]", { hint: "zone_unknown" }],
    ["2025-07-04T10:00:00[Europe/Paris]", { hint: "zone_without_offset" }],
    ["2025-07-04T10:00:00Z[UTC][u-ca=iso8601]", { reason: "format" }],
    ["2025-07-04T10:00:00Z[UTC", { reason: "format" }],
    ["2025-02-30T10:00:00Z[UTC]", { reason: "day" }],
    [`2025-07-04T10:00:00.${"0".repeat(1000)}Z[UTC]`, { reason: "length" }],
  ])("rejects row %#", (text, params) => {
    expectIssue(Zoned, text, "invalid_date_time", params);
  });

  test("the zone changes no other part, no order and no bound", () => {
    const value = Zoned.parseOrThrow("2025-07-04 10:00:00.25+02:00[Europe/Paris]");
    expect([value.nanosecond, value.offsetMinutes]).toEqual([250_000_000, 120]);
    expect(value.toDate().toISOString()).toBe("2025-07-04T08:00:00.250Z");
    expect(value.compare(dateTime().parseOrThrow("2025-07-04T08:00:00.250Z"))).toBe(0);
    expectIssue(dateTime({ zoneName: Allow, max: value.text }), "2025-07-04T08:00:01Z[UTC]", "too_big");
    expect(dateTime().is(value)).toBe(false);
  });

  test("reads what Java writes, with shortForms", () => {
    const Java = dateTime({ zoneName: Allow, shortForms: Allow });
    expectValue(Java, "2025-07-04T10:15+02:00[Europe/Paris]", "2025-07-04T10:15:00+02:00[Europe/Paris]");
  });

  test("is no option of time", () => {
    expect(() => time({ zoneName: Allow })).toThrow(DefinitionError);
  });

  holdsLaws("zoneName", Zoned, fc.constantFrom(...ZONED.map(([text]) => text)));
});

describe("a negative duration", () => {
  const Shift = duration({ negative: Allow });

  test.each([
    ["-90s", "-PT90S", -90_000],
    ["-1h 30m", "-PT1H30M", -5_400_000],
    ["-p1,5d", "-P1.5D", -129_600_000],
    ["-500us", "-PT0.0005S", -0.5],
    ["-0s", "PT0S", 0],
    ["2s", "PT2S", 2000],
  ])("%s is %s", (text, wire, milliseconds) => {
    expect(expectValue(Shift, text, wire).toMilliseconds()).toBe(milliseconds);
  });

  test.each(["+1s", "--1s", "−1s", "- 1s", "-", "PT-1S", "1h -30m"])("%s is rejected", (text) => {
    expectIssue(Shift, text, "invalid_duration");
  });

  test("has negative parts, an order and bounds", () => {
    expect(Shift.parseOrThrow("-1.5h")).toMatchObject({ days: 0, hours: -1, minutes: -30, seconds: 0 });
    expect(Shift.parseOrThrow("-2h").compare(Shift.parseOrThrow("-1h"))).toBe(-1);
    expectIssue(duration({ negative: Allow, min: "-1h" }), "-61m", "too_small", { min: "-1h" });
    expectIssue(duration({ negative: Allow, max: "1h" }), "-P1M", "invalid_duration", { reason: "calendar_unit" });
    expect(() => Shift.parseOrThrow("-P999999999999D").toMilliseconds()).toThrow(RangeError);
    expect(() => duration({ min: "-1h" })).toThrow(DefinitionError);
    expect(duration().is(Shift.parseOrThrow("-1s"))).toBe(false);
  });
});

describe("a duration in words", () => {
  const Wait = duration({ words: Allow });
  const WORDS = [
    ["2 days", "P2D"],
    ["10min", "PT10M"],
    ["1 hour 30 minutes", "PT1H30M"],
    ["1 Hour, 30 Mins, and 5 secs", "PT1H30M5S"],
    ["1hr and 5 s", "PT1H5S"],
    ["1 year 2 months 3 weeks", "P1Y2M3W"],
    ["1y6mo", "P1Y6M"],
    ["1.5 hours", "PT1.5H"],
    ["250 milliseconds 1 µs 1 nanosecond", "PT0.250001001S"],
    ["0", "PT0S"],
  ];

  test.each(WORDS)("%s is %s, and only when asked", (text, wire) => {
    expectValue(Wait, text, wire);
    expectIssue(duration(), text, "invalid_duration", { reason: "format" });
  });

  test.each([
    ["30", "format"],
    ["", "format"],
    ["1 M", "format"],
    ["30 minutes 1 hour", "format"],
    ["1 day 1 day", "format"],
    ["1,500 ms", "format"],
    ["2 days ago", "format"],
    ["1 day and", "format"],
    ["2 fortnights", "format"],
    ["1.5 months", "fraction"],
    ["1.5 hours 2 minutes", "fraction"],
    ["0.5 nanoseconds", "precision"],
    ["-2 days", "sign"],
  ])("%j is rejected for its %s", (text, reason) => {
    expectIssue(Wait, text, "invalid_duration", { reason });
  });

  test("holds for bounds, and beside negative", () => {
    expectIssue(duration({ words: Allow, max: "1 day" }), "25 hours", "too_big", { max: "1 day" });
    expectValue(duration({ words: Allow, negative: Allow }), "-2 days", "-P2D");
  });

  test("means what the short form does", () => {
    check(fc.tuple(fc.nat(), fc.nat(), fc.nat()), ([days, minutes, ms]) => {
      const short = duration().parse(`${days}d${minutes}m${ms}ms`);
      expect(Wait.parse(`${days} days ${minutes}min ${ms} msec`)).toStrictEqual(short);
    });
  });

  const texts = fc.constantFrom(...WORDS.flat());
  holdsLaws(
    "words",
    duration({ words: Allow, negative: Allow }),
    fc.oneof(
      texts,
      texts.map((text) => `-${text}`),
    ),
  );
  rejectsPadding("words", Wait, texts);
});
