import { expect, test } from "vitest";
import { array, fromJson, integer, object, optional, union } from "../../../src/index.js";
import { fromJsonSchema } from "../../../src/schema.js";

const Page = object({ page: optional(integer()) });
const CURSOR = { type: "object", properties: { cursor: { type: "string" } }, required: ["cursor"] };
const next = { cursor: "x" };

test.each([
  [Page, CURSOR, next],
  [Page, { anyOf: [{ $ref: "#/$defs/c" }, { type: "null" }], $defs: { c: CURSOR } }, next],
  [object({ at: Page }), { properties: { at: CURSOR } }, { at: next }],
  [array(Page), { items: CURSOR }, [next]],
])("a union does not drop a key that a JSON Schema among its members declares (%#)", (other, schema, input) => {
  const type = union([other, fromJsonSchema(schema)]);
  expect(type.parseOrThrow(input)).toEqual(input);
  expect(fromJson(type, JSON.stringify(input)).value).toEqual(input);
  expect(type.encode(input)).toEqual(input);
});

test("a key that no member declares decides nothing", () => {
  const type = union([Page, fromJsonSchema({ properties: CURSOR.properties })]);
  expect(type.parseOrThrow({ page: 1, other: 2 })).toEqual({ page: 1 });
});
