// Random nested types, each with an arbitrary of input that it takes.
import fc from "fast-check";
import { z } from "zod";
import * as p from "../../src/index.js";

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
const wide = fc.bigInt({ min: -(2n ** 127n), max: 2n ** 127n });
const i64 = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const count = fc.bigInt({ min: 0n, max: 2n ** 63n - 1n });
const digits = fc.stringMatching(/^\d{1,24}$/);
const instant = fc
  .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
  .map((value) => value.toISOString());
const bytes = fc.uint8Array({ maxLength: 12 });
const name = fc.stringMatching(/^[a-z]{1,8}\.(com|org|example)$/);
const spelled = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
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

const PRIMITIVES = Object.entries({
  string: [p.string(), trickyText],
  line: [p.line(), fc.string()],
  trimmed: [p.trimmed(p.string()), trickyText],
  boolean: [p.boolean(), fc.boolean()],
  integer: [p.integer(), fc.maxSafeInteger()],
  number: [p.number({ nan: p.Allow, infinite: p.Allow }), fc.double()],
  bigInteger: [p.bigInteger(), wide],
  bareBigInteger: [p.bigInteger({ wire: "number" }), i64],
  decimal: [p.decimal(), spelled(wide, ".", digits)],
  byteSize: [p.byteSize(), count],
  bareBitSize: [p.bitSize({ wire: "number" }), count],
  literal: [p.literal("1.10"), fc.constant("1.10")],
  choice: [p.choice(["1", 1, "true", true, 1e20, 0.5]), fc.constantFrom("1", 1, "true", true, 1e20, 0.5)],
  uuid: [p.uuid(), fc.uuid()],
  ulid: [p.ulid(), fc.ulid()],
  macAddress: [p.macAddress(), fc.stringMatching(/^\d\d(:[0-5]\d){5}$/)],
  hex: [p.hex(), bytes.map(p.hex().fromBytes)],
  asBytes: [p.asBytes(p.base64()), bytes.map(p.base64().fromBytes)],
  domain: [p.domain(), name],
  host: [p.host(), spelled(name, ":", fc.nat(65535))],
  ip: [p.ip(), fc.oneof(fc.ipV4(), fc.ipV6())],
  cidr: [p.cidr(), spelled(fc.ipV4(), "/32")],
  email: [p.email(), spelled("ana@", name)],
  asText: [p.asText(p.email()), spelled("Ana@", name)],
  httpUrl: [p.httpUrl(), spelled("https://", name, "/a?b=", digits, "#c")],
  date: [p.date(), instant.map((text) => text.slice(0, 10))],
  time: [p.time(), instant.map((text) => text.slice(11, 19))],
  dateTime: [
    p.dateTime(),
    spelled(
      instant.map((text) => text.slice(0, -1)),
      digits,
      "+05:30",
    ),
  ],
  duration: [p.duration(), spelled(fc.nat(), "s")],
  semver: [p.semver(), spelled(fc.nat(), ".", fc.nat(), ".0-rc.1+", digits)],
  separated: [
    p.separated(p.array(p.integer())),
    fc.array(fc.integer(), { maxLength: 3 }).map((items) => items.join(", ")),
  ],
  asWritten: [p.asWritten(p.domain()), name.map((text) => text.toUpperCase())],
  fromStandard: [p.fromStandard(z.string().min(1)), name],
  semverRange: [p.semverRange(), spelled(fc.constantFrom("", "^", ">= "), fc.nat(), ".10")],
}).map(([label, [type, input]]) => entry(label, type, input));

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
