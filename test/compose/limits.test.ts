import { describe, expect, test } from "vitest";
import {
  array,
  attempt,
  integer,
  lazy,
  nullable,
  object,
  record,
  refine,
  set,
  string,
  tagged,
  tuple,
  union,
} from "../../src/index.js";
import { expectIssue, summary } from "../support/expect.js";

const nest = (levels, wrap, seed) => Array.from({ length: levels }).reduce((inner) => wrap(inner), seed);

function recursive(make) {
  const type = nullable(make(lazy(() => type)));
  return type;
}

describe.each([
  ["array", array, (inner) => [inner]],
  ["tuple", (self) => tuple([self]), (inner) => [inner]],
  ["object", (self) => object({ a: self }), (a) => ({ a })],
  ["record", (self) => record(string(), self), (a) => ({ a })],
  ["tagged", (self) => tagged({ t: object({ a: self }) }), (a) => ({ type: "t", a })],
  ["union", (self) => union([integer(), array(self)]), (inner) => [inner]],
])("nesting through %s", (_, make, wrap) => {
  const type = recursive(make);

  test("512 levels pass, both ways", () => {
    const input = nest(512, wrap, null);
    const value = type.parseOrThrow(input);
    expect([type.accepts(input), type.is(value)]).toEqual([true, true]);
    expect(JSON.stringify(type.encode(value))).toBe(JSON.stringify(input));
  });

  test.each([513, 100_000])("%i levels get one issue", (levels) => {
    const input = nest(levels, wrap, null);
    expect(expectIssue(type, input, "too_deep", { max: 512 }).path).toHaveLength(512);
    expect(type.is(input)).toBe(false);
  });
});

test.each([array, set, (self) => union([array(self), array(self)]), (self) => array(attempt(self))])(
  "row %#: a branching cycle gets one issue, though another came first",
  (make) => {
    const loop = [];
    loop.push(loop, loop);
    expectIssue(array(recursive(make)), ["x", loop], "too_deep");
  },
);

test("a type that is itself too deep refuses the same input in parse and accepts", () => {
  expectIssue(
    nest(513, array, integer()),
    nest(513, (inner) => [inner], 1),
    "too_deep",
  );
});

test("a type that recurs without reading anything does not overflow the stack", () => {
  const type = lazy(() => nullable(type));
  expectIssue(type, 1, "too_deep");
});

test("a parse stops at 100 issues", () => {
  const many = Array.from({ length: 150 }, (_, index) => [`k${index}`, "x"]);
  const input = Object.fromEntries(many);
  let reads = 0;
  const counted = refine(string(), () => ++reads < 0);
  const rows = [
    [array(counted), many.map(() => "x")],
    [tuple(many.map(() => counted)), many.map(() => "x")],
    [record(string(), counted), input],
    [object(Object.fromEntries(many.map(([key]) => [key, counted]))), input],
    [object({}, { unknownKeys: "reject" }), input],
  ];
  expect(rows.map(([type, given]) => summary(type.parse(given)).length)).toEqual([100, 100, 100, 100, 100]);
  expect(reads).toBe(400);
});
