import { Compile } from "typebox/schema";

export { types } from "./json-schemas.js";

export function accepts(schema) {
  const validator = Compile(schema);
  return (input) => validator.Check(input);
}

export function parse(schema) {
  const validator = Compile(schema);
  return (input) => validator.Check(input) || validator.Errors(input)[1];
}

export const messageOf = (result) => (result === true ? undefined : result[0].message);
