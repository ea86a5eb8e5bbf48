import { type Problem, problem, type Wording } from "../../core/problem.js";
import { type DocumentCode, type DocumentReason, documentReasons } from "../document-issues.js";

/** Why text is not a YAML document that can be read. */
export type YamlReason =
  | DocumentReason
  | "syntax"
  | "indentation"
  | "tab"
  | "unclosed"
  | "needs_quotes"
  | "escape"
  | "control_character"
  | "key"
  | "tag"
  | "alias"
  | "alias_expansion"
  | "merge"
  | "several_documents";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_yaml: { readonly reason: YamlReason };
  }
}

/** The codes of `fromYaml` and `fromYamlAll`, beside those of the type. */
export type YamlCode = DocumentCode | "invalid_yaml";

/** The words for text that is not YAML. */
export const yamlWording: Wording<"invalid_yaml"> = {
  invalid_yaml: /* @__PURE__ */ Object.assign(
    {
      syntax: "is not valid YAML",
      indentation: "is not valid YAML: a line is wrongly indented, or a bracket before it is not closed",
      tab: "is not valid YAML: lines must be indented with spaces, not tabs",
      unclosed: "is not valid YAML: a closing quote or bracket, a comma, a colon or a space is missing",
      needs_quotes:
        "is not valid YAML: text with a colon or a special first character needs quotes, or a line is wrongly indented",
      escape: "is not valid YAML: a backslash starts no known escape",
      control_character: "is not valid YAML: it has a control character",
      key: "has a key that is not text",
      tag: "has a tag that is unknown or does not fit its value",
      alias: "has an alias that names no finished anchor before it",
      alias_expansion: "has aliases that repeat too much of the document",
      merge: "has a merge key (<<) whose value is not a mapping or a list of mappings",
      several_documents: "must hold one document, not several",
    },
    documentReasons,
  ),
};

/** The problem with text that is not YAML. */
export function invalidYaml(reason: YamlReason): Problem<"invalid_yaml"> {
  return problem(yamlWording, "invalid_yaml", { reason });
}
