import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { Disallow } from "../../core/policy.js";
import { problem, type Wording } from "../../core/problem.js";
import { alphabetOf } from "./alphabet.js";
import { type EncodingType, encodingType } from "./encoding.js";
import { WRAPPING_SLIPS } from "./hints.js";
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

/** Text in the base64 alphabet, as it was given. */
export type Base64 = Brand<string, "Base64">;

/** The codes of `base64`. */
export type Base64Code = "wrong_type" | "invalid_base64" | PaddingCode;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_base64: { readonly reason: BlockReason };
  }
}

/** The words for the code that only `base64` has. */
export const base64Wording: Wording<"invalid_base64"> = {
  invalid_base64: { character: "must be base64, which has only A to Z, a to z, 0 to 9, + and /", ...BLOCK_REASONS },
};

/** The options of `base64`. */
export interface Base64Options<Name extends string = string> extends CommonOptions<Base64Code, Name>, PaddingOptions {}

/** The type that `base64` gives. */
export interface Base64Type<Value = Base64> extends EncodingType<Value, Base64Code, Base64> {}

const SYNTAX: BlockSyntax<"invalid_base64"> = {
  alphabet: alphabetOf("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"),
  blockLength: 4,
  stranger: /[^A-Za-z0-9+/=]/,
  invalid: (reason) => problem(base64Wording, "invalid_base64", { reason }),
};

/**
 * Base64 text (RFC 4648, section 4). `fromBytes` pads unless `padding` is `Disallow`.
 * @example
 * base64().fromBytes(Uint8Array.of(251, 255)); // => "+/8="
 */
export function base64<const Name extends string = never>(
  options?: Base64Options<Name>,
): Base64Type<WithBrand<Base64, Name>>;
export function base64(given?: Base64Options): Base64Type {
  const options = factoryOptions("base64", given, PADDING_RULES, PADDING_DEFAULTS);
  const padTo = options.padding === Disallow ? 1 : SYNTAX.blockLength;
  return encodingType({
    kind: "base64",
    options,
    alphabet: SYNTAX.alphabet,
    padTo,
    check: blockCheck(SYNTAX, options),
    slips: { ...WRAPPING_SLIPS, base64_url_given: /^(?=.*[-_])[\w=-]+$/, plus_as_space: /^(?=.* )[A-Za-z\d /]+=*$/ },
  });
}
