import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { type AsyncType, asyncPartsOf } from "../../compose/internal/async-type.js";
import { type OptionRules, resolveOptions } from "../../core/options.js";
import { parserOf, withMembers } from "../../core/parser.js";
import type { Infer, InferWire, Type } from "../../core/type.js";
import { SCHEMA_RULES, type ToJsonSchemaOptions, toJsonSchema } from "./to-json-schema.js";

/** The options of `withJsonSchema`: those of `toJsonSchema` that the other library does not choose. */
export type WithJsonSchemaOptions = Pick<ToJsonSchemaOptions, "profile" | "unrepresentable">;

const RULES: OptionRules<WithJsonSchemaOptions> = {
  profile: SCHEMA_RULES.profile,
  unrepresentable: SCHEMA_RULES.unrepresentable,
};

/**
 * The same type with the Standard JSON Schema interface, from which other libraries get its schema. Their
 * `libraryOptions` may hold the same options, and win.
 * @example
 * withJsonSchema(object({ id: uuid() }))["~standard"].jsonSchema.input({ target: "draft-07" }).required; // => ["id"]
 */
export function withJsonSchema<T extends Type | AsyncType>(
  type: T,
  options?: WithJsonSchemaOptions,
): T & StandardJSONSchemaV1<InferWire<T>, Infer<T>>;
export function withJsonSchema(type: Type | AsyncType, options?: WithJsonSchemaOptions): Type | AsyncType {
  const isAsync = asyncPartsOf(type) !== undefined;
  if (!isAsync) parserOf(type as Type, "withJsonSchema");
  const own = resolveOptions("withJsonSchema", options, RULES);
  const converter =
    (io: "input" | "output"): StandardJSONSchemaV1.Converter["input"] =>
    ({ target, libraryOptions = {} }) => {
      const { profile = own.profile, unrepresentable = own.unrepresentable } = libraryOptions;
      return toJsonSchema(type, { target, io, profile, unrepresentable } as ToJsonSchemaOptions);
    };
  const jsonSchema = { input: converter("input"), output: converter("output") };
  const members = { "~standard": { ...type["~standard"], jsonSchema } };
  if (isAsync) return { ...(type as AsyncType), ...members };
  return withMembers(type as Type, members, (changed) => withJsonSchema(changed, own));
}
