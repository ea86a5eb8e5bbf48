// What a branch asks of an object, from which `nearestProblems` tells the branch that was meant.
import type { Outline } from "../../compose/internal/meant-member.js";

// Alternatives inside alternatives multiply.
const MAX_OUTLINES = 1000;

/** The outline of an object that has to fit all of these. */
export function joinOutlines(outlines: readonly Outline[]): Outline {
  return {
    tags: new Map(outlines.flatMap(({ tags }) => [...tags])),
    required: [...new Set(outlines.flatMap(({ required }) => required))],
    known: [...new Set(outlines.flatMap(({ known }) => known))],
  };
}

/** The outlines of an object that has to fit `own`, and one of the `alternatives` if there are any. */
export function withAlternatives(own: Outline, alternatives: readonly Outline[]): Outline[] {
  if (alternatives.length === 0 || alternatives.length > MAX_OUTLINES) return [own];
  return alternatives.map((alternative) => joinOutlines([own, alternative]));
}
