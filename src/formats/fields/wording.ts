import { type Problem, problem, type Wording } from "../../core/problem.js";

/** Why the keys under one name make no value. */
export type KeyReason = "mixed" | "gap";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_key: { readonly reason: KeyReason };
  }
}

/** The words for keys that make no value. */
export const fieldWording: Wording<"invalid_key"> = {
  invalid_key: {
    mixed: "must not be given both as a whole and in parts",
    gap: "must number its items from 0, without gaps",
  },
};

/** The problem with keys that make no value. */
export function invalidKey(reason: KeyReason): Problem<"invalid_key"> {
  return problem(fieldWording, "invalid_key", { reason });
}
