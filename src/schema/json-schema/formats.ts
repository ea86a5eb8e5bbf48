// The `format` keyword: the standard's formats, and our other types by their names in kebab case.

import { CASINGS, snakeCase } from "../../compose/objects/rename.js";
import { once } from "../../core/once.js";
import { type Problem, problem } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { typeId } from "../../types/identifiers/type-id.js";
import { isFormat, primitiveFactories } from "../catalogue/factories.js";
import { ofType, type Validator } from "../checks/validators.js";
import { type FormatTest, STRING_FORMATS } from "../string-formats/index.js";
import { documentWording } from "../wording.js";

const validators = /* @__PURE__ */ new Map<string, Validator>();

/** The validator of a format, for strings. An unknown format has none (Validation, section 7.2.3). */
export function formatValidator(format: string): Validator | undefined {
  const validate = validators.get(format) ?? newValidator(format);
  if (validate) validators.set(format, validate);
  return validate;
}

function newValidator(format: string): Validator | undefined {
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
  return test && ((text) => (test(text as string) ? undefined : causeOf(text as string)));
}

const factoriesByFormat = /* @__PURE__ */ once(() => {
  const factories = Object.entries(primitiveFactories()).filter(([name]) => isFormat(name));
  return new Map(factories.map(([name, factory]) => [CASINGS["kebab-case"](snakeCase(name)), factory]));
});

function typeOfFormat(format: string): Type | undefined {
  return format === "type-id" ? typeId({ prefix: "" }) : factoriesByFormat().get(format)?.();
}

function withAnyPrefix(validate: Validator): FormatTest {
  return (text) => (validate(text)?.code ?? "wrong_prefix") === "wrong_prefix";
}
