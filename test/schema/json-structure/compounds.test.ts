import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromJsonStructure } from "../../../src/schema.js";
import { summary } from "../../support/expect.js";
import { holdsLaws } from "../../support/laws.js";
import { nested } from "../checks/support.js";
import { BYTE, documentOf, objectOf, ref, rooted, STRING, structure } from "./support.js";

const ANY = { type: "any" };
const list = (rest) => ({ type: "array", items: ANY, ...rest });
const map = (rest) => ({ type: "map", values: ANY, ...rest });
const extending = (name, rest) => ({ $extends: `#/definitions/${name}`, ...rest });
const DEFINITIONS = {
  Pet: objectOf({ name: STRING }, { abstract: true, required: ["name"], maxProperties: 3 }),
  Named: objectOf({ name: BYTE, nick: STRING }, { abstract: true }),
  Cat: objectOf({ lives: BYTE }, extending("Pet", { additionalProperties: false })),
  Dog: objectOf({ kind: { type: "string", const: "dog" } }, extending("Pet", { required: ["kind"] })),
  Row: { type: "tuple", abstract: true, properties: { id: BYTE }, tuple: ["id"] },
};

// A schema, then each input with its issues.
test.each([
  [{ type: "array", items: BYTE }, [[[1]], [[1, -1, "a"], "too_small at 1", "wrong_type at 2"], [{}, "wrong_type"]]],
  [
    { type: "set", items: ANY, uniqueItems: true },
    [
      [[1, "1"]],
      [
        [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
        ],
        "duplicate at 1",
      ],
    ],
  ],
  [
    list({ minItems: 1, maxItems: 2, uniqueItems: true }),
    [[[1, 2]], [[], "too_short"], [[1, 2, 1], "too_long", "duplicate at 2"]],
  ],
  [list({ contains: STRING }), [[[1, "a"]], [[1], "too_few_matches"]]],
  [list({ contains: STRING, minContains: 0, maxContains: 1 }), [[[]], [["a"]], [["a", "b"], "too_many_matches"]]],
  [{ type: "map", values: BYTE }, [[{ "any key": 1 }], [JSON.parse('{"__proto__":-1}'), "too_small at __proto__"]]],
  [map({ minEntries: 1, maxEntries: 1 }), [[{ a: 1 }], [{}, "too_short"], [{ a: 1, b: 2 }, "too_long"]]],
  [map({ keyNames: { type: "string", maxLength: 1 } }), [[{ a: 1 }], [{ ab: 1 }, "too_long at ab"]]],
  [
    map({ patternKeys: { "^n": BYTE }, has: STRING }),
    [[{ n: 1, s: "" }], [{ n: -1 }, "too_small at n", "too_few_matches"]],
  ],
  [
    { type: "tuple", properties: { b: BYTE, a: STRING }, tuple: ["a", "b"] },
    [[["a", 1]], [[1], "too_short", "wrong_type at 0"], [["a", 1, 2], "too_long"]],
  ],
  [{ type: "tuple", properties: { a: STRING }, tuple: ["a"], ...extending("Row") }, [[[1, "a"]]]],
  [{ type: "tuple", properties: { a: STRING }, tuple: ["a", "id"], ...extending("Row") }, [[["a", 1]]]],
  [
    objectOf({ a: BYTE, toString: BYTE }, { required: ["toString"] }),
    [[{ toString: 1, more: 1 }], [{ a: "" }, "wrong_type at a", "missing at toString"]],
  ],
  [objectOf({ a: BYTE }, { additionalProperties: STRING }), [[{ a: 1, b: "" }], [{ b: 1 }, "wrong_type at b"]]],
  [
    objectOf({ a: BYTE }, { additionalProperties: false, patternProperties: { "^x": BYTE } }),
    [[{ x1: 1 }], [{ y: 1 }, "unknown_key at y"]],
  ],
  [{ type: "object", propertyNames: { pattern: "^a" } }, [[{ a: 1 }], [{ b: 1 }, "pattern_mismatch at b"]]],
  [
    objectOf(
      { a: BYTE, b: BYTE, c: BYTE },
      {
        required: [
          ["a", "b"],
          ["a", "c"],
        ],
      },
    ),
    [[{ a: 1, c: 1 }], [{ b: 1 }, "missing at a"], [{ a: 1 }, "no_match"], [{ a: 1, b: 1, c: 1 }, "ambiguous_match"]],
  ],
  [
    objectOf({ a: { ...BYTE, altnames: { json: "A-" } }, b: BYTE }, { dependentRequired: { b: ["a"] } }),
    [[{}], [{ b: 1, "A-": 1 }], [{ a: 1, b: 1 }, "missing at A-"]],
  ],
  [ref("Cat"), [[{ name: "Mo", lives: 9 }], [{ more: 1 }, "missing at name", "unknown_key at more"]]],
  [ref("Dog"), [[{ name: "", kind: "dog", a: 1, b: 1 }, "too_long"]]],
  [
    { type: "object", $extends: ["#/definitions/Pet", "#/definitions/Named"] },
    [[{ name: "Mo" }], [{ name: "Mo", nick: 1 }, "wrong_type at nick"]],
  ],
  [
    objectOf({ child: objectOf({ age: BYTE }, extending("T")) }),
    [[{ child: { child: { age: -1 } } }, "too_small at child.child.age"]],
  ],
  [
    { type: "choice", choices: { n: BYTE, s: STRING } },
    [
      [{ n: 1 }],
      [{ s: 1 }, "wrong_type at s"],
      [{}, "unknown_tag"],
      [{ n: 1, s: "" }, "unknown_tag"],
      [{ valueOf: 1 }, "unknown_tag"],
    ],
  ],
  [
    { type: "choice", selector: "kind", choices: { cat: ref("Cat"), dog: ref("Dog") }, ...extending("Pet") },
    [
      [{ kind: "cat", name: "Mo" }],
      [{ kind: "dog", name: "Bo" }],
      [{ kind: "cat" }, "missing at name"],
      [{}, "missing at kind"],
      [{ kind: 1 }, "unknown_tag at kind"],
    ],
  ],
  [{ type: ["null", { $ref: "#/definitions/Cat" }] }, [[null], [{}, "missing at name"], [1, "wrong_type"]]],
  [
    { allOf: [objectOf({ a: BYTE }), objectOf({ b: BYTE })] },
    [[{ a: 1 }], [{ a: "", b: "" }, "wrong_type at a", "wrong_type at b"], [1, "wrong_type"]],
  ],
  [{ anyOf: [BYTE, { type: "int8" }, list()] }, [[5], [-5], [[]], [300, "no_match"], ["", "wrong_type"]]],
  [{ oneOf: [BYTE, { type: "int8" }] }, [[200], [5, "ambiguous_match"], [300, "no_match"]]],
  [{ not: STRING }, [[1], ["", "not_allowed"]]],
  [
    // biome-ignore lint/suspicious/noThenProperty: it is the draft's keyword
    { if: { type: "object", required: ["a"] }, then: { required: ["b"] }, else: { items: BYTE } },
    [[{ a: 1, b: 1 }], [{}], [{ a: 1 }, "missing at b"], [[""], "wrong_type at 0"]],
  ],
  [{ allOf: [{ type: "array", minItems: 1 }] }, [[[1]], [[], "too_short"]]],
])("%j", (schema, rows) => {
  const type = structure(rooted(schema, DEFINITIONS));
  for (const [input, ...issues] of rows) {
    expect(summary(type.parse(input))).toEqual(issues);
    expect(type.accepts(input)).toBe(issues.length === 0);
  }
});

