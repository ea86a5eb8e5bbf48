// Random nested types, each with an arbitrary of input that it takes. The input of a composite is written out here, so
// that the tests of composites do not judge them by themselves.
import fc from "fast-check";
import { z } from "zod";
import { once } from "../../src/core/once.js";
import * as p from "../../src/index.js";
import { primitiveFactories } from "../../src/schema/catalogue/factories.js";
import { CATALOGUE } from "../../src/schema/catalogue/index.js";
import { arbitrary } from "../../src/testing.js";

const TRICKY = [
  ...["", " ", " x ", "NO", "on", "y", "~", "null", "true", "1.10", "01234", "0x1F", "1e3", "1_000", "1:30", ".inf"],
  ...[
    "2031-04-05",
    "<<",
    "=",
    "a: b",
    "- a",
    "#c",
    "a #c",
    "---",
    "...",
    "*a",
    "&a",
    "!a",
    "%a",
    "|",
    ">",
    "? a",
    "'",
    '"',
  ],
  ...["one\ntwo", "one\n", "\n", "a\n\n", " a\nb", "a \nb", "a\n  b\n", "a\r\nb", "\t", "\\", "\0", "\x7f", "\x85"],
  ...["\u00a0", "\u2028", "\ufeffa", "😀", "a.b", "7", "__proto__", "constructor", "toString", "toJSON", "length"],
];

/** Well-formed text, with much that formats treat specially. */
export const trickyText = fc.oneof(
  fc.constantFrom(...TRICKY),
  fc.array(fc.constantFrom(...TRICKY), { maxLength: 4 }).map((pieces) => pieces.join("")),
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.string(),
);

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const i64 = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const dictionary = (keys, values) => fc.array(fc.tuple(keys, values), { maxLength: 3 }).map(Object.fromEntries);

/** Plain data for `unknown()`, with `null` in it or without. */
export function randomData(withNull = true) {
  const unsafe = i64.filter((value) => !Number.isSafeInteger(Number(value)));
  const atom = fc.oneof(
    trickyText,
    finite,
    fc.integer(),
    unsafe,
    fc.boolean(),
    ...(withNull ? [fc.constant(null)] : []),
  );
  const around = (part) => fc.oneof(atom, fc.array(part, { maxLength: 3 }), dictionary(trickyText, part));
  return around(around(around(atom)));
}

/** A type, the source text that names it in a failure, and its input. */
const entry = (label, type, input) => ({ label, type, input, [fc.toStringMethod]: () => label });

/** The wire forms of a type's values. They are built on first use, since most tests meet few of the types. */
function wireOf(type) {
  return fc.constant(null).chain(once(() => arbitrary(type).map(type.encode)));
}

const OPTIONS = { typeId: { prefix: "user" }, number: { nan: p.Allow, infinite: p.Allow } };
const i64Size = { wire: "number", max: 2n ** 63n - 1n };
const PRIMITIVES = Object.entries({
  ...Object.fromEntries(Object.keys(CATALOGUE).map((name) => [name, [primitiveFactories()[name](OPTIONS[name])]])),
  string: [p.string(), trickyText],
  trimmed: [p.trimmed(p.string()), trickyText],
  bareBigInteger: [p.bigInteger({ wire: "number", width: "i64" })],
  bareBitSize: [p.bitSize(i64Size)],
  literal: [p.literal("1.10")],
  choice: [p.choice(["1", 1, "true", true, 1e20, 0.5])],
  asBytes: [p.asBytes(p.base64())],
  asDate: [p.asDate(p.dateTime())],
  asText: [p.asText(p.email())],
  asWritten: [p.asWritten(p.domain())],
  separated: [p.separated(p.array(p.integer()))],
  within: [p.within(p.host(), ["example.com", "10.0.0.0/8"])],
  fromStandard: [p.fromStandard(z.string().min(1)), fc.stringMatching(/^[a-z]{1,8}$/)],
}).map(([label, [type, input = wireOf(type)]]) => entry(label, type, input));

const listOf = ({ input }) => fc.array(input, { maxLength: 3 });
const distinct = (part) => fc.uniqueArray(part.input, { maxLength: 1 });
const fields = (inputs, requiredKeys?) => fc.record(inputs, { requiredKeys, noNullPrototype: true });

const firstOf = ({ input }) => fc.sample(input, { seed: 1, numRuns: 1 })[0];
const IsOpen = p.context();

/** A class of a user's own, whose `toJSON` hides its data. */
class Hidden {
  constructor(value) {
    this.value = value;
  }
  reveal() {
    return this.value;
  }
  toJSON() {
    return "hidden";
  }
}

function taggedIn(style, wrap) {
  return (a, b) => [
    p.tagged({ one: p.object({ a: a.type }), two: p.object({ b: b.type }), none: p.object({}) }, { style }),
    fc.oneof(
      a.input.map((value) => wrap("one", { a: value })),
      b.input.map((value) => wrap("two", { b: value })),
      fc.constant(wrap("none", {})),
    ),
  ];
}

