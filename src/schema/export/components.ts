// How the schemas of an OpenAPI document are named.
import { type AsyncType, asyncPartsOf } from "../../compose/internal/async-type.js";
import { isRecord } from "../../core/inspect.js";
import { demand } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Definition, Type } from "../../core/type.js";
import type { Naming } from "./exporter.js";

/** Types by their names in an OpenAPI document. */
export type Components = Readonly<Record<string, Type | AsyncType>>;

/** The defaults of the functions that write for OpenAPI. */
export const OPENAPI_DEFAULTS = {
  target: "openapi-3.1",
  prefix: "#/components/schemas/",
  unrepresentable: "omit",
} as const;

/** The `id` annotation of a type. */
export function idOf({ kind, options }: Definition): string | undefined {
  return kind === "annotate" && !options.custom ? (options.id as string | undefined) : undefined;
}

/** Names a type by its first key in `components`, or else by its `id`. */
export function componentNaming(owner: string, components: Components, prefix: string): Omit<Naming, "invent"> {
  demand(isRecord(components), owner, "expected an object of types by their names");
  const entries = Object.entries(components).reverse();
  const definitionOf = (type: Type | AsyncType): Definition =>
    parserOf(asyncPartsOf(type)?.type ?? (type as Type), owner).definition;
  const names = new Map(entries.map(([name, type]) => [definitionOf(type), name]));
  return {
    given: (definition) => names.get(definition) ?? idOf(definition),
    reference(name) {
      // OpenAPI 3.1, section 4.8.7.1.
      demand(/^[\w.-]+$/.test(name), owner, `the name "${name}" may hold only ASCII letters, digits, ".", "-" and "_"`);
      return prefix + name;
    },
  };
}
