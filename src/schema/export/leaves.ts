import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import type { Literal } from "../../core/parser.js";
import type { Definition } from "../../core/type.js";
import { type Context, type Describe, type Describers, type JsonSchema, omitOptions } from "./context.js";
import { noteData, valuesSchema } from "./spelling.js";

const SCALARS: readonly unknown[] = ["string", "number", "integer", "boolean"];
const DEPENDS_ON_PLACE = /"\$(?:ref|dynamicRef|id|anchor|dynamicAnchor)":/;

const listed: Describe<{ readonly values: readonly Literal[] }> = ({ values }, context) =>
  valuesSchema(values, context);

/** The schemas of the types that have no parts and are not in the catalogue of primitives. */
export const LEAVES: Describers = {
  literal: listed,
  choice: listed,
  unknown: () => ({}),
  file,
  jsonSchema,
};

function file(options: Definition["options"], context: Context): JsonSchema {
  omitOptions(options, context, "maxSize", "types");
  return { type: "string", format: "binary" };
}

function jsonSchema({ document, dialect, formats }: Definition["options"], context: Context): JsonSchema {
  const copy = noteData(document);
  const hasLooseFormats = formats === "annotate" && JSON.stringify(copy ?? "").includes('"format":');
  const meansTheSame = typeof copy === "boolean" || (dialect === context.target && !hasLooseFormats);
  return embedded(meansTheSame ? copy : undefined, "the document", context);
}

/** The schema of a type of the user's own. One from `fromStandard` may bring its own. */
export function ownType({ schema, encode }: Definition["options"], context: Context): JsonSchema {
  const converter = (schema as Partial<StandardJSONSchemaV1> | undefined)?.["~standard"]?.jsonSchema;
  // `encode` gives what the library reads. Without it, what the library gives is written as it is.
  const side = encode ? "input" : context.io;
  let document: unknown;
  try {
    document = noteData(converter?.[side]({ target: context.target }));
  } catch {
    // The interface throws for a type or a target that the library cannot describe.
  }
  return embedded(document, "the check", context);
}

// A document can stand inside another only if it means the same there.
function embedded(document: unknown, rule: string, context: Context): JsonSchema {
  const isScalar = SCALARS.includes((document as JsonSchema | undefined)?.type);
  if (context.isStrict && !isScalar) context.fail("the strict profile cannot close the values");
  if (typeof document === "boolean") return document ? {} : { not: {} };
  if (document && !DEPENDS_ON_PLACE.test(JSON.stringify(document))) return { ...document, $schema: undefined };
  context.omit(rule);
  return {};
}
