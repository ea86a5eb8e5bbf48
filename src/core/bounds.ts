import type { Wording } from "./problem.js";

/** What a length counts. */
export type LengthUnit = "codePoint" | "byte" | "utf16" | "grapheme" | "item" | "entry";

/** How a bound on a value applies. A bound that JSON cannot hold as a number is text. */
type BoundParams = {
  /** The bound itself is rejected too. */
  readonly exclusive?: true;
  /** The bound is a date or a time of day. */
  readonly temporal?: true;
};

declare module "./issue.js" {
  interface IssueParams {
    too_small: BoundParams & { readonly min: number | string };
    too_big: BoundParams & { readonly max: number | string };
    too_short: { readonly min: number; readonly unit: LengthUnit; readonly trimmed?: true };
    too_long: { readonly max: number; readonly unit: LengthUnit };
  }
}

/** The codes of bounds on a value. */
export type BoundCode = "too_small" | "too_big";

/** The codes of bounds on a length. */
export type LengthCode = "too_short" | "too_long";

/** The words for bounds on a value. */
export const boundWording: Wording<BoundCode> = {
  too_small: ({ min, exclusive, temporal }) =>
    `must ${temporal ? "not be before" : exclusive ? "be more than" : "be at least"} ${min}`,
  too_big: ({ max, exclusive, temporal }) =>
    `must ${temporal ? "not be after" : exclusive ? "be less than" : "be at most"} ${max}`,
};

function counted(count: number, unit: LengthUnit): string {
  const noun = unit === "byte" || unit === "item" || unit === "entry" ? unit : "character";
  return `${count} ${count === 1 ? noun : noun === "entry" ? "entries" : `${noun}s`}`;
}

/** The words for bounds on a length. */
export const lengthWording: Wording<LengthCode> = {
  too_short: ({ min, unit, trimmed }) =>
    `must have at least ${counted(min, unit)}${trimmed ? ", not counting spaces at either end" : ""}`,
  too_long: ({ max, unit }) => `must have at most ${counted(max, unit)}`,
};
