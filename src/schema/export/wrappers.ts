import type { CountOptions } from "../../compose/internal/count.js";
import type { Annotations } from "../../compose/wrappers/annotate.js";
import { parserOf } from "../../core/parser.js";
import { Allow } from "../../core/policy.js";
import { readersOf } from "../../core/readers.js";
import { holdsSecret } from "../../core/secrets.js";
import type { Definition, Type } from "../../core/type.js";
import type { Context, Describe, Describers, JsonSchema } from "./context.js";
import { noteData, orNull, withKeywords } from "./spelling.js";

const same: Describe<unknown> = (_, context, { inner }) => context.describe(inner as Type);

// Its rule is a function, which no schema can hold.
const checked: Describe<unknown> = (options, context, definition) => {
  context.omit("the check");
  return same(options, context, definition);
};

/** The schemas of the types that stand around another. */
export const WRAPPERS: Describers = {
  optional: same,
  attempt: same,
  lazy: same,
  trimmed: same,
  asText: same,
  asDate: same,
  required: same,
  prepare: same,
  transform: same,
  secret: same,
  withContext: same,
  withFallback: same,
  withDefaultFrom: same,
  refine: checked,
  check: checked,
  convert: checked,
  within: checked,
  withKnownSuffix: checked,
  nullable: (options, context, definition) => orNull(same(options, context, definition), context),
  nullAsAbsent: (options, context, definition) => {
    const schema = same(options, context, definition);
    return context.io === "input" ? orNull(schema, context) : schema;
  },
  withDefault,
  annotate,
  asBytes,
  json,
};

// The bits in a character and the characters in a block.
const ENCODINGS: Readonly<Record<string, readonly [number, number]>> = { hex: [4, 2], base32: [5, 8] };
const BASE64 = [6, 4] as const;

// Under the strict profile no field is absent, so no default applies.
function withDefault(options: { readonly default?: unknown }, context: Context, definition: Definition): JsonSchema {
  const schema = same(options, context, definition);
  const isSecret = context.isInside("secret") || holdsSecret(parserOf(definition.inner as Type, "withDefault"));
  return isSecret || context.isStrict ? schema : withKeywords(schema, { default: noteData(options.default) }, context);
}

function annotate(notes: Annotations, context: Context, definition: Definition): JsonSchema {
  const { title, description, deprecated, keywords } = notes;
  const given = context.isInside("secret") ? undefined : notes.examples;
  const examples = given?.map(noteData).filter((example) => example !== undefined);
  const shown = context.target === "openapi-3.0" ? { example: examples?.[0] } : { examples };
  const schema = same(notes, context, definition);
  return withKeywords(schema, { title, description, ...shown, deprecated, ...keywords }, context);
}

function asBytes({ min, max }: CountOptions, context: Context, { inner }: Definition): JsonSchema {
  const { kind, options } = (readersOf([inner as Type])[0] as Type).definition;
  const [bits, block] = ENCODINGS[kind] ?? BASE64;
  const charsFor = (bytes: number): number => Math.ceil((bytes * 8) / bits);
  // Padding hides a byte or two.
  if (kind !== "hex" && (min ?? max) !== undefined) context.omit("the count of bytes");
  const mayHaveBreaks = context.io === "input" && options.lineBreaks === Allow;
  const maxLength = mayHaveBreaks ? undefined : max && Math.ceil(charsFor(max) / block) * block;
  const lengths = { minLength: min && charsFor(min), maxLength };
  return withKeywords(context.describe(inner as Type), lengths, context);
}

function json(options: unknown, context: Context, definition: Definition): JsonSchema {
  const showsContent = context.target === "draft-2020-12" && !context.isStrict;
  if (!showsContent && definition.inner?.definition.kind !== "unknown") context.omit("the type inside");
  return {
    type: "string",
    contentMediaType: context.target === "openapi-3.0" || context.isStrict ? undefined : "application/json",
    contentSchema: showsContent ? same(options, context, definition) : undefined,
  };
}
