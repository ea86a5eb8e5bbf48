import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import { Disallow } from "../../core/policy.js";
import { problem, type Wording } from "../../core/problem.js";
import { checkCase, LETTER_CASE, type LetterCase } from "../letter-case.js";
import { alphabetOf } from "./alphabet.js";
import { type EncodingType, encodingType } from "./encoding.js";
import {
  BLOCK_REASONS,
  type BlockReason,
  type BlockSyntax,
  blockCheck,
  PADDING_DEFAULTS,
  PADDING_RULES,
  type PaddingCode,
  type PaddingOptions,
} from "./padding.js";

/** Text in the base32 alphabet, as it was given. */
export type Base32 = Brand<string, "Base32">;

/** The codes of `base32`. */
export type Base32Code = "wrong_type" | "invalid_base32" | PaddingCode | "wrong_case";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_base32: { readonly reason: BlockReason };
  }
}

/** The words for the code that only `base32` has. */
export const base32Wording: Wording<"invalid_base32"> = {
  invalid_base32: { character: "must be base32, which has only A to Z and 2 to 7", ...BLOCK_REASONS },
};

/** The options of `base32`. */
export interface Base32Options<Name extends string = string> extends CommonOptions<Base32Code, Name>, PaddingOptions {
  /** The case of the input. `fromBytes` writes upper case unless this is `"lower"`. Default `"upper"`. */
  readonly case?: LetterCase | undefined;
}

/** The type that `base32` gives. */
export interface Base32Type<Value = Base32> extends EncodingType<Value, Base32Code, Base32> {}

const UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
const LOWER = "abcdefghijklmnopqrstuvwxyz234567";

const SYNTAX: BlockSyntax<"invalid_base32"> = {
  alphabet: alphabetOf(UPPER, LOWER),
  blockLength: 8,
  stranger: /[^A-Za-z2-7=]/,
  invalid: (reason) => problem(base32Wording, "invalid_base32", { reason }),
};

const RULES: OptionRules<Base32Options> = { ...PADDING_RULES, case: LETTER_CASE };

/**
 * Base32 text (RFC 4648, section 6). `fromBytes` pads unless `padding` is `Disallow`.
 * @example
 * base32().fromBytes(Uint8Array.of(102)); // => "MY======"
 */
export function base32<const Name extends string = never>(
  options?: Base32Options<Name>,
): Base32Type<WithBrand<Base32, Name>>;
export function base32(given?: Base32Options): Base32Type {
  const options = factoryOptions("base32", given, RULES, { ...PADDING_DEFAULTS, case: "upper" });
  const checkBlocks = blockCheck(SYNTAX, options);
  return encodingType({
    kind: "base32",
    options,
    alphabet: options.case === "lower" ? alphabetOf(LOWER, UPPER) : SYNTAX.alphabet,
    padTo: options.padding === Disallow ? 1 : SYNTAX.blockLength,
    check: (text) => checkBlocks(text) ?? checkCase(text, options.case),
    slips: { percent_escapes: /%3D/i, grouped_digits: /^[a-z2-7]+[ -][a-z2-7 =-]+$/i },
  });
}
