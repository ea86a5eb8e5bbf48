import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { ulid } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";

const type = ulid();
const spellings = fc.mixedCase(fc.ulid());

holdsLaws("ulid", type, spellings);
rejectsPadding("ulid", type, spellings);
afterEach(() => vi.restoreAllMocks());

test.each([
  ["0".repeat(26), 0],
  [`000000001a${"z".repeat(16)}`, 42],
  [`7${"Z".repeat(25)}`, 2 ** 48 - 1],
])("reads %s and its time", (text, time) => {
  expect(type.timeOf(expectValue(type, text, text.toUpperCase()))).toEqual(new Date(time));
});

test.each([
  ["0".repeat(25), "length"],
  ["0".repeat(27), "length"],
  ["8".padEnd(26, "0"), "overflow"],
  ...[..."ILOUilou-\u017f\u212a"].map((char) => [char.padStart(26, "0"), "character"]),
])("%j is invalid for its %s", (text, reason) => {
  expectIssue(type, text, "invalid_ulid", { reason });
});

test("takes what the grammar takes", () => {
  const isUlid = (text) => /^[0-7][\dA-Za-z]{25}$/.test(text) && !/[ilou]/i.test(text);
  check(nearly(spellings), (text) => expect(type.accepts(text)).toBe(isUlid(text)), 1000);
});

test("generates values that hold the time, and ascend while the clock stands still or goes back", () => {
  const now = Date.now() + 5;
  const clock = vi.spyOn(Date, "now").mockReturnValue(now);
  const values = Array.from({ length: 100 }, type.generate);
  clock.mockReturnValue(0);
  values.push(type.generate());
  clock.mockReturnValue(now + 1);
  values.push(type.generate());
  expect(values).toEqual([...new Set(values)].filter(type.is).sort());
  expect(values.slice(-2).map(type.timeOf)).toEqual([new Date(now), new Date(now + 1)]);
});
