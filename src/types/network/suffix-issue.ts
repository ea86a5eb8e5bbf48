import type { Wording } from "../../core/problem.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    unknown_suffix: NoParams;
  }
}

/** The words for `withKnownSuffix`. They stand apart from it, so that a locale does not load the suffix list. */
export const suffixWording: Wording<"unknown_suffix"> = {
  unknown_suffix: "must use a name with a known ending, such as .com",
};
