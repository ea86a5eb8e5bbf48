import type { OptionRule } from "../core/options.js";
import { type Problem, problem, type Wording } from "../core/problem.js";

/** The case in which a format's letters must be given. */
export type LetterCase = "any" | "upper" | "lower";

declare module "../core/issue.js" {
  interface IssueParams {
    wrong_case: { readonly expected: "upper" | "lower" };
  }
}

/** The rule of a `case` option. */
export const LETTER_CASE: OptionRule = ["any", "upper", "lower"];

/** The words for letters in the wrong case. */
export const caseWording: Wording<"wrong_case"> = { wrong_case: ({ expected }) => `must be in ${expected} case` };

/** The problem, if any, with the case of ASCII text. */
export function checkCase(text: string, expected: LetterCase): Problem<"wrong_case"> | undefined {
  if (expected === "any" || text === (expected === "upper" ? text.toUpperCase() : text.toLowerCase())) return undefined;
  return problem(caseWording, "wrong_case", { expected });
}
