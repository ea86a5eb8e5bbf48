// The types of a JSON Structure document. Its validation and composition keywords are left out.
import { getOwn, isRecord } from "../../core/inspect.js";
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

// Wider integers and decimals are written as strings.
const NUMBER = /^(?:number|integer|double|float8?|u?int(?:8|16|32))$/;

/** The type of a JSON Structure schema. */
export function describeStructure(schema: unknown, context: Context): TypeNode {
  if (!isRecord(schema)) return schema === false ? NEVER : UNKNOWN;
  const reference = schema.$root ?? schema.$ref;
  if (typeof reference === "string") return context.refer(reference, schema);
  if ("const" in schema) return literalOf(schema.const);
  if (Array.isArray(schema.enum)) {
    const renamed = Object(alternateIn(schema, "altenums", context));
    return unionOf(schema.enum.map((value) => literalOf(getOwn(renamed, String(value)) ?? value)));
  }
  const members = itemsOf(schema.type ?? "any");
  return unionOf(
    members.map((each) => (isRecord(each) ? describeStructure(each, context) : ofName(each, schema, context))),
  );
}

function ofName(name: unknown, schema: Keywords, context: Context): TypeNode {
  switch (name) {
    case "any":
      return UNKNOWN;
    case "null":
    case "boolean":
      return word(name);
    case "array":
    case "set":
      return listOf(describeStructure(schema.items, context));
    case "map":
      return fieldsOf([], describeStructure(schema.values, context));
    case "object":
      return objectOf(lineageOf(schema, context), context);
    case "tuple":
      return tupleOf(lineageOf(schema, context), context);
    case "choice":
      return choiceOf(schema, context);
    default:
      return word(NUMBER.test(String(name)) ? "number" : "string");
  }
}

// A type's bases, and then the type.
function lineageOf(schema: Keywords, context: Context): Keywords[] {
  const bases = itemsOf(schema.$extends).map((reference) => context.references.follow(String(reference), schema));
  return [...new Set(bases.filter(isRecord).flatMap((base) => lineageOf(base, context))), schema];
}

function propertiesOf(lineage: readonly Keywords[]): Map<unknown, unknown> {
  return new Map(lineage.flatMap(({ properties }) => entriesOf(properties)));
}

function objectOf(lineage: readonly Keywords[], context: Context): TypeNode {
  // Where `required` lists several sets of names, none of them is sure to be there.
  const required = new Set(lineage.flatMap((layer) => itemsOf(layer.required)));
  const fields = [...propertiesOf(lineage)].map(([name, part]) => ({
    name: String(alternateIn(part as Keywords, "altnames", context) ?? name),
    type: describeStructure(part, context),
    isOptional: !required.has(name),
    comment: commentOf(part),
  }));
  const { additionalProperties, patternProperties } = lineage.at(-1) as Keywords;
  return fieldsOf(fields, patternProperties ? UNKNOWN : describeStructure(additionalProperties, context));
}

function tupleOf(lineage: readonly Keywords[], context: Context): TypeNode {
  const properties = propertiesOf(lineage);
  const names = lineage.flatMap(({ tuple }) => itemsOf(tuple));
  const order = names.filter((name, at) => names.lastIndexOf(name) === at);
  return sequenceOf(
    order.map((name) => ({ type: describeStructure(properties.get(name), context) })),
    NEVER,
  );
}

function choiceOf({ choices, selector }: Keywords, context: Context): TypeNode {
  const variants = entriesOf(choices).map(([name, variant]) => {
    const type = describeStructure(variant, context);
    if (typeof selector !== "string") return fieldsOf([{ name, type, comment: commentOf(variant) }], NEVER);
    return intersectionOf([fieldsOf([{ name: selector, type: literalOf(name) }], NEVER), type]);
  });
  return unionOf(variants);
}

// What the alternate names extension puts in the data, if it is on.
function alternateIn(schema: Keywords, keyword: string, { references }: Context): unknown {
  const { $schema, $uses } = references.headOf(schema) ?? {};
  const isOn = String($schema).includes("/validation/") || itemsOf($uses).includes("JSONStructureAlternateNames");
  return isOn ? Object(schema[keyword]).json : undefined;
}
