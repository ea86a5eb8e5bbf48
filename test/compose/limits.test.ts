import { describe, expect, test } from "vitest";
import {
  allOf,
  array,
  attempt,
  context,
  defineType,
  integer,
  lazy,
  nullable,
  object,
  ok,
  record,
  refine,
  set,
  string,
  tagged,
  transform,
  tuple,
  union,
  withContext,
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

test("a type that is itself too deep rejects the same input in parse and accepts", () => {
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

/** A type that takes numbers, and counts how often it, or a comparison, looks at one. */
function watched() {
  const seen = { count: 0 };
  const look = () => ++seen.count > 0;
  const parse = (input) => ok({ input });
  const type = defineType({
    kind: "watched",
    parse,
    encode: () => Number(look()),
    is: (value) => "input" in value && look(),
  });
  return { type, seen };
}

test("unique lists that hold each other compare a value once, not once for each level above it", () => {
  const { type: leaf, seen } = watched();
  const type = set(object({ leaf, below: nullable(lazy(() => type)) }));
  expect(type.accepts(nest(50, (below) => [{ leaf: 1, below }], null))).toBe(true);
  expect(seen.count).toBe(50);
});

test("a recursive union does not validate a part again for each level above it to encode it", () => {
  const { type: leaf, seen } = watched();
  const type = union([integer(), object({ leaf, below: lazy(() => type) })]);
  const value = type.parseOrThrow(nest(50, (below) => ({ leaf: 1, below }), 0));
  type.encode(value);
  expect(seen.count - 50).toBeLessThanOrEqual(100); // Each of the 50 leaves is also encoded once.
  value.below.below = "changed";
  expect(() => type.encode(value)).toThrow("belongs to no member");
});

test.each([
  ["allOf", (fields) => allOf([object(fields), object(fields)])],
  [
    "a union under withContext",
    (fields) => withContext(union([object({ ...fields, id: integer() }), object(fields)]), context().of(1)),
  ],
])("%s that holds itself reads each level once for each member", (_, make) => {
  let reads = 0;
  const leaf = refine(integer(), () => ++reads > 0);
  const type = make({ leaf, below: nullable(lazy(() => type)) });
  const input = nest(20, (below) => ({ leaf: 1, below }), null);
  expect([type.parseOrThrow(input), reads]).toEqual([input, 40]);
  expect(type.parse(nest(20, (below) => ({ leaf: 1, below }), 0)).issues).toHaveLength(1);
});

test("a transform that holds itself is called once for each level to encode a value", () => {
  let calls = 0;
  const lower = (node) => ++calls && { ...node, name: node.name.toLowerCase() };
  const type = union([integer(), transform(object({ name: string(), below: lazy(() => type) }), lower)]);
  const value = nest(20, (below) => ({ name: "a", below }), 0);
  expect([type.encode(value), calls]).toEqual([value, 20]);
});

test("a recursive union repeats the problems of an object at each place where it stands", () => {
  const type = union([integer(), array(lazy(() => type))]);
  const shared = [["x"]];
  expect(summary(type.parse([[shared], shared]))).toEqual(["invalid_integer at 0.0.0.0", "invalid_integer at 1.0.0"]);
});
