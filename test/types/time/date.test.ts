import fc from "fast-check";
import { expect, test } from "vitest";
import { DefinitionError, date, dateTime } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";
import { dates, pad } from "./arbitraries.js";

test("a date has its parts", () => {
  expect(expectValue(date(), "0099-12-31", "0099-12-31")).toMatchObject({ year: 99, month: 12, day: 31 });
});

test.each([
  ["2024-1-05", { reason: "format" }],
  ["20240105", { reason: "format" }],
  ["２０２４-01-05", { reason: "format" }],
  ["2024-01-05T00:00:00Z", { reason: "format" }],
  ["2024-00-01", { reason: "month" }],
  ["2024-13-01", { reason: "month" }],
  ["2024-04-31", { reason: "day", year: 2024, month: 4, day: 31 }],
])("rejects %j", (input, params) => {
  expectIssue(date(), input, "invalid_date", params);
});

test("a missing day is named", () => {
  expect(date().parse("2023-02-29").error.message).toBe("February 2023 has no day 29");
});

test("a Date is no date, since its day depends on a time zone", () => {
  expectIssue(date(), new Date(0), "wrong_type");
});

test.each([0, 4, 100, 1900, 2000, 2023, 2024, 9999])("the days of the year %i are those that Date has", (year) => {
  const [day, instant] = [date(), dateTime()];
  for (let month = 0; month <= 13; month++) {
    for (let number = 0; number <= 32; number++) {
      const text = `${pad(year, 4)}-${pad(month)}-${pad(number)}`;
      const exists = new Date(text).toJSON()?.startsWith(text) ?? false;
      expect([day.accepts(text), instant.accepts(`${text}T00:00:00Z`)]).toEqual([exists, exists]);
    }
  }
});

test("bounds are inclusive", () => {
  const type = date({ min: "2024-01-01", max: "2024-12-31" });
  expectValue(type, "2024-01-01");
  expectValue(type, "2024-12-31");
  expectIssue(type, "2023-12-31", "too_small", { min: "2024-01-01", temporal: true });
  expectIssue(type, "2025-01-01", "too_big", { max: "2024-12-31", temporal: true });
  expectIssue(type, "2025-01-32", "invalid_date");
});

test.each([{ min: "2023-02-29" }, { max: new Date(0) }, { min: "2024-01-02", max: "2024-01-01" }, { offset: "must" }])(
  "%o is no definition",
  (options) => {
    expect(() => date(options)).toThrow(DefinitionError);
  },
);

holdsLaws("date", date(), dates);
holdsLaws("date with a bound", date({ min: "0000-01-01" }), fc.constantFrom("0000-01-01", "2024-02-29"));
rejectsPadding("date", date(), dates);
