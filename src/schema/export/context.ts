// What the functions that describe a type have in common.
import type { Definition, Type } from "../../core/type.js";

/** A JSON Schema, as plain JSON data. */
export type JsonSchema = Record<string, unknown>;

/** The kinds of schema that `toJsonSchema` writes. */
export type JsonSchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";

/** One call to `toJsonSchema`. */
export interface Context {
  readonly target: JsonSchemaTarget;
  readonly io: "input" | "output";
  /** The schema of a part. */
  describe(type: Type): JsonSchema;
  /** Notes that the schema lacks a rule of the type being described. It throws if the caller asked for that. */
  omit(rule: string): void;
}

/** Gives the schema of one kind of type. A keyword that is `undefined` is left out. */
export type Describe<Options = Definition["options"]> = (
  options: Options,
  context: Context,
  definition: Definition,
) => JsonSchema;

/** The function for each of some kinds. Each knows the options of its own. */
export type Describers = Readonly<Record<string, Describe<never>>>;

/** Omits each of these options that asks something. */
export function omitOptions<Options>(options: Options, context: Context, ...names: (keyof Options & string)[]): void {
  for (const name of names) if (options[name] !== undefined && options[name] !== "allow") context.omit(name);
}

/** A schema without its `undefined` keywords. */
export function defined(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}
