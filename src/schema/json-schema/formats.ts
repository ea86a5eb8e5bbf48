// The `format` keyword: the standard's formats, and our other types by their names in kebab case.

import { CASINGS, snakeCase } from "../../compose/objects/rename.js";
import { type Problem, problem } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { typeId } from "../../types/identifiers/type-id.js";
import { isFormat, primitiveFactories } from "../catalogue/factories.js";
import { ofType, type Validator } from "../checks/validators.js";
import { type FormatTest, STRING_FORMATS } from "../string-formats/index.js";
import { documentWording } from "../wording.js";

/** The check of a format, which gives the problem with text, if any. An unknown format has none (Validation, 7.2.3). */
export function formatCheck(format: string): ((text: string) => Problem | undefined) | undefined {
  const type = typeOfFormat(format);
  const validate = type && ofType(type);
  const test =
    STRING_FORMATS.get(format) ?? (format === "type-id" && validate ? withAnyPrefix(validate) : type?.accepts);
  const rejection = problem(documentWording, "invalid_format", { format });
  // Where our type of that name finds bad syntax too, it can name the cause.
  const causeOf = (text: string): Problem => {
    const cause = validate?.(text);
    return cause?.code.startsWith("invalid_") ? cause : rejection;
  };
  return test && ((text) => (test(text) ? undefined : causeOf(text)));
}

function typeOfFormat(format: string): Type | undefined {
  if (format === "type-id") return typeId({ prefix: "" });
  const factories = primitiveFactories();
  const name = Object.keys(factories).find((factory) => CASINGS["kebab-case"](snakeCase(factory)) === format);
  return name !== undefined && isFormat(name) ? factories[name]?.() : undefined;
}

function withAnyPrefix(validate: Validator): FormatTest {
  return (text) => (validate(text)?.code ?? "wrong_prefix") === "wrong_prefix";
}
