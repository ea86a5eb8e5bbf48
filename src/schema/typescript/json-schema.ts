// The types of a JSON Schema. What TypeScript cannot say (bounds, patterns, `not`, `if`) is left out.
import { isRecord, kindOf } from "../../core/inspect.js";
import { dialectDeclaredBy, keywordsInForce } from "../json-schema/dialect.js";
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
export function describeJsonSchema(given: unknown, context: Context, outerKinds?: Kinds): TypeNode {
  if (!isRecord(given)) return given === false ? NEVER : UNKNOWN;
  const schema = inForce(given, context);
  if ("const" in schema) return literalOf(schema.const);
  if (Array.isArray(schema.enum)) return unionOf(schema.enum.map(literalOf));

  const kinds = kindsOf(given, context) ?? outerKinds;
  const branchesOf = (list: unknown): TypeNode[] =>
    itemsOf(list).map((each) => describeJsonSchema(each, context, kinds));
  const alternatives = [schema.anyOf, schema.oneOf].filter(Array.isArray).map((list) => unionOf(branchesOf(list)));
  const combined = intersectionOf([referenceOf(given, context, kinds), ...branchesOf(schema.allOf), ...alternatives]);

  const described = describedKinds(schema);
  // A bare `type: "object"` adds nothing to its branches but an index signature, which would open the closed ones.
  const isBare = schema.type === undefined || (schema.type === "object" && combined !== UNKNOWN);
  if (isBare && described.length === 0) return combined;
  return intersectionOf([unionOf((kinds ?? described).map((kind) => ofKind(kind, schema, context))), combined]);
}

// The keywords that validation honours. References are still followed from the schema as it stands in its document.
function inForce(schema: Keywords, { references, dialect }: Context): Keywords {
  return keywordsInForce(schema, dialectDeclaredBy(references.headOf(schema)) ?? dialect);
}

function targetOf(schema: Keywords, { references }: Context): unknown {
  return typeof schema.$ref === "string" ? references.follow(schema.$ref, schema) : undefined;
}

// A target without kinds of its own is declared as an object or an array, but lets the other `kinds` through too.
function referenceOf(schema: Keywords, context: Context, kinds: Kinds): TypeNode {
  if (typeof schema.$ref !== "string") return UNKNOWN;
  const target = targetOf(schema, context);
  const assumed = kindsOf(target, context) ? [] : assumedKinds(target, context);
  const others = assumed.length > 0 ? (kinds ?? []).filter((kind) => !assumed.includes(kind)) : [];
  const own = inForce(schema, context);
  return unionOf([context.refer(schema.$ref, schema), ...others.map((kind) => ofKind(kind, own, context))]);
}

function describedKinds(keywords: Keywords): string[] {
  return Object.keys(KEYWORDS_BY_KIND).filter((kind) => KEYWORDS_BY_KIND[kind]?.some((key) => key in keywords));
}

// What a schema without kinds is taken to mean, by its own keywords or by those of the schemas that it combines.
function assumedKinds(start: unknown, context: Context): unknown[] {
  const schemas = new Set([start].filter(isRecord));
  for (const schema of schemas) {
    const { allOf, anyOf, oneOf } = inForce(schema, context);
    const parts = [targetOf(schema, context), allOf, anyOf, oneOf].flatMap(itemsOf);
    for (const part of parts.filter(isRecord)) schemas.add(part);
  }
  return [...schemas].flatMap((schema) => describedKinds(inForce(schema, context)));
}

// The kinds of value that a schema takes, by its own `type` or by those of the schemas that it combines.
function kindsOf(given: unknown, context: Context, known = new Map<unknown, Kinds>()): Kinds {
  if (!isRecord(given) || known.has(given)) return known.get(given);
  known.set(given, undefined);
  const schema = inForce(given, context);
  const { type, allOf, anyOf, oneOf } = schema;
  if (type !== undefined) return known.set(given, itemsOf(type)).get(given);
  const kindsOfEach = (parts: unknown): Kinds[] => itemsOf(parts).map((part) => kindsOf(part, context, known));
  const values = "const" in schema ? [schema.const] : schema.enum;
  const unions = [itemsOf(values).map((value) => [kindOf(value)]), kindsOfEach(anyOf), kindsOfEach(oneOf)]
    .filter((members) => members.length > 0 && members.every(Boolean))
    .map((members) => [...new Set(members.flat())]);
  const limits = [...kindsOfEach(targetOf(given, context)), ...kindsOfEach(allOf), ...unions];
  return known.set(given, limits.find(Boolean)).get(given);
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
  const standsAlone = APPLICATORS.every((keyword) => !(keyword in schema));
  const others = schema.additionalProperties ?? (standsAlone ? schema.unevaluatedProperties : true);
  const rest = [...entriesOf(schema.patternProperties).map(([, part]) => part), others];
  return fieldsOf(fields, unionOf(rest.map((part) => describeJsonSchema(part, context))));
}

function arrayOf(schema: Keywords, context: Context): TypeNode {
  const { items, prefixItems, additionalItems, minItems = 0, maxItems } = schema;
  const [first, others] = Array.isArray(items) ? [items, additionalItems] : [itemsOf(prefixItems), items];
  const rest = describeJsonSchema(others, context);
  if (first.length === 0) return listOf(rest);
  const elements = first.map((item, at) => ({
    type: describeJsonSchema(item, context),
    isOptional: at >= Number(minItems),
  }));
  return sequenceOf(elements, Number(maxItems) <= first.length ? NEVER : rest);
}
