// What the functions that describe a type have in common.
import type { Definition, Type } from "../../core/type.js";

/** A JSON Schema, as plain JSON data. */
export type JsonSchema = Record<string, unknown>;

/** The kinds of schema that `toJsonSchema` writes. */
export type JsonSchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0" | "openapi-3.1";

/** What a describer knows of the export that it is a part of. */
export interface Context {
  /** The target's dialect. That of OpenAPI 3.1 is 2020-12. */
  readonly target: Exclude<JsonSchemaTarget, "openapi-3.1">;
  readonly io: "input" | "output";
  /** Is the profile `"strict"`? */
  readonly isStrict: boolean;
  /** Is the input read by the rules of forms? */
  readonly isForm: boolean;
  /** The schema of a part, which may be a reference. */
  describe(type: Type): JsonSchema;
  /** What a reference leads to. Any other schema, and a reference to one that is still being written, stays as it is. */
  resolve(schema: JsonSchema): JsonSchema;
  /** Is the type being described a part of one of this kind? */
  isInside(kind: string): boolean;
  /** Notes that the schema lacks a rule of the type being described. It throws if the caller asked for that. */
  omit(rule: string): void;
  /** Throws a `DefinitionError` that names the cause and the kind being described. */
  fail(cause: string): never;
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
