// Fastify goes on to check `request.body` against a route's `schema.body`. One written by hand describes what clients
// send, and one from `toJsonSchema` the wire form, and nothing in a schema tells which it is.
import { unknown } from "../compose/wrappers/unknown.js";
import { getOwn, isArray, isRecord } from "../core/inspect.js";
import { readersOf } from "../core/readers.js";
import type { Type } from "../core/type.js";
import { namesOf } from "../formats/fields/key.js";
import { toJsonText } from "./json-text.js";
import { essenceOf, isJsonType } from "./media-type.js";
import type { NodeRequest } from "./node.js";
import type { Body } from "./validator.js";

type Validate = (data: unknown) => unknown;

/** Fastify has one validator for a body, or one for each media type. */
interface Validating {
  getValidationFunction?(part: "body"): Validate | Readonly<Record<string, Validate>> | undefined;
}

/** The data on which the route's schema gives its verdict. It takes a JSON body in either spelling. */
export async function dataForSchema(request: NodeRequest, type: Type, value: unknown, body: Body): Promise<unknown> {
  const mediaType = essenceOf(String(request.headers["content-type"]));
  const sentData = async (): Promise<unknown> => {
    const sent = await body.read(unknown());
    return sent.ok ? sent.value : undefined;
  };
  const wire = wireFormOf(type, value);
  if (!isJsonType(mediaType)) return copyOf(wire ?? (await sentData()));
  const sent = await sentData();
  const validators = (request as Validating).getValidationFunction?.("body");
  const validate = typeof validators === "function" ? validators : validators?.[mediaType];
  if (wire === undefined || !validate) return copyOf(wire ?? sent);
  const takes = (data: unknown): Promise<boolean> => passes(validate, copyOf(data));
  const isValidAsSent = await takes(sent);
  const whole = isValidAsSent ? sent : withUndeclared([type], wire, sent);
  if (!isValidAsSent && !(await takes(whole))) return copyOf(sent);
  // A handler may store `request.body`, so it gets no stripped key back unless the schema leaves no choice.
  return copyOf((await takes(wire)) ? wire : whole);
}

// A `transform` may have none.
function wireFormOf(type: Type, value: unknown): unknown {
  try {
    return type.encode(value);
  } catch {
    return undefined;
  }
}

// The verdict as Fastify reads it. What a validator throws, Fastify meets again and reports.
async function passes(validate: Validate, data: unknown): Promise<boolean> {
  try {
    const result = validate(data ?? null);
    if (typeof Object(result).then === "function") return (await result) !== false;
    return result !== false && !Object(result).error;
  } catch {
    return false;
  }
}

// The keys that the type strips stay as they were sent, or the schema's rules for them would never fail.
function withUndeclared(types: readonly Type[], wire: unknown, sent: unknown): unknown {
  const definitions = readersOf(types).map(({ definition }) => definition);
  const typesAt = (key: string): Type[] =>
    definitions.flatMap(
      ({ fields, rest, item, items }) =>
        fields?.find((field) => namesOf(field).includes(key))?.type ?? rest ?? item ?? items?.[Number(key)] ?? [],
    );
  if (isArray(wire) && isArray(sent)) {
    return wire.map((item, index) => withUndeclared(typesAt(`${index}`), item, sent[index]));
  }
  if (!isRecord(wire) || !isRecord(sent) || !definitions.some(({ fields, item }) => fields ?? item)) return wire;
  return Object.fromEntries([
    ...Object.entries(sent).filter(([key]) => typesAt(key).length === 0),
    ...Object.entries(wire).map(([key, part]) => [key, withUndeclared(typesAt(key), part, getOwn(sent, key))]),
  ]);
}

// Fastify's validator changes what it checks. Its own parser lets no key through that could poison a prototype.
function copyOf(data: unknown): unknown {
  const isPoison = (key: string, part: unknown): boolean =>
    key === "__proto__" || (key === "constructor" && isRecord(part) && Object.hasOwn(part, "prototype"));
  const text = toJsonText(data);
  return text && JSON.parse(text, (key, part) => (isPoison(key, part) ? undefined : part));
}
