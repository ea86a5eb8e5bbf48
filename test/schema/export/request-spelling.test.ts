// What describeRequest tells a client to send, parseRequest must read.
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv2020 from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { parseRequest } from "../../../src/http.js";
import * as p from "../../../src/index.js";
import { describeRequest, toComponents } from "../../../src/schema.js";

const FORM = "application/x-www-form-urlencoded";
const ajv = new Ajv2020({ strict: false });
const Ids = p.array(p.integer());
const Row = p.object({ a: p.integer(), done: p.boolean() });
const Order = p.object({ name: p.line(), gift: p.boolean(), ids: Ids, rows: p.array(Row) });

const get = (query = "") => new Request(`https://example.com/?${query}`);

test.each([
  [Ids, [1], "1", true],
  [Ids, [1, 2], "1,2", false],
  [p.separated(Ids), "1,2", "1,2", true],
])("a path parameter is described as it is read (%#)", async (ids, data, text, isValid) => {
  const parts = { params: p.object({ ids }) };
  const [{ schema }] = describeRequest(parts, { components: { Ids } }).parameters;
  const { ok } = await parseRequest(get(), parts, { params: { ids: text } });
  expect([ajv.validate(schema, data), ok]).toEqual([isValid, isValid]);
});

test.each([
  [Ids, undefined, "o=1&o=2"],
  [p.json(p.array(Row)), undefined, "o=[]"],
  [p.array(Row), "deepObject", "o[0][a]=1"],
  [p.optional(p.tuple([p.integer(), Ids])), "deepObject", "o[0]=1&o[1][0]=2"],
])("a list in a query has the style that is read (%#)", async (o, style, query) => {
  const parts = { query: p.object({ o }) };
  expect([describeRequest(parts).parameters[0].style, (await parseRequest(get(query), parts)).ok]).toEqual([
    style,
    true,
  ]);
});

test.each(["params", "headers"])("%s have no spelling for nested values", (part) => {
  expect(() => describeRequest({ [part]: p.object({ row: Row }) })).toThrow('"row" cannot hold nested values');
});

test.each([FORM, "multipart/form-data"])("%s requires only what a form cannot leave out", (mediaType) => {
  const options = { bodyTypes: [mediaType, "application/json"], components: { Order, Row, Ids } };
  const { content } = describeRequest({ body: Order }, options).requestBody;
  const { schema, encoding } = content[mediaType];
  expect(p.fromForm(Order, "name=a&rows[0][a]=1").ok).toBe(true);
  expect([schema.required, schema.properties.rows.items.required]).toEqual([["name"], ["a"]]);
  expect(encoding).toEqual({ rows: { style: "deepObject", explode: true } });
  expect(schema.properties.ids).toEqual({ $ref: "#/components/schemas/Ids" });
  expect(content["application/json"]).toEqual({ schema: { $ref: "#/components/schemas/Order" } });
});

test.each(["3.0.3", "3.1.0"])("a validator accepts those spellings in OpenAPI %s", async (openapi) => {
  const target = `openapi-${openapi.slice(0, 3)}`;
  const Tree = p.object({ open: p.boolean(), children: p.array(p.lazy(() => Tree)) });
  const parts = { params: p.object({ ids: Ids }), query: Order, body: p.object({ order: Order, tree: Tree }) };
  const request = describeRequest(parts, { target, components: { Tree }, bodyTypes: [FORM] });
  const paths = { "/{ids}": { put: { ...request, responses: { 204: { description: "Saved" } } } } };
  const components = { schemas: toComponents({ Tree }, { target }) };
  const document = { openapi, info: { title: "Shop", version: "1" }, paths, components };
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});
