import type { HintParams } from "../core/issue.js";
import { type Explainer, type HintWording, hinted } from "../core/problem.js";

/** The pattern that gives each slip away, or `false` where the type's options make it no slip. */
export type SlipPatterns<Hint extends string> = { readonly [Key in Hint]?: RegExp | false };

/** Of longer text, patterns see only so many characters from each end. None can then run long or overflow the stack. */
const END_LENGTH = 256;

/**
 * Explains a string with bad syntax by the hint of the first pattern that it matches. `sign` finds a character without
 * which none can match, so that other mistakes cost one test and not one for each slip.
 */
export function slipExplainer<Hint extends keyof HintParams>(
  wording: HintWording<Hint>,
  patterns: SlipPatterns<NoInfer<Hint>>,
  sign?: RegExp,
): Explainer {
  const hints = (Object.keys(patterns) as Hint[]).filter((hint) => patterns[hint]);
  const tests = hints.map((hint) => patterns[hint] as RegExp);
  return (input, cause) => {
    if (typeof input !== "string") return undefined;
    const text = input.length > 2 * END_LENGTH ? input.slice(0, END_LENGTH) + input.slice(-END_LENGTH) : input;
    // The sign comes first, since it rules out most input and `startsWith` is slow.
    if (sign?.test(text) === false || !cause.code.startsWith("invalid_")) return undefined;
    const index = tests.findIndex((pattern) => pattern.test(text));
    return index < 0 ? undefined : hinted(cause, wording, hints[index] as Hint);
  };
}
