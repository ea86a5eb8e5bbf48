import { fromJsonStructure } from "../../../src/schema.js";

export const CORE = "https://json-structure.org/meta/core/v0/#";
export const STRING = { type: "string" };
export const BYTE = { type: "uint8" };

/** A document around a schema, with every extension on. */
export function documentOf(schema) {
  return {
    $schema: "https://json-structure.org/meta/validation/v0/#",
    $id: "urn:example:main",
    name: "Main",
    ...schema,
  };
}

/** The type of such a document. */
export function structure(schema, documents) {
  return fromJsonStructure(documentOf(schema), { documents });
}

/** A document's body whose root is `schema`, which may then be a union or a reference. */
export function rooted(schema, definitions) {
  return { $root: "#/definitions/T", definitions: { T: schema, ...definitions } };
}

export const ref = (name) => ({ type: { $ref: `#/definitions/${name}` } });

export const objectOf = (properties, rest) => ({ type: "object", properties, ...rest });
