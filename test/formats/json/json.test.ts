import { expect, test } from "vitest";
import { array, decimal, fromJson, integer, json, lazy, object, strict, tuple, unknown } from "../../../src/index.js";
import { expectIssue, expectValue, summary } from "../../support/expect.js";
import { placed } from "../../support/placed.js";

test("gives the value inside, and encodes it as text", () => {
  expect(expectValue(json(object({ price: decimal() })), '{ "price": 19.90 }', '{"price":"19.90"}')).toEqual({
    price: "19.90",
  });
  expect(expectValue(json(), "[null]", "[null]")).toEqual([null]);
  expect(json().is(undefined)).toBe(false);
});

test.each([
  [7, "wrong_type"],
  ["", "invalid_json"],
  ["\ufeff1", "invalid_json"],
  ['{"a": 1, "a": 1}', "duplicate_key"],
])("rejects %j", (input, code) => {
  expectIssue(json(), input, code);
});

test("takes messages, and is rebuilt by strict", () => {
  expect(json(unknown(), { messages: { invalid_json: "no" } }).parse("{").error.message).toBe("no");
  expect(summary(strict(json(array(integer()))).parse('["1"]'))).toEqual(["wrong_type at 0"]);
});

test("an issue's path goes on inside the string, and its position is the string's", () => {
  const type = object({ body: json(object({ id: integer() })) });
  expect(placed(fromJson(type, '{"body": "{\\"id\\": null}"}'))).toEqual(["wrong_type at body.id 1:10"]);
});

test("levels inside the string count on from those around it", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const Nest = array(lazy(() => Nest));
  expectValue(tuple([json(Nest)]), [nested(511)]);
  expectIssue(tuple([json(Nest)]), [nested(512)], "too_deep", { max: 512 });
});
