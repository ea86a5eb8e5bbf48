import type { Issue } from "../../core/issue.js";

/** The variable that an issue from the environment is about. */
export function variableOf({ params }: Issue): string | undefined {
  return typeof params.variable === "string" && params.variable !== "" ? params.variable : undefined;
}
