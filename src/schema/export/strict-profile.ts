// Model APIs take only a part of JSON Schema for structured output.
import type { Context, JsonSchema } from "./context.js";
import { hasLookaround } from "./patterns.js";

const UNSUPPORTED = ["not", "allOf", "uniqueItems"];
const LIMITING = ["type", "enum", "const", "anyOf", "$ref"];

/** The schema of one type, without the keywords that model APIs reject. The schemas of its parts are strict already. */
export function strictSchema(schema: JsonSchema, context: Context): JsonSchema {
  if (!LIMITING.some((keyword) => keyword in schema)) context.fail("the strict profile cannot close the values");
  if (schema.type === "object" && schema.additionalProperties !== false) {
    context.fail("the strict profile cannot close the keys");
  }
  for (const keyword of UNSUPPORTED) if (keyword in schema) context.omit(`"${keyword}"`);
  const kept = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !UNSUPPORTED.includes(keyword)));
  // OpenAI rejects the whole schema for one: "regex lookaround is not supported".
  if (typeof kept.pattern === "string" && hasLookaround(kept.pattern)) {
    context.omit("a pattern with a lookaround");
    delete kept.pattern;
  }
  // A primitive may give alternatives of its own making.
  if (Array.isArray(kept.anyOf)) kept.anyOf = kept.anyOf.map((member) => strictSchema(member, context));
  return kept;
}
