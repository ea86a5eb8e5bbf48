import * as p from "../../dist/node/index.js";
import { EVENTS } from "../inputs.js";

// The peers read no numbers or booleans from text, so neither do these.
const asIs = { fromText: p.Disallow };

export const types = {
  email: () => p.email(),
  domain: () => p.domain(),
  uuid: () => p.uuid(),
  ipv4: () => p.ipv4(),
  ipv6: () => p.ipv6(),
  mac: () => p.macAddress(),
  httpUrl: () => p.httpUrl(),
  base64: () => p.base64(),
  dateTime: () => p.dateTime(),
  semver: () => p.semver(),
  byteSize: () => p.byteSize(),
  record: () =>
    p.object({
      id: p.uuid(),
      email: p.email(),
      website: p.httpUrl(),
      address: p.ipv4(),
      createdAt: p.dateTime(),
      name: p.string({ min: 1, max: 100 }),
      age: p.integer({ min: 0, max: 150, ...asIs }),
      isActive: p.boolean(asIs),
      tags: p.array(p.string()),
    }),
  nested: () =>
    p.object({
      title: p.string(),
      count: p.number(asIs),
      isPaid: p.boolean(asIs),
      customer: p.object({ name: p.string(), place: p.object({ city: p.string(), latitude: p.number(asIs) }) }),
      lines: p.array(p.object({ sku: p.string(), price: p.number(asIs) })),
    }),
  event: () =>
    p.tagged(
      Object.fromEntries(
        EVENTS.map((name) => [
          name,
          p.object({ [`${name}Id`]: p.string(), at: p.number(asIs), isTrusted: p.boolean(asIs) }),
        ]),
      ),
    ),
  tree() {
    const Tree = p.object({ name: p.string(), size: p.number(asIs), children: p.array(p.lazy(() => Tree)) });
    return Tree;
  },
};

export const accepts = (type) => type.accepts;
export const parse = (type) => type.parse;
export const messageOf = (result) => result.error?.message;
export const outputOf = (result) => result.value;
export const listOf = (item) => p.array(item);
