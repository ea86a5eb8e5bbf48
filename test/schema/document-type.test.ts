import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { wrongType } from "../../src/core/primitive.js";
import { array, object, union } from "../../src/index.js";
import { documentType } from "../../src/schema/document-type.js";
import { demandJson, demandSound } from "../../src/schema/documents.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";

const typeOf = (check, options = {}) => documentType({ kind: "test", options, check });
const Anything = typeOf(() => true);
const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 0);

test.each(
  [null, true, "", 0.5, 2n ** 70n, [[]], { a: {} }, Object.create(null), runInNewContext("({ a: [1] })")].map(
    (data) => [data],
  ),
)("gives JSON data back as it is (%#)", (data) => expect(expectValue(Anything, data)).toBe(data));

test.each([
  undefined,
  Number.NaN,
  Infinity,
  () => 1,
  Symbol("a"),
  new Date(),
  new Set(),
  new (class A {})(),
  Object.create({ a: 1 }),
])("rejects what JSON cannot hold, at its place (%#)", (input) =>
  expect(expectIssue(Anything, { list: [0, input] }, "wrong_type").path).toEqual(["list", 1]),
);

test("counts levels on from the types around it, and ends a cycle", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle, cycle);
  expectValue(Anything, nested(512));
  expectIssue(Anything, nested(513), "too_deep", { max: 512 });
  expectIssue(array(Anything), nested(513), "too_deep");
  expectIssue(Anything, cycle, "too_deep");
});

test("takes an exhausted stack for deep input, and lets other errors through", () => {
  const recur = () => 1 + recur();
  expectIssue(typeOf(recur), 1, "too_deep");
  expect(() => typeOf(() => JSON.parse("{")).parse(1)).toThrow(SyntaxError);
});

test("stops at the issue limit", () => {
  let count = 0;
  const Noisy = typeOf((_, walk) => {
    while (!walk.isOver()) walk.reject(wrongType("null"), count++);
    return false;
  });
  expect(Noisy.parse(1).issues).toHaveLength(100);
  expect(count).toBe(100);
});

test("composes, with the user's own messages", () => {
  const Never = typeOf((_, walk) => walk.reject(wrongType("null"), "a"), { messages: { wrong_type: "no" } });
  expect(object({ b: Never }).parse({ b: 1 }).error).toMatchObject({ path: ["b", "a"], message: "no" });
  expect(summary(object({ b: Anything }).parse({}))).toEqual(["missing at b"]);
  expectValue(union([Never, Anything]), 1);
});

test("names the first problem of a bad document and counts the rest", () => {
  const cause = { problem: wrongType("null"), path: ["a", 0] };
  expect(() => demandSound("make", [])).not.toThrow();
  expect(() => demandSound("make", [cause, cause])).toThrow(
    "make: the schema is not valid: a.0: must be null (and 1 more)",
  );
  expect(() => demandJson("make", nested(513))).toThrow("nested more than 512");
});
