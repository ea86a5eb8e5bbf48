import type { WithBrand } from "../../core/brand.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { type CharacterReason, characterReasons, explainCharacter, reasonOfCharacter } from "./characters.js";
import { type StringCode, type StringOptions, stringType } from "./string-type.js";

/** The codes of `line`. */
export type LineCode = StringCode | "invalid_line";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_line: { readonly reason: CharacterReason | "line_break" };
  }
}

/** The words for the code that only `line` has. */
export const lineWording: Wording<"invalid_line"> = {
  invalid_line: { ...characterReasons, line_break: "must be on one line" },
};

/** The options of `line`. */
export interface LineOptions<Name extends string = string> extends StringOptions<Name, LineCode> {}

/** The type that `line` gives. */
export interface LineType<Value = string> extends Type<Value, LineCode, string> {}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const REJECTED = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\p{Cs}]/u;
// The mandatory breaks of Unicode's UAX 14.
const LINE_BREAK = /[\n\v\f\r\x85\u2028\u2029]/;

/**
 * One line of text: well-formed Unicode without line breaks, or control characters other than tab.
 * @example
 * const Title = line({ trimmedMin: 1, max: 80 });
 */
export function line<const Name extends string = never>(options?: LineOptions<Name>): LineType<WithBrand<string, Name>>;
export function line(options?: LineOptions): LineType {
  return stringType("line", options, checkSyntax, explainCharacter);
}

function checkSyntax(input: string): Problem<"invalid_line"> | undefined {
  const char = REJECTED.exec(input)?.[0];
  if (!char) return undefined;
  return problem(lineWording, "invalid_line", {
    reason: LINE_BREAK.test(char) ? "line_break" : reasonOfCharacter(char),
  });
}
