import { byteSize, integer, object, optional, union, withDefault } from "proofmark";
import { toJsonSchema } from "proofmark/schema";
import { expect, test } from "vitest";
import { z } from "zod";
import { field } from "../../examples/zod-field/field.js";

const Limits = object({ disk: byteSize({ max: "1 TB" }), seats: integer() });
const Plan = z.object({
  limits: field(Limits),
  spare: field(optional(byteSize())),
  users: field(withDefault(integer(), 5)),
});
const limits = { disk: "1 GB", seats: 2 };

test("an absent key stays absent, gets its default, or is required", () => {
  expect(Plan.parse({ limits })).toStrictEqual({ limits: Limits.parseOrThrow(limits), users: 5 });
  expect(Plan.safeParse({}).error.issues).toMatchObject([{ path: ["limits"], message: "is required" }]);
});

test("every issue keeps its path", () => {
  const { issues } = Plan.safeParse({ limits: { disk: "2 TB" }, spare: "much", users: "few" }).error;
  expect(issues.map(({ path }) => path.join("."))).toEqual(["limits.disk", "limits.seats", "spare", "users"]);
});

test("a union gives the issues of the member that was meant", () => {
  const Either = z.object({ limits: field(union([Limits, integer()])) });
  expect(Either.safeParse({ limits: { disk: "1 GB" } }).error.issues).toMatchObject([{ path: ["limits", "seats"] }]);
});

test.each([
  ["input", ["limits"]],
  ["output", ["limits", "users"]],
])("z.toJSONSchema describes the %s", (io, required) => {
  const { $schema, ...expected } = toJsonSchema(Limits, { io });
  expect(z.toJSONSchema(Plan, { io })).toMatchObject({ properties: { limits: expected }, required });
});
