// A file without imports, so that bundlers put the numbers in place.

/** How well a type reads one kind of input: not at all, by converting it (a number from text), or as it is. */
export type Fit = typeof NEVER | typeof CONVERTED | typeof AS_IS;
/** The type rejects this kind. */
export const NEVER = 0;
/** The type reads this kind by converting it. */
export const CONVERTED = 1;
/** The type takes this kind as it is. */
export const AS_IS = 2;
