import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { file } from "../../src/http.js";
import * as p from "../../src/index.js";
import { DESCRIBERS } from "../../src/schema/export/describers.js";
import { fromJsonSchema, nullAsAbsent, withJsonSchema } from "../../src/schema.js";
import { withKnownSuffix } from "../../src/suffix.js";
import { arbitrary, nearMisses, sample } from "../../src/testing.js";
import { check } from "../support/laws.js";
import { randomType } from "../support/random-type.js";

const { array, integer, line, object, optional, refine, string, Must } = p;
const drawn = (type, options?, numRuns = 100) => fc.sample(arbitrary(type, options), { seed: 1, numRuns });
const overriding = (type, values) => ({ overrides: new Map([[type, values]]) });

const Tree = object({ name: line(), children: array(p.lazy(() => Tree)) });
const Sum = p.union([integer(), object({ left: p.lazy(() => Sum), right: p.lazy(() => Sum) })]);
const growing = () => object({ next: p.nullable(p.lazy(growing)), others: p.record(line(), p.lazy(growing)) });
const chain = (length) => (length === 0 ? integer() : object({ next: p.lazy(() => chain(length - 1)) }));
const wide = p.lazy(() => Wide);
const Wide = p.union([array(wide, { min: 5 }), p.record(string(), wide, { min: 5 }), integer()]);
const Branching = p.union([p.tuple(Array(40).fill(p.lazy(() => Branching))), integer()]);
const Slug = string({ pattern: /^([a-z0-9]+-?)+$/, min: 40, max: 64 });
const SignUp = object(
  { password: line({ min: 12 }), again: string(), age: integer({ min: 18 }) },
  { rename: { again: "repeat" } },
);
const Plan = p.context();
const Seats = p.check(integer(), (seats, report, most) => seats > most && report("custom", "no"), { context: Plan });
const variants = { stop: object({}), move: object({ x: integer() }) };

const TYPES = {
  tree: Tree,
  sum: Sum,
  "recursion by a function": growing(),
  "a long chain of lazy types": chain(12),
  "wide recursion": Wide,
  "recursion in many parts": Branching,
  "a pattern that backtracks": Slug,
  "one that fails at its end": object({ a: string({ pattern: /^([a-z]+-?)+(?<!-)\d$/, min: 50, max: 60 }) }),
  "one inside a string": object({ a: p.json(array(Slug)), b: p.separated(array(Slug)) }),
  "one beside other strings": p.union([Slug, string({ pattern: /^[a-z]{45}!$/ })]),
  mustMatch: p.mustMatch(SignUp, "password", "again"),
  "mustMatch, the other way": p.mustMatch(SignUp, "again", "password"),
  "a rule across fields": refine(object({ from: p.date(), to: p.date() }), ({ from, to }) => from.compare(to) < 0),
  "a rule against everyday values": refine(integer(), (n) => n < 0),
  "a rule for everyday values": refine(line({ min: 30 }), (text) => /^[a-z ]+$/.test(text)),
  "a rule that throws": refine(string(), (text) => text[3].length > 0),
  withContext: p.withContext(Seats, Plan.of(-5)),
  "a full set": p.set(integer({ min: 1, max: 40 }), { min: 40 }),
  "a set past the everyday values": p.set(p.countryCode(), { min: 30, max: 35 }),
  "unique objects": array(object({ id: p.uuid(), on: p.boolean() }), { unique: true, min: 2, max: 20 }),
  record: p.record(p.choice(["a", "b", "c"]), optional(integer()), { min: 2, max: 2 }),
  "a record by models": p.record(p.ip(), p.literal(null)),
  tuple: p.tuple([p.boolean(), p.nullish(p.hex())]),
  "other keys": object({ ["__proto__"]: integer(), amber: line() }, { rest: p.boolean() }),
  "kept keys": object({ a: p.unknown() }, { unknownKeys: "keep" }),
  "a closed object": object(
    { a: p.withDefault(integer(), 1), b: p.withDefaultFrom(line(), () => "b") },
    { unknownKeys: "reject" },
  ),
  required: p.required(object({ a: refine(optional(integer()), () => true) })),
  internal: p.tagged(variants, { other: "unknown" }),
  external: p.tagged({ ...variants, unit: null, size: p.byteSize() }, { style: "external", other: "unknown" }),
  adjacent: p.tagged({ ...variants, unit: null }, { style: "adjacent" }),
  listed: p.tagged([object({ type: p.literal(1) }), object({ type: p.literal(2), x: line() })]),
  "allOf objects": p.allOf([
    object({ a: integer({ min: 1e6 }), b: string() }, { unknownKeys: "keep" }),
    object({ a: integer(), b: p.uuid(), c: p.boolean() }),
  ]),
  "allOf strings": p.allOf([string({ max: 80 }), p.publicEmail()]),
  "within names": p.within(p.email(), ["corp.example", "example.org"]),
  "within both": p.within(p.httpUrl(), ["corp.example", "10.1.0.0/16", "2001:db8::/64"]),
  "within a network": p.within(p.host({ port: Must }), ["10.1.2.3"]),
  "within within": p.within(p.within(p.cidr(), ["10.0.0.0/8"]), ["10.20.0.0/16"]),
  withKnownSuffix: withKnownSuffix(p.domain()),
  asBytes: p.asBytes(p.base64({ padding: Must }), { min: 32, max: 32 }),
  asDate: p.asDate(p.union([p.dateTime(), p.unixTime()])),
  asText: p.asText(p.host()),
  asWritten: p.asWritten(integer({ min: 10 })),
  separated: p.separated(p.set(line({ min: 1 }), { min: 2, max: 4 }), { by: ";" }),
  json: p.json(object({ id: p.bigInteger({ wire: "number" }), tags: array(line()) })),
  trimmed: p.trimmed(line({ min: 2 })),
  secret: p.secret(line({ min: 16 })),
  prepare: p.prepare(line({ min: 1 }), (input) => (typeof input === "string" ? input.toLowerCase() : input)),
  transform: p.transform(line({ charset: "ascii" }), (text) => text.toLowerCase()),
  convert: p.convert(integer(), { decode: (n) => (n % 2 ? p.fail("odd", "no") : p.ok([n])), encode: ([n]) => n }),
  attempt: object({ a: p.attempt(p.email()), b: p.withFallback(integer(), 0) }),
  annotate: withJsonSchema(p.annotate(p.strict(object({ a: integer() })), { title: "A" })),
  nullAsAbsent: nullAsAbsent(object({ a: optional(integer()) })),
  file: object({ image: file({ maxSize: "2 KB", types: ["image/*", "application/pdf"] }), any: file() }),
};

