// The slips of copying and pasting, which are the same for every primitive.
import type { HintParams } from "./issue.js";
import type { HintWording } from "./problem.js";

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

/** A quick test that spares most rejected text a second look: does it start or end with no letter or digit? */
export function hasOddEnd(text: string): boolean {
  const isOdd = (unit: number): boolean => unit <= 39 || unit >= 127;
  return isOdd(text.charCodeAt(0)) || isOdd(text.charCodeAt(text.length - 1));
}

const BLANK = /[\s\p{Cf}]/u;

/** What stands around text that would be accepted without it. */
export function pastedHint(text: string, accepts: (text: string) => boolean): PastedHint | undefined {
  // One pattern for the whole text would overflow the stack on megabytes.
  let start = 0;
  let end = text.length;
  while (BLANK.test(text.charAt(start))) start++;
  while (end > start && BLANK.test(text.charAt(end - 1))) end--;
  const bare = text.slice(start, end);
  if (bare !== text && accepts(bare)) return "surrounding_space";
  const isQuoted = bare.length > 1 && /""|''|[“‘][”’]/.test(bare.charAt(0) + bare.slice(-1));
  return isQuoted && accepts(bare.slice(1, -1)) ? "surrounding_quotes" : undefined;
}
