import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  DefinitionError,
  email,
  extend,
  integer,
  nullable,
  object,
  omit,
  optional,
  partial,
  pick,
  string,
  trimmed,
  unknown,
  withDefault,
} from "../../src/index.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";
import { check, holdsLaws } from "../support/laws.js";

const shape = {
  name: string({ min: 1 }),
  bio: optional(string()),
  age: integer(),
  role: withDefault(string(), "user"),
};
const Person = object(shape);

holdsLaws(
  "object",
  Person,
  fc.record(
    { name: fc.constant("a"), bio: fc.string(), age: fc.nat(), role: fc.string() },
    { requiredKeys: ["name", "age"] },
  ),
);

test("gives a new object with its fields in order", () => {
  const value = expectValue(Person, { age: "3", extra: 1, bio: "b", name: "a" });
  expect(Object.entries(value)).toEqual(Object.entries({ name: "a", bio: "b", age: 3, role: "user" }));
});

test("reports every issue in field order", () => {
  expect(summary(Person.parse({ role: 1, bio: null, name: "" }))).toEqual([
    "too_short at name",
    "wrong_type at bio",
    "missing at age",
    "wrong_type at role",
  ]);
});

test.each([[null], [[]], ["a"], [new Date(0)], [new Map()], [email().parseOrThrow("a@b.c")]])("rejects %o", (input) => {
  expectIssue(object({ text: optional(string()) }), input, "wrong_type", { expected: ["object"] });
});

test("a key that holds undefined is absent", () => {
  expect(Person.parseOrThrow({ name: "a", age: 1, bio: undefined })).not.toHaveProperty("bio");
  expectIssue(object({ a: unknown() }), { a: undefined }, "missing");
  expectIssue(object({ a: nullable(string()) }), {}, "missing");
  expectValue(object({}, { unknownKeys: "reject" }), { a: undefined }, {});
});

test("a plain object and one without a prototype get the same result", () => {
  const part = fc.constantFrom(undefined, null, "", "a", 1, "2");
  const inputs = fc.record(
    { name: part, bio: part, age: part, role: part, more: part },
    { requiredKeys: [], noNullPrototype: true },
  );
  for (const unknownKeys of ["strip", "reject", "keep"]) {
    const type = object({ inner: object(shape, { unknownKeys }) });
    check(inputs, (input) => {
      const bare = { inner: Object.assign(Object.create(null), input) };
      expect(type.parse({ inner: input })).toStrictEqual(type.parse(bare));
      expect([type.accepts({ inner: input }), type.accepts(bare)]).toEqual(Array(2).fill(type.parse(bare).ok));
    });
  }
});

describe("own properties only", () => {
  test("inherited ones are absent", () => {
    expectIssue(object({ role: string() }), Object.create({ role: "admin" }), "missing");
    expectIssue(object({ toString: unknown() }), {}, "missing");
  });

  test("also those put on Object.prototype after first use", () => {
    const type = object({ isAdmin: integer() });
    expectValue(type, { isAdmin: 1 });
    Object.defineProperty(Object.prototype, "isAdmin", { value: 1, configurable: true });
    try {
      expect([summary(type.parse({})), type.accepts({})]).toEqual([["missing at isAdmin"], false]);
    } finally {
      delete Object.prototype.isAdmin;
    }
  });

  test.each(["__proto__", "constructor", 'a"; throw 1; "', "\u2028", "*/", "", "0"])("the key %j is data", (key) => {
    const input = Object.fromEntries([[key, { x: 1 }]]);
    for (const type of [object(Object.fromEntries([[key, unknown()]])), object({}, { unknownKeys: "keep" })]) {
      const value = type.parseOrThrow(input);
      expect([Object.entries(value), Object.entries(type.encode(value))]).toEqual(Array(2).fill([[key, { x: 1 }]]));
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    }
  });
});

describe("unknown keys", () => {
  test("are rejected each at its own path, after the fields", () => {
    const type = object({ a: integer() }, { unknownKeys: "reject" });
    expect(summary(type.parse({ x: 1, y: 2 }))).toEqual(["missing at a", "unknown_key at x", "unknown_key at y"]);
  });

  test("are kept, but never in the place of a renamed field", () => {
    const type = object({ maxAge: integer() }, { unknownKeys: "keep", rename: "snake_case" });
    expectValue(type, { max_age: "1", x: [2] }, { max_age: 1, x: [2] });
    expectIssue(type, { max_age: 1, maxAge: "forever" }, "unknown_key");
    expect(type.is({ maxAge: 1, max_age: 2 })).toBe(false);
  });

  test("make an object no value of a type that strips them", () => {
    expect([{ a: 1 }, { a: 1, b: 2 }, { a: "1" }, {}].map(object({ a: integer() }).is)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

describe("rename", () => {
  test.each([
    ["maxRetryCount", "snake_case", "max_retry_count"],
    ["userID", "snake_case", "user_id"],
    ["HTTPServer", "kebab-case", "http-server"],
    ["ipv4Address", "SCREAMING_SNAKE_CASE", "IPV4_ADDRESS"],
    ["_id", "snake_case", "_id"],
    ["max_size", "camelCase", "maxSize"],
    ["max-size", "PascalCase", "MaxSize"],
    ["kind", { kind: "@type" }, "@type"],
  ])("%s under %j is %s", (name, rename, wireName) => {
    const type = object({ [name]: integer() }, { rename });
    expect(expectValue(type, { [wireName]: 1 }, { [wireName]: 1 })).toEqual({ [name]: 1 });
    expect(type.parse({}).error.path).toEqual([wireName]);
  });
});

test("missing is worded by the field's type, or else by the object", () => {
  const messages = { missing: "own" };
  const type = object(
    { a: trimmed(string({ messages })), b: string(), c: object({}, { messages }) },
    { messages: { missing: "shared" } },
  );
  expect(type.parse({}).issues.map(({ message }) => message)).toEqual(["own", "shared", "shared"]);
});

test("pick, omit, partial and extend keep their base's options", () => {
  const base = object(
    { id: integer(), size: withDefault(integer(), 1) },
    { unknownKeys: "reject", rename: { id: "_id" } },
  );
  expectValue(pick(base, ["id"]), { _id: 1 }, { _id: 1 });
  expectIssue(omit(base, ["id"]), { _id: 1 }, "unknown_key");
  expectValue(partial(base), {}, {});
  expectValue(extend(base, { id: string(), more: integer() }), { _id: "a", more: 2 }, { _id: "a", size: 1, more: 2 });
  expect(Object.keys(base.shape)).toEqual(["id", "size"]);
});

test.each([
  () => object(Person),
  () => object({ a: string }),
  () => object({}, { unknownKeys: "ignore" }),
  () => object({}, { rename: "toString" }),
  () => object({ a: string() }, { rename: { b: "c" } }),
  () => object({ aB: string(), a_b: string() }, { rename: "snake_case" }),
  () => pick(Person, ["nobody"]),
  () => pick(Person, "name"),
  () => omit(string(), []),
  () => extend(Person, Person),
])("%s is a DefinitionError", (make) => {
  expect(make).toThrow(DefinitionError);
});

test("a model field keeps its own messages, and takes text or a model", () => {
  const type = object({ mail: email({ messages: { invalid_email: "own" } }) });
  expect(expectIssue(type, { mail: "nobody" }, "invalid_email")).toMatchObject({ message: "own", path: ["mail"] });
  expectValue(type, { mail: email().parseOrThrow("a@B.example") }, { mail: "a@b.example" });
  expectIssue(type, { mail: 1 }, "wrong_type");
});
