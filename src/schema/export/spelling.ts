// The constructs that the targets spell differently.
import type { Literal } from "../../core/parser.js";
import { type Context, defined, type JsonSchema } from "./context.js";

// OpenAPI 3.0 has no null type, and its `nullable` counts only beside a `type`.
function nullSchema({ target }: Context): JsonSchema {
  return target === "openapi-3.0" ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
}

/** A schema that takes what any of these do. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  return schemas.length === 1 ? (schemas[0] as JsonSchema) : { anyOf: schemas };
}

/** A schema that also takes null. */
export function orNull(schema: JsonSchema, context: Context): JsonSchema {
  if (takesNull(schema)) return schema;
  // `nullable` widens only `type`, so any other keyword that looks at null would still reject it.
  const isSimple = "type" in schema && !["enum", "not", "anyOf", "oneOf", "allOf"].some((keyword) => keyword in schema);
  if (context.target === "openapi-3.0" && isSimple) return { ...schema, nullable: true };
  return { anyOf: [schema, nullSchema(context)] };
}

function takesNull({ type, nullable, anyOf: members }: JsonSchema): boolean {
  return type === "null" || nullable === true || (Array.isArray(members) && members.some(takesNull));
}

/** A schema that takes just these values. */
export function valuesSchema(values: readonly Literal[], context: Context): JsonSchema {
  const isOpenApi = context.target === "openapi-3.0";
  const present = values.filter((value) => value !== null);
  if (present.length === 0) return nullSchema(context);
  const [kind, otherKind] = new Set(present.map((value) => typeof value));
  const hasNull = present.length < values.length;
  if (hasNull && isOpenApi) return orNull(valuesSchema(present, context), context);
  const type = hasNull || otherKind ? {} : { type: kind };
  return values.length === 1 && !isOpenApi ? { ...type, const: values[0] } : { ...type, enum: [...values] };
}

/** A schema with further keywords, such as `title`. */
export function withKeywords(schema: JsonSchema, given: JsonSchema, context: Context): JsonSchema {
  const keywords = defined(given);
  if (Object.keys(keywords).length === 0) return schema;
  return { ...("$ref" in schema ? extensible(schema, context) : schema), ...keywords };
}

// Before 2020-12, whatever stands beside a `$ref` is ignored. Model APIs reject it, and `allOf` too.
function extensible(reference: JsonSchema, context: Context): JsonSchema {
  if (!context.isStrict) return context.target === "draft-2020-12" ? reference : { allOf: [reference] };
  const schema = context.resolve(reference);
  return "$ref" in schema ? { anyOf: [schema] } : schema;
}

/** A schema with a change made to it, and to each schema that it combines. A reference stays if nothing changes. */
export function mapBranches(
  given: JsonSchema,
  context: Context,
  change: (schema: JsonSchema) => JsonSchema,
): JsonSchema {
  const visit = (part: JsonSchema, trail: readonly unknown[]): JsonSchema => {
    if (typeof part !== "object" || ("$ref" in part && trail.includes(part.$ref))) return part;
    const schema = context.resolve(part);
    const lists = ["anyOf", "oneOf", "allOf"].filter((keyword) => Array.isArray(schema[keyword]));
    const within = [...trail, part.$ref];
    const branches = lists.map((keyword) => [
      keyword,
      (schema[keyword] as JsonSchema[]).map((each) => visit(each, within)),
    ]);
    const changed = defined(change({ ...schema, ...Object.fromEntries(branches) }));
    return JSON.stringify(changed) === JSON.stringify(schema) ? part : changed;
  };
  return visit(given, []);
}

/** A copy of wire data for a note, or `undefined` if JSON cannot hold it, as with a bigint. */
export function noteData(wire: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(wire));
  } catch {
    return undefined;
  }
}

/** These schemas without repeats. */
export function distinct(schemas: readonly JsonSchema[]): JsonSchema[] {
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
}
