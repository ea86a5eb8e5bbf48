import type { ObjectOptions } from "../../compose/objects/object-types.js";
import type { Definition, Field, Type } from "../../core/type.js";
import { formMayLeaveOut, mayBeLeftOut, mayEncodeNothing } from "./absence.js";
import type { Context, JsonSchema } from "./context.js";
import { anyOf, orNull } from "./spelling.js";

/** The schema of an `object`. */
export function object(
  { unknownKeys }: ObjectOptions,
  context: Context,
  { fields = [], rest }: Definition,
): JsonSchema {
  const { isStrict, io } = context;
  const isForm = context.isForm && !context.isInside("json");
  const isOptional = isForm ? formMayLeaveOut : io === "input" ? mayBeLeftOut : mayEncodeNothing;
  const namesOf = ({ wireName, aliases = [] }: Field): string[] =>
    io === "input" && !isStrict ? [wireName, ...aliases] : [wireName];
  const schemaOf = (type: Type): JsonSchema =>
    isStrict && isOptional(type) ? orNull(context.describe(type), context) : context.describe(type);

  const properties = fields.flatMap((field) => namesOf(field).map((name) => [name, schemaOf(field.type)]));
  const aliased = fields.filter((field) => namesOf(field).length > 1);
  const required = fields.filter((field) => !aliased.includes(field) && (isStrict || !isOptional(field.type)));
  const aliasRules = aliased.map((field) => (isOptional(field.type) ? atMostOneOf : exactlyOneOf)(namesOf(field)));
  // Model APIs want the list even where it is empty, which OpenAPI 3.0 forbids.
  const listsRequired = required.length > 0 || (isStrict && context.target !== "openapi-3.0");
  const isClosed = isStrict || unknownKeys === "reject";
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    required: listsRequired ? required.map(({ wireName }) => wireName) : undefined,
    additionalProperties: rest ? context.describe(rest) : isClosed ? false : undefined,
    allOf: aliasRules.length > 0 ? aliasRules : undefined,
  };
}

function exactlyOneOf(names: readonly string[]): JsonSchema {
  return { oneOf: names.map((name) => ({ required: [name] })) };
}

function atMostOneOf(names: readonly string[]): JsonSchema {
  const pairs = names.flatMap((name, index) => names.slice(index + 1).map((other) => ({ required: [name, other] })));
  return { not: anyOf(pairs) };
}
