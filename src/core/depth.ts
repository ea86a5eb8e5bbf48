import type { Messages } from "./issue.js";
import { problem, type Wording } from "./problem.js";
import { type REJECTED, type Run, report } from "./run.js";

declare module "./issue.js" {
  interface IssueParams {
    too_deep: { readonly max: number };
  }
}

/** The words for input past the nesting limit. */
export const depthWording: Wording<"too_deep"> = {
  too_deep: ({ max }) => `must not be nested more than ${max} levels deep`,
};

/** Ends a run whose input is nested too deeply, or is cyclic. */
export function tooDeep(run: Run, messages?: Messages): typeof REJECTED {
  run.isHalted = true;
  return report(run, problem(depthWording, "too_deep", { max: run.maxDepth }), messages);
}