test("the root type has a name, and a namespace may hold a type called type", () => {
  const properties = { a: ref("Main"), b: { type: { $ref: "#" } }, c: ref("Space/type") };
  const type = structure(objectOf(properties, { definitions: { Space: { description: "", type: BYTE } } }));
  expect(summary(type.parse({ a: { b: { c: -1 } } }))).toEqual(["too_small at a.b.c"]);
});

test("takes a brand and messages", () => {
  const type = fromJsonStructure(documentOf(BYTE), { brand: "Level", messages: { too_big: "too high" } });
  expect(type.parse(256).error).toMatchObject({ message: "too high", custom: true });
});

describe("add-ins", () => {
  const Note = objectOf({ note: STRING }, extending("T", { abstract: true, required: ["note"] }));
  const body = rooted(objectOf({ next: ref("T") }, { additionalProperties: false }), { Note });
  test.each([
    [{ $schema: "urn:example:main" }, []],
    [{ next: { $schema: "urn:example:main" } }, ["unknown_key at next.$schema"]],
    [{ note: "" }, ["unknown_key at note"]],
    [{ $uses: ["Notes"], note: "" }, []],
    [{ $uses: ["#/definitions/Note"], note: "", next: {} }, ["missing at next.note"]],
    [{ $uses: ["Other"] }, ["wrong_value at $uses.0"]],
    [{ $uses: "Notes" }, ["wrong_type at $uses"]],
  ])("%j", (input, issues) => {
    for (const Notes of ["#/definitions/Note", ["#/definitions/Note"]]) {
      expect(summary(structure({ ...body, $offers: { Notes } }).parse(input))).toEqual(issues);
    }
  });
});

describe("recursion", () => {
  const link = (key) => objectOf({ next: ref("T"), [key]: BYTE });
  const chain = (levels, end) => nested(levels, end, (next) => ({ next }));

  test.each(["allOf", "anyOf", "oneOf"])("branches of %s that recur do not take exponential time", (keyword) => {
    const type = structure(rooted({ [keyword]: [link("a"), link("b")] }));
    expect(type.parse(chain(200, 1)).issues).toHaveLength(1);
    expect(type.accepts(chain(200, {}))).toBe(keyword !== "oneOf");
  });

  test("reaches the nesting limit", () => {
    const type = structure(
      rooted(objectOf({ next: { type: ["null", { $ref: "#/definitions/T" }] } }, { additionalProperties: false })),
    );
    expect(type.accepts(chain(512, null))).toBe(true);
    expect(type.parse(chain(512, 1)).error.code).toBe("wrong_type");
    expect(type.parse(chain(513, null)).error.code).toBe("too_deep");
  });

  test("a shared object is faulted in each of its places", () => {
    const shared = { a: "" };
    const type = structure({ type: "array", items: ref("Item"), definitions: { Item: objectOf({ a: BYTE }) } });
    expect(summary(type.parse([shared, shared]))).toEqual(["wrong_type at 0.a", "wrong_type at 1.a"]);
  });
});

holdsLaws(
  "fromJsonStructure",
  structure(objectOf({ id: { type: "uuid" }, sizes: { type: "set", items: BYTE } }, { required: ["id"] })),
  fc.record({ id: fc.uuid(), sizes: fc.uniqueArray(fc.nat(255)) }, { noNullPrototype: true }),
);
