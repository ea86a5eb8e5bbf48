import type { WithBrand } from "../../core/brand.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { type CharacterReason, characterReasons, explainCharacter, reasonOfCharacter } from "./characters.js";
import { type StringCode, type StringOptions, stringType } from "./string-type.js";

/** The codes of `text`. */
export type TextCode = StringCode | "invalid_text";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_text: { readonly reason: CharacterReason };
  }
}

/** The words for the code that only `text` has. */
export const textWording: Wording<"invalid_text"> = { invalid_text: characterReasons };

/** The options of `text`. */
export interface TextOptions<Name extends string = string> extends StringOptions<Name, TextCode> {}

/** The type that `text` gives. */
export interface TextType<Value = string> extends Type<Value, TextCode, string> {}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const REJECTED = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\p{Cs}]/u;

/**
 * Text of any number of lines: well-formed Unicode without control characters other than tab, CR and LF.
 * @example
 * const Comment = text({ trimmedMin: 1, max: 2000 });
 */
export function text<const Name extends string = never>(options?: TextOptions<Name>): TextType<WithBrand<string, Name>>;
export function text(options?: TextOptions): TextType {
  return stringType("text", options, checkSyntax, explainCharacter);
}

function checkSyntax(input: string): Problem<"invalid_text"> | undefined {
  const char = REJECTED.exec(input)?.[0];
  return char ? problem(textWording, "invalid_text", { reason: reasonOfCharacter(char) }) : undefined;
}
