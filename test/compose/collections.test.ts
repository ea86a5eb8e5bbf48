import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  array,
  choice,
  DefinitionError,
  Disallow,
  domain,
  integer,
  object,
  record,
  set,
  string,
  tuple,
  unknown,
  uuid,
} from "../../src/index.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";
import { holdsLaws } from "../support/laws.js";

holdsLaws("array", array(integer(), { max: 5 }), fc.array(fc.integer(), { maxLength: 5 }));
holdsLaws("set", set(string()), fc.uniqueArray(fc.string()));
holdsLaws("tuple", tuple([string(), integer()]), fc.tuple(fc.string(), fc.integer()));
holdsLaws("record", record(string(), integer()), fc.dictionary(fc.string(), fc.integer()));

test.each([
  [array(integer(), { min: 2 }), [1], "too_short", { min: 2, unit: "item" }, "must have at least 2 items"],
  [set(integer(), { max: 1 }), [1, 2], "too_long", { max: 1, unit: "item" }, "must have at most 1 item"],
  [tuple([integer(), integer()]), [1], "too_short", { min: 2 }, "must have at least 2 items"],
  [tuple([integer()]), [1, 2], "too_long", { max: 1 }, "must have at most 1 item"],
  [record(string(), integer(), { min: 2 }), { a: 1 }, "too_short", { unit: "entry" }, "must have at least 2 entries"],
  [array(integer()), new Set(), "wrong_type", {}, "must be a list"],
  [set(integer()), Object.create(Set.prototype), "wrong_type", {}, "must be a list"],
  [tuple([]), {}, "wrong_type", {}, "must be a list"],
  [record(string(), integer()), [], "wrong_type", {}, "must be an object"],
])("row %#: the count and the kind are checked", (type, input, code, params, message) => {
  expect(expectIssue(type, input, code, params).message).toBe(message);
  expect(type.is(input)).toBe(false);
});

test("a wrong count does not hide the items' issues", () => {
  expect(summary(array(integer(), { max: 1 }).parse(["x", 1]))).toEqual(["too_long", "invalid_integer at 0"]);
  expect(summary(tuple([integer(), integer()]).parse(["x"]))).toEqual(["too_short", "invalid_integer at 0"]);
});

test("a hole is not skipped", () => {
  expectIssue(array(integer()), Array(1), "wrong_type");
  expect(array(integer()).is(Array(1))).toBe(false);
});

describe("uniqueness compares parsed values", () => {
  test.each([
    [integer(), [1, "1"]],
    [domain(), ["a.example", "A.example"]],
    [
      object({ x: integer(), y: integer() }),
      [
        { x: 1, y: 2 },
        { y: 2, x: "1" },
      ],
    ],
    [
      set(integer()),
      [
        [1, 2],
        [2, 1],
      ],
    ],
    [unknown(), [new Map([[1, [2]]]), new Map([[1, [2]]])]],
    [unknown(), [Uint8Array.of(1), Uint8Array.of(1)]],
    [unknown(), [new Date(5), new Date(5)]],
  ])("row %#: the later of two equal items is rejected", (item, input) => {
    expect(expectIssue(set(item), input, "duplicate", { first: 0 }).path).toEqual([1]);
  });

  test("values that only look alike differ", () => {
    const input = [1, "1", 1n, [1], ["1"], { 0: 1 }, new Set([1]), Uint8Array.of(1), null, "null", [], {}, /a/, /b/];
    expect(array(unknown(), { unique: true }).accepts(input)).toBe(true);
  });

  test("is() holds it too", () => {
    expect(
      [
        [1, 2],
        [1, 1],
      ].map(array(integer(), { unique: true }).is),
    ).toEqual([true, false]);
  });

  test("a cyclic item cannot be compared", () => {
    const loop = [];
    loop.push(loop, loop);
    expectIssue(set(unknown()), [loop], "too_deep");
  });
});

describe("record keys", () => {
  const ID = "3f2b8c1e-7a4d-4e9b-9c55-0d6e1f2a3b4c";

  test("take their type's spelling, and may not collide in it", () => {
    const type = record(uuid(), integer());
    expectValue(type, { [ID.toUpperCase()]: "1" }, { [ID]: 1 });
    expectIssue(type, { [ID]: 1, [ID.toUpperCase()]: 2 }, "duplicate");
    expect(type.is({ [ID.toUpperCase()]: 1 })).toBe(false);
    expect(summary(type.parse({ x: "y" }))).toEqual(["invalid_uuid at x", "invalid_integer at x"]);
  });

  test("are read by spelling", () => {
    expectValue(record(integer({ fromText: Disallow }), string()), { "+1": "a" }, { 1: "a" });
    expectValue(record(choice([1, 2]), string()), { 2: "a" }, { 2: "a" });
    expectValue(record(domain(), string()), { "A.example": "a" }, { "a.example": "a" });
  });
});

test.each([
  () => array(string(), { min: 2, max: 1 }),
  () => set(string(), { min: 0.5 }),
  () => tuple(string()),
  () => record(array(string()), string()),
])("%s is a DefinitionError", (make) => {
  expect(make).toThrow(DefinitionError);
});
