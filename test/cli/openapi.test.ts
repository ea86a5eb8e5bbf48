// The schemas inside an OpenAPI document, whose dialect its version decides.
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { fromJsonSchema } from "../../src/schema.js";
import { cli } from "./harness.js";

const NULLABLE = { type: "string", nullable: true };
const PART = "api.json#/components/schemas/N";

const apiOf = (N: object, openapi = "3.0.3") => ({
  openapi,
  info: { title: "Shop", version: "1" },
  paths: {},
  components: { schemas: { N, Text: NULLABLE } },
});

async function statusOf(flags: string, api: object, data: unknown): Promise<number> {
  const files = { "api.json": api, "text.json": NULLABLE, "s.json": { $ref: PART } };
  return (await cli(`validate ${flags}`, { files, stdin: JSON.stringify(data) })).status;
}

test.each([
  [NULLABLE, null, 1],
  [{ type: "string", nullable: false }, "", null],
  [{ ...NULLABLE, enum: ["a"] }, "a", null],
  [{ ...NULLABLE, enum: ["a", null] }, null, "b"],
  [{ nullable: true, allOf: [{ type: "string" }] }, "", null],
  [{ type: "number", minimum: 0, exclusiveMinimum: true }, 1, 0],
  [{ type: "array", items: { $ref: "#/components/schemas/Text" } }, [null], [1]],
])("OpenAPI 3.0 reads %j as taking %j and not %j", async (schema, valid, invalid) => {
  const api = apiOf(schema);
  expect(await new Validator().validate(structuredClone(api))).toEqual({ valid: true });
  for (const flags of [`-s ${PART}`, "-s s.json"]) {
    expect([await statusOf(flags, api, valid), await statusOf(flags, api, invalid)], flags).toEqual([0, 1]);
  }
  const type = fromJsonSchema({ $ref: PART }, { documents: { "api.json": api } });
  expect([type.accepts(valid), type.accepts(invalid)]).toEqual([true, false]);
});

test("a file that it refers to has its dialect, and const still counts", async () => {
  expect(await statusOf(`-s ${PART}`, apiOf({ $ref: "text.json" }), null)).toBe(0);
  expect(await statusOf(`-s ${PART}`, apiOf({ const: 1 }), 2)).toBe(1);
});

test("nullable means nothing in OpenAPI 3.1, or under --dialect", async () => {
  expect(await statusOf(`-s ${PART}`, apiOf(NULLABLE, "3.1.0"), null)).toBe(1);
  expect(await statusOf(`-s ${PART} --dialect draft-07`, apiOf(NULLABLE), null)).toBe(1);
});

test("the keywords of later drafts, which some generators write there, count too", async () => {
  const conditional = apiOf({ if: { required: ["a"] }, else: { required: ["b"] } });
  expect(await statusOf(`-s ${PART}`, conditional, {})).toBe(1);
  const positive = apiOf({ exclusiveMinimum: 0 });
  expect([await statusOf(`-s ${PART}`, positive, 1), await statusOf(`-s ${PART}`, positive, 0)]).toEqual([0, 1]);
});

test("types keeps null", async () => {
  const files = { "api.json": apiOf({ $ref: "#/components/schemas/Text" }) };
  const { stdout } = await cli(`types ${PART}`, { files });
  expect(stdout).toBe("export type N = Text;\n\nexport type Text = string | null;\n");
});
