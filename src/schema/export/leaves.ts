import type { Literal } from "../../core/parser.js";
import type { Definition } from "../../core/type.js";
import { type Context, type Describe, type Describers, type JsonSchema, omitOptions } from "./context.js";
import { noteData, valuesSchema } from "./spelling.js";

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

// A document can stand inside another only if it means the same there.
function jsonSchema({ document, dialect, formats }: Definition["options"], context: Context): JsonSchema {
  const copy = noteData(document);
  const text = JSON.stringify(copy) ?? "";
  const dependsOnPlace = /"\$(?:ref|dynamicRef|id|anchor|dynamicAnchor)":/.test(text);
  const hasLooseFormats = formats === "annotate" && text.includes('"format":');
  if (context.isStrict) context.fail("the strict profile cannot close the document");
  if (typeof copy === "boolean") return copy ? {} : { not: {} };
  if (copy && dialect === context.target && !dependsOnPlace && !hasLooseFormats) return { ...copy, $schema: undefined };
  context.omit("the document");
  return {};
}
