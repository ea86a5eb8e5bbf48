import type { Explainer, HintWording } from "../../core/problem.js";
import { slipExplainer } from "../slips.js";

/** Why a character has no place in `text` or `line`. */
export type CharacterReason = "control_character" | "lone_surrogate";

/** The words for each of those reasons. */
export const characterReasons: Readonly<Record<CharacterReason, string>> = {
  control_character: "must not include control characters",
  lone_surrogate: "has an incomplete Unicode character",
};

/** The reason for a character that is either a control character or a lone surrogate. */
export function reasonOfCharacter(char: string): CharacterReason {
  return char < "\xa0" ? "control_character" : "lone_surrogate";
}

type Hint = `text_${"with_escapes" | "as_utf16" | "as_latin1" | "cut_short"}`;

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the ways in which such characters get into text. */
export const characterHints: HintWording<Hint> = {
  text_with_escapes: "must not include the colour codes of a terminal",
  text_as_utf16: "has NUL characters between its letters, as UTF-16 does when it is read as UTF-8",
  text_as_latin1: "has control characters, as text does when it is read in the wrong encoding",
  text_cut_short: "ends in half of a character, as text does when it is cut short",
};

/** Names the likely origin of a rejected character. */
export const explainCharacter: Explainer = /* @__PURE__ */ slipExplainer(characterHints, {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: it is what it looks for
  text_with_escapes: /\x1b\[[\d;]*m/,
  text_as_utf16: /\w\0\w\0/,
  text_as_latin1: /[\xc2-\xf4][\xa0-\xbf]?[\x80-\x9f]|[\x80\x91-\x97]/,
  text_cut_short: /[\ud800-\udbff]$/,
});
