// The types of a JSON Schema. What TypeScript cannot say (bounds, patterns, `not`, `if`) is left out.
import { isRecord } from "../../core/inspect.js";
import { type Context, commentOf, entriesOf, itemsOf } from "./context.js";
import type { Keywords } from "./references.js";
import {
  fieldsOf,
  intersectionOf,
  listOf,
  literalOf,
  NEVER,
  sequenceOf,
  type TypeNode,
  UNKNOWN,
  unionOf,
  word,
} from "./syntax.js";

const KEYWORDS_BY_KIND: Readonly<Record<string, readonly string[]>> = {
  object: ["properties", "patternProperties", "additionalProperties"],
  array: ["items", "prefixItems"],
};
const APPLICATORS = ["$ref", "$dynamicRef", "$recursiveRef", "allOf", "anyOf", "oneOf", "if", "dependentSchemas"];

/** The type of a JSON Schema. `outerKinds` is the `type` of the schema that it is a branch of. */
export function describeJsonSchema(schema: unknown, context: Context, outerKinds?: readonly unknown[]): TypeNode {
  if (!isRecord(schema)) return schema === false ? NEVER : UNKNOWN;
  const target = typeof schema.$ref === "string" ? context.refer(schema.$ref, schema) : undefined;
  // Up to draft-07, a `$ref` hides the keywords beside it.
  if (target && /draft-0/.test(draftOf(schema, context))) return target;
  if ("const" in schema) return literalOf(schema.const);
  if (Array.isArray(schema.enum)) return unionOf(schema.enum.map(literalOf));

  const kinds = schema.type === undefined ? outerKinds : itemsOf(schema.type);
  const branchesOf = (list: unknown): TypeNode[] =>
    itemsOf(list).map((each) => describeJsonSchema(each, context, kinds));
  const alternatives = [schema.anyOf, schema.oneOf].filter(Array.isArray).map((list) => unionOf(branchesOf(list)));
  const combined = intersectionOf([target ?? UNKNOWN, ...branchesOf(schema.allOf), ...alternatives]);

  const described = Object.keys(KEYWORDS_BY_KIND).filter((kind) =>
    KEYWORDS_BY_KIND[kind]?.some((key) => key in schema),
  );
  // A bare `type: "object"` adds nothing to its branches but an index signature, which would open the closed ones.
  const isBare = schema.type === undefined || (schema.type === "object" && combined !== UNKNOWN);
  if (isBare && described.length === 0) return combined;
  return intersectionOf([unionOf((kinds ?? described).map((kind) => ofKind(kind, schema, context))), combined]);
}

function draftOf(schema: Keywords, { references, dialect }: Context): string {
  const named = String(references.headOf(schema)?.$schema);
  return named.includes("json-schema.org/draft") ? named : dialect;
}

function ofKind(kind: unknown, schema: Keywords, context: Context): TypeNode {
  if (kind === "object") return objectOf(schema, context);
  return kind === "array" ? arrayOf(schema, context) : word(kind === "integer" ? "number" : String(kind));
}

function objectOf(schema: Keywords, context: Context): TypeNode {
  const required = new Set(itemsOf(schema.required) as string[]);
  const properties = new Map(entriesOf(schema.properties));
  for (const name of required) if (!properties.has(name)) properties.set(name, true);
  const fields = [...properties].map(([name, part]) => ({
    name,
    type: describeJsonSchema(part, context),
    isOptional: !required.has(name),
    comment: commentOf(part),
  }));
  const standsAlone = APPLICATORS.every((keyword) => !(keyword in schema)) && !/draft-0/.test(draftOf(schema, context));
  const others = schema.additionalProperties ?? (standsAlone ? schema.unevaluatedProperties : true);
  const rest = [...entriesOf(schema.patternProperties).map(([, part]) => part), others];
  return fieldsOf(fields, unionOf(rest.map((part) => describeJsonSchema(part, context))));
}

function arrayOf(schema: Keywords, context: Context): TypeNode {
  const { items, prefixItems, additionalItems, minItems = 0, maxItems } = schema;
  const hasPrefix = draftOf(schema, context).includes("2020-12");
  const [first, others] = Array.isArray(items)
    ? [items, additionalItems]
    : [itemsOf(hasPrefix ? prefixItems : []), items];
  const rest = describeJsonSchema(others, context);
  if (first.length === 0) return listOf(rest);
  const elements = first.map((item, at) => ({
    type: describeJsonSchema(item, context),
    isOptional: at >= Number(minItems),
  }));
  return sequenceOf(elements, Number(maxItems) <= first.length ? NEVER : rest);
}
