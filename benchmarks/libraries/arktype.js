import { type } from "arktype";

// Unknown keys are kept, which is the default and spares it a copy.
export const types = {
  email: () => type("string.email"),
  uuid: () => type("string.uuid"),
  ipv4: () => type("string.ip.v4"),
  ipv6: () => type("string.ip.v6"),
  httpUrl: () => type("string.url").and(/^https?:/),
  base64: () => type("string.base64"),
  dateTime: () => type("string.date.iso"),
  semver: () => type("string.semver"),
  record: () =>
    type({
      id: types.uuid(),
      email: types.email(),
      website: types.httpUrl(),
      address: types.ipv4(),
      createdAt: types.dateTime(),
      name: "1 <= string <= 100",
      age: "0 <= number.integer <= 150",
      isActive: "boolean",
      tags: "string[]",
    }),
  nested: () =>
    type({
      title: "string",
      count: "number",
      isPaid: "boolean",
      customer: { name: "string", place: { city: "string", latitude: "number" } },
      lines: type({ sku: "string", price: "number" }).array(),
    }),
};

export const accepts = (schema) => (input) => schema.allows(input);
export const parse = (schema) => schema;
export const messageOf = (result) => (result instanceof type.errors ? result.issues[0].message : undefined);
