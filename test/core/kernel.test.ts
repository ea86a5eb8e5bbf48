import { inspect, isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import {
  array,
  byteSize,
  DefinitionError,
  Disallow,
  defineType,
  domain,
  email,
  fail,
  integer,
  ip,
  Must,
  object,
  ok,
  optional,
  ParseError,
  record,
  string,
  uuid,
} from "../../src/index.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";

const ID = "123e4567-e89b-42d3-a456-426614174000";

describe("results", () => {
  test("a failure's error is its first issue", () => {
    const result = uuid().parse(5);
    expect(result).toEqual({ ok: false, error: result.issues[0], issues: [result.error] });
    expect(result.error).toEqual({
      code: "wrong_type",
      message: "must be text",
      path: [],
      params: { expected: ["string"] },
    });
  });

  test("changing an issue changes no later one", () => {
    const type = integer({ max: 1 });
    type.parse(2).error.params.max = 7;
    expect(type.parse(2).error.params).toEqual({ max: 1 });
  });

  test("parseOrThrow lists each issue, with control characters escaped", () => {
    const parse = () => record(string(), integer({ max: 1 })).parseOrThrow({ a: 2, "\u001b[2J": 3 });
    expect(parse).toThrow(ParseError);
    expect(parse).toThrow("a: must be at most 1\n\\u{1b}[2J: must be at most 1");
  });

  test("every function works detached, with further arguments", () => {
    const { parse, parseOrThrow, accepts, is, encode } = array(integer());
    expect([["1"], ["x"]].map(parse).map((result) => result.ok)).toEqual([true, false]);
    expect([["1"], ["2"]].map(parseOrThrow).map(encode)).toEqual([[1], [2]]);
    expect([["1"], [2], 3].filter(accepts).filter(is)).toEqual([[2]]);
  });

  test("Standard Schema gives the value or the issues", () => {
    const { validate, vendor, version } = object({ n: integer() })["~standard"];
    expect([vendor, version]).toEqual(["proofmark", 1]);
    expect(validate({ n: "1" })).toMatchObject({ value: { n: 1 } });
    expect(validate({}).issues).toMatchObject([{ message: "is required", path: ["n"] }]);
  });
});

describe("options", () => {
  test.each([
    [() => uuid({ verison: 4 }), 'uuid: unknown option "verison"'],
    [() => uuid({ constructor: 4 }), 'uuid: unknown option "constructor"'],
    [() => uuid({ nil: Must }), "uuid: nil must be allow or disallow"],
    [() => uuid({ brand: 5 }), "uuid: brand must be a string"],
    [() => uuid({ messages: { invalid_uuid: 5 } }), "uuid: messages must be an object of strings or functions"],
    [() => uuid(null), "uuid: options must be an object"],
    [() => uuid([]), "uuid: options must be an object"],
    [() => array(uuid), "array: expected a type"],
  ])("%s is rejected", (make, message) => {
    expect(make).toThrow(DefinitionError);
    expect(make).toThrow(message);
  });

  test("the definition holds the options in force, safe from later changes", () => {
    const options = { version: [4], case: undefined };
    const type = uuid(options);
    options.version[0] = 7;
    expect(type.definition).toMatchObject({ kind: "uuid", options: { version: [4], case: "any" } });
    expectValue(type, ID);
  });
});

describe("own messages", () => {
  test("text and functions replace one code's message and mark the issue", () => {
    const type = domain({ port: Must, messages: { invalid_domain: "no", port_required: (issue) => `${issue.code}!` } });
    expect(type.parse("a..b").error).toMatchObject({ message: "no", custom: true });
    expect(type.parse("a.b").error).toMatchObject({ message: "port_required!", custom: true });
    expect(type.parse(1).error).not.toHaveProperty("custom");
  });

  test("a function sees the whole path", () => {
    const item = integer({ max: 1, messages: { too_big: ({ path }) => path.join("/") } });
    expect(object({ a: array(item) }).parse({ a: [0, 2] }).error.message).toBe("a/1");
  });
});

describe("models", () => {
  const address = email().parseOrThrow("a@Example.com");

  test("are their text wherever text is wanted, and reject to be compared", () => {
    expect([`${address}`, address.toString(), JSON.stringify(address)]).toEqual([
      "a@example.com",
      "a@example.com",
      '"a@example.com"',
    ]);
    expect(inspect(address)).toContain("a@example.com");
    expect(() => address < email().parseOrThrow("b@example.com")).toThrow(TypeError);
  });

  test("are equal by text, whichever parts were read", () => {
    expect(address.host.name).toBe("example.com");
    expect(isDeepStrictEqual(address, email().parseOrThrow("a@example.com"))).toBe(true);
    expect(address).not.toEqual(email().parseOrThrow("b@example.com"));
  });

  test("are validated again by a stricter type", () => {
    const withPort = domain().parseOrThrow("example.com:80");
    expectIssue(domain({ port: Disallow }), withPort, "port_disallowed");
    expect([domain().is(withPort), domain({ port: Disallow }).is(withPort), email().is(withPort)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("cannot be faked by their shape or prototype", () => {
    expectIssue(email(), { text: "a@example.com" }, "wrong_type");
    expectIssue(email(), Object.create(Object.getPrototypeOf(address)), "wrong_type");
    expectIssue(email(), Object.create(Object.getPrototypeOf(byteSize().parseOrThrow(1))), "wrong_type");
  });
});

describe("defineType", () => {
  const even = (more = {}) =>
    defineType({
      kind: "even",
      parse: (input) => (input % 2 === 0 ? ok(Number(input)) : fail("not_even", "must be even", { step: 2 })),
      encode: (value) => value,
      ...more,
    });

  test("works alone and as a part", () => {
    expectValue(even(), "4", 4);
    expect(expectIssue(even(), 3, "not_even", { step: 2 }).message).toBe("must be even");
    expect(summary(object({ a: array(even()), b: even(), c: optional(even()) }).parse({ a: [2, 3] }))).toEqual([
      "not_even at a.1",
      "missing at b",
    ]);
    expect(even({ messages: { not_even: "odd" } }).parse(3).error).toMatchObject({ message: "odd", custom: true });
  });

  test("is: by default, what comes back equal from the wire", () => {
    expect([4, "4", 3, Symbol("4")].map(even().is)).toEqual([true, false, false, false]);
    expect([4, 6].map(even({ is: (value) => value === 4 }).is)).toEqual([true, false]);
  });

  test("is: an instance with private data is compared by its encoding", () => {
    class Secret {
      #text;
      constructor(text) {
        this.#text = text;
      }
      reveal() {
        return this.#text;
      }
    }
    const type = defineType({ kind: "secret", parse: (text) => ok(new Secret(text)), encode: (v) => v.reveal() });
    expect([new Secret("a"), { reveal: () => "a" }, "a", null].map(type.is)).toEqual([true, false, false, false]);
    expect(array(type, { unique: true }).accepts(["a", "b"])).toBe(true);
  });

  test("hands on another type's issues with their paths", () => {
    const inner = object({ a: integer(), b: integer() });
    const type = defineType({ kind: "pair", parse: inner.parse, encode: inner.encode });
    expect(summary(array(type).parse([{}]))).toEqual(["missing at 0.a", "missing at 0.b"]);
  });

  test("rejects a spec that lacks a part, and a parse that gives no Result", () => {
    expect(() => defineType({ kind: "a", parse: ok })).toThrow(DefinitionError);
    expect(() => even({ parse: async () => ok(1) }).parse(1)).toThrow("expected a Result");
  });
});

test("a model of another type is no value, though its text would parse", () => {
  const address = ip().parseOrThrow("192.0.2.1");
  expect([domain().accepts(address), domain().is(address)]).toEqual([true, false]);
});
