// The likely slips in a number that is given as text.
import type { Explainer, HintWording } from "../../core/problem.js";
import { slipExplainer } from "../slips.js";

type Hint = `number_${"in_groups" | "in_other_base" | "in_other_digits" | "with_dash" | "with_unit"}`;

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the slips in a number. */
export const numberHints: HintWording<Hint> = {
  number_in_groups: "must not have spaces or other marks between its digits",
  number_in_other_base: "must be in decimal, without 0x, 0o or 0b",
  number_in_other_digits: "must be written with the digits 0 to 9",
  number_with_dash: "must have a plain hyphen (-) as its minus sign",
  number_with_unit: "must be a number alone, without a unit, a currency or a percent sign",
};

/** Names the slip in a rejected number of any kind. */
export const explainNumber: Explainer = /* @__PURE__ */ slipExplainer(
  numberHints,
  {
    number_in_groups: /^[+-]?\d{1,3}[\s_'’]\d\d/,
    number_in_other_base: /^[+-]?0[box][\da-f]+$/i,
    number_in_other_digits: /^[+-]?[^\P{Nd}\d]/u,
    number_with_dash: /^[‐-―−]\d/,
    number_with_unit: /^-?(?:\p{Sc} ?-?[\d.]+|[\d.]+\s?(?:[%\p{Sc}]|°?[A-Za-z]{1,5}))$/u,
  },
  /[^\d.,+-]/,
);
