import { choiceWording } from "../../compose/alternatives/choice.js";
import { duplicateWording } from "../../compose/internal/duplicate.js";
import { keyWording } from "../../compose/internal/key-issues.js";
import { unionWording } from "../../compose/internal/no-match.js";
import { tagWording } from "../../compose/internal/tag-issues.js";
import { mismatchWording } from "../../compose/rules/must-match.js";
import { refineWording } from "../../compose/rules/refine.js";
import { boundWording, lengthWording } from "../../core/bounds.js";
import { depthWording } from "../../core/depth.js";
import { kindWording } from "../../core/kind.js";
import { pastedHints } from "../../core/pasted.js";
import type { PartialLocale } from "../../issues/locale.js";
import { caseWording } from "../../types/letter-case.js";
import { lineWording } from "../../types/text/line.js";
import { contentWording } from "../../types/text/string-type.js";
import { textWording } from "../../types/text/text.js";

/** The words for kinds, bounds, text and composition. */
export const structure = {
  ...boundWording,
  ...caseWording,
  ...choiceWording,
  ...contentWording,
  ...depthWording,
  ...duplicateWording,
  ...keyWording,
  ...kindWording,
  ...lengthWording,
  ...lineWording,
  ...mismatchWording,
  ...refineWording,
  ...tagWording,
  ...textWording,
  ...unionWording,
  hints: pastedHints,
} satisfies PartialLocale;