describe.each(Object.entries(TYPES))("%s", (_, type) => {
  test("has values that read back", () => {
    for (const value of [...drawn(type, {}, 40), ...sample(type)]) {
      expect(type.is(value)).toBe(true);
      expect(type.encode(type.parseOrThrow(type.encode(value)))).toEqual(type.encode(value));
    }
  });

  test("has near misses, each with the one issue that it names", () => {
    const misses = nearMisses(type, { count: 25 });
    expect(misses.map(({ input }) => type.parse(input).issues)).toMatchObject(
      misses.map(({ code, path }) => [{ code, path }]),
    );
    expect(misses).toHaveLength(25);
  });
});

test("the table above has every kind that the exporter knows", () => {
  const kinds = new Set(["jsonSchema"]);
  const visit = (type, depth) => {
    const { kind, inner, key, item, items = [], members = [], fields = [] } = type.definition;
    kinds.add(kind);
    for (const part of [inner, key, item, ...items, ...members, ...fields.map((field) => field.type)]) {
      if (part && depth < 6) visit(part, depth + 1);
    }
  };
  for (const type of Object.values(TYPES)) visit(type, 0);
  expect(Object.keys(DESCRIBERS).filter((kind) => !kinds.has(kind))).toEqual([]);
});

test("any nesting of types has values", () => {
  const isOurs = ({ label }) => !label.includes("fromStandard");
  check(
    randomType({ depth: 2 }).filter(isOurs),
    ({ type }) =>
      expect([...drawn(type, {}, 5), ...sample(type, { count: 2 })].filter((value) => !type.is(value))).toEqual([]),
    80,
  );
});

test("reaches every variant, absence, the longest list and some depth", () => {
  const Type = object({
    kind: TYPES.external,
    note: p.nullish(line()),
    list: array(p.boolean(), { min: 1, max: 200 }),
    tree: Tree,
  });
  const values = drawn(Type, {}, 300);
  expect(new Set(values.map(({ kind }) => kind.type))).toEqual(new Set(["stop", "move", "unit", "size", "unknown"]));
  expect(new Set(values.map(({ note }) => (note === null ? note : typeof note)))).toEqual(
    new Set([null, "undefined", "string"]),
  );
  expect(values.map(({ list }) => list.length)).toEqual(expect.arrayContaining([1, 200]));
  expect(values.some(({ tree }) => tree.children[0]?.children[0]?.children[0])).toBe(true);
});

