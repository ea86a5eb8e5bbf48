// Most values in a document are primitives under a type and some bounds. Loops pass those without a call, which would
// cost more than the test.
import type { Check } from "./walk.js";

/** The numbers above one limit and below another. */
export type Span = readonly [above: number, below: number];

/** Primitives that surely pass a check. It need not cover all that do. */
export interface Shortcut {
  /** The bounds on the `length` of a string. */
  readonly lengthAbove: number;
  readonly lengthBelow: number;
  /** The bounds on a number. */
  readonly above: number;
  readonly below: number;
  readonly isWhole: boolean;
  readonly takesBoolean: boolean;
}

/** The span that holds no number. */
export const NOWHERE: Span = [0, 0];

const NONE = /* @__PURE__ */ newShortcut([NOWHERE], [NOWHERE], false, false);

/** The shortcut for strings whose length is in all of some spans, and for numbers that are in all of others. */
export function newShortcut(
  lengths: readonly Span[],
  numbers: readonly Span[],
  isWhole: boolean,
  takesBoolean: boolean,
): Shortcut {
  const [lengthAbove, lengthBelow] = overlapOf(lengths);
  const [above, below] = overlapOf(numbers);
  return { lengthAbove, lengthBelow, above, below, isWhole, takesBoolean };
}

function overlapOf(spans: readonly Span[]): Span {
  return [Math.max(...spans.map(([above]) => above)), Math.min(...spans.map(([, below]) => below))];
}

/** Is the data sure to pass? */
export function passes(shortcut: Shortcut, data: unknown): boolean {
  if (typeof data === "string") return data.length > shortcut.lengthAbove && data.length < shortcut.lengthBelow;
  if (typeof data !== "number") return typeof data === "boolean" && shortcut.takesBoolean;
  return data > shortcut.above && data < shortcut.below && (!shortcut.isWhole || Number.isInteger(data));
}

/** Gives a new check its shortcut. */
export function withShortcut(check: Check, shortcut: Shortcut): Check {
  return Object.assign(check, { shortcut });
}

/** The shortcut of a check, or one that passes nothing. */
export function shortcutOf(check: Check | undefined): Shortcut {
  return (check as { shortcut?: Shortcut } | undefined)?.shortcut ?? NONE;
}
