// The constructs that the targets spell differently.
import type { Literal } from "../../core/parser.js";
import type { Context, JsonSchema } from "./context.js";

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
  const isSimple = "type" in schema && !["enum", "not", "anyOf"].some((keyword) => keyword in schema);
  if (context.target === "openapi-3.0" && isSimple) return { ...schema, nullable: true };
  return { anyOf: [schema, nullSchema(context)] };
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

/** A schema with notes such as `title`. Before 2020-12, whatever stands beside a `$ref` is ignored. */
export function withNotes(schema: JsonSchema, notes: JsonSchema, { target }: Context): JsonSchema {
  return { ...("$ref" in schema && target !== "draft-2020-12" ? { allOf: [schema] } : schema), ...notes };
}

/** A copy of wire data for a note, or `undefined` if JSON cannot hold it, as with a bigint. */
export function noteData(wire: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(wire));
  } catch {
    return undefined;
  }
}
