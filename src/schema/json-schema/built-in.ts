// The standard meta-schemas, made from the table of keywords. They give the verdicts of the published ones, and have
// their names for the parts that other schemas refer to.
import { draftNamed, idKeyword, type Keywords, META_SCHEMAS } from "./dialect.js";
import { type Form, isSince, type JsonSchemaDialect, type Keyword, keywordsOf } from "./keywords.js";

const VOCABULARY_URI = /^https:\/\/json-schema\.org\/draft\/(2019-09|2020-12)\/meta\/([a-z-]+)$/;

/** The meta-schema of a draft or of one vocabulary, if the URI names one. `current` is the draft without a version. */
export function builtInAt(uri: string, current: JsonSchemaDialect): Keywords | undefined {
  const whole = draftNamed(uri, current);
  if (whole) return metaSchema(whole, uri, keywordsOf(whole));
  const [, year, name] = VOCABULARY_URI.exec(uri) ?? [];
  if (name === undefined) return undefined;
  const draft = `draft-${year}` as JsonSchemaDialect;
  const keywords = keywordsOf(draft).filter(({ vocabulary }) => vocabulary === name.replace("assertion", "annotation"));
  return keywords.length > 0 ? metaSchema(draft, uri, keywords) : undefined;
}

function metaSchema(draft: JsonSchemaDialect, uri: string, keywords: readonly Keyword[]): Keywords {
  const isFirst = draft === "draft-04";
  const forms = formsIn(draft);
  const countName = isFirst ? "positiveInteger" : "nonNegativeInteger";
  return {
    $schema: META_SCHEMAS[draft],
    [idKeyword(draft)]: uri,
    ...(draft === "draft-2019-09" && { $recursiveAnchor: true }),
    ...(draft === "draft-2020-12" && { $dynamicAnchor: "meta" }),
    type: isFirst ? "object" : ["object", "boolean"],
    properties: Object.fromEntries(keywords.map(({ name, form }) => [name, forms[form]])),
    ...(isFirst && { dependencies: { exclusiveMaximum: ["maximum"], exclusiveMinimum: ["minimum"] } }),
    [isSince(draft, "draft-2019-09") ? "$defs" : "definitions"]: {
      [countName]: forms.count,
      [`${countName}Default0`]: forms.count,
      schemaArray: forms.schemaList,
      stringArray: forms.names,
      simpleTypes: TYPE_NAME,
      anchorString: forms.anchor,
      uriString: forms.uri,
      uriReferenceString: forms.reference,
    },
  };
}

const TYPE_NAME = { enum: ["array", "boolean", "integer", "null", "number", "object", "string"] };

function formsIn(draft: JsonSchemaDialect): Readonly<Record<Form, Keywords>> {
  const [isFirst, is2019] = [draft === "draft-04", draft === "draft-2019-09"];
  const schema = draft === "draft-2020-12" ? { $dynamicRef: "#meta" } : { [is2019 ? "$recursiveRef" : "$ref"]: "#" };
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  const formatted = (format: string): Keywords => ({ ...text, format });
  const byName = (value: Keywords): Keywords => ({ type: "object", additionalProperties: value });
  const schemaList = { type: "array", minItems: 1, items: schema };
  const names = { type: "array", items: text, uniqueItems: true, minItems: isFirst ? 1 : 0 };
  const distinctValues = { type: "array", minItems: 1, uniqueItems: true };
  return {
    schema,
    schemaOrFlag: { anyOf: [flag, schema] },
    schemaOrList: { anyOf: [schema, schemaList] },
    schemaList,
    schemasByName: byName(schema),
    schemasByPattern: { ...byName(schema), propertyNames: formatted("regex") },
    dependencies: byName({ anyOf: [schema, names] }),
    namesByName: byName(names),
    flagsByUri: { ...byName(flag), propertyNames: formatted("uri") },
    names,
    types: { anyOf: [TYPE_NAME, { ...distinctValues, items: TYPE_NAME }] },
    list: { type: "array" },
    distinctValues,
    any: {},
    flag,
    text,
    pattern: formatted("regex"),
    number: { type: "number" },
    positive: { type: "number", ...(isFirst ? { minimum: 0, exclusiveMinimum: true } : { exclusiveMinimum: 0 }) },
    count: { type: "integer", minimum: 0 },
    uri: formatted("uri"),
    reference: formatted("uri-reference"),
    id: { ...formatted("uri-reference"), pattern: "^[^#]*#?$" },
    anchor: { ...text, pattern: is2019 ? "^[A-Za-z][-A-Za-z0-9.:_]*$" : "^[A-Za-z_][-A-Za-z0-9._]*$" },
  };
}
