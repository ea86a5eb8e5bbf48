import type { HintParams } from "../core/issue.js";
import { type Explainer, type HintWording, hinted } from "../core/problem.js";

/** The pattern that gives each slip away, or `false` where the type's options make it no slip. */
export type SlipPatterns<Hint extends string> = { readonly [Key in Hint]?: RegExp | false };

/**
 * Explains a string with bad syntax by the hint of the first pattern that it matches. The string may be of any length,
 * so each pattern must take linear time.
 */
export function slipExplainer<Hint extends keyof HintParams>(
  wording: HintWording<Hint>,
  patterns: SlipPatterns<NoInfer<Hint>>,
): Explainer {
  const slips = Object.entries(patterns).filter(([, pattern]) => pattern) as [Hint, RegExp][];
  return (input, cause) => {
    if (typeof input !== "string" || !cause.code.startsWith("invalid_")) return undefined;
    const slip = slips.find(([, pattern]) => pattern.test(input));
    return slip && hinted(cause, wording, slip[0]);
  };
}
