// The types of a JSON Schema. What TypeScript cannot say (bounds, patterns, `not`, `if`) is left out.
import { isRecord, kindOf } from "../../core/inspect.js";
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

/** Names from `type`, or `undefined` where nothing limits them. */
type Kinds = readonly unknown[] | undefined;

/** The type of a JSON Schema. `outerKinds` are those of the schema that it is a branch of. */
export function describeJsonSchema(schema: unknown, context: Context, outerKinds?: Kinds): TypeNode {
  if (!isRecord(schema)) return schema === false ? NEVER : UNKNOWN;
  if (isOnlyReference(schema, context)) return targetOf(schema, context, outerKinds);
  if ("const" in schema) return literalOf(schema.const);
  if (Array.isArray(schema.enum)) return unionOf(schema.enum.map(literalOf));

  const kinds = kindsOf(schema, context) ?? outerKinds;
  const branchesOf = (list: unknown): TypeNode[] =>
    itemsOf(list).map((each) => describeJsonSchema(each, context, kinds));
  const alternatives = [schema.anyOf, schema.oneOf].filter(Array.isArray).map((list) => unionOf(branchesOf(list)));
  const combined = intersectionOf([targetOf(schema, context, kinds), ...branchesOf(schema.allOf), ...alternatives]);

  const described = Object.keys(KEYWORDS_BY_KIND).filter((kind) =>
    KEYWORDS_BY_KIND[kind]?.some((key) => key in schema),
  );
  // A bare `type: "object"` adds nothing to its branches but an index signature, which would open the closed ones.
  const isBare = schema.type === undefined || (schema.type === "object" && combined !== UNKNOWN);
  if (isBare && described.length === 0) return combined;
  return intersectionOf([unionOf((kinds ?? described).map((kind) => ofKind(kind, schema, context))), combined]);
}

// Up to draft-07, a `$ref` hides the keywords beside it.
function isOnlyReference(schema: Keywords, context: Context): boolean {
  return typeof schema.$ref === "string" && draftOf(schema, context).includes("draft-0");
}

// A target without kinds of its own is declared as an object or an array, but lets the other `kinds` through too.
function targetOf(schema: Keywords, context: Context, kinds: Kinds): TypeNode {
  if (typeof schema.$ref !== "string") return UNKNOWN;
  const isOpen = kindsOf(context.references.follow(schema.$ref, schema), context) === undefined;
  const others = isOpen ? (kinds ?? []).filter((kind) => !Object.hasOwn(KEYWORDS_BY_KIND, String(kind))) : [];
  return unionOf([context.refer(schema.$ref, schema), ...others.map((kind) => ofKind(kind, schema, context))]);
}

// The kinds of value that a schema takes, by its own `type` or by those of the schemas that it combines.
function kindsOf(schema: unknown, context: Context, known = new Map<unknown, Kinds>()): Kinds {
  if (!isRecord(schema) || known.has(schema)) return known.get(schema);
  known.set(schema, undefined);
  const { $ref, type, allOf, anyOf, oneOf } = isOnlyReference(schema, context)
    ? ({ $ref: schema.$ref } as Keywords)
    : schema;
  if (type !== undefined) return known.set(schema, itemsOf(type)).get(schema);
  const kindsOfEach = (parts: unknown): Kinds[] => itemsOf(parts).map((part) => kindsOf(part, context, known));
  const target = typeof $ref === "string" ? context.references.follow($ref, schema) : undefined;
  const values = "const" in schema ? [schema.const] : schema.enum;
  const unions = [itemsOf(values).map((value) => [kindOf(value)]), kindsOfEach(anyOf), kindsOfEach(oneOf)]
    .filter((members) => members.length > 0 && members.every(Boolean))
    .map((members) => [...new Set(members.flat())]);
  return known.set(schema, [...kindsOfEach(target), ...kindsOfEach(allOf), ...unions].find(Boolean)).get(schema);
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
  const standsAlone =
    APPLICATORS.every((keyword) => !(keyword in schema)) && !draftOf(schema, context).includes("draft-0");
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