// Each makes a type and its input from one or two parts. None lets two values share a wire form.
const COMPOSITES = {
  array: (a) => [p.array(a.type), listOf(a)],
  set: (a) => [p.set(a.type), distinct(a)],
  tuple: (a, b) => [p.tuple([a.type, b.type]), fc.tuple(a.input, b.input)],
  record: (a) => [p.record(p.string(), a.type), dictionary(trickyText, a.input)],
  recordByInteger: (a) => [p.record(p.integer(), a.type), dictionary(fc.integer(), a.input)],
  object: (a, b) => [p.object({ a: a.type, b: p.optional(b.type) }), fields({ a: a.input, b: b.input }, ["a"])],
  renamed: (a, b) => [
    p.object({ firstPart: a.type, secondPart: b.type }, { rename: "kebab-case", unknownKeys: "reject" }),
    fields({ "first-part": a.input, "second-part": b.input }),
  ],
  keeping: (a) => [p.object({ a: a.type }, { unknownKeys: "keep" }), fields({ a: a.input, rest: randomData(false) })],
  reshaped: (a, b) => [
    p.partial(p.omit(p.extend(p.object({ a: a.type, c: a.type }), { b: b.type }), ["c"])),
    fields({ a: a.input, b: b.input }, []),
  ],
  withDefault: (a) => [p.object({ a: p.withDefault(a.type, firstOf(a)) }), fields({ a: a.input }, [])],
  union: (a, b) => [
    p.union([p.integer(), p.string(), p.array(a.type), p.object({ b: b.type })]),
    fc.oneof(fc.integer(), trickyText, listOf(a), fields({ b: b.input })),
  ],
  internal: taggedIn("internal", (type, content) => ({ type, ...content })),
  adjacent: taggedIn("adjacent", (type, content) => ({ type, content })),
  external: taggedIn("external", (type, content) => ({ [type]: content })),
  overlapping: (a, b) => [
    p.union([p.object({ a: p.optional(a.type) }), p.object({ b: b.type }), p.object({ a: a.type, b: b.type })]),
    fields({ a: a.input, b: b.input }, []),
  ],
  listed: (a, b) => [
    p.tagged([p.object({ is: p.literal(1), a: a.type }), p.object({ is: p.literal("b"), b: b.type })], { tag: "is" }),
    fc.oneof(fields({ is: fc.constant(1), a: a.input }), fields({ is: fc.constant("b"), b: b.input })),
  ],
  variants: (a) => [
    p.tagged({ none: null, some: p.tuple([a.type]) }, { style: "external", other: "unknown" }),
    fc.oneof(fc.constantFrom("none", "later"), fields({ some: fc.tuple(a.input) })),
  ],
  aliased: (a, b) => [
    p.object({ a: a.type }, { aliases: { a: ["old"] }, rest: b.type }),
    fc.oneof(fields({ a: a.input, more: b.input }, ["a"]), fields({ old: a.input })),
  ],
  required: (a) => [p.required(p.partial(p.object({ a: a.type }))), fields({ a: a.input })],
  withDefaultFrom: (a) => [p.object({ a: p.withDefaultFrom(a.type, () => firstOf(a)) }), fields({ a: a.input }, [])],
  withFallback: (a) => [p.withFallback(a.type, firstOf(a)), a.input],
  // The first member's rule rejects some input, which the second then takes under another name.
  refine: (a) => [
    p.union([
      p.refine(p.object({ a: a.type, n: p.integer() }), ({ n }) => n % 2 === 0, { needs: ["n"] }),
      p.object({
        a: a.type,
        n: p.convert(p.integer(), { decode: (n) => (n % 2 ? p.ok([n]) : p.fail("even", "no")), encode: ([n]) => n }),
      }),
    ]),
    fields({ a: a.input, n: fc.integer() }),
  ],
  check: (a) => [
    p.withContext(
      p.check(a.type, (_, report, isOpen) => isOpen || report("custom", "no"), { context: IsOpen }),
      IsOpen.of(true),
    ),
    a.input,
  ],
  prepare: (a) => [p.prepare(a.type, (input) => input), a.input],
  transform: (a) => [p.transform(a.type, (value) => value), a.input],
  allOf: (a) => [p.allOf([a.type, a.type]), a.input],
  secret: (a) => [p.secret(a.type), a.input],
  annotate: (a) => [p.annotate(a.type, { title: "A" }), a.input],
  ownClass: (a) => [
    p.convert(a.type, { decode: (value) => p.ok(new Hidden(value)), encode: (hidden) => hidden.reveal() }),
    a.input,
  ],
  convert: (a) => [p.convert(a.type, { decode: (boxed) => p.ok({ boxed }), encode: ({ boxed }) => boxed }), a.input],
  attempt: (a) => [p.attempt(a.type), a.input],
  json: (a) => [p.json(a.type), a.input.map((input) => p.toJson(a.type, a.type.parseOrThrow(input)))],
  lazy(a) {
    const type = p.object({ a: a.type, next: p.optional(p.lazy(() => type)) });
    return [type, fields({ a: a.input, next: fields({ a: a.input }) }, ["a"])];
  },
};

const nullable = (a) => [p.nullable(p.tuple([a.type])), fc.option(fc.tuple(a.input))];

/** An arbitrary of `{ label, type, input }`, where `input` is an arbitrary. Without `withNull`, no wire has `null`. */
export function randomType({ depth = 3, withNull = true } = {}) {
  const leaf = fc.constantFrom(...PRIMITIVES, entry("unknown", p.unknown(), randomData(withNull)));
  if (depth === 0) return leaf;
  const part = randomType({ depth: depth - 1, withNull });
  const makers = Object.entries({ ...COMPOSITES, ...(withNull && { nullable }) });
  const composite = fc.tuple(fc.constantFrom(...makers), part, part).map(([[kind, make], ...parts]) => {
    const labels = parts.slice(0, make.length).map(({ label }) => label);
    return entry(`${kind}(${labels.join(", ")})`, ...make(...parts));
  });
  return fc.oneof(leaf, { arbitrary: composite, weight: 4 });
}

/** An arbitrary of `{ label, type, input, value }`: a random type, one input, and the value that it parses to. */
export function randomTypeAndValue(options?) {
  return randomType(options).chain(({ label, type, input }) =>
    input.map((given) => ({
      ...entry(`${label} of ${fc.stringify(given)}`, type, given),
      value: type.parseOrThrow(given),
    })),
  );
}
