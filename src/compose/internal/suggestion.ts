// "Did you mean ...?", for a key or a value that is a small slip away from an allowed one.
import { explainable, Problem } from "../../core/problem.js";

/** The `params` of a code that may have a suggestion. `& {}` lets a user's declarations spell it out. */
export type SuggestionParam = {
  /** The one allowed key or value that is a small slip away. */
  readonly suggestion?: string;
} & {};

/** A message, followed by the question if there is a suggestion. */
export function asking(message: string, suggestion: string | undefined): string {
  return suggestion === undefined ? message : `${message}; did you mean ${JSON.stringify(suggestion)}?`;
}

/** The same problem with `params.suggestion`, if `given` is near just one of those allowed. By default they are `params.expected`. */
export function withSuggestion<Code extends string>(
  cause: Problem<Code>,
  given: unknown,
  allowed: Iterable<unknown> = (cause.params as { expected: unknown[] }).expected,
): Problem<Code> {
  return explainable(cause, () => suggested(cause, given, allowed), given) as Problem<Code>;
}

/** `withSuggestion`, at once. */
export function suggested(cause: Problem, given: unknown, allowed: Iterable<unknown>): Problem | undefined {
  const [suggestion, rival] = nearestWords(given, allowed);
  if (suggestion === undefined || rival !== undefined) return undefined;
  return new Problem(cause.code, cause.wording, { ...cause.params, suggestion });
}

const MAX_WORD_LENGTH = 100;

// Case and the marks between words are no slip worth counting.
const fold = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, "");

/** Of the allowed strings that are a small slip away from `given`, the nearest. */
export function nearestWords(given: unknown, allowed: Iterable<unknown>): string[] {
  if (typeof given !== "string" || given.length > MAX_WORD_LENGTH) return [];
  const folded = fold(given);
  let nearest: string[] = [];
  let least = Number.POSITIVE_INFINITY;
  for (const word of allowed) {
    if (typeof word !== "string" || word === given) continue;
    const other = fold(word);
    const length = Math.max(folded.length, other.length);
    const limit = length < 3 ? 0 : length < 6 ? 1 : 2;
    const slips = Math.abs(folded.length - other.length) > limit ? limit + 1 : slipsBetween(folded, other);
    if (slips > limit || slips > least) continue;
    nearest = slips < least ? [word] : [...nearest, word];
    least = slips;
  }
  return [...new Set(nearest)];
}

// Letters added, dropped, changed or swapped with a neighbour (the optimal string alignment distance).
function slipsBetween(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Number.POSITIVE_INFINITY;
  for (let row = 1; row <= one.length; row++) {
    const current = [row];
    rows.push(current);
    for (let column = 1; column <= other.length; column++) {
      const isSwap = one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      const changed = at(row - 1, column - 1) + Number(one[row - 1] !== other[column - 1]);
      const swapped = isSwap ? at(row - 2, column - 2) + 1 : changed;
      current.push(Math.min(at(row - 1, column) + 1, at(row, column - 1) + 1, changed, swapped));
    }
  }
  return at(one.length, other.length);
}
