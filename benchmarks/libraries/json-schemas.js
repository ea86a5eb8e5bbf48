// The rows as JSON Schema, for the peers that read it.
const format = (name) => ({ type: "string", format: name });
const object = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
const array = (items) => ({ type: "array", items });
const [string, number, boolean] = ["string", "number", "boolean"].map((type) => ({ type }));

export const types = {
  email: () => format("email"),
  domain: () => format("hostname"),
  uuid: () => format("uuid"),
  ipv4: () => format("ipv4"),
  ipv6: () => format("ipv6"),
  httpUrl: () => ({ ...format("uri"), pattern: "^https?:" }),
  dateTime: () => format("date-time"),
  record: () =>
    object({
      id: types.uuid(),
      email: types.email(),
      website: types.httpUrl(),
      address: types.ipv4(),
      createdAt: types.dateTime(),
      name: { type: "string", minLength: 1, maxLength: 100 },
      age: { type: "integer", minimum: 0, maximum: 150 },
      isActive: boolean,
      tags: array(string),
    }),
  nested: () =>
    object({
      title: string,
      count: number,
      isPaid: boolean,
      customer: object({ name: string, place: object({ city: string, latitude: number }) }),
      lines: array(object({ sku: string, price: number })),
    }),
};
