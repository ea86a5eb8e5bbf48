import { expect, test } from "vitest";
import * as p from "../../src/index.js";
import { summary } from "../support/expect.js";

class Redacted {
  #text;
  constructor(text) {
    this.#text = text;
  }
  reveal() {
    return this.#text;
  }
  toJSON() {
    return "hidden";
  }
}

const own = { decode: (text) => p.ok(new Redacted(text)), encode: (value) => value.reveal() };
const Converted = p.convert(p.string(), own);

test.each([
  ["convert", Converted, (text) => text],
  ["defineType", p.defineType({ kind: "own", parse: own.decode, encode: own.encode }), (text) => text],
  ["secret", p.secret(p.string()), (text) => text],
  ["a secret under transform", p.transform(p.secret(p.string()), (key) => ({ key })), (text) => text],
  ["a pattern", p.transform(p.string(), (text) => new RegExp(text)), (text) => text],
  ["an object", p.object({ a: Converted }), (a) => ({ a })],
  ["the rest of an object", p.object({}, { rest: Converted }), (a) => ({ a })],
  ["a record", p.record(p.string(), Converted), (a) => ({ a })],
  ["a tuple", p.tuple([p.nullable(Converted)]), (text) => [text]],
  ["a set", p.set(p.lazy(() => Converted)), (text) => [text]],
  ["a union", p.union([p.integer(), Converted]), (text) => text],
  ["a variant", p.tagged({ a: Converted }, { style: "external" }), (a) => ({ a })],
  ["attempt", p.attempt(Converted), (text) => text],
  ["json", p.json(Converted), JSON.stringify],
])("values compare through %s", (_, type, inputOf) => {
  const Pair = p.mustMatch(p.object({ a: type, b: type }), "a", "b");
  const verdicts = (b) => [
    summary(Pair.parse({ a: inputOf("one"), b: inputOf(b) })),
    summary(p.set(type).parse([inputOf("one"), inputOf(b)])),
  ];
  expect(verdicts("one")).toEqual([[], ["duplicate at 1"]]);
  expect(verdicts("two")).toEqual([["mismatch at b"], []]);
});

test("what cannot be compared does not match", () => {
  const Pair = p.mustMatch(p.object({ a: p.unknown(), b: p.unknown() }), "a", "b");
  expect(Pair.accepts({ a: new Redacted("one"), b: new Redacted("two") })).toBe(false);
  expect(Pair.accepts({ a: JSON.parse("[".repeat(600) + "]".repeat(600)), b: 1 })).toBe(false);
  expect(p.array(p.attempt(p.email()), { unique: true }).accepts(["foo", "bar"])).toBe(true);
});

test("the order of a set's items does not count", () => {
  expect(
    p.set(p.set(Converted)).accepts([
      ["a", "b"],
      ["b", "a"],
    ]),
  ).toBe(false);
});

class Password {
  constructor(text) {
    this.text = text;
  }
}

const passwordType = (encode) => p.convert(p.string(), { decode: (text) => p.ok(new Password(text)), encode });

test.each([
  ["redacts", () => "***"],
  ["throws", () => JSON.parse("")],
])("mustMatch tells two passwords apart though their encode %s", (_, encode) => {
  const type = p.mustMatch(p.object({ a: passwordType(encode), b: passwordType(encode) }), "a", "b");
  expect(["one", "two"].map((b) => summary(type.parse({ a: "one", b })))).toEqual([[], ["mismatch at b"]]);
});

test("values of a type that cannot encode compare by their data", () => {
  const type = p.set(passwordType(() => JSON.parse("")));
  expect(summary(type.parse(["one", "two", "one"]))).toEqual(["duplicate at 2"]);
});
