import type { Wording } from "../../core/problem.js";
import { asking, type SuggestionParam } from "./suggestion.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** `column` is set where a table's header lacks the field. */
    missing: { readonly column?: true };
    unknown_key: SuggestionParam;
  }
}

/** The codes of an object's keys. Each is reported at the key's own path. */
export type KeyCode = "missing" | "unknown_key";

/** The words for a key that is absent or not wanted. */
export const keyWording: Wording<KeyCode> = {
  missing: ({ column }) => (column ? "is a required column, but the header does not have it" : "is required"),
  unknown_key: ({ suggestion }) => asking("is not a known field", suggestion),
};
