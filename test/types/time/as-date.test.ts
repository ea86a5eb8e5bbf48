import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromCsv, toCsv } from "../../../src/csv.js";
import * as p from "../../../src/index.js";
import { toJsonSchema } from "../../../src/schema.js";
import { arbitrary } from "../../../src/testing.js";
import { fromToml, toToml } from "../../../src/toml.js";
import { fromYaml, toYaml } from "../../../src/yaml.js";
import { expectIssue, expectValue, summary } from "../../support/expect.js";
import { holdsLaws } from "../../support/laws.js";

const [Instant, Day, Epoch] = [p.dateTime(), p.date(), p.unixTime()].map((type) => p.asDate(type));
const Either = p.asDate(p.union([p.date({ min: "2000-01-01" }), p.unixTime()]));

test.each([
  [Instant, "1970-01-01T01:00:01.0019+01:00", 1001, "1970-01-01T00:00:01.001Z"],
  [Instant, "1969-12-31T23:59:59.9999Z", -1, "1969-12-31T23:59:59.999Z"],
  [Instant, runInNewContext("new Date(0)"), 0, "1970-01-01T00:00:00.000Z"],
  [Instant, p.dateTime().parseOrThrow("1970-01-01T00:00:02Z"), 2000, "1970-01-01T00:00:02.000Z"],
  [
    p.asDate(p.dateTime({ zoneName: p.Allow })),
    "1970-01-01T01:00:00+01:00[Europe/Paris]",
    0,
    "1970-01-01T00:00:00.000Z",
  ],
  [Day, "1970-01-02", 86_400_000, "1970-01-02"],
  [Day, "0001-01-01", -62_135_596_800_000, "0001-01-01"],
  [Day, new Date(-86_400_000), -86_400_000, "1969-12-31"],
  [Epoch, 5, 5000, 5],
  [Epoch, new Date(5000), 5000, 5],
  [p.asDate(p.unixTime({ unit: "milliseconds" })), "5", 5, 5],
  [p.asDate(p.trimmed(p.date())), " 1970-01-01 ", 0, "1970-01-01"],
  [p.asDate(p.withDefault(p.date(), "1970-01-01")), undefined, 0, "1970-01-01"],
  [Either, 946_684_800, 946_684_800_000, "2000-01-01"],
  [Either, new Date(0), 0, 0],
])("reads row %#", (type, input, instant, wire) => {
  const value = expectValue(type, input, wire);
  expect(value).toStrictEqual(new Date(instant));
  expect(value).not.toBe(input);
});

test.each([
  [Instant, "2024-05-01T10:00", "offset_required"],
  [Instant, new Date(NaN), "invalid_date_time"],
  [Instant, new Date(8e15), "invalid_date_time"],
  [Instant, "0000-01-01T00:00:00+01:00", "invalid_date_time"],
  [Instant, 0, "wrong_type"],
  [Day, new Date(1), "invalid_date"],
  [Day, new Date(NaN), "invalid_date"],
  [Epoch, new Date(1), "invalid_unix_time"],
  [Epoch, new Date(NaN), "invalid_unix_time"],
  [Epoch, new Date(8e15), "invalid_unix_time"],
  [p.asDate(p.date({ min: "2000-01-01" })), new Date(0), "too_small"],
  [p.asDate(p.refine(p.date(), ({ day }) => day > 1)), new Date(0), "custom"],
])("rejects row %#", (type, input, code) => {
  expectIssue(type, input, code);
  expect(type.is(input)).toBe(false);
});

test.each([p.string(), p.time(), p.dateTime({ offset: p.Allow }), p.array(p.date()), p.union([p.date(), p.integer()])])(
  "row %# has no Date",
  (type) => {
    expect(() => p.asDate(type)).toThrow(p.DefinitionError);
  },
);

