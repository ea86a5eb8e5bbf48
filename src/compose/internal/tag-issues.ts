import type { Wording } from "../../core/problem.js";
import { alternatives } from "../alternatives/choice.js";
import { asking, type SuggestionParam } from "./suggestion.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** `expected` has the tags as text. `asKey` is set where the tag is an object's only key. */
    unknown_tag: SuggestionParam & { readonly expected: readonly string[]; readonly asKey?: true };
  }
}

/** The words for a tag that names no variant. */
export const tagWording: Wording<"unknown_tag"> = {
  unknown_tag: ({ expected, asKey, suggestion }) =>
    asking(`must ${asKey ? "have exactly one key:" : "be"} ${alternatives(expected)}`, suggestion),
};
