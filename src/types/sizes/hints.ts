// The likely slips in a size.
import type { Explainer, HintWording } from "../../core/problem.js";
import { slipExplainer } from "../slips.js";
import type { Notation } from "./read.js";

type Hint = `size_${"as_rate" | "with_exponent" | "past_width" | "in_parts" | "not_quantity"}`;

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the slips in a size. */
export const sizeHints: HintWording<Hint> = {
  size_as_rate: "must be a size, not a rate: leave out the /s or ps",
  size_with_exponent: "must not have an exponent; the option dialect reads those of Kubernetes",
  size_past_width: "has a unit that is too large; the option width allows Z and Y",
  size_in_parts: "must be one number with one unit, such as 1.5 GB",
  size_not_quantity: "must be a Kubernetes quantity, such as 512Mi, 1.5G or 100k, without a space or a B",
};

/** Names the slip in a size that a type with this notation has rejected. */
export function explainSize({ family, width, isQuantity = false }: Notation): Explainer {
  // The other messages give examples that are no quantities.
  if (isQuantity) return slipExplainer(sizeHints, { size_not_quantity: /^[^-,]{1,99}$/ });
  return slipExplainer(sizeHints, {
    size_as_rate: /^[\d.]+ *[a-z]+(?:\/s(?:ec)?|ps)$/i,
    size_with_exponent: family === "byte" && /^[\d.]+e[+-]?\d+$/i,
    size_past_width: width === 64 && /^[\d.]+ *[ZY]i?B?$/i,
    size_in_parts: /^[\d.]+ *[KMGTP]i?B? *\d/i,
  });
}
