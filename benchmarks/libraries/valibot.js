import * as v from "valibot";
import { EVENTS } from "../inputs.js";

const text = (...actions) => v.pipe(v.string(), ...actions);

export const types = {
  email: () => text(v.email()),
  domain: () => text(v.domain()),
  uuid: () => text(v.uuid()),
  ipv4: () => text(v.ipv4()),
  ipv6: () => text(v.ipv6()),
  mac: () => text(v.mac48()),
  httpUrl: () => text(v.regex(/^https?:/), v.url()),
  base64: () => text(v.base64()),
  dateTime: () => text(v.isoTimestamp()),
  record: () =>
    v.object({
      id: types.uuid(),
      email: types.email(),
      website: types.httpUrl(),
      address: types.ipv4(),
      createdAt: types.dateTime(),
      name: text(v.minLength(1), v.maxLength(100)),
      age: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(150)),
      isActive: v.boolean(),
      tags: v.array(v.string()),
    }),
  nested: () =>
    v.object({
      title: v.string(),
      count: v.number(),
      isPaid: v.boolean(),
      customer: v.object({ name: v.string(), place: v.object({ city: v.string(), latitude: v.number() }) }),
      lines: v.array(v.object({ sku: v.string(), price: v.number() })),
    }),
  event: () =>
    v.variant(
      "type",
      EVENTS.map((name) =>
        v.object({ type: v.literal(name), [`${name}Id`]: v.string(), at: v.number(), isTrusted: v.boolean() }),
      ),
    ),
  tree() {
    const Tree = v.object({ name: v.string(), size: v.number(), children: v.array(v.lazy(() => Tree)) });
    return Tree;
  },
};

const { is, safeParse } = v;
// One issue for a field, as ours. It also spares a URL without a scheme the parser.
const CONFIG = { abortPipeEarly: true };
export const accepts = (schema) => (input) => is(schema, input);
export const parse = (schema) => (input) => safeParse(schema, input, CONFIG);
export const messageOf = (result) => result.issues?.[0].message;
export const outputOf = (result) => result.output;
export const listOf = (item) => v.array(item);
