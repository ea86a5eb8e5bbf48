import * as z from "zod";
import { EVENTS } from "../inputs.js";

export const types = {
  email: () => z.email(),
  domain: () => z.hostname(),
  uuid: () => z.guid(), // Any 128 bits, as ours.
  ipv4: () => z.ipv4(),
  ipv6: () => z.ipv6(),
  mac: () => z.mac(),
  httpUrl: () => z.httpUrl(),
  base64: () => z.base64(),
  dateTime: () => z.iso.datetime({ offset: true }),
  record: () =>
    z.object({
      id: types.uuid(),
      email: types.email(),
      website: types.httpUrl(),
      address: types.ipv4(),
      createdAt: types.dateTime(),
      name: z.string().min(1).max(100),
      age: z.int().min(0).max(150),
      isActive: z.boolean(),
      tags: z.array(z.string()),
    }),
  nested: () =>
    z.object({
      title: z.string(),
      count: z.number(),
      isPaid: z.boolean(),
      customer: z.object({ name: z.string(), place: z.object({ city: z.string(), latitude: z.number() }) }),
      lines: z.array(z.object({ sku: z.string(), price: z.number() })),
    }),
  event: () =>
    z.discriminatedUnion(
      "type",
      EVENTS.map((name) =>
        z.object({ type: z.literal(name), [`${name}Id`]: z.string(), at: z.number(), isTrusted: z.boolean() }),
      ),
    ),
  tree() {
    const Tree = z.object({ name: z.string(), size: z.number(), children: z.array(z.lazy(() => Tree)) });
    return Tree;
  },
};

const { validate } = z;
export const accepts = (schema) => (input) => validate(schema, input);
export const parse = (schema) => (input) => schema.safeParse(input);
export const messageOf = (result) => result.error?.issues[0].message;
export const outputOf = (result) => result.data;
export const listOf = (item) => z.array(item);
