import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { file } from "../../../src/http.js";
import * as p from "../../../src/index.js";
import { annotate, describeRequest, toComponents, toJsonSchema } from "../../../src/schema.js";
import { randomType } from "../../support/random-type.js";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const text = { type: "string" };
const Tree = p.object({ children: p.array(p.lazy(() => Tree)) });
const Money = annotate(p.object({ amount: p.decimal() }), { id: "Money" });
const Switch = p.tagged({ on: p.object({}), off: p.object({}) });

describe("toComponents", () => {
  test("named types refer to each other and to themselves", () => {
    const components = toComponents({ Wood: p.object({ first: Tree }), Tree });
    expect(Object.keys(components)).toEqual(["Wood", "Tree"]);
    expect(components.Wood).toEqual({ type: "object", properties: { first: ref("Tree") }, required: ["first"] });
    expect(components.Tree.properties.children.items).toEqual(ref("Tree"));
  });

  test("a part with an id gets an entry, and so does one that holds itself", () => {
    const components = toComponents({ Plot: p.object({ price: Money, tree: Tree }) });
    expect(components.Plot.properties).toEqual({ price: ref("Money"), tree: ref("Plot.part1") });
    expect(Object.keys(components)).toEqual(["Plot", "Money", "Plot.part1"]);
  });

  test("an id around a recursive type names every level", () => {
    const components = toComponents({ Wood: p.array(annotate(Tree, { id: "Tree" })) });
    expect(Object.keys(components)).toEqual(["Wood", "Tree"]);
    expect(components.Tree.properties.children.items).toEqual(ref("Tree"));
  });

  test("further names of a type refer to its first", () => {
    expect(toComponents({ Price: Money, Cost: Money })).toMatchObject({
      Price: { type: "object" },
      Cost: ref("Price"),
      Money: ref("Price"),
    });
  });

  test("a type that was made again shares its entry", () => {
    expect(toComponents({ Pair: p.tuple([Money, p.strict(Money)]) }).Pair.prefixItems).toEqual([
      ref("Money"),
      ref("Money"),
    ]);
  });

  test("a rule around a type with an id shares its name, and an extension has none", () => {
    const components = toComponents({ Money: p.refine(Money, () => true), Fee: p.extend(Money, { due: p.date() }) });
    expect(components.Money).toEqual(toComponents({ Money }).Money);
    expect(components.Fee.required).toEqual(["amount", "due"]);
  });

  test("takes a prefix and io", () => {
    const Size = p.withDefault(p.string(), "m");
    const { Shirt } = toComponents({ Size, Shirt: p.object({ size: Size }) }, { prefix: "#/$defs/", io: "input" });
    expect(Shirt).toEqual({ type: "object", properties: { size: { $ref: "#/$defs/Size" } } });
  });

  test("nothing stands beside a reference in OpenAPI 3.0, and a named key keeps its rules in 3.1", () => {
    const [Key, Hex] = [p.choice(["a", "b"]), p.hex()];
    const types = { Key, Hex, Map: p.record(Key, p.string()), Bytes: p.asBytes(Hex, { max: 2 }) };
    expect(toComponents(types).Map.propertyNames).toEqual({ ...text, enum: ["a", "b"] });
    expect(toComponents(types, { target: "openapi-3.0" }).Bytes).toEqual({ allOf: [ref("Hex")], maxLength: 4 });
  });

  test.each([
    [{ Money: p.string(), Price: p.array(Money) }, 'two different types are named "Money"'],
    [{ Both: p.tuple([Money, annotate(p.string(), { id: "Money" })]) }, 'two different types are named "Money"'],
    [{ "a/b": p.string() }, "may hold only"],
    [{ Name: "string" }, "expected a type"],
    [p.string(), "expected an object of types"],
  ])("throws for bad names and types (%#)", (types, cause) => expect(() => toComponents(types)).toThrow(cause));
});

