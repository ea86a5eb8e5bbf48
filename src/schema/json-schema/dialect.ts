// The dialects of JSON Schema, and where in a schema each one has further schemas.
import { getOwn, isArray, isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";

/** The drafts of JSON Schema that `fromJsonSchema` reads. */
export type JsonSchemaDialect = "draft-2020-12" | "draft-07";

/** A schema that is not `true` or `false`. */
export type Keywords = Readonly<Record<string, unknown>>;

/** A draft, and the keywords that have no effect in it or under a meta-schema's `$vocabulary`. */
export interface Dialect {
  readonly draft: JsonSchemaDialect;
  readonly ignored: readonly string[];
}

/** The URI of each draft's meta-schema. */
export const META_SCHEMAS: Readonly<Record<JsonSchemaDialect, string>> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
};

const words = (text: string): readonly string[] => text.split(/\s+/);

const IGNORED: Readonly<Record<JsonSchemaDialect, string>> = {
  "draft-2020-12": "additionalItems",
  "draft-07": `$anchor $defs $dynamicAnchor $dynamicRef dependentRequired dependentSchemas maxContains minContains
    prefixItems unevaluatedItems unevaluatedProperties`,
};

const VOCABULARY_BASE = "https://json-schema.org/draft/2020-12/vocab/";

// The vocabularies of 2020-12, each with those of its keywords that can reject input.
const VOCABULARIES: Readonly<Record<string, string>> = {
  core: "",
  applicator: `additionalProperties allOf anyOf contains dependentSchemas else if items not oneOf patternProperties
    prefixItems properties propertyNames then`,
  unevaluated: "unevaluatedItems unevaluatedProperties",
  validation: `const dependentRequired enum exclusiveMaximum exclusiveMinimum maxContains maximum maxItems maxLength
    maxProperties minContains minimum minItems minLength minProperties multipleOf pattern required type uniqueItems`,
  "meta-data": "",
  "format-annotation": "",
  "format-assertion": "",
  content: "",
};

const HOLDS_SCHEMAS = /* @__PURE__ */ words(`additionalItems additionalProperties allOf anyOf contains else if items not
  oneOf prefixItems propertyNames then unevaluatedItems unevaluatedProperties`);
const NAMES_SCHEMAS = /* @__PURE__ */ words(
  "$defs definitions dependencies dependentSchemas patternProperties properties",
);

/** A draft with all its vocabularies. */
export function standardDialect(draft: JsonSchemaDialect): Dialect {
  return { draft, ignored: words(IGNORED[draft]) };
}

/** The draft that a `$schema` names. Documents in the wild mix up `http` and `https`, and the final `#`. */
export function draftNamed(uri: string): JsonSchemaDialect | undefined {
  const bare = (text: string): string => text.replace(/^https?:|#$/g, "");
  return (["draft-2020-12", "draft-07"] as const).find((draft) => bare(META_SCHEMAS[draft]) === bare(uri));
}

/** The dialect of a `$vocabulary` (Core, section 8.1.2), unless it requires a vocabulary that we do not know. */
export function dialectOfVocabularies(listed: Keywords): Dialect | undefined {
  const known = Object.keys(VOCABULARIES).map((name) => VOCABULARY_BASE + name);
  if (Object.keys(listed).some((uri) => listed[uri] === true && !known.includes(uri))) return undefined;
  const absent = Object.entries(VOCABULARIES).filter(([name]) => !Object.hasOwn(listed, VOCABULARY_BASE + name));
  const { draft, ignored } = standardDialect("draft-2020-12");
  return { draft, ignored: [...ignored, ...absent.flatMap(([, keywords]) => words(keywords))] };
}

/** The keywords of a schema that count. In draft-07 (Core, section 8.3) a `$ref` hides all beside it. */
export function keywordsInForce(schema: Keywords, { draft, ignored }: Dialect): Keywords {
  if (draft === "draft-07" && Object.hasOwn(schema, "$ref")) {
    return { $ref: schema.$ref, definitions: getOwn(schema, "definitions") };
  }
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !ignored.includes(keyword)));
}

/** The schemas directly inside one, each with its path from there. The keywords need not be valid. */
export function subschemasOf(keywords: Keywords): [Path, unknown][] {
  const found = Object.entries(keywords).flatMap(([keyword, value]): [Path, unknown][] => {
    if (NAMES_SCHEMAS.includes(keyword) && isRecord(value)) {
      return Object.entries(value).map(([name, schema]) => [[keyword, name], schema]);
    }
    if (!HOLDS_SCHEMAS.includes(keyword)) return [];
    return isArray(value) ? value.map((schema, index) => [[keyword, index], schema]) : [[[keyword], value]];
  });
  return found.filter(([, schema]) => isSchema(schema));
}

/** Could this be a schema, by its kind? */
export function isSchema(value: unknown): value is Keywords | boolean {
  return typeof value === "boolean" || isRecord(value);
}
