import fc from "fast-check";
import { expect, test } from "vitest";
import { DefinitionError, dateTime, line, number, string, text, time, uuid } from "../../src/index.js";
import { primitiveFactories } from "../../src/schema/catalogue/factories.js";
import { CATALOGUE } from "../../src/schema/catalogue/index.js";
import { toJsonSchema } from "../../src/schema.js";
import { check, nearly } from "../support/laws.js";

const patternOf = (type, io) => new RegExp(toJsonSchema(type, { io }).pattern ?? "", "u");

function definable(make, options) {
  try {
    return make(options);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return make();
  }
}

test.each(Object.entries(CATALOGUE))(
  "the patterns of %s take what it reads and what it writes",
  (name, { examples, options, required }) => {
    const choices = Object.entries(options).map(([option, values]) => [option, fc.constantFrom(...values)]);
    const settings = fc.record(Object.fromEntries(choices), { requiredKeys: [] });
    const seeds = [
      ...examples,
      ...examples.map((seed) => seed.toUpperCase()),
      ...examples.map((seed) => seed.toLowerCase()),
    ];
    const make = (setting) => primitiveFactories()[name]({ ...required, ...setting });
    check(
      fc.tuple(settings, fc.array(nearly(fc.constantFrom(...seeds)), { minLength: 50 })),
      ([setting, edited]) => {
        const type = definable(make, setting);
        const valid = [...seeds, ...edited].filter(type.accepts);
        const wires = valid.map((input) => type.encode(type.parseOrThrow(input)));
        const [input, output] = [patternOf(type, "input"), patternOf(type, "output")];
        expect(valid.filter((one) => !input.test(one))).toEqual([]);
        expect(wires.filter((wire) => !output.test(wire))).toEqual([]);
      },
      40,
    );
  },
);

test("a standard format is named unless an option goes beyond it", () => {
  const formats = (type) => ["input", "output"].map((io) => toJsonSchema(type, { io }).format);
  expect(formats(dateTime())).toEqual(["date-time", "date-time"]);
  expect(formats(time({ offset: "must", shortForms: "allow" }))).toEqual([undefined, "time"]);
  expect(formats(dateTime({ zoneName: "allow" }))).toEqual([undefined, undefined]);
  expect(formats(uuid())).toEqual(["uuid", "uuid"]);
  expect(formats(uuid({ wrapped: "allow" }))).toEqual([undefined, "uuid"]);
});

test("a string's rules make one pattern, which has the verdict of the type", () => {
  const rules = {
    trimmedMin: fc.integer({ min: 1, max: 4 }),
    pattern: fc.constantFrom(/(a)\1|^b/, /b$/),
    startsWith: fc.constant("a"),
    endsWith: fc.constant("ab"),
    includes: fc.constant("."),
    charset: fc.constantFrom("ascii", "alphanumeric"),
  };
  const texts = fc.string({ unit: fc.constantFrom(..."aaabb.  \t\n\v\u00a0\u2028\x7f😀"), maxLength: 6 });
  check(
    fc.tuple(
      fc.constantFrom(string, text, line),
      fc.record(rules, { requiredKeys: [] }),
      fc.array(texts, { minLength: 100 }),
    ),
    ([make, options, inputs]) => {
      const type = definable(make, options);
      const { pattern = "", minLength = 0, ...rest } = toJsonSchema(type);
      const matches = (input) => new RegExp(pattern, "u").test(input) && [...input].length >= minLength;
      expect(Object.keys(rest)).toEqual(["$schema", "type"]);
      expect(inputs.filter(matches)).toEqual(inputs.filter(type.accepts));
    },
  );
});

test("a line that is not blank needs no lookahead", () => {
  expect(toJsonSchema(line({ trimmedMin: 2 })).pattern).not.toContain("(?");
});

test("the input of an infinity has each of its spellings", () => {
  const type = number({ infinite: "must" });
  expect(toJsonSchema(type).enum).toEqual(["Infinity", "-Infinity"]);
  expect(toJsonSchema(type, { io: "input" }).enum.filter(type.accepts)).toHaveLength(6);
});
