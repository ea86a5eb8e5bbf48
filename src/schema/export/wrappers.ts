import type { CountOptions } from "../../compose/internal/count.js";
import type { Annotations } from "../../compose/wrappers/annotate.js";
import type { Literal } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Definition, Type } from "../../core/type.js";
import { type Context, type Describe, type Describers, defined, type JsonSchema } from "./context.js";
import { noteData, orNull, valuesSchema, withNotes } from "./spelling.js";

const same: Describe<unknown> = (_, context, { inner }) => context.describe(inner as Type);
const listed: Describe<{ readonly values: readonly Literal[] }> = ({ values }, context) =>
  valuesSchema(values, context);

/** The schemas of the types that stand around another, and of those that list or take any values. */
export const WRAPPERS: Describers = {
  literal: listed,
  choice: listed,
  unknown: () => ({}),
  optional: same,
  attempt: same,
  lazy: same,
  trimmed: same,
  asText: same,
  nullable: (options, context, definition) => orNull(same(options, context, definition), context),
  withDefault: (options: { readonly default: unknown }, context, definition) =>
    withNotes(same(options, context, definition), defined({ default: noteData(options.default) }), context),
  annotate,
  asBytes,
  json,
  jsonSchema,
};

// The bits in a character and the characters in a block.
const ENCODINGS: Readonly<Record<string, readonly [number, number]>> = { hex: [4, 2], base32: [5, 8] };
const BASE64 = [6, 4] as const;

function annotate(notes: Annotations, context: Context, definition: Definition): JsonSchema {
  const { title, description, deprecated } = notes;
  const examples = notes.examples?.map(noteData).filter((example) => example !== undefined);
  const shown = context.target === "openapi-3.0" ? { example: examples?.[0] } : { examples };
  return withNotes(same(notes, context, definition), defined({ title, description, ...shown, deprecated }), context);
}

function asBytes({ min, max }: CountOptions, context: Context, { inner }: Definition): JsonSchema {
  const { kind } = (readersOf([inner as Type])[0] as Type).definition;
  const [bits, block] = ENCODINGS[kind] ?? BASE64;
  const charsFor = (bytes: number): number => Math.ceil((bytes * 8) / bits);
  // Padding hides a byte or two.
  if (kind !== "hex" && (min ?? max) !== undefined) context.omit("the count of bytes");
  return {
    ...context.describe(inner as Type),
    minLength: min && charsFor(min),
    maxLength: max && Math.ceil(charsFor(max) / block) * block,
  };
}

function json(options: unknown, context: Context, definition: Definition): JsonSchema {
  if (context.target !== "draft-2020-12" && definition.inner?.definition.kind !== "unknown")
    context.omit("the type inside");
  return {
    type: "string",
    contentMediaType: context.target === "openapi-3.0" ? undefined : "application/json",
    contentSchema: context.target === "draft-2020-12" ? same(options, context, definition) : undefined,
  };
}

// A document can stand inside another only if it means the same there.
function jsonSchema({ document, dialect, formats }: Definition["options"], context: Context): JsonSchema {
  const copy = noteData(document);
  const text = JSON.stringify(copy) ?? "";
  const dependsOnPlace = /"\$(?:ref|dynamicRef|id|anchor|dynamicAnchor)":/.test(text);
  const hasLooseFormats = formats === "annotate" && text.includes('"format":');
  if (typeof copy === "boolean") return copy ? {} : { not: {} };
  if (copy && dialect === context.target && !dependsOnPlace && !hasLooseFormats) return { ...copy, $schema: undefined };
  context.omit("the document");
  return {};
}
