import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createFormControl } from "react-hook-form";
import { expect, test } from "vitest";
import { array, email, formValues, httpUrl, integer, object, optional } from "../../src/index.js";

const Booking = object({
  contact: email({ messages: { missing: "Enter your address" } }),
  site: optional(httpUrl()),
  guests: array(object({ age: integer(), seat: optional(integer()) })),
});

/** Submits a form in which every input starts empty, and only some are typed into. */
async function submit(typed) {
  const form = createFormControl({
    resolver: standardSchemaResolver(formValues(Booking)),
    defaultValues: { contact: "", site: "", guests: [{ age: "", seat: "" }] },
  });
  for (const name of ["contact", "site", "guests.0.age"]) form.register(name);
  form.register("guests.0.seat", { valueAsNumber: true });
  for (const [name, value] of Object.entries(typed)) await form.register(name).onChange({ target: { name, value } });
  return new Promise((resolve) => form.handleSubmit(resolve, resolve)());
}

test("an untouched optional field is absent", async () => {
  expect(await submit({ contact: "ana@Example.com", "guests.0.age": "31" })).toStrictEqual(
    Booking.parseOrThrow({ contact: "ana@example.com", guests: [{ age: 31 }] }),
  );
});

test("each message is at its field", async () => {
  expect(await submit({ "guests.0.age": "old" })).toMatchObject({
    contact: { message: "Enter your address" },
    guests: [{ age: { message: expect.stringContaining("number") } }],
  });
});
