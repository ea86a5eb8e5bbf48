import * as p from "proofmark";
import { listOf, nest } from "./build.js";

const MANY = 200_000;
const DEPTH = 500;

const List = p.array(p.lazy(() => List));
const Sets = p.set(p.union([p.integer(), p.lazy(() => Sets)]));
const Either = p.union([p.boolean(), p.array(p.lazy(() => Either))]);
const sides = (tag) => p.object({ next: p.optional(p.lazy(() => Twins)), tag: p.literal(tag) });
const Twins = p.union([sides("a"), sides("b")]);
const Tagged = p.tagged({ a: p.object({ next: p.optional(p.lazy(() => Tagged)) }) });

const keysOf = (itemOf) => (size) => Object.fromEntries(listOf((index) => [`k${index}`, itemOf(index)])(size));
const inLists = (core) => nest(DEPTH, (inner) => [inner], core);
const cycle = [];
cycle.push(cycle);

const ROWS = [
  ["array of objects", p.array(p.object({ a: p.integer(), b: p.withDefault(p.line(), "") })), listOf((a) => ({ a }))],
  ["array of problems", p.array(p.integer()), listOf(() => "x")],
  ["array of attempts", p.array(p.attempt(p.integer())), listOf(() => "x")],
  ["array of unique objects", p.array(p.unknown(), { unique: true }), listOf((a) => ({ a }))],
  ["set of models", p.set(p.domain()), listOf((index) => `a${index}.com`)],
  ["tuple", p.tuple([p.integer()]), listOf((index) => index), "too_long"],
  ["record", p.record(p.line(), p.integer()), keysOf((index) => index)],
  ["object, keeping keys", p.object({}, { unknownKeys: "keep" }), keysOf((index) => index)],
  ["object, rejecting keys", p.object({}, { unknownKeys: "reject" }), keysOf((index) => index)],
  ["union of lists", p.union([p.array(p.boolean()), p.array(p.line())]), (size) => [...Array(size).fill("y"), "x"]],
  ["refine", p.array(p.refine(p.integer(), (value) => value >= 0)), listOf((index) => index)],
  ["convert", p.array(p.convert(p.integer(), { decode: p.ok, encode: Number })), listOf((index) => index)],
  ["json", p.array(p.json(p.array(p.decimal()))), listOf(() => "[1.10]")],
  ["lazy, too deep", List, (size) => nest(size, (inner) => [inner], []), "too_deep"],
  ["lazy, cyclic", List, () => cycle, "too_deep"],
  ["set, too deep", p.set(p.unknown()), (size) => nest(size, (inner) => [inner], []), "too_deep"],
];

// Many values, each nearly as deep as is allowed.
const DEEP_ROWS = [
  ["lazy", List, () => inLists([])],
  ["tagged", Tagged, () => nest(DEPTH, (next) => ({ type: "a", next }), { type: "a" })],
  ["sets", Sets, (index) => nest(DEPTH / 2, (inner) => [inner], [index])],
  ["a union whose members all recur", Twins, () => nest(DEPTH, (next) => ({ tag: "b", next }), { tag: "b" })],
  ["a union with problems at the bottom", p.union([Either, p.unknown()]), () => inLists(Array(100).fill(null))],
];

function exercise(type) {
  return (input) => {
    const result = type.parse(input);
    type.accepts(input);
    if (result.ok && type.is(result.value)) type.encode(result.value);
    return result;
  };
}

export const COMPOSITE_CASES = [
  ...ROWS.map(([name, type, input, limit]) => ({
    name: `compose: ${name}`,
    size: MANY,
    input,
    run: exercise(type),
    limit,
  })),
  ...DEEP_ROWS.map(([name, type, itemOf]) => ({
    name: `compose, deep: ${name}`,
    size: 20,
    input: listOf(itemOf),
    run: exercise(p.array(type)),
  })),
];
