import * as S from "sury";
import { EVENTS } from "../inputs.js";

export const types = {
  email: () => S.email,
  domain: () => S.hostname,
  uuid: () => S.uuid,
  ipv4: () => S.ipv4,
  ipv6: () => S.ipv6,
  mac: () => S.mac,
  httpUrl: () => S.httpUrl,
  base64: () => S.base64,
  dateTime: () => S.isoDateTime,
  record: () =>
    S.schema({
      id: S.uuid,
      email: S.email,
      website: S.httpUrl,
      address: S.ipv4,
      createdAt: S.isoDateTime,
      name: S.string.with(S.minLength, 1).with(S.maxLength, 100),
      age: S.int32.with(S.gte, 0).with(S.lte, 150),
      isActive: S.boolean,
      tags: S.array(S.string),
    }),
  nested: () =>
    S.schema({
      title: S.string,
      count: S.number,
      isPaid: S.boolean,
      customer: { name: S.string, place: { city: S.string, latitude: S.number } },
      lines: S.array({ sku: S.string, price: S.number }),
    }),
  event: () =>
    S.union(EVENTS.map((name) => ({ type: name, [`${name}Id`]: S.string, at: S.number, isTrusted: S.boolean }))),
  tree: () => S.recursive("Tree", (Tree) => S.schema({ name: S.string, size: S.number, children: S.array(Tree) })),
};

// Given a schema alone, each compiles its operation beforehand.
export const accepts = (schema) => S.isInput(schema);
export const parse = (schema) => S.parseAsResult(schema);
export const messageOf = (result) => result.error?.message;
export const outputOf = (result) => result.value;
export const listOf = (item) => S.array(item);
export const writer = (schema) => S.encodeOrThrow(schema, S.jsonString);
