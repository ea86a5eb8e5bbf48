// The route parameters, query and headers of a request as OpenAPI parameters. All three are read by the rules of forms.
import { demand } from "../../core/options.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Type } from "../../core/type.js";
import { formMayLeaveOut } from "./absence.js";
import { type Context, defined, type JsonSchema } from "./context.js";
import { DEEP_OBJECT, fieldTypesOf, isNested } from "./forms.js";
import { anyOf, distinct, mapBranches } from "./spelling.js";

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

const OWNER = "describeRequest";

/** A parameter for each field of a type. Those of a union's members are listed together. */
export function parametersOf(type: Type, place: Place, context: Context): OpenApiParameter[] {
  if (!readersOf([type]).some(({ definition }) => definition.fields)) return unnamed(type, place, context);
  return fieldTypesOf(type).map(([name, types]) => {
    const isFlat = (part: Type): boolean => !isNested(part) || parserOf(part, OWNER).fit("string") !== NEVER;
    demand(
      place === "query" || types.some(isFlat),
      OWNER,
      `the ${place} parameter "${name}" cannot hold nested values`,
    );
    const whole = anyOf(distinct(types.map(context.describe)));
    const schema = place === "path" ? withOneItem(whole, context) : whole;
    const { description, deprecated } = context.resolve(schema);
    const nesting = place === "query" && types.some(isNested) ? DEEP_OBJECT : {};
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

// Does a type reject all input without this very name?
function needs(type: Type, name: string): boolean {
  const { kind, fields } = type.definition;
  if (fields)
    return fields.some((field) => field.wireName === name && !field.aliases?.length && !formMayLeaveOut(field.type));
  const answers = parserOf(type, OWNER)
    .delegates()
    .map((delegate) => needs(delegate, name));
  return kind === "allOf" ? answers.includes(true) : answers.length > 0 && !answers.includes(false);
}

// OpenAPI spells a query of any keys as one parameter, whose name is not sent. For headers it has no such spelling.
function unnamed(type: Type, place: Place, context: Context): OpenApiParameter[] {
  demand(place !== "path", OWNER, "path parameters need an object type, which names them");
  if (place === "header") {
    context.omit("the headers");
    return [];
  }
  const schema = context.describe(type);
  return [{ name: "query", in: place, required: !formMayLeaveOut(type), style: "form", explode: true, schema }];
}

// A route parameter is one value, in which a comma separates nothing, unless the type is `separated`.
function withOneItem(schema: JsonSchema, context: Context): JsonSchema {
  return mapBranches(schema, context, (branch) => {
    if (branch.type !== "array" || Number(branch.maxItems) <= 1) return branch;
    context.omit("a list in the path");
    return { ...branch, maxItems: 1 };
  });
}