test.each([Wide, Branching])("keeps wide recursive type %# small, but not flat", (type) => {
  const texts = [...sample(type, { count: 20 }), ...drawn(type, {}, 20), ...nearMisses(type)].map((data) =>
    JSON.stringify(data),
  );
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThan(50_000);
  expect(texts.some((text) => /^\[.*\[/.test(text))).toBe(true);
});

test("breaks a pattern that backtracks", () => {
  expect(nearMisses(Slug).map(({ code }) => code)).toContain("pattern_mismatch");
});

test("shrinks through objects, rules and variants", () => {
  const Order = object({
    even: refine(integer({ min: 0 }), (n) => n % 2 === 0),
    items: array(p.tagged(variants)),
    note: optional(line()),
  });
  const property = fc.property(arbitrary(Order), ({ items }) => items.every(({ x = 0 }) => x < 50));
  expect(fc.check(property, { seed: 1 }).counterexample).toEqual([{ even: 0, items: [{ type: "move", x: 50 }] }]);
});

test("a seed decides the data, whatever fast-check's global settings are", () => {
  const [first, misses] = [sample(SignUp, { seed: 7 }), nearMisses(SignUp, { seed: 7 })];
  fc.configureGlobal({ seed: 99, numRuns: 3, baseSize: "large" });
  try {
    expect([sample(SignUp, { seed: 7 }), nearMisses(SignUp, { seed: 7 })]).toEqual([first, misses]);
  } finally {
    fc.resetConfigureGlobal();
  }
  expect(sample(SignUp, { seed: 8 })).not.toEqual(first);
  expect(sample(SignUp, { seed: 7, count: 3 })).toEqual(first.slice(0, 3));
  expect([sample(SignUp, { count: 0 }), nearMisses(SignUp, { count: 0 })]).toEqual([[], []]);
});

test("fixtures and near misses leave no item out of a list, since JSON cannot", () => {
  const List = array(optional(integer()), { min: 3 });
  const all = [...sample(List), ...nearMisses(List, { count: 40 }).map(({ input }) => input)];
  expect(JSON.parse(JSON.stringify(all))).toEqual(all);
});

test("skips a rule whose context was not given", () => {
  expect(sample(Seats)).toHaveLength(10);
});

test("gives the values of a one-way transform, and of a prepare that expects other input", () => {
  expect(new Set(drawn(p.transform(p.boolean(), (on) => (on ? "on" : "off"))))).toEqual(new Set(["on", "off"]));
  const Tags = object({ tags: optional(p.prepare(array(p.boolean(), { min: 1 }), (text) => text.split(","))) });
  expect(drawn(Tags).filter((value) => !Tags.is(value))).toEqual([]);
});

test("near misses lie just past the bounds, and cover the codes and places", () => {
  const Type = p.mustMatch(
    p.extend(SignUp, { mail: p.publicEmail(), tags: optional(p.set(line({ max: 4 }), { max: 2 })) }),
    "password",
    "again",
  );
  const misses = nearMisses(Type, { count: 60 });
  expect(misses.map(({ code, path }) => `${path[0] ?? ""} ${code}`)).toEqual(
    expect.arrayContaining([
      ...[" wrong_type", "age missing", "age too_small", "password too_short", "repeat mismatch", "mail invalid_email"],
      ...["mail local_disallowed", "mail quoted_disallowed", "tags too_long", "tags duplicate"],
    ]),
  );
  expect(misses.some(({ input }) => input?.age === 17)).toBe(true);
  expect(misses.some(({ input }) => input?.password?.length === 11)).toBe(true);
});

describe("overrides", () => {
  const Own = p.defineType({
    kind: "colour",
    parse: (input) => (/^#\w{6}$/.test(input) ? p.ok({ rgb: input.slice(1) }) : p.fail("invalid_colour", "no")),
    encode: ({ rgb }) => `#${rgb}`,
  });
  const red = fc.constant({ rgb: "ff0000" });

  test("stand wherever their type does", () => {
    const Type = object({ a: Own, b: p.json(array(Own, { min: 1, max: 1 })), c: p.record(Own, Own, { min: 1 }) });
    const value = { a: { rgb: "ff0000" }, b: [{ rgb: "ff0000" }], c: { "#ff0000": { rgb: "ff0000" } } };
    expect(sample(Type, { count: 1, ...overriding(Own, red) })).toEqual([value]);
    expect(nearMisses(Type, { count: 30, ...overriding(Own, red) }).map(({ code }) => code)).toContain(
      "invalid_colour",
    );
  });

  test("stand for a variant whose values have no wire form", () => {
    const Sized = object({ size: p.transform(string(), (text) => text.length) });
    const Type = p.strict(object({ a: p.tagged({ sized: Sized }) }));
    expect(drawn(Type, overriding(Sized, fc.constant({ size: 555 })), 1)).toEqual([
      { a: { type: "sized", size: 555 } },
    ]);
  });

  test("stand for a variant", () => {
    const Rare = refine(object({ x: integer() }), ({ x }) => x === 123_456);
    expect(drawn(p.tagged({ rare: Rare }), overriding(Rare, fc.constant({ x: 123_456 })), 1)).toEqual([
      { type: "rare", x: 123_456 },
    ]);
  });

  test.each([
    ["transform", p.transform(string(), (text) => text.length)],
    ["fromStandard", p.fromStandard(z.string().transform((text) => text.length))],
  ])("give the values of a %s, which have no wire form", (_, Length) => {
    const Type = p.union([p.tuple([p.unknown()]), object({ a: optional(Length) }), array(Length, { min: 1, max: 1 })]);
    const values = drawn(Type, overriding(Length, fc.constant(5)));
    expect(values).toEqual(expect.arrayContaining([{ a: 5 }, [5]]));
    expect(JSON.stringify(values)).not.toContain("parser");
  });

  describe.each([
    ["a number", integer(), 123_456],
    ["an object", refine(object({ x: integer() }), ({ x }) => x === 123_456), { x: 123_456 }],
    ["a lazy list", p.lazy(() => array(integer())), [123_456]],
    ["a transform", p.transform(integer(), (n) => `#${n}`), "#x"],
  ])("of %s", (_, A, a) => {
    const Base = object({ a: A, b: p.boolean() });
    test.each([
      ["strict", p.strict(Base)],
      ["nullAsAbsent", nullAsAbsent(Base)],
      ["strict twice", p.strict(p.annotate(p.strict(p.lazy(() => Base)), { title: "A" }))],
      ["partial and required", p.required(p.partial(Base))],
      ["pick", p.strict(p.pick(Base, ["a"]))],
      ["omit", p.omit(p.strict(Base), ["b"])],
      ["extend", p.extend(Base, { c: line() })],
      ["an extended tagged", p.extend(p.tagged({ one: Base }), { c: line() })],
      ...["internal", "adjacent", "external"].map((style) => [style, p.strict(p.tagged({ one: Base }, { style }))]),
    ])("apply under %s", (_, type) => {
      const options = overriding(A, fc.constant(a));
      const values = [...sample(type, { count: 2, ...options }), ...drawn(type, options, 2)];
      expect(values.map((value) => value.a)).toEqual([a, a, a, a]);
    });
  });

  test("of a type under strict apply to its near misses, and yield to one of the strict type itself", () => {
    const Rare = refine(integer(), (n) => n === 123_456);
    const Strict = p.strict(Rare);
    const options = overriding(Rare, fc.constant(123_456));
    expect(nearMisses(object({ a: Strict }), options).map(({ code }) => code)).toContain("missing");
    options.overrides.set(Strict, fc.constant(123_456)).set(Rare, fc.constant(0));
    expect(sample(Strict, { count: 1, ...options })).toEqual([123_456]);
  });

  test("must give values of their type", () => {
    const Age = integer({ min: 18 });
    expect(() => sample(object({ age: Age }), overriding(Age, fc.constant(3)))).toThrow(/at \/age, .* overrides/);
  });
});

describe.each([arbitrary, sample, nearMisses])("%o throws", (make) => {
  const never = refine(integer(), () => false);
  const Endless = object({ next: p.lazy(() => Endless) });
  const rarely = (type) => refine(type, (n) => n % 50 === 7);

  test.each([
    ["a rule that never holds", object({ list: array(object({ id: optional(never) })) }), "/list/0/id"],
    ["a type of the user's own", p.tuple([line(), p.fromStandard(z.string())]), "/1"],
    ["a schema document", object({ a: fromJsonSchema({ type: "string" }) }), "/a"],
    ["too few values for a set", object({ flags: p.set(p.boolean(), { min: 3 }) }), "/flags"],
    ["a pattern that nothing matches", p.record(string({ pattern: /^[^\s\S]$/ }), line()), "/*"],
    [
      "rare rules inside each other",
      refine(array(rarely(integer({ min: 0, max: 99 })), { min: 20 }), () => false),
      "the top level",
    ],
    ["a type without end", Endless, "the top level"],
    ["a list that is too long", array(line(), { min: 1e9 }), "the top level"],
    ["lists that are too long together", array(array(array(line(), { min: 999 }), { min: 99 }), { min: 99 }), "/0/0"],
    ["a string that is too long", object({ a: line({ min: 1e9 }) }), "/a"],
    ["no address in the list", object({ a: p.within(p.ipv4(), ["2001:db8::/32"]) }), "/a"],
  ])("for %s, and names the place", (_, type, place) => {
    expect(() => make(type)).toThrow(p.DefinitionError);
    expect(() => make(type)).toThrow(`${make.name}: cannot make data at ${place}, `);
  });

  test("for what is no type or option", () => {
    expect(() => make(p.checkAsync(line(), async () => {}))).toThrow(/synchronous/);
    expect(() => make(line(), { overrides: {} })).toThrow(/a Map/);
    expect(() => make(line(), { count: -1 })).toThrow(p.DefinitionError);
  });
});

test("a type that rejects nothing has no near misses", () => {
  expect(() => nearMisses(p.unknown())).toThrow(/may reject nothing/);
});
