import { getOwn } from "../../core/inspect.js";
import { demand, type OptionRules, resolveOptions } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Definition, Type } from "../../core/type.js";
import { CATALOGUE } from "../catalogue/index.js";
import { META_SCHEMAS } from "../json-schema/dialect.js";
import { CONTAINERS } from "./containers.js";
import { type Context, defined, type JsonSchema, type JsonSchemaTarget } from "./context.js";
import { withNotes } from "./spelling.js";
import { WRAPPERS } from "./wrappers.js";

/** The options of `toJsonSchema`. */
export interface ToJsonSchemaOptions {
  /** Default `"draft-2020-12"`. */
  readonly target?: JsonSchemaTarget | undefined;
  /** Under `"input"` a field with a default is optional. Default `"output"`. */
  readonly io?: "input" | "output" | undefined;
  /** What to do with a rule that the target cannot express. Default `"omit"`. */
  readonly unrepresentable?: "omit" | "throw" | undefined;
}

const RULES: OptionRules<ToJsonSchemaOptions> = {
  target: ["draft-2020-12", "draft-07", "openapi-3.0"],
  io: ["input", "output"],
  unrepresentable: ["omit", "throw"],
};

// Only a `lazy` that makes a new type at every level goes this deep.
const MAX_NESTED_TYPES = 512;

/**
 * The JSON Schema of what a type's `encode` writes. It never rejects an encoding, but may take more than the type does.
 * @throws DefinitionError under `unrepresentable: "throw"`, for a rule that the schema would lack.
 * @example
 * toJsonSchema(array(string(), { max: 3 }), { target: "openapi-3.0" });
 * // { type: "array", items: { type: "string" }, maxItems: 3 }
 */
export function toJsonSchema(type: Type, given?: ToJsonSchemaOptions): JsonSchema {
  const root = parserOf(type, "toJsonSchema").definition;
  const defaults = { target: "draft-2020-12", io: "output", unrepresentable: "omit" } as const;
  const { target, io, unrepresentable } = resolveOptions("toJsonSchema", given, RULES, defaults);
  const section = target === "draft-2020-12" ? "$defs" : "definitions";
  const trail: Definition[] = [];
  // A type gets a name once it is found inside itself.
  const names = new Map<Definition, string>();
  const named: Record<string, JsonSchema> = {};

  function referTo(definition: Definition): JsonSchema {
    if (definition === root) return { $ref: "#" };
    if (!names.has(definition)) names.set(definition, `type${names.size + 1}`);
    return { $ref: `#/${section}/${names.get(definition)}` };
  }

  function describe({ definition }: Type): JsonSchema {
    if (names.has(definition) || trail.includes(definition)) return referTo(definition);
    demand(
      trail.length < MAX_NESTED_TYPES,
      "toJsonSchema",
      "the type has no end: lazy must lead back to the same type",
    );
    trail.push(definition);
    const schema = defined(schemaOf(definition, context));
    trail.pop();
    const name = names.get(definition);
    if (name === undefined) return schema;
    named[name] = schema;
    return referTo(definition);
  }

  function omit(rule: string): void {
    demand(unrepresentable === "omit", "toJsonSchema", `${target} cannot express ${rule} of ${trail.at(-1)?.kind}`);
  }

  const context: Context = { target, io, describe, omit };
  const schema = describe(type);
  const $schema = target === "openapi-3.0" ? undefined : META_SCHEMAS[target];
  if (names.size === 0) return defined({ $schema, ...schema });
  return defined({ $schema, ...withNotes(schema, { [section]: named }, context) });
}

// What is left is `refine`, `convert` and their kin, whose rule is a function, and types that we know nothing of.
function schemaOf(definition: Definition, context: Context): JsonSchema {
  const { kind, options, inner } = definition;
  const describer = options.custom
    ? undefined
    : (getOwn(CATALOGUE, kind)?.jsonSchema ?? getOwn(CONTAINERS, kind) ?? getOwn(WRAPPERS, kind));
  if (describer) return describer(options as never, context, definition);
  context.omit("the check");
  return inner ? context.describe(inner) : {};
}
