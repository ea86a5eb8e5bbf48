// Generated code is compared with the closures, which a run under a source is sure to use.
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { kindOf } from "../../src/core/inspect.js";
import { parserOf } from "../../src/core/parser.js";
import { finish, startRun } from "../../src/core/run.js";
import { writeJson } from "../../src/formats/json/to-json.js";
import * as p from "../../src/index.js";
import { check } from "../support/laws.js";

const PASS_THROUGH = { read: (parser, node, run) => parser.read(node, run), kindOf };

function read(type, input, { maxDepth, maxIssues }, source) {
  const run = startRun(maxDepth, maxIssues, source);
  const result = finish(run, parserOf(type, "test").read(input, run));
  return { result, partial: run.partial };
}

const NUMBERS = [0, -0, 1, -1, 2, 3, 1.5, 255, 256, 2 ** 53, Infinity, -Infinity, NaN, "2", 2n];
const TEXTS = ["", "a", "ab", "abc", "abcd", "😀", "😀😀", "😀😀😀", "a\n", "\ud800"];
const junk = fc.constantFrom(undefined, null, true, 1, "a", [], {}, new Date(0));

const leavesOf = (inputs, ...types) => types.map((type) => ({ type, inputs: fc.constantFrom(...inputs) }));
const LEAVES = [
  ...leavesOf(NUMBERS, p.integer(), p.integer({ exclusiveMin: 0, max: 2 }), p.integer({ multipleOf: 2, width: "u8" })),
  ...leavesOf(NUMBERS, p.number(), p.number({ min: -0, max: 2 }), p.number({ exclusiveMax: 2, nan: p.Allow })),
  ...leavesOf(TEXTS, p.string(), p.string({ min: 2, max: 3 }), p.string({ max: 3, unit: "byte" }), p.line()),
  ...leavesOf([true, false, 1, "no"], p.boolean()),
  ...leavesOf(["a@b.com", "A@B.com", "a@"], p.email(), p.unknown()),
  ...leavesOf([0, -0, "a", "b", null, true], p.choice([0, "a", null]), p.literal(true)),
];

const WRAPPERS = [
  p.optional,
  p.nullable,
  p.nullish,
  (type) => p.annotate(type, {}),
  (type) => p.lazy(() => type),
  (type) => (type.accepts(1) ? p.withDefault(type, 1) : type),
];

function taggedOf([one, other]) {
  const type = p.tagged([p.extend(one.type, { is: p.literal(1) }), p.extend(other.type, { is: p.literal("b") })], {
    tag: "is",
  });
  const inputs = fc.tuple(fc.oneof(one.inputs, other.inputs), orJunk(fc.constantFrom(1, "b")));
  return { type, inputs: inputs.map(([input, is]) => ({ ...input, is })) };
}

const KEYS = ["a", "b", 'it\'s "c"\\\n', "0", "*/", "length"];

function objectOf([entries, unknownKeys]) {
  const fields = Object.entries(entries);
  const type = p.object(Object.fromEntries(fields.map(([key, { type }]) => [key, type])), { unknownKeys });
  const known = Object.fromEntries(fields.map(([key, { inputs }]) => [key, orJunk(inputs)]));
  const inputs = fc.record(known, { noNullPrototype: true });
  return {
    type,
    inputs: fc.oneof(
      inputs,
      inputs,
      inputs.map((input) => ({ ...input, extra: 1 })),
    ),
  };
}

const orJunk = (inputs) => fc.oneof({ weight: 12, arbitrary: inputs }, junk);

function samples(depth) {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const inner = fc.oneof(samples(0), samples(depth - 1));
  const part = fc.oneof(
    inner,
    inner,
    fc.tuple(inner, fc.constantFrom(...WRAPPERS)).map(([{ type, inputs }, wrap]) => ({ type: wrap(type), inputs })),
  );
  const fields = fc.dictionary(fc.constantFrom(...KEYS), part, { maxKeys: 3 });
  const lists = fc.tuple(part, fc.constantFrom({}, {}, { min: 1, max: 2 })).map(([{ type, inputs }, options]) => ({
    type: p.array(type, options),
    inputs: fc.array(orJunk(inputs), { maxLength: 3 }),
  }));
  const objects = fc.tuple(fields, fc.constantFrom("strip", "strip", "reject", "keep")).map(objectOf);
  return fc.oneof(objects, objects, lists, fc.tuple(objects, objects).map(taggedOf));
}

