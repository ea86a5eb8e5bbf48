import { Validator } from "ata-validator";

export { types } from "./json-schemas.js";

export function accepts(schema) {
  const validator = new Validator(schema);
  return (input) => validator.isValidObject(input);
}

export function parse(schema) {
  const validator = new Validator(schema, { richErrors: false });
  return (input) => validator.validate(input);
}

export const messageOf = (result) => (result.valid ? undefined : result.errors[0].message);
