// Types that between them use every composite, each with input that it takes.
import * as p from "proofmark";

const Tree = p.object({ name: p.line(), children: p.optional(p.array(p.lazy(() => Tree))) });
const Nested = p.union([
  p.boolean(),
  p.string(),
  p.array(p.lazy(() => Nested)),
  p.record(
    p.string(),
    p.lazy(() => Nested),
  ),
]);
const VARIANTS = { card: p.object({ last: p.line({ max: 4 }) }), cash: p.object({ due: p.optional(p.decimal()) }) };

export const DOCUMENTS = Object.entries({
  scalars: [
    p.object({
      id: p.bigInteger(),
      price: p.decimal(),
      size: p.byteSize(),
      day: p.date(),
      note: p.string(),
      on: p.boolean(),
    }),
    { id: "9007199254740993", price: "1.10", size: "1 KiB", day: "2031-04-05", note: '=a, "b"\nc', on: true },
  ],
  collections: [
    p.object({
      tags: p.set(p.asText(p.domain())),
      pair: p.tuple([p.number(), p.choice(["a", 2, true])]),
      rows: p.array(p.object({ a: p.integer(), b: p.withDefault(p.line(), "x") }), { unique: true, max: 3 }),
      byPort: p.record(p.integer(), p.trimmed(p.text())),
    }),
    { tags: ["a.com", "b.org"], pair: [1.5, "a"], rows: [{ a: 1, b: "y" }, { a: 2 }], byPort: { 80: "web" } },
  ],
  renamed: [
    p.object(
      { maxSize: p.nullable(p.integer()), key: p.asBytes(p.base64()), inner: p.json(p.array(p.number())) },
      { rename: "snake_case", unknownKeys: "reject" },
    ),
    { max_size: 7, key: "YQ==", inner: "[1,2.5]" },
  ],
  kept: [
    p.mustMatch(p.object({ a: p.line(), b: p.line() }, { unknownKeys: "keep" }), "a", "b"),
    { a: "x", b: "x", rest: { c: ["1", "2"] } },
  ],
  tagged: [
    p.object({
      one: p.tagged(VARIANTS),
      two: p.tagged(VARIANTS, { style: "adjacent" }),
      three: p.tagged(VARIANTS, { style: "external" }),
    }),
    { one: { type: "cash" }, two: { type: "card", content: { last: "1234" } }, three: { cash: { due: "2.50" } } },
  ],
  tree: [Tree, { name: "a", children: [{ name: "b", children: [{ name: "c" }] }, { name: "d" }] }],
  nested: [p.record(p.string(), p.strict(Nested)), { a: ["x", { b: "y" }], c: { d: "z" } }],
}).map(([name, [type, input]]) => ({ name, type, input, value: type.parseOrThrow(input) }));
