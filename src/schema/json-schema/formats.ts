// The `format` keyword: the standard's formats, and our other types by their names in kebab case.

import { CASINGS, snakeCase } from "../../compose/rename.js";
import { type Problem, problem } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { typeId } from "../../types/identifiers/type-id.js";
import { type Judge, ofType } from "../checks/judges.js";
import { PRIMITIVES } from "../primitives.js";
import { type FormatTest, STRING_FORMATS } from "../string-formats/index.js";
import { documentWording } from "../wording.js";

/** The check of a format, which gives the problem with text, if any. An unknown format has none (Validation, 7.2.3). */
export function formatCheck(format: string): ((text: string) => Problem | undefined) | undefined {
  const type = typeOfFormat(format);
  const judge = type && ofType(type);
  const test = STRING_FORMATS.get(format) ?? (format === "type-id" && judge ? withAnyPrefix(judge) : type?.accepts);
  const refusal = problem(documentWording, "invalid_format", { format });
  // Where our type of that name finds bad syntax too, it can name the cause.
  const causeOf = (text: string): Problem => {
    const cause = judge?.(text);
    return cause?.code.startsWith("invalid_") ? cause : refusal;
  };
  return test && ((text) => (test(text) ? undefined : causeOf(text)));
}

function typeOfFormat(format: string): Type | undefined {
  if (format === "type-id") return typeId({ prefix: "" });
  const name = Object.keys(PRIMITIVES).find((factory) => CASINGS["kebab-case"](snakeCase(factory)) === format);
  return name === undefined ? undefined : PRIMITIVES[name]?.();
}

function withAnyPrefix(judge: Judge): FormatTest {
  return (text) => (judge(text)?.code ?? "wrong_prefix") === "wrong_prefix";
}
