import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromJsonSchema } from "../../../src/schema.js";
import { check } from "../../support/laws.js";

const key = fc.constantFrom("a", "b", "c");
const atom = fc.constantFrom(null, true, 0, 1, 1.5, "", "a", "ab");
const around = (part) =>
  fc.oneof(atom, fc.array(part, { maxLength: 3 }), fc.dictionary(key, part, { noNullPrototype: true }));
const data = around(around(atom));

function schemas(depth) {
  const own = {
    type: fc.constantFrom("object", "array", "string", "integer", "number", "null"),
    enum: fc.uniqueArray(atom, { minLength: 1, maxLength: 3 }),
    required: fc.uniqueArray(key),
    minimum: fc.nat(2),
    maxLength: fc.nat(2),
    minItems: fc.nat(2),
    uniqueItems: fc.boolean(),
    dependentRequired: fc.dictionary(key, fc.uniqueArray(key)),
  };
  const part = depth > 0 && schemas(depth - 1);
  const groups = part && [
    [["not", "if", "then", "else", "items", "additionalProperties", "propertyNames"], part],
    [["allOf", "anyOf", "oneOf", "prefixItems"], fc.array(part, { minLength: 1, maxLength: 3 })],
    [["properties", "patternProperties", "dependentSchemas"], fc.dictionary(key, part)],
  ];
  const keywords = [
    ...Object.entries(own),
    ...(groups || []).flatMap(([names, value]) => names.map((name) => [name, value])),
  ];
  const entry = fc.oneof(...keywords.map(([name, value]) => fc.tuple(fc.constant(name), value)));
  return fc.oneof(fc.boolean(), { arbitrary: fc.array(entry, { maxLength: 4 }).map(Object.fromEntries), weight: 9 });
}

// Rejected input is named by a second pass, so a problem that it missed would show here as input that is taken.
test("gives the verdicts of ajv on random schemas", () => {
  const ajv = new Ajv({ strict: false, allErrors: true, validateSchema: false });
  const samples = fc.sample(data, { seed: 1, numRuns: 40 });
  check(schemas(2), (schema) => {
    const validate = ajv.compile(schema);
    expect(samples.map(fromJsonSchema(schema).accepts)).toEqual(samples.map((sample) => validate(sample)));
  });
});
