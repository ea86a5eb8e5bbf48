import { listOf } from "../core/listing.js";
import type { Wording } from "../core/problem.js";

declare module "../core/issue.js" {
  interface IssueParams {
    wrong_version: { readonly expected: readonly number[]; readonly of: "UUID" | "IP" };
  }
}

/** The words for a UUID or an IP network of another version. */
export const versionWording: Wording<"wrong_version"> = {
  wrong_version: ({ expected, of }) => `must be of ${of} version ${listOf(expected)}`,
};