test("generated code gives the values, issues and verdicts of the closures", () => {
  const limits = fc.record({ maxDepth: fc.constantFrom(512, 512, 1, 2), maxIssues: fc.constantFrom(100, 100, 1, 2) });
  const cases = samples(3).chain(({ type, inputs }) =>
    fc.tuple(
      fc.constant(() => type),
      orJunk(inputs),
      limits,
    ),
  );
  const property = ([typeOf, input, limits]) => {
    const { result } = read(typeOf(), input, {}, PASS_THROUGH);
    deepStrictEqual(read(typeOf(), input, limits), read(typeOf(), input, limits, PASS_THROUGH));
    expect(typeOf().accepts(input)).toBe(result.ok);
    // The first call finds the generated code, and the second uses it.
    deepStrictEqual([typeOf().parse(input), typeOf().parse(input)], [result, result]);
  };
  check(cases, property, 4000);
});

test("a generated writer gives the text or the error of the ordinary one, even for what is no value", () => {
  const outcomeOf = (write) => {
    try {
      return write();
    } catch (error) {
      return error.message;
    }
  };
  const cases = samples(3).chain(({ type, inputs }) =>
    fc.tuple(
      fc.constant(() => type),
      orJunk(inputs),
    ),
  );
  check(
    cases,
    ([typeOf, input]) => {
      const type = typeOf();
      const { value = input } = type.parse(input);
      expect(outcomeOf(() => p.toJson(type, value))).toBe(outcomeOf(() => writeJson("toJson", type.encode(value))));
    },
    3000,
  );
});

test("a type that is used many times over still validates every place", () => {
  const double = (inner) => ({ left: inner, right: inner });
  const nest = (leaf, wrap, levels) => (levels === 0 ? leaf : wrap(double(nest(leaf, wrap, levels - 1))));
  const type = nest(p.integer(), p.object, 10);
  const valid = nest(1, (fields) => fields, 10);
  const json = JSON.stringify(valid);
  expect([type.accepts(valid), type.accepts(JSON.parse(json.replace(/1(?=\}+$)/, "1.5")))]).toEqual([true, false]);
});

test("an inner object's inherited property is not read", () => {
  const type = p.object({ inner: p.object({ id: p.integer() }) });
  expect([{ id: 1 }, Object.create({ id: 1 })].map((inner) => type.accepts({ inner }))).toEqual([true, false]);
});

test("the length that spares a string its count agrees with counting", () => {
  const texts = fc.array(fc.constantFrom("a", "😀", "\ud800"), { maxLength: 7 }).map((chars) => chars.join(""));
  check(
    fc.tuple(texts, fc.nat(4), fc.nat(4)),
    ([text, min, span]) => {
      const count = [...text].length;
      expect(p.string({ min, max: min + span }).accepts(text)).toBe(count >= min && count <= min + span);
    },
    1000,
  );
});

describe("a recursive type of plain data", () => {
  const Tree = p.object({ name: p.string(), children: p.array(p.lazy(() => Tree)) });
  const nested = (levels) => ({ name: "a", children: levels > 2 ? [nested(levels - 2)] : [] });

  test.each([2, 300, 386, 512])("gives a copy of %i levels, also once its code is generated", (levels) => {
    const input = nested(levels);
    for (const result of [Tree.parse(input), Tree.parse({ ...input, more: 1 })]) {
      expect(JSON.stringify(result.value)).toBe(JSON.stringify(input));
      expect(result.value.children).not.toBe(input.children);
    }
  });

  test("rejects input that is too deep, holds itself or has a fault far down", () => {
    const loop = { name: "a", children: [] };
    loop.children.push(loop, loop);
    const faulty = { name: "a", children: [{ name: "b", children: [{ name: 1, children: [] }] }] };
    Tree.parse(nested(2));
    expect([nested(514), loop].map((input) => Tree.parse(input).error.code)).toEqual(["too_deep", "too_deep"]);
    expect(Tree.parse(faulty).error.path).toEqual(["children", 0, "children", 0, "name"]);
  });

  test("may name a type that is made only after its first use", () => {
    const List = p.array(p.lazy(() => Later));
    expect(List.parse([]).value).toEqual([]);
    const Later = p.integer();
    expect(List.parse(["1"]).value).toEqual([1]);
  });
});
