import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromCsv, toCsv } from "../../src/csv.js";
import * as p from "../../src/index.js";
import { check } from "../support/laws.js";
import { randomType, randomTypeAndValue } from "../support/random-type.js";

test("a value of any type is one, matches its twin, and is the same under strict", () => {
  check(
    randomTypeAndValue(),
    ({ type, input, value }) => {
      expect([type.accepts(input), type.is(value)]).toEqual([true, true]);
      expect(p.mustMatch(p.object({ a: type, b: type }), "a", "b").accepts({ a: input, b: input })).toBe(true);
      deepStrictEqual(p.strict(type).encode(value), type.encode(value));
    },
    500,
  );
});

test("any type gives another's input the same verdict by parse and accepts, with issues that are plain data", () => {
  check(
    fc.tuple(randomType({ depth: 2 }), randomTypeAndValue({ depth: 2 })),
    ([{ type }, { input }]) => {
      const result = type.parse(input);
      expect(type.accepts(input)).toBe(result.ok);
      if (!result.ok) deepStrictEqual(JSON.parse(JSON.stringify(result.issues)), result.issues);
    },
    1000,
  );
});

test.each([
  ["a query", p.toQuery, (type, text) => p.fromForm(type, text)],
  ["CSV", (type, value) => toCsv(type, [value]), fromCsv],
])("%s either cannot hold a value, and says so, or reads it back", (_, write, read) => {
  let written = 0;
  check(
    randomTypeAndValue({ depth: 2 }),
    ({ type, value }) => {
      const Row = p.object({ id: p.integer(), field: type });
      let text = "";
      try {
        text = write(Row, { id: 1, field: value });
      } catch (error) {
        return expect(error.message).toMatch(/^to(Query|Csv): /);
      }
      written++;
      return expect(read(Row, text).issues).toBeUndefined();
    },
    500,
  );
  expect(written).toBeGreaterThan(250);
});
