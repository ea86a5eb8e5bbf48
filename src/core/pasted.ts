// The slips of copying and pasting, which are the same for every primitive.
import type { HintParams } from "./issue.js";
import { type HintWording, hinted, type Problem } from "./problem.js";

declare module "./issue.js" {
  interface HintParams {
    surrounding_space: NoParams;
    surrounding_quotes: NoParams;
  }
}

type PastedHint = keyof HintParams & `surrounding_${"space" | "quotes"}`;

/** The words for what came along with a pasted value. */
export const pastedHints: HintWording<PastedHint> = {
  surrounding_space: "must not have a space or an invisible character at either end",
  surrounding_quotes: "must not have quotes around it",
};

// A space, a quote or anything outside ASCII. Looking for one at either end spares most rejected text a second parse.
const isOdd = (unit: number): boolean => unit <= 39 || unit >= 127;

/** Names what stands around text that would be accepted without it. */
export function explainPasted(input: unknown, cause: Problem, accepts: (text: string) => boolean): Problem | undefined {
  if (typeof input !== "string" || !(isOdd(input.charCodeAt(0)) || isOdd(input.charCodeAt(input.length - 1)))) return;
  // Without a bound, the pattern would overflow the stack on megabytes.
  const bare = input.trim().replace(/^[\s\p{Cf}]{1,8}|[\s\p{Cf}]{1,8}$/gu, "");
  if (bare !== input && accepts(bare)) return hinted(cause, pastedHints, "surrounding_space");
  const isQuoted = /^(["']).*\1$|^[“‘].*[”’]$/s.test(bare) && accepts(bare.slice(1, -1));
  return isQuoted ? hinted(cause, pastedHints, "surrounding_quotes") : undefined;
}
