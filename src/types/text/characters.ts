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
