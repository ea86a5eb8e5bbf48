import type { ArrayOptions } from "../../compose/collections/array.js";
import type { CountOptions } from "../../compose/internal/count.js";
import { partsOf } from "../../core/readers.js";
import type { Definition, Type } from "../../core/type.js";
import { mayEncodeNothing } from "./absence.js";
import type { Context, Describers, JsonSchema } from "./context.js";
import { matching } from "./patterns.js";
import { anyOf, distinct, orNull } from "./spelling.js";

/** The schemas of arrays, sets, tuples and records. */
export const COLLECTIONS: Describers = {
  record,
  tuple,
  array: list,
  set: (options: CountOptions, context, definition) => list({ ...options, unique: true }, context, definition),
  separated,
};

// Kinds whose values are their own wire form, so that different values stay different in a union.
const PLAIN_KINDS = ["string", "text", "line", "uuid", "integer", "number", "boolean", "literal", "choice"];

function record({ min, max }: CountOptions, context: Context, { key, item }: Definition): JsonSchema {
  const mayShrink = min !== undefined && mayEncodeNothing(item as Type);
  if (mayShrink) context.omit("min");
  return {
    type: "object",
    propertyNames: namesOf(context.resolve(context.describe(key as Type)), context),
    additionalProperties: context.describe(item as Type),
    minProperties: mayShrink ? undefined : min,
    maxProperties: max,
  };
}

// A key is always text, whatever its type encodes.
function namesOf(key: JsonSchema, context: Context): JsonSchema | undefined {
  if (key.type === "string" && Object.keys(key).length === 1) return undefined;
  const values = "const" in key ? [key.const] : (key.enum as unknown[] | undefined);
  if (context.target !== "openapi-3.0") {
    if (values) return { type: "string", enum: [...new Set(values.map(String))] };
    if (key.type === "string") return key;
  }
  context.omit("the type of the keys");
  return key.type === "integer" && context.target !== "openapi-3.0" ? matching("-?[0-9]+") : undefined;
}

function list({ min, max, unique }: ArrayOptions, context: Context, definition: Definition): JsonSchema {
  const item = definition.item as Type;
  const items = itemOf(item, context);
  const staysUnique = unique && !mayMerge(item, new Set());
  if (unique && !staysUnique) context.omit("unique");
  return { type: "array", items, minItems: min, maxItems: max, uniqueItems: staysUnique || undefined };
}

function tuple(_: unknown, context: Context, { items: types = [] }: Definition): JsonSchema {
  const items = types.map((type) => itemOf(type, context));
  const counted = { type: "array", minItems: items.length, maxItems: items.length };
  if (items.length === 0) return { ...counted, items: {} };
  if (context.target === "draft-2020-12" && !context.isStrict) return { ...counted, prefixItems: items };
  if (context.target === "draft-07" && !context.isStrict) return { ...counted, items };
  const kinds = distinct(items);
  if (kinds.length > 1) context.omit("the order of the items");
  return { ...counted, items: anyOf(kinds) };
}

// JSON writes an absent item as null.
function itemOf(type: Type, context: Context): JsonSchema {
  const schema = context.describe(type);
  return mayEncodeNothing(type) ? orNull(schema, context) : schema;
}

// Input may also be a real array.
function separated(_: unknown, context: Context, { inner }: Definition): JsonSchema {
  context.omit("the items");
  return context.io === "input" ? anyOf([{ type: "string" }, context.describe(inner as Type)]) : { type: "string" };
}

// Can two different values have the same wire form?
function mayMerge({ definition }: Type, seen: Set<Definition>): boolean {
  if (seen.has(definition)) return false;
  seen.add(definition);
  const { kind, options, members = [] } = definition;
  if (options.custom || kind === "attempt" || kind === "convert") return true;
  if (kind === "union") return !members.every((member) => PLAIN_KINDS.includes(member.definition.kind));
  return partsOf(definition).some((part) => mayMerge(part, seen));
}
