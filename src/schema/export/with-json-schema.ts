import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { parserOf, withMembers } from "../../core/parser.js";
import type { Infer, InferWire, Type } from "../../core/type.js";
import { type ToJsonSchemaOptions, toJsonSchema } from "./to-json-schema.js";

/**
 * The same type with the Standard JSON Schema interface, from which other libraries get its schema. Their
 * `libraryOptions` may hold `unrepresentable`.
 * @example
 * withJsonSchema(object({ id: uuid() }))["~standard"].jsonSchema.input({ target: "draft-07" });
 */
export function withJsonSchema<T extends Type>(type: T): T & StandardJSONSchemaV1<InferWire<T>, Infer<T>> {
  parserOf(type, "withJsonSchema");
  const converter =
    (io: "input" | "output"): StandardJSONSchemaV1.Converter["input"] =>
    ({ target, libraryOptions }) =>
      toJsonSchema(type, { target, io, unrepresentable: libraryOptions?.unrepresentable } as ToJsonSchemaOptions);
  const jsonSchema = { input: converter("input"), output: converter("output") };
  return withMembers(type, { "~standard": { ...type["~standard"], jsonSchema } }, withJsonSchema);
}
