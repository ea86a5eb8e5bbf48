import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { primitiveFactories } from "../../src/schema/catalogue/factories.js";
import { CATALOGUE, PRESETS } from "../../src/schema/catalogue/index.js";
import { fromJsonSchema, toJsonSchema } from "../../src/schema.js";
import { holdsLaws } from "../support/laws.js";

const factories = primitiveFactories();

describe.each(Object.entries(CATALOGUE))("%s", (name, { examples, required }) => {
  const type = factories[name](required);
  const valid = examples.filter(type.accepts);

  test("has its factory's name as its kind, and a schema that takes its examples", () => {
    const schema = toJsonSchema(type);
    expect(type.definition.kind).toBe(name);
    expect(Object.keys(schema)).not.toEqual(["$schema"]);
    expect(valid.length).toBeGreaterThan(0);
    const wires = valid.map((input) => type.encode(type.parseOrThrow(input)));
    expect(wires.filter(fromJsonSchema(schema).accepts)).toEqual(wires);
  });

  holdsLaws(name, type, fc.constantFrom(...valid));
});

test.each(Object.entries(PRESETS))("%s is a preset of %s", (preset, kind) => {
  expect(factories[preset]().definition.kind).toBe(kind);
});
