// The walk over a type that `toJsonSchema`, `toComponents` and `describeRequest` share.
import { type AsyncType, asyncPartsOf } from "../../compose/internal/async-type.js";
import { DefinitionError } from "../../core/errors.js";
import { demand, type OptionRules } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Definition, Type } from "../../core/type.js";
import { idOf } from "./components.js";
import { type Context, defined, type JsonSchema, type JsonSchemaTarget } from "./context.js";
import { schemaOf } from "./describers.js";
import { strictSchema } from "./strict-profile.js";

/** What is asked of the schemas. */
export interface Settings {
  readonly target: JsonSchemaTarget;
  readonly io: "input" | "output";
  readonly unrepresentable: "omit" | "throw";
  readonly profile?: "strict" | undefined;
  readonly isForm?: boolean;
}

/** The rules of the settings that every exporting function takes. */
export const COMMON_RULES: OptionRules<Pick<Settings, "target" | "unrepresentable">> = {
  target: ["draft-2020-12", "draft-07", "openapi-3.0", "openapi-3.1"],
  unrepresentable: ["omit", "throw"],
};

/** Which types are referred to, and not written in place. */
export interface Naming {
  /** The name that the user gave a type, if any. */
  given(definition: Definition): string | undefined;
  /** A name for a type that was found inside itself. */
  invent(): string;
  /** The `$ref` that leads to a name. */
  reference(name: string): string;
}

/** One walk. */
export interface Exporter extends Context {
  /** The schema of each named type that was met so far. */
  readonly named: ReadonlyMap<string, JsonSchema>;
  /** Gives a schema a name, and gives a reference to it. */
  define(name: string, schema: JsonSchema): JsonSchema;
}

// Only a `lazy` that makes a new type at every level goes this deep.
const MAX_NESTED_TYPES = 512;

/** The type under any asynchronous rules, which no schema can hold. */
export function withoutAsyncRules(owner: string, type: Type | AsyncType, { unrepresentable }: Settings): Type {
  const parts = asyncPartsOf(type);
  demand(!parts || unrepresentable === "omit", owner, "a schema cannot express the check of checkAsync");
  return parts?.type ?? (type as Type);
}

/** Starts a walk for the function `owner`. */
export function exporter(owner: string, settings: Settings, naming: Naming): Exporter {
  const trail: Definition[] = [];
  const names = new Map<Definition, string>();
  const named = new Map<string, JsonSchema>();
  const referenced = new Map<unknown, JsonSchema>();
  const referTo = (name: string): JsonSchema => ({ $ref: naming.reference(name) });

  function describe(type: Type): JsonSchema {
    const { definition } = parserOf(type, owner);
    if (names.has(definition)) return referTo(names.get(definition) as string);
    if (trail.includes(definition)) return referTo(nameForRecursion(definition));
    const given = naming.given(definition);
    if (given !== undefined) names.set(definition, given);

    demand(trail.length < MAX_NESTED_TYPES, owner, "the type has no end: lazy must lead back to the same type");
    trail.push(definition);
    const schema = defined(schemaOf(definition, context));
    const result = context.isStrict ? strictSchema(schema, context) : schema;
    trail.pop();
    const name = names.get(definition);
    return name === undefined ? result : define(name, result);
  }

  // In `annotate(Tree, { id: "Tree" })` the id is meant for every level, unless the annotation also adds rules.
  function nameForRecursion(definition: Definition): string {
    const outer = trail[trail.indexOf(definition) - 1];
    if (outer && idOf(outer) && !outer.options.keywords && names.has(outer)) return names.get(outer) as string;
    const name = naming.invent();
    names.set(definition, name);
    return name;
  }

  // A type that was made again, as by `strict`, has the name of the original, and usually its schema.
  function define(name: string, schema: JsonSchema): JsonSchema {
    // A rule around a type with an `id` may be listed under that same name.
    if (named.has(name) && JSON.stringify(schema) === JSON.stringify(referTo(name))) return schema;
    const isFree = !named.has(name) || JSON.stringify(named.get(name)) === JSON.stringify(schema);
    demand(isFree, owner, `two different types are named "${name}"`);
    named.set(name, schema);
    referenced.set(naming.reference(name), schema);
    return referTo(name);
  }

  const { target, io, unrepresentable, profile } = settings;
  const context: Exporter = {
    // The schemas of OpenAPI 3.1 are those of 2020-12.
    target: target === "openapi-3.1" ? "draft-2020-12" : target,
    io,
    isStrict: profile === "strict",
    isForm: settings.isForm === true,
    named,
    define,
    describe,
    resolve({ $ref, ...beside }) {
      const schema = referenced.get($ref);
      return schema ? { ...context.resolve(schema), ...beside } : defined({ $ref, ...beside });
    },
    isInside: (kind) => trail.some((definition) => definition.kind === kind),
    omit(rule) {
      if (unrepresentable === "throw")
        context.fail(`${profile ? "the strict profile" : target} cannot express ${rule}`);
    },
    fail(cause) {
      throw new DefinitionError(`${owner}: ${cause} of ${trail.at(-1)?.kind ?? "the request"}`);
    },
  };
  return context;
}
