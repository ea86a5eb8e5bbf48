import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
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
  interface HintParams {
    yaml_tag: NoParams;
    yaml_quotes: NoParams;
    empty_value: NoParams;
    empty_document: NoParams;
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

/** The words for what YAML's writers often do not mean. A tag is never shown, since it may be an unquoted password. */
export const yamlHints: HintWording<"yaml_tag" | "yaml_quotes" | "empty_value" | "empty_document"> = {
  yaml_tag: 'has an unknown tag; put text that starts with ! in quotes, or set the tags option to "ignore"',
  yaml_quotes:
    "is not valid YAML: text that starts with a special character, such as * or {, must be in quotes as a whole",
  empty_value: "has an empty value; write one after the colon or dash, in quotes if it starts with #",
  empty_document: "is empty: the document holds no value",
};

/** The problem with text that is not YAML. */
export function invalidYaml(reason: YamlReason): Problem<"invalid_yaml"> {
  return problem(yamlWording, "invalid_yaml", { reason });
}
