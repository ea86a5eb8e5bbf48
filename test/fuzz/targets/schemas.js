// Schema documents, shapes and string formats. A document gives a type that obeys the laws, or a DefinitionError.
import { isIPv4, isIPv6 } from "node:net";
import Ajv from "ajv/dist/2020.js";
import AjvJtd from "ajv/dist/jtd.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { fromJsonSchema, fromJsonStructure, fromJtd, fromShape, toJsonSchema } from "proofmark/schema";
import { checkType, definable, same, tried } from "../laws.js";
import { CANARIES, mutateJson } from "../mutate.js";
import { STRING_FORMATS } from "../samples.js";

const STRUCTURE = {
  $schema: "https://json-structure.org/meta/validation/v0/#",
  $id: "https://example.com/a",
  name: "A",
};
const DATA = { a: 1, b: ["x", "yz"], c: { kind: "d", e: true } };

// Each seed is a schema and data for it.
const LANGUAGES = {
  jsonSchema: {
    make: (document) => fromJsonSchema(document, { formats: "annotate" }),
    reference: new Ajv({ strict: false, validateFormats: false, ownProperties: true, allErrors: true, logger: false }),
    schemas: [
      {
        type: "object",
        properties: { a: { type: ["integer", "null"], minimum: 0, exclusiveMaximum: 9 }, b: { $ref: "#/$defs/b" } },
        required: ["a"],
        additionalProperties: { minProperties: 1, propertyNames: { maxLength: 4 } },
        $defs: { b: { prefixItems: [{ const: "x" }], items: { pattern: "^y" }, uniqueItems: true, maxItems: 3 } },
      },
      {
        if: { required: ["c"] },
        else: false,
        oneOf: [{ dependentRequired: { a: ["b"] } }, { not: { type: "object" } }],
        patternProperties: { "^[ab]": { anyOf: [{ enum: [1, [2]] }, { contains: { minLength: 2 }, maxContains: 1 }] } },
      },
      {
        allOf: [{ properties: { a: { multipleOf: 0.5 }, b: { unevaluatedItems: true } } }],
        unevaluatedProperties: { $ref: "#" },
      },
    ],
  },
  jtd: {
    make: fromJtd,
    reference: new AjvJtd({ logger: false }),
    schemas: [
      {
        definitions: { list: { elements: { enum: ["x", "yz"] }, nullable: true } },
        properties: { a: { type: "uint8" }, b: { ref: "list" } },
        optionalProperties: {
          c: { discriminator: "kind", mapping: { d: { properties: { e: { type: "boolean" } } } } },
        },
      },
      { properties: { a: { type: "float32" }, c: { values: {} } }, additionalProperties: true, metadata: {} },
    ],
  },
  jsonStructure: {
    make: fromJsonStructure,
    schemas: [
      {
        ...STRUCTURE,
        type: "object",
        properties: {
          a: { type: "int32", minimum: 0, altnames: { json: "a" } },
          b: { type: "set", items: { type: ["string", "null"] }, maxItems: 3 },
          c: { type: { $ref: "#/definitions/C" } },
        },
        required: ["a"],
        definitions: {
          B: { abstract: true, type: "object", properties: { e: { type: "boolean" } } },
          C: { type: "object", $extends: "#/definitions/B", properties: { kind: { type: "string", enum: ["d"] } } },
          D: { type: "choice", choices: { a: { type: "decimal", scale: 2 }, b: { type: "uuid" } } },
          E: { type: "tuple", properties: { a: { type: "date" }, b: { type: "binary" } }, tuple: ["a", "b"] },
        },
      },
      { ...STRUCTURE, type: "map", values: { anyOf: [{ type: "any" }, { not: { type: "string", pattern: "^y" } }] } },
    ],
  },
};

// Ajv looks some keys up on prototypes, and departs from the standards on these keywords and empty parts.
const AJV_DEPARTURES =
  /__proto__|constructor|toString|toJSON|length"|unevaluated|multipleOf|timestamp|metadata|""|"properties":\{(?:"[^"]*":\{\},?)*\}|optionalProperties.*discriminator/;

function languageTarget([name, { make, reference, schemas }]) {
  function check(text) {
    const pair = tried(() => JSON.parse(text));
    // An issue may quote its schema, and JSON.stringify would drop the sign of a -0 there.
    if (!Array.isArray(pair) || [...CANARIES, "-0"].some((quoted) => text.includes(quoted))) return { ok: false };
    const [schema, data = null] = pair;
    const type = definable(() => make(schema));
    if (!type) return { ok: false };
    const result = checkType(type, data);
    if (!reference || AJV_DEPARTURES.test(text) || /\d{16}|\de/i.test(text)) return result;
    const verdict = tried(() => reference.validate(schema, data));
    reference.removeSchema();
    if (verdict !== undefined) same(result.ok, verdict, "the reference agrees");
    return result;
  }
  const seeds = schemas.map((schema) => JSON.stringify([schema, DATA]));
  return { name, seeds, mutate: mutateJson, prepare: () => ({ setting: {}, check }) };
}

function checkShape(text) {
  const type = definable(() => fromShape(text));
  if (!type) return { ok: false };
  fromJsonSchema(toJsonSchema(type));
  for (const input of [DATA, DATA.b, "1", null])
    same(type.accepts(input), type.parse(input).ok, "accepts agrees with parse");
  return { ok: true };
}

const SHAPE_TARGET = {
  name: "shape",
  seeds: [
    'a:integer(min=1, outside={min=2, max=5}) b?:"x"|\'y\'|null "c d":byteSize(max=1.5 GiB)',
    "{ a: Array<{ id: uuid(version=[4, 7]) }>, b: (line|1)[](min=1); c: [date(min=2031-01-01), float] }(unknownKeys=reject)",
    "Record<string(pattern=/^[a-z/]+$/i), tagged<{ a: { b: withDefault<decimal>(input=3) }, c: {} }>>",
    "Set<asBytes<hex>|trimmed<email(ip=disallow)>|json<partial<{ a: url(schemes=[https]) }>>>",
  ],
  prepare: () => ({ setting: {}, check: checkShape }),
};

const FORMAT_REFERENCES = {
  ipv4: isIPv4,
  ipv6: (text) => isIPv6(text) && !text.includes("%"),
  regex: (text) => tried(() => new RegExp(text, "u")) !== undefined,
  date: fullFormats.date.validate,
  "json-pointer": (text) => fullFormats["json-pointer"].test(text),
  // Ajv follows an earlier draft, which has no step along an array.
  "relative-json-pointer": (text) =>
    fullFormats["relative-json-pointer"].test(text.replace(/^(\d+)[+-](?:0|[1-9]\d*)(?!\d)/, "$1")),
};

function formatTarget([format, seeds]) {
  const type = fromJsonSchema({ format });
  function check(text) {
    const result = checkType(type, text);
    same(result.ok, FORMAT_REFERENCES[format]?.(text) ?? result.ok, "the reference agrees");
    return result;
  }
  return { name: `format/${format}`, seeds, prepare: () => ({ setting: {}, check }) };
}

export const SCHEMA_TARGETS = [
  ...Object.entries(LANGUAGES).map(languageTarget),
  SHAPE_TARGET,
  ...Object.entries(STRING_FORMATS).map(formatTarget),
];
