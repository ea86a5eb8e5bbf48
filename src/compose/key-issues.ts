import type { Wording } from "../core/problem.js";

declare module "../core/issue.js" {
  interface IssueParams {
    missing: NoParams;
    unknown_key: NoParams;
  }
}

/** The codes of an object's keys. Each is reported at the key's own path. */
export type KeyCode = "missing" | "unknown_key";

/** The words for a key that is absent or not wanted. */
export const keyWording: Wording<KeyCode> = { missing: "is required", unknown_key: "is not a known field" };
