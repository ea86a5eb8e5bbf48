import type { AsyncType } from "../../compose/internal/async-type.js";
import { type OptionRules, resolveOptions } from "../../core/options.js";
import type { Type } from "../../core/type.js";
import { META_SCHEMAS } from "../json-schema/dialect.js";
import { defined, type JsonSchema, type JsonSchemaTarget } from "./context.js";
import { COMMON_RULES, exporter, withoutAsyncRules } from "./exporter.js";
import { withKeywords } from "./spelling.js";

/** The options of `toJsonSchema`. */
export interface ToJsonSchemaOptions {
  /** Default `"draft-2020-12"`. */
  readonly target?: JsonSchemaTarget | undefined;
  /** Under `"input"` a field with a default is optional, and patterns take every spelling. Default `"output"`. */
  readonly io?: "input" | "output" | undefined;
  /** What to do with a rule that the target cannot express. Default `"omit"`. */
  readonly unrepresentable?: "omit" | "throw" | undefined;
  /** `"strict"` closes every object and requires every field, as model APIs demand for structured output. */
  readonly profile?: "strict" | undefined;
}

/** The rules of those options. */
export const SCHEMA_RULES: OptionRules<ToJsonSchemaOptions> = {
  ...COMMON_RULES,
  io: ["input", "output"],
  profile: ["strict"],
};

const DEFAULTS = { target: "draft-2020-12", io: "output", unrepresentable: "omit" } as const;

/**
 * The JSON Schema of what a type's `encode` writes. It never rejects an encoding, but may take more than the type does.
 * @throws DefinitionError under `unrepresentable: "throw"`, for a rule that the schema would lack, and under
 * `profile: "strict"`, for a type that cannot be closed.
 * @example
 * toJsonSchema(array(boolean()), { target: "openapi-3.0" }); // => { type: "array", items: { type: "boolean" } }
 */
export function toJsonSchema(type: Type | AsyncType, given?: ToJsonSchemaOptions): JsonSchema {
  const settings = resolveOptions("toJsonSchema", given, SCHEMA_RULES, DEFAULTS);
  const root = withoutAsyncRules("toJsonSchema", type, settings);
  const { target } = settings;
  const section = target === "draft-07" || target === "openapi-3.0" ? "definitions" : "$defs";
  const ROOT = "#";
  let count = 0;
  const context = exporter("toJsonSchema", settings, {
    given: (definition) => (definition === root.definition ? ROOT : undefined),
    invent: () => `type${++count}`,
    reference: (name) => (name === ROOT ? ROOT : `#/${section}/${name}`),
  });
  context.describe(root);
  const { [ROOT]: schema, ...parts } = Object.fromEntries(context.named);
  const $schema = target === "draft-2020-12" || target === "draft-07" ? META_SCHEMAS[target] : undefined;
  const definitions = { [section]: count > 0 ? parts : undefined };
  return defined({ $schema, ...withKeywords(schema as JsonSchema, definitions, context) });
}
