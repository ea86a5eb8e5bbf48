import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import { type DocumentCode, type DocumentReason, documentReasons } from "../document-issues.js";

/** Why text is not TOML. */
export type TomlReason =
  DocumentReason | "syntax" | "key" | "value" | "date" | "unclosed" | "escape" | "control_character" | "redefined";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_toml: { readonly reason: TomlReason };
  }
  interface HintParams {
    toml_quotes: NoParams;
  }
}

/** The codes of `fromToml`, beside those of the type. */
export type TomlCode = DocumentCode | "invalid_toml";

/** The words for text that is not TOML. */
export const tomlWording: Wording<"invalid_toml"> = {
  invalid_toml: /* @__PURE__ */ Object.assign(
    {
      syntax: "is not valid TOML",
      key: "is not valid TOML: expected a key and an equals sign, or a table's name in brackets",
      value: "is not valid TOML: expected one value, such as a number or text in quotes",
      date: "is not valid TOML: there is no such date or time",
      unclosed: "is not valid TOML: a closing quote or bracket, or a comma, is missing",
      escape: "is not valid TOML: a backslash starts no known escape",
      control_character: "is not valid TOML: text in quotes is not closed on its line, or has a control character",
      redefined: "is not valid TOML: a table or value is defined more than once",
    },
    documentReasons,
  ),
};

/** The words for text that only starts like a number or a date, such as `192.0.2.1` or `30s`. */
export const tomlHints: HintWording<"toml_quotes"> = {
  toml_quotes: "is not valid TOML: a value that is no number, date or boolean must be in quotes",
};

/** The problem with text that is not TOML. */
export function invalidToml(reason: TomlReason): Problem<"invalid_toml"> {
  return problem(tomlWording, "invalid_toml", { reason });
}
