import Ajv from "ajv";
import addFormats from "ajv-formats";
import * as jsonSchemas from "./json-schemas.js";

export const types = { ...jsonSchemas.types, base64: () => ({ type: "string", format: "byte" }) };

// The "fast" mode of the formats fails the check of verdicts: it takes month 13.
const [firstError, allErrors] = [false, true].map((all) => addFormats(new Ajv({ allErrors: all })));

export const accepts = (schema) => firstError.compile(schema);

export function parse(schema) {
  const validate = allErrors.compile(schema);
  return (input) => validate(input) || validate.errors;
}

export const messageOf = (result) => (result === true ? undefined : result[0].message);
