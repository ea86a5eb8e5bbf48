import type { BuiltInCode, HintParams } from "../core/issue.js";
import type { HintWording, Wording } from "../core/problem.js";
import type { FirstCode, FirstReasons } from "./first-codes.js";

type Words = Wording<BuiltInCode>;
type Hints = HintWording<Exclude<keyof HintParams, "absent">>;

/** The key under which the `hints` of a locale that we ship hold that locale, to tell its words from a user's. */
export const SHIPPED: unique symbol = Symbol.for("proofmark.shipped");

/** Words for everything that this release reports. `absent` has those of `missing`. */
export type CompleteLocale = Words & { readonly hints: Hints };

/** Words for some codes, reasons and hints. */
export type PartialLocale = {
  readonly [Code in BuiltInCode]?: Words[Code] extends string | ((params: never) => string)
    ? Words[Code]
    : Partial<Words[Code]>;
} & { readonly hints?: { [Hint in keyof Hints]?: Hints[Hint] } };

/**
 * Words in one language. It must have every code and reason of the first release. Later ones and hints are optional,
 * so it keeps compiling, and an issue that it has no words for keeps its message.
 */
export type Locale = Omit<PartialLocale, FirstCode | keyof FirstReasons> &
  Pick<Words, FirstCode> & {
    readonly [Code in keyof FirstReasons]: Partial<Words[Code]> &
      Pick<Words[Code], FirstReasons[Code] & keyof Words[Code]>;
  };
