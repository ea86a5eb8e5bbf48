import { type Problem, problem, type Wording } from "../../core/problem.js";
import { type DocumentCode, type DocumentReason, documentReasons } from "../document-issues.js";

/** Why text is not RSON. */
export type RsonReason =
  | DocumentReason
  | "empty"
  | "incomplete"
  | "value"
  | "key"
  | "colon"
  | "separator"
  | "number"
  | "escape"
  | "control_character"
  | "character"
  | "some"
  | "extra_text";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_rson: { readonly reason: RsonReason };
  }
}

/** The codes of `fromRson`, beside those of the type. */
export type RsonCode = DocumentCode | "invalid_rson";

/** The words for text that is not RSON. */
export const rsonWording: Wording<"invalid_rson"> = {
  invalid_rson: /* @__PURE__ */ Object.assign(
    {
      empty: "must not be empty",
      incomplete: "is not valid RSON: it ends too early",
      value: "is not valid RSON: expected a value, such as a number or text in double quotes",
      key: "is not valid RSON: expected a name, or a key in double quotes",
      colon: "is not valid RSON: expected a colon after the key",
      separator: "is not valid RSON: expected a comma or the matching closing bracket",
      number: "is not valid RSON: a number is badly formed",
      escape: "is not valid RSON: a backslash starts no known escape",
      control_character: "is not valid RSON: text in quotes has a line break or another control character",
      character: "is not valid RSON: single quotes hold one character; put text in double quotes",
      some: "is not valid RSON: Some must hold exactly one value",
      extra_text: "is not valid RSON: more follows the end of the value",
    },
    documentReasons,
  ),
};

/** The problem with text that is not RSON. */
export function invalidRson(reason: RsonReason): Problem<"invalid_rson"> {
  return problem(rsonWording, "invalid_rson", { reason });
}
