// The route parameters, query and headers of a request as OpenAPI parameters. All three are read by the rules of forms.
import { demand } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Field, Type } from "../../core/type.js";
import { mayBeLeftOut } from "./absence.js";
import { type Context, defined, type JsonSchema } from "./context.js";
import { anyOf, distinct } from "./spelling.js";

/** OpenAPI's Parameter Object. */
export interface OpenApiParameter {
  name: string;
  in: "path" | "query" | "header";
  required: boolean;
  description?: string;
  deprecated?: boolean;
  style?: "form" | "deepObject";
  explode?: boolean;
  schema: JsonSchema;
}

type Place = OpenApiParameter["in"];

/** A parameter for each field of a type. Those of a union's members are listed together. */
export function parametersOf(type: Type, place: Place, context: Context): OpenApiParameter[] {
  const shapes = readersOf([type]).flatMap(({ definition }) => (definition.fields ? [definition.fields] : []));
  if (shapes.length === 0) return unnamed(type, place, context);
  const fields = shapes.flat();
  return [...new Set(fields.flatMap(namesOf))].map((name) => {
    const types = fields.filter((field) => namesOf(field).includes(name)).map((field) => field.type);
    const schema = anyOf(distinct(types.map(context.describe)));
    const { description, deprecated } = context.resolve(schema);
    const nesting = place === "query" && types.some(hasKeys) ? { style: "deepObject", explode: true } : {};
    const required = place === "path" || needs(type, name);
    return {
      name,
      in: place,
      required,
      ...defined({ description, deprecated }),
      ...nesting,
      schema,
    } as OpenApiParameter;
  });
}

function namesOf({ wireName, aliases = [] }: Field): string[] {
  return [wireName, ...aliases];
}

// Does a type reject all input without this very name?
function needs(type: Type, name: string): boolean {
  const { kind, fields } = type.definition;
  if (fields) return fields.some((field) => field.wireName === name && !field.aliases?.length && isNeeded(field.type));
  const answers = parserOf(type, "describeRequest")
    .delegates()
    .map((delegate) => needs(delegate, name));
  return kind === "allOf" ? answers.includes(true) : answers.length > 0 && !answers.includes(false);
}

// OpenAPI spells a query of any keys as one parameter, whose name is not sent. For headers it has no such spelling.
function unnamed(type: Type, place: Place, context: Context): OpenApiParameter[] {
  demand(place !== "path", "describeRequest", "path parameters need an object type, which names them");
  if (place === "header") {
    context.omit("the headers");
    return [];
  }
  const schema = context.describe(type);
  return [{ name: "query", in: place, required: isNeeded(type), style: "form", explode: true, schema }];
}

// A form reads an absent boolean as false, and an absent list or object as an empty one, which its type may take.
function isNeeded(type: Type): boolean {
  if (mayBeLeftOut(type)) return false;
  if (parserOf(type, "describeRequest").absence().empty === undefined) return true;
  return readersOf([type]).every(({ definition: { fields, items, options } }) =>
    fields ? fields.some((field) => isNeeded(field.type)) : Boolean(items?.length || options.min),
  );
}

function hasKeys(type: Type): boolean {
  return readersOf([type]).some(({ definition }) => definition.fields ?? definition.key);
}
