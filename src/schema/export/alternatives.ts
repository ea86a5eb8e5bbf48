import { type Literal, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Definition, Field, Type } from "../../core/type.js";
import type { Context, Describers, JsonSchema } from "./context.js";
import { anyOf, valuesSchema } from "./spelling.js";

/** The schemas of the types whose members read the same input. */
export const ALTERNATIVES: Describers = {
  // The members of a union may overlap. Those of `tagged` cannot.
  union: (_, context, { members = [] }) => anyOf(members.map(context.describe)),
  tagged,
  allOf,
};

interface Tagging {
  readonly tag: string;
  readonly style: string;
  readonly other?: string;
}

function tagged({ tag, style, other }: Tagging, context: Context, { members = [] }: Definition): JsonSchema {
  if (style === "external") return external(members, other !== undefined, context);
  const variants = members.map(context.describe);
  if (context.isStrict) return anyOf(variants);
  return { type: "object", oneOf: other === undefined ? variants : [...variants, otherTag(members, tag)] };
}

// A variant is an object of one field, which is never absent, or a literal if it has no content.
function external(members: readonly Type[], hasOther: boolean, context: Context): JsonSchema {
  const variants = members.map((member) => {
    const [field] = fieldsOf(member);
    return field ? underKey(field.wireName, context.describe(field.type)) : context.describe(member);
  });
  if (context.isStrict) return anyOf(variants);
  const units = members.flatMap(valuesOf) as string[];
  if (context.io === "input") variants.push(...units.map((name) => underKey(name, valuesSchema([null], context))));
  if (hasOther) variants.push(...otherNames([...units, ...members.flatMap(fieldsOf).map(({ wireName }) => wireName)]));
  return { type: units.length === 0 && !hasOther ? "object" : undefined, oneOf: variants };
}

function otherTag(members: readonly Type[], tag: string): JsonSchema {
  const tagFieldOf = (member: Type): Field => {
    const fields = fieldsOf(member);
    return (fields.find(({ name }) => name === tag) ?? fields.find(({ wireName }) => wireName === tag)) as Field;
  };
  const fields = members.map(tagFieldOf);
  const { wireName } = fields[0] as Field;
  const known = fields.flatMap(({ type }) => valuesOf(type));
  return { type: "object", properties: { [wireName]: { not: { enum: known } } }, required: [wireName] };
}

function underKey(name: string, content: JsonSchema): JsonSchema {
  return { type: "object", properties: { [name]: content }, required: [name], additionalProperties: false };
}

function otherNames(known: readonly string[]): JsonSchema[] {
  const hasKnownKey = anyOf(known.map((name) => ({ required: [name] })));
  return [
    { type: "string", not: { enum: known } },
    { type: "object", minProperties: 1, maxProperties: 1, not: hasKnownKey },
  ];
}

function fieldsOf(type: Type): Field[] {
  return readersOf([type]).flatMap(({ definition }) => definition.fields ?? []);
}

function valuesOf(type: Type): Literal[] {
  return readersOf([type]).flatMap((reader) => parserOf(reader, "toJsonSchema").values ?? []);
}

// The first member's `encode` may drop keys or respell a value, and the others need not take the result.
function allOf(_: unknown, context: Context, { members = [] }: Definition): JsonSchema {
  const [first, ...others] = members as [Type, ...Type[]];
  const own = context.describe(first);
  const kind = jsonKindOf(own, context);
  if (context.isStrict && kind === "object" && others.length > 0) {
    context.fail("the strict profile cannot close the objects");
  }
  const applies = (other: Type): boolean =>
    !context.isStrict && (context.io === "input" || (isVerbatim(first) && isVerbatim(other)));
  // A member of another kind reads the same input by converting it, which no schema describes.
  const hasSameKind = (schema: JsonSchema): boolean =>
    jsonKindOf(schema, context) === kind || (context.io === "input" && !(kind && jsonKindOf(schema, context)));
  const schemas = others.filter(applies).map(context.describe).filter(hasSameKind);
  if (schemas.length < others.length) context.omit("the further members");
  return schemas.length > 0 ? { allOf: [own, ...schemas] } : own;
}

function jsonKindOf(schema: JsonSchema, context: Context): unknown {
  const { type } = context.resolve(schema);
  return type === "integer" ? "number" : type;
}

const VERBATIM = ["string", "text", "line", "integer", "number", "boolean", "annotate", "refine", "check"];

// Is input of its own JSON kind written back as it came?
function isVerbatim({ definition: { kind, options, inner } }: Type): boolean {
  return !options.custom && VERBATIM.includes(kind) && (!inner || isVerbatim(inner));
}
