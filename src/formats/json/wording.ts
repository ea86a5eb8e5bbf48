import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import { type DocumentCode, type DocumentReason, documentReasons } from "../document-issues.js";

/** Why text is not JSON. */
export type JsonReason =
  | DocumentReason
  | "empty"
  | "incomplete"
  | "value"
  | "key"
  | "colon"
  | "separator"
  | "trailing_comma"
  | "comment"
  | "number"
  | "escape"
  | "control_character"
  | "extra_text";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_json: { readonly reason: JsonReason };
  }
  interface HintParams {
    json_lines: NoParams;
  }
}

/** The codes of `fromJson`, beside those of the type. */
export type JsonCode = DocumentCode | "invalid_json";

/** The words for text that is not JSON. */
export const jsonWording: Wording<"invalid_json"> = {
  invalid_json: /* @__PURE__ */ Object.assign(
    {
      empty: "must not be empty",
      incomplete: "is not valid JSON: it ends too early",
      value: "is not valid JSON: expected a value, such as a number or text in double quotes",
      key: "is not valid JSON: expected a key in double quotes",
      colon: "is not valid JSON: expected a colon after the key",
      separator: "is not valid JSON: expected a comma or the matching closing bracket",
      trailing_comma: "is not valid JSON: a comma must not follow the last entry",
      comment: "is not valid JSON: it has a comment, which needs the comments option and must be closed",
      number: "is not valid JSON: a number is badly formed",
      escape: "is not valid JSON: a backslash starts no known escape",
      control_character: "is not valid JSON: text in quotes has a line break or another control character",
      extra_text: "is not valid JSON: more follows the end of the value",
    },
    documentReasons,
  ),
};

/** The words for a file of another format. */
export const jsonHints: HintWording<"json_lines"> = {
  json_lines: "is JSON Lines, with a value on each line, and not one JSON document",
};

/** The problem with text that is not JSON. */
export function invalidJson(reason: JsonReason): Problem<"invalid_json"> {
  return problem(jsonWording, "invalid_json", { reason });
}
