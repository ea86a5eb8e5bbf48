import { type OptionRules, resolveOptions, STRING } from "../../core/options.js";
import { type Components, componentNaming, idOf, OPENAPI_DEFAULTS } from "./components.js";
import type { JsonSchema, JsonSchemaTarget } from "./context.js";
import { exporter, withoutAsyncRules } from "./exporter.js";
import { SCHEMA_RULES, type ToJsonSchemaOptions } from "./to-json-schema.js";

/** The options of `toComponents`. */
export interface ToComponentsOptions extends ToJsonSchemaOptions {
  /** Default `"openapi-3.1"`. */
  readonly target?: JsonSchemaTarget | undefined;
  /** What stands before a name in a `$ref`. Default `"#/components/schemas/"`. */
  readonly prefix?: string | undefined;
}

const RULES: OptionRules<ToComponentsOptions> = { ...SCHEMA_RULES, prefix: STRING };

/**
 * Named schemas that refer to each other, for the `components.schemas` of an OpenAPI document. A part with an `id`
 * annotation gets an entry too, and so does a part that holds itself.
 * @throws DefinitionError if two different types have one name.
 * @example
 * const Seat = integer({ min: 1 });
 * toComponents({ Seat, Row: array(Seat) }).Row.items; // => { $ref: "#/components/schemas/Seat" }
 */
export function toComponents<Types extends Components>(
  types: Types,
  options?: ToComponentsOptions,
): Record<keyof Types, JsonSchema> & Record<string, JsonSchema>;
export function toComponents(types: Components, given?: ToComponentsOptions): Record<string, JsonSchema> {
  const settings = resolveOptions("toComponents", given, RULES, { ...OPENAPI_DEFAULTS, io: "output" });
  const naming = componentNaming("toComponents", types, settings.prefix);
  let current = "";
  let count = 0;
  const context = exporter("toComponents", settings, { ...naming, invent: () => `${current}.part${++count}` });
  for (const [name, component] of Object.entries(types)) {
    const type = withoutAsyncRules("toComponents", component, settings);
    [current, count] = [name, 0];
    const reference = context.describe(type);
    // Any further name of a type refers to its first.
    for (const alias of [name, idOf(type.definition) ?? name]) {
      if (naming.reference(alias) !== reference.$ref) context.define(alias, { ...reference });
    }
  }
  // The given names come first, in their order.
  return { ...types, ...Object.fromEntries(context.named) } as Record<string, JsonSchema>;
}
