// The keywords of every draft. What counts in a dialect, where subschemas stand and the meta-schemas all follow from this.
import { DRAFTS } from "../drafts.js";

/** The drafts of JSON Schema that `fromJsonSchema` reads. */
export type JsonSchemaDialect = (typeof DRAFTS)[number];

/** What the value of a keyword must be. */
export type Form =
  | `schema${"" | "OrFlag" | "OrList" | "List" | "sByName" | "sByPattern"}`
  | `${"dependencies" | "namesByName" | "flagsByUri" | "names" | "types" | "list" | "distinctValues"}`
  | `${"any" | "flag" | "text" | "pattern" | "number" | "positive" | "count" | "uri" | "reference" | "id" | "anchor"}`;

/** A keyword in one draft. */
export interface Keyword {
  readonly name: string;
  readonly form: Form;
  /** As 2020-12 groups them. The meta-schemas also have `kept` keywords, which still work, and `retired` ones. */
  readonly vocabulary: string;
}

type Row = readonly [form: Form, names: string, since?: JsonSchemaDialect, until?: JsonSchemaDialect];

const [V4, V6, V7, V2019, V2020] = DRAFTS;

const VOCABULARIES: Readonly<Record<string, readonly Row[]>> = {
  core: [
    ["text", "id $schema $ref", V4, V4],
    ["reference", "$id", V6, V7],
    ["id", "$id", V2019],
    ["uri", "$schema", V6],
    ["reference", "$ref", V6],
    ["anchor", "$anchor", V2019],
    ["reference", "$recursiveRef", V2019, V2019],
    ["flag", "$recursiveAnchor", V2019, V2019],
    ["reference", "$dynamicRef", V2020],
    ["anchor", "$dynamicAnchor", V2020],
    ["flagsByUri", "$vocabulary", V2019],
    ["text", "$comment", V7],
    ["schemasByName", "$defs", V2019],
  ],
  applicator: [
    ["schemaList", "prefixItems", V2020],
    ["schemaOrList", "items", V4, V2019],
    ["schema", "items", V2020],
    ["schemaOrFlag", "additionalItems additionalProperties", V4, V4],
    ["schema", "additionalItems", V6, V2019],
    ["schema", "contains additionalProperties propertyNames", V6],
    ["schemasByName", "properties"],
    ["schemasByName", "patternProperties", V4, V4],
    ["schemasByPattern", "patternProperties", V6],
    ["schemasByName", "dependentSchemas", V2019],
    ["schema", "if then else", V7],
    ["schemaList", "allOf anyOf oneOf"],
    ["schema", "not"],
  ],
  unevaluated: [["schema", "unevaluatedItems unevaluatedProperties", V2019]],
  validation: [
    ["types", "type"],
    ["any", "const", V6],
    ["distinctValues", "enum", V4, V7],
    ["list", "enum", V2019],
    ["positive", "multipleOf"],
    ["number", "maximum minimum"],
    ["flag", "exclusiveMaximum exclusiveMinimum", V4, V4],
    ["number", "exclusiveMaximum exclusiveMinimum", V6],
    ["count", "maxLength minLength maxItems minItems maxProperties minProperties"],
    ["count", "maxContains minContains", V2019],
    ["pattern", "pattern"],
    ["flag", "uniqueItems"],
    ["names", "required"],
    ["namesByName", "dependentRequired", V2019],
  ],
  "meta-data": [
    ["text", "title description"],
    ["any", "default"],
    ["list", "examples", V6],
    ["flag", "readOnly writeOnly", V7],
    ["flag", "deprecated", V2019],
  ],
  "format-annotation": [["text", "format"]],
  content: [
    ["text", "contentEncoding contentMediaType", V7],
    ["schema", "contentSchema", V2019],
  ],
  kept: [
    ["schemasByName", "definitions"],
    ["dependencies", "dependencies"],
  ],
  retired: [
    ["anchor", "$recursiveAnchor", V2020],
    ["reference", "$recursiveRef", V2020],
  ],
};

const GROUPED_IN_2019: Readonly<Record<string, string>> = { unevaluated: "applicator", "format-annotation": "format" };

/** Is a draft the same as another, or later? */
export function isSince(draft: JsonSchemaDialect, first: JsonSchemaDialect): boolean {
  return DRAFTS.indexOf(draft) >= DRAFTS.indexOf(first);
}

/** The keywords of a draft. */
export function keywordsOf(draft: JsonSchemaDialect): Keyword[] {
  return Object.entries(VOCABULARIES).flatMap(([group, rows]) => {
    const vocabulary = (draft === V2019 && GROUPED_IN_2019[group]) || group;
    return rows
      .filter(([, , since = V4, until = V2020]) => isSince(draft, since) && isSince(until, draft))
      .flatMap(([form, names]) => names.split(" ").map((name) => ({ name, form, vocabulary })));
  });
}
