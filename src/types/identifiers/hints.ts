// The slips that several identifiers share.
import type { HintWording } from "../../core/problem.js";

declare module "../../core/issue.js" {
  interface HintParams {
    typographic_dash: NoParams;
    other_separator: NoParams;
    uuid_given: NoParams;
    rounded_number: NoParams;
  }
}

/** The words for what stands between groups of digits. */
export const separatorHints: HintWording<"typographic_dash" | "other_separator"> = {
  typographic_dash: "must have plain hyphens, not dashes",
  other_separator: "has another separator between its groups; the option separatorChar sets it",
};

/** The words for a UUID in place of another kind of ID. */
export const otherIdHints: HintWording<"uuid_given"> = { uuid_given: "is a UUID, which is another kind of ID" };

/** The words for a long number that was kept as a floating-point one. */
export const roundingHints: HintWording<"rounded_number"> = {
  rounded_number: "is in scientific notation, so a spreadsheet may have rounded it: copy it again as text",
};

/** Finds a hyphen that a word processor has replaced. */
export const TYPOGRAPHIC_DASH: RegExp = /[\u2010-\u2015\u2212]/;

/** Matches a UUID in its usual spelling. */
export const UUID_TEXT: RegExp = /^[\da-f]{8}(?:-[\da-f]{4}){4}[\da-f]{8}$/i;

/** Matches a long number as a spreadsheet shows it. */
export const SCIENTIFIC: RegExp = /^\d[.,]\d+E\+\d+$/i;