describe("describeRequest", () => {
  const summaryOf = (parts) =>
    describeRequest(parts).parameters.map((each) => `${each.in} ${each.name}${each.required ? "" : "?"}`);

  test("lists each field under its wire name", () => {
    const parts = {
      params: p.object({ id: p.optional(p.uuid()) }),
      query: p.object({ pageSize: p.withDefault(p.integer(), 10), q: p.line() }, { rename: "snake_case" }),
      headers: p.refine(p.object({ xRequestId: p.uuid() }, { rename: "kebab-case" }), () => true),
    };
    expect(summaryOf(parts)).toEqual(["path id", "query page_size?", "query q", "header x-request-id"]);
    expect(describeRequest(parts)).not.toHaveProperty("requestBody");
  });

  test.each([
    p.boolean(),
    p.nullable(p.line()),
    p.array(p.line()),
    p.array(p.line(), { min: 1 }),
    p.tuple([p.line()]),
    p.record(p.line(), p.line()),
    p.object({ a: p.optional(p.line()) }),
    p.object({ a: p.line() }),
  ])("a parameter is required just where the empty query is rejected (%#)", (type) => {
    const query = p.object({ x: type });
    expect(describeRequest({ query }).parameters[0].required).toBe(!p.fromForm(query, "").ok);
  });

  test("lists the fields of every variant, and requires those that all have", () => {
    const query = p.tagged({ name: p.object({ q: p.line() }), near: p.object({ km: p.number() }) });
    expect(summaryOf({ query })).toEqual(["query type", "query q?", "query km?"]);
    expect(describeRequest({ query }).parameters[0].schema.anyOf).toHaveLength(2);
  });

  test("says how objects are spelt, and shows notes", () => {
    const filter = annotate(p.object({ by: p.string() }), { description: "Narrows", deprecated: true });
    expect(describeRequest({ query: p.object({ filter }) }).parameters).toMatchObject([
      { style: "deepObject", explode: true, description: "Narrows", deprecated: true },
    ]);
    expect(describeRequest({ query: p.record(p.string(), p.string()) }).parameters).toMatchObject([
      { style: "form", explode: true, required: false, schema: { additionalProperties: text } },
    ]);
  });

  test.each([
    [Money, {}, true, ["application/json"]],
    [p.optional(p.object({ photo: file() })), {}, false, ["multipart/form-data"]],
    [Money, { bodyTypes: ["application/yaml", "text/*"] }, true, ["application/yaml", "text/*"]],
  ])("describes a body (%#)", (body, options, required, mediaTypes) => {
    const { requestBody } = describeRequest({ body }, options);
    expect([requestBody.required, Object.keys(requestBody.content)]).toEqual([required, mediaTypes]);
  });

  test("headers of any name cannot be listed", () => {
    const parts = { headers: p.record(p.string(), p.string()) };
    expect(describeRequest(parts)).toEqual({ parameters: [] });
    expect(() => describeRequest(parts, { unrepresentable: "throw" })).toThrow("cannot express the headers");
  });

  test("refers to components, whatever they hold", () => {
    const Wood = p.array(Tree);
    const { content } = describeRequest({ body: p.tuple([Wood, Money]) }, { components: { Wood } }).requestBody;
    expect(content["application/json"].schema.prefixItems).toEqual([ref("Wood"), ref("Money")]);
  });

  test.each([
    [{ body: Tree }, {}, "needs an id annotation"],
    [{ params: p.string() }, {}, "path parameters need an object type"],
    [{ bdoy: Money }, {}, '"bdoy"'],
    [{ body: {} }, {}, "must be a type"],
    [Money, {}, "expected an object of the request's parts"],
    [{}, { target: "draft-07" }, "target"],
    [{}, { bodyTypes: [] }, "a list of media types"],
  ])("throws for a bad call (%#)", (parts, options, cause) =>
    expect(() => describeRequest(parts, options)).toThrow(cause),
  );
});

test.each(["3.0.3", "3.1.0"])("a validator accepts a document of OpenAPI %s", async (openapi) => {
  const target = `openapi-${openapi.slice(0, 3)}`;
  const Plot = p.object({
    price: p.nullable(Money),
    tree: annotate(Tree, { title: "Oldest", examples: [{ children: [] }] }),
    pump: p.nullable(Switch),
    at: p.tuple([p.number({ exclusiveMin: 0 }), p.choice([1, null])]),
    deed: file(),
  });
  const components = { Plot, Switch };
  const parts = { params: p.object({ id: p.uuid() }), query: p.object({ below: p.optional(Money) }), body: Plot };
  const put = { ...describeRequest(parts, { target, components }), responses: { 204: { description: "Saved" } } };
  const schemas = toComponents(components, { target });
  const document = { openapi, info: { title: "Land", version: "1" }, paths: { "/{id}": { put } } };
  expect(await new Validator().validate({ ...document, components: { schemas } })).toEqual({ valid: true });
});

test.each(["3.0.3", "3.1.0"])("a validator accepts the components of random types in OpenAPI %s", async (openapi) => {
  const types = fc.sample(randomType(), { seed: 1, numRuns: 150 }).map(({ type }, index) => [`T${index}`, type]);
  for (const io of ["input", "output"]) {
    const schemas = toComponents(Object.fromEntries(types), { target: `openapi-${openapi.slice(0, 3)}`, io });
    const document = { openapi, info: { title: "Any", version: "1" }, paths: {}, components: { schemas } };
    expect(await new Validator().validate(document)).toEqual({ valid: true });
  }
});

test("a nullable tagged type takes null in OpenAPI 3.0", () => {
  const accepts = new Ajv().compile(toJsonSchema(p.nullable(Switch), { target: "openapi-3.0" }));
  expect([null, { type: "on" }, {}].map((input) => accepts(input))).toEqual([true, true, false]);
});

test("OpenAPI 3.1 gets 2020-12 without $schema", () => {
  const type = p.tuple([p.nullable(Tree), p.number({ exclusiveMin: 0 })]);
  const { $schema, ...schema } = toJsonSchema(type);
  expect(toJsonSchema(type, { target: "openapi-3.1" })).toStrictEqual(schema);
});

test("a file is a binary string, and keywords are written as given", () => {
  const type = annotate(file(), { id: "Upload", keywords: { "x-order": 2, readOnly: true } });
  expect(toJsonSchema(type, { target: "openapi-3.0" })).toStrictEqual({
    ...text,
    format: "binary",
    "x-order": 2,
    readOnly: true,
  });
});
