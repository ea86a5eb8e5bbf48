import { initTRPC } from "@trpc/server";
import { expect, test } from "vitest";
import { integer, object, strict } from "../../src/index.js";
import { annotate, fromJsonSchema, withJsonSchema } from "../../src/schema.js";

const Seats = object({ n: integer() });

test.each([
  ["a composite", Seats],
  ["a rebuilt type", strict(Seats)],
  ["an annotated type", annotate(Seats, { title: "Seats" })],
  ["a type with its JSON Schema", withJsonSchema(Seats)],
  ["a schema document", fromJsonSchema({ required: ["n"] })],
])("%s keeps rejected input from a tRPC procedure", async (_, type) => {
  const t = initTRPC.create();
  const caller = t.createCallerFactory(t.router({ book: t.procedure.input(type).query(({ input }) => input) }))({});
  await expect(caller.book({ n: 2 })).resolves.toEqual({ n: 2 });
  await expect(caller.book({})).rejects.toMatchObject({
    code: "BAD_REQUEST",
    cause: { issues: [{ code: "missing" }] },
  });
  expect(() => type({})).toThrow("n: is required");
});
