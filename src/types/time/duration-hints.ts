// The likely slips in a duration.
import { type Explainer, type HintWording, hinted } from "../../core/problem.js";
import { slipExplainer } from "../slips.js";
import { readAmounts, type Spellings } from "./duration-grammar.js";
import { splitWords } from "./duration-words.js";

type Hint = `duration_${"without_unit" | "unknown_unit" | "in_words" | "negative" | "sign" | "as_clock" | "without_t"}`;

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the slips in a duration. */
export const durationHints: HintWording<Hint> = {
  duration_without_unit: "must have a unit after each number, such as s, m, h or d",
  duration_unknown_unit: "has an unknown unit: use w, d, h, m, s, ms, us or ns, in lower case",
  duration_in_words:
    "must have the unit w, d, h, m, s or ms straight after each number; the option words allows others",
  duration_negative: "must not be negative; the option negative allows that",
  duration_sign: "must have no sign, or one plain hyphen (-) if it is negative",
  duration_as_clock: "must have units in place of colons, as in 1h 30m",
  duration_without_t: "must have a T before its hours, minutes and seconds, as in P1DT12H",
};

/** Names the slip in a duration that a type with these spellings has rejected. */
export function explainDuration(spellings: Spellings): Explainer {
  const explainForm = slipExplainer(durationHints, {
    duration_sign: spellings.negative && /^[+\p{Dash}]/u,
    duration_without_unit: /^(?:\d[\d.]* *[a-z]+ *)?\d[\d.]*$/,
    duration_as_clock: /^\d+:\d\d/,
    duration_without_t: /^P[^T]*\d[HS]$/i,
  });

  function hintOf(text: string): Hint | undefined {
    const isReadWith = (more: Partial<Spellings>): boolean =>
      typeof readAmounts(text, { ...spellings, ...more }) !== "string";
    if (text.startsWith("-")) return isReadWith({ negative: true }) ? "duration_negative" : undefined;
    const amounts = /^\d/.test(text) ? splitWords(text) : undefined;
    if (amounts?.some(({ unit }) => !unit)) return "duration_unknown_unit";
    return amounts && isReadWith({ words: true }) ? "duration_in_words" : undefined;
  }

  return (input, cause, path) => {
    const { reason } = cause.params as { reason?: string };
    if (typeof input !== "string" || (reason !== "format" && reason !== "sign")) return undefined;
    // A minus sign that the type takes is no slip, and must not hide one.
    const text = spellings.negative ? input.replace(/^-/, "") : input;
    const explained = explainForm(text, cause, path);
    const hint = explained ? undefined : hintOf(text);
    return hint ? hinted(cause, durationHints, hint) : explained;
  };
}
