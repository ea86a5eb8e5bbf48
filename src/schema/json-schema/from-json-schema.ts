import { copy } from "../../compose/internal/copy.js";
import type { KeyCode } from "../../compose/internal/key-issues.js";
import type { ListCode } from "../../compose/internal/list.js";
import type { BoundCode } from "../../core/bounds.js";
import type { WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import type { Type } from "../../core/type.js";
import type { FirstCode, FirstReasons } from "../../issues/first-codes.js";
import { documentType } from "../document-type.js";
import {
  DOCUMENTS_RULE,
  demandJson,
  type Retrieval,
  WARNING_RULE,
  type WarningOption,
  warningsTo,
} from "../documents.js";
import type { SchemaCode } from "../wording.js";
import { Catalog } from "./catalog.js";
import { checkOf, isRepeat } from "./compile.js";
import { noteDeclaredKeys } from "./declared-keys.js";
import { DRAFTS, type JsonSchemaDialect } from "./dialect.js";
import { link } from "./link.js";
import { checkUnit } from "./meta-schema.js";

/** The codes of `fromJsonSchema`. Under a `format`, those that start with `invalid_` are of the type that it names. */
export type JsonSchemaCode =
  | ListCode
  | KeyCode
  | BoundCode
  | SchemaCode
  | "wrong_value"
  | "not_multiple"
  | "pattern_mismatch"
  | "no_match"
  | ((FirstCode | keyof FirstReasons) & `invalid_${string}`);

/** The options of `fromJsonSchema`. */
export interface FromJsonSchemaOptions<Name extends string = string>
  extends CommonOptions<JsonSchemaCode, Name>,
    WarningOption {
  /** The further documents that references may lead to, by URI. Nothing is ever downloaded. */
  readonly documents?: Readonly<Record<string, unknown>> | undefined;
  /** Whether `format` rejects text or is only a note. Default `"assert"`. */
  readonly formats?: "assert" | "annotate" | undefined;
  /** The draft of a document without a `$schema`, or whose `$schema` has no version. Default `"draft-2020-12"`. */
  readonly dialect?: JsonSchemaDialect | undefined;
}

const RULES: OptionRules<FromJsonSchemaOptions> = {
  documents: DOCUMENTS_RULE,
  formats: ["assert", "annotate"],
  dialect: DRAFTS,
  onWarning: WARNING_RULE,
};

/**
 * A type that takes the JSON data that a JSON Schema accepts, and gives it back as it is.
 * @throws DefinitionError if the schema is not sound. Its `issues` point into the document.
 * @example
 * const Service = fromJsonSchema({ properties: { port: { type: "integer", maximum: 65535 } }, required: ["port"] });
 * Service.parse({ port: 70000 }).issues?.[0]?.code; // => "too_big"
 */
export function fromJsonSchema<const Name extends string = never>(
  document: unknown,
  options?: FromJsonSchemaOptions<Name>,
): Type<WithBrand<unknown, Name>, JsonSchemaCode, unknown>;
export function fromJsonSchema(document: unknown, options?: FromJsonSchemaOptions): Type {
  return jsonSchemaFrom(document, options, {});
}

/** `fromJsonSchema`, for a document that was read from a file or a URL. */
export function jsonSchemaFrom(
  given: unknown,
  givenOptions: FromJsonSchemaOptions | undefined,
  retrieval: Retrieval,
): Type {
  const options = factoryOptions("fromJsonSchema", givenOptions, RULES, {
    formats: "assert",
    dialect: "draft-2020-12",
  });
  demandJson("fromJsonSchema", given);
  const document = copy(given);
  const catalog = new Catalog(document, { ...options, ...retrieval });
  const root = link(catalog, {
    assertsFormats: options.formats === "assert",
    checkUnit,
    warn: warningsTo(options),
    fragment: retrieval.fragment,
  });
  const dialect = catalog.root.resource.dialect.draft;
  return documentType({
    kind: "jsonSchema",
    options: Object.freeze({ ...options, dialect, document }),
    check: checkOf(root),
    isRepeat,
    noteKeys: (data, tally) => noteDeclaredKeys([root], data, tally),
  });
}
