// The dialects of JSON Schema: which keywords count in each, and which of those hold further schemas.
import { isArray, isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";
import { once } from "../../core/once.js";
import { DRAFTS } from "../drafts.js";
import { type Form, isSince, type JsonSchemaDialect, keywordsOf } from "./keywords.js";

export { DRAFTS, type JsonSchemaDialect };

/** A schema that is not `true` or `false`. */
export type Keywords = Readonly<Record<string, unknown>>;

/** A draft, and the keywords that have an effect in it or under a meta-schema's `$vocabulary`. */
export interface Dialect {
  readonly draft: JsonSchemaDialect;
  readonly forms: ReadonlyMap<string, Form>;
}

/** The URI of each draft's meta-schema. */
export const META_SCHEMAS: Readonly<Record<JsonSchemaDialect, string>> = {
  "draft-04": "http://json-schema.org/draft-04/schema#",
  "draft-06": "http://json-schema.org/draft-06/schema#",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "draft-2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
};

const WITHOUT_EFFECT = ["meta-data", "content", "retired"];
const SELECTABLE = ["applicator", "unevaluated", "validation"];

const standardDialects: Partial<Record<JsonSchemaDialect, Dialect>> = {};

/** A draft with all its vocabularies. */
export function standardDialect(draft: JsonSchemaDialect): Dialect {
  standardDialects[draft] ??= dialectWithout(draft, []);
  return standardDialects[draft];
}

function dialectWithout(draft: JsonSchemaDialect, absent: readonly string[]): Dialect {
  const keywords = keywordsOf(draft).filter(({ vocabulary }) => ![...WITHOUT_EFFECT, ...absent].includes(vocabulary));
  return { draft, forms: new Map(keywords.map(({ name, form }) => [name, form])) };
}

/**
 * The draft that a `$schema` names. Documents in the wild mix up `http` and `https`, and the final `#`.
 * @param current What the URI without a version means.
 */
export function draftNamed(uri: string, current?: JsonSchemaDialect): JsonSchemaDialect | undefined {
  const bare = (text: string): string => text.replace(/^https?:|#\/?$/g, "");
  if (bare(uri) === "//json-schema.org/schema") return current;
  return DRAFTS.find((draft) => bare(META_SCHEMAS[draft]) === bare(uri));
}

/** The dialect that a document or an embedded schema declares, unless that has a meta-schema of its own. */
export function dialectDeclaredBy(head: unknown): Dialect | undefined {
  const draft = isRecord(head) && typeof head.$schema === "string" ? draftNamed(head.$schema) : undefined;
  return draft ? standardDialect(draft) : isOpenApi30(head) ? openApiDialect() : undefined;
}

/** Is this an OpenAPI 3.0 document? Those of 3.1 hold schemas of 2020-12. */
export function isOpenApi30(document: unknown): boolean {
  return isRecord(document) && typeof document.openapi === "string" && /^3\.0(?:\.|$)/.test(document.openapi);
}

/** The Schema Object of OpenAPI 3.0.3, section 4.7.24. It lacks the later keywords, but to ignore one would pass bad data. */
export const openApiDialect: () => Dialect = /* @__PURE__ */ once(() => {
  const { draft, forms } = standardDialect("draft-2020-12");
  return { draft, forms: new Map([...forms, ["nullable", "flag"]]) };
});

/** The dialect of a `$vocabulary` (Core, section 8.1.2), unless it requires a vocabulary that we do not know. */
export function dialectOfVocabularies(listed: Keywords): Dialect | undefined {
  const uriOf = (draft: JsonSchemaDialect, name: string): string => new URL(`vocab/${name}`, META_SCHEMAS[draft]).href;
  const draft = Object.hasOwn(listed, uriOf("draft-2019-09", "core")) ? "draft-2019-09" : "draft-2020-12";
  const names = ["format-assertion", ...keywordsOf(draft).map(({ vocabulary }) => vocabulary)];
  const known = new Set(names.map((name) => uriOf(draft, name)));
  if (Object.keys(listed).some((uri) => listed[uri] === true && !known.has(uri))) return undefined;
  return dialectWithout(
    draft,
    SELECTABLE.filter((name) => !Object.hasOwn(listed, uriOf(draft, name))),
  );
}

/** The name of the keyword that identifies a schema. */
export function idKeyword(draft: JsonSchemaDialect): string {
  return draft === "draft-04" ? "id" : "$id";
}

// Up to draft-07 (Core, section 8.3).
function hidesKeywords(schema: Keywords, { draft }: Dialect): boolean {
  return Object.hasOwn(schema, "$ref") && !isSince(draft, "draft-2019-09");
}

/** The keywords of a schema that count. */
export function keywordsInForce(schema: Keywords, dialect: Dialect): Keywords {
  const isHidden = hidesKeywords(schema, dialect);
  const keywords: Record<string, unknown> = {};
  for (const name of Object.keys(schema)) {
    if (isHidden ? name === "$ref" || name === "definitions" : dialect.forms.has(name)) keywords[name] = schema[name];
  }
  // OpenAPI's `nullable` widens only a `type` that stands beside it.
  if (keywords.nullable === true && keywords.type !== undefined) keywords.type = [keywords.type, "null"].flat();
  return keywords;
}

/** The keywords that could reject input, if a `$ref` beside them did not hide them. */
export function hiddenKeywords(schema: unknown, dialect: Dialect): string[] {
  if (!isRecord(schema) || !hidesKeywords(schema, dialect)) return [];
  return Object.keys(schema).filter((name) => dialect.forms.has(name) && !/^(?:\$|id$|definitions$)/.test(name));
}

/** The schemas directly inside one, each with its path from there. The keywords need not be valid. */
export function subschemasOf(keywords: Keywords, { forms }: Dialect): [Path, unknown][] {
  const found: [Path, unknown][] = [];
  for (const [keyword, value] of Object.entries(keywords)) {
    const form = forms.get(keyword) as Form;
    if (form === "dependencies" || form.startsWith("schemasBy")) {
      for (const [name, schema] of isRecord(value) ? Object.entries(value) : []) found.push([[keyword, name], schema]);
    } else if (form.startsWith("schema")) {
      if (isArray(value)) for (const [index, schema] of value.entries()) found.push([[keyword, index], schema]);
      else found.push([[keyword], value]);
    }
  }
  return found.filter(([, schema]) => isSchema(schema));
}

/** Could this be a schema, by its kind? */
export function isSchema(value: unknown): value is Keywords | boolean {
  return typeof value === "boolean" || isRecord(value);
}
