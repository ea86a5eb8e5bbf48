import { isRecord } from "../../core/inspect.js";
import { DRAFTS } from "../../schema/drafts.js";
import { keywordsOf } from "../../schema/json-schema/keywords.js";
import type { SchemaLanguage } from "../options.js";

type Keywords = Readonly<Record<string, unknown>>;

const STRUCTURE = /^https?:\/\/json-structure\.org\//;
const STRUCTURE_ONLY = ["$root", "$uses", "$offers", "$import", "$importdefs"];
const STRUCTURE_TYPE = /^(?:u?int\d+|float8?|double|decimal|datetime|uuid|jsonpointer|map|set|tuple|choice)$/;

// RFC 8927, section 2. OpenAPI has `nullable` and `discriminator` too, so those prove nothing alone.
const JTD_ONLY = ["ref", "elements", "values", "optionalProperties", "mapping"];
const JTD_SHARED = ["definitions", "metadata", "nullable", "type", "enum", "properties", "additionalProperties"];
const JTD_ONLY_TYPE = /^(?:timestamp|float(?:32|64)|u?int(?:8|16|32))$/;
const JTD_SHARED_TYPES: readonly unknown[] = [undefined, "string", "boolean"];

// Servers use these words in their error replies too.
const EVERYDAY_WORDS = ["id", "title", "description", "metadata"];

/** Could this be a schema in some language? Unknown keywords are ignored, so any other object would accept all data. */
export function mayBeSchema(document: unknown): boolean {
  if (!isRecord(document)) return typeof document === "boolean";
  const standard = DRAFTS.flatMap(keywordsOf).map(({ name }) => name);
  const keywords = new Set([...standard, ...STRUCTURE_ONLY, ...JTD_ONLY, ...JTD_SHARED]);
  const telling = Object.keys(document).filter((key) => !EVERYDAY_WORDS.includes(key));
  return telling.length === 0 || telling.some((key) => keywords.has(key));
}

/** The language of a schema document. For JSON Schema it is the default draft: `$schema` is left to choose another. */
export function languageOf(document: unknown): SchemaLanguage {
  if (!isRecord(document)) return "draft-2020-12";
  if (document.$schema !== undefined)
    return STRUCTURE.test(String(document.$schema)) ? "json-structure" : "draft-2020-12";
  const schemas = schemasIn(document);
  if (isStructure(document, schemas)) return "json-structure";
  const isJtd =
    schemas.some(hasJtdKeyword) || (schemas.some((schema) => "nullable" in schema) && schemas.every(fitsJtd));
  return isJtd ? "jtd" : "draft-2020-12";
}

// JTD has no `$id` and no type `object`, and JSON Schema no sized numbers.
function isStructure(document: Keywords, schemas: readonly Keywords[]): boolean {
  if (STRUCTURE_ONLY.some((keyword) => keyword in document)) return true;
  const isNamed = "$id" in document || typeof document.name === "string";
  return isNamed && schemas.some(({ type }) => STRUCTURE_TYPE.test(String(type)));
}

// Only these two keywords hold schemas in both languages. A property may be called `elements` without meaning anything.
function schemasIn(schema: Keywords): Keywords[] {
  const parts = [schema.properties, schema.definitions].filter(isRecord).flatMap((named) => Object.values(named));
  return [schema, ...parts.filter(isRecord).flatMap(schemasIn)];
}

function hasJtdKeyword(schema: Keywords): boolean {
  return JTD_ONLY.some((keyword) => keyword in schema) || JTD_ONLY_TYPE.test(String(schema.type));
}

function fitsJtd(schema: Keywords): boolean {
  return Object.keys(schema).every((keyword) => JTD_SHARED.includes(keyword)) && JTD_SHARED_TYPES.includes(schema.type);
}