test.each([
  [
    "2024-01-01T00:00:00.0005Z",
    "2024-01-01T01:00:00.0007+01:00",
    "2024-01-01T00:00:00.0015Z",
    "2024-01-01T00:00:00.001Z",
  ],
  ["2016-12-31T23:59:60Z", "2016-12-31T23:59:60.5Z", "2017-01-01T00:00:00.0001Z", "2017-01-01T00:00:00.000Z"],
])("no Date is cut to below the bound %s", (min, cutBelow, cutAbove, wire) => {
  for (const type of [p.dateTime({ min }), p.nullable(p.dateTime({ min }))].map((inner) => p.asDate(inner))) {
    expectIssue(type, min, "too_small");
    expectIssue(type, cutBelow, "too_small");
    expectValue(type, cutAbove, wire);
    expect(fc.sample(arbitrary(type), { seed: 1, numRuns: 200 }).filter((value) => !type.is(value))).toEqual([]);
  }
});

test("a model is no value, and null stays null", () => {
  expect(Day.is(p.date().parseOrThrow("2024-01-01"))).toBe(false);
  expectValue(p.asDate(p.nullable(p.date())), null, null);
  expectValue(p.asDate(p.union([p.date(), p.literal(null)])), null, null);
});

test("encode never drops a part of a Date", () => {
  for (const type of [Day, Epoch]) expect(() => type.encode(new Date(1))).toThrow(TypeError);
  expect(() => Instant.encode(new Date(NaN))).toThrow(TypeError);
});

test("dates compare by their instant", () => {
  const twice = ["2024-01-01T01:00:00+01:00", "2024-01-01T00:00:00Z"];
  expect(summary(p.set(Instant).parse(twice))).toEqual(["duplicate at 1"]);
  expect(p.set(Instant).accepts([twice[0], "2024-01-01T00:00:01Z"])).toBe(true);
});

test("strict reaches the type inside, and each default is a Date of its own", () => {
  expect(["5", 5, new Date(5000)].map(p.strict(Epoch).accepts)).toEqual([false, true, true]);
  const Since = p.withDefault(Day, new Date(0));
  expect(Since.parseOrThrow(undefined)).not.toBe(Since.parseOrThrow(undefined));
});

const Row = p.object({ at: Instant, day: Day, epoch: Epoch, until: p.optional(Day) });
const row = { at: new Date(1_714_557_600_250), day: new Date("2024-05-01"), epoch: new Date(5000) };

test.each([
  ["JSON", () => p.fromJson(Row, p.toJson(Row, row)).value],
  ["a query", () => p.fromForm(Row, p.toQuery(Row, row)).value],
  ["YAML", () => fromYaml(Row, toYaml(Row, row)).value],
  ["TOML", () => fromToml(Row, toToml(Row, row)).value],
  ["TOML's own dates", () => fromToml(Row, "at = 2024-05-01T10:00:00.25Z\nday = 2024-05-01\nepoch = 5").value],
  ["CSV", () => fromCsv(Row, toCsv(Row, [row])).value[0]],
  ["a spreadsheet's dates", () => fromCsv(Row, "at,day,epoch\n2024-05-01 10:00:00.25Z,2024/5/1,5").value[0]],
  ["the environment", () => p.fromEnv(Row, { AT: "2024-05-01T10:00:00.25Z", DAY: "2024-05-01", EPOCH: "5" }).value],
])("is read from %s", (_, read) => {
  expect(read()).toEqual(row);
});

test("its JSON Schema is that of the type inside", () => {
  expect(toJsonSchema(Epoch)).toEqual(toJsonSchema(p.unixTime()));
});

const range = { min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true };
holdsLaws(
  "asDate(dateTime)",
  Instant,
  fc.date(range).map((date) => date.toISOString()),
);
holdsLaws(
  "asDate(date)",
  Day,
  fc.date(range).map((date) => date.toISOString().slice(0, 10)),
);
holdsLaws("asDate(unixTime)", Epoch, fc.integer());
