import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { Must } from "../../core/policy.js";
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

/** Text in the base64url alphabet, as it was given. */
export type Base64Url = Brand<string, "Base64Url">;

/** The codes of `base64Url`. */
export type Base64UrlCode = "wrong_type" | "invalid_base64_url" | PaddingCode;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_base64_url: { readonly reason: BlockReason };
  }
}

/** The words for the code that only `base64Url` has. */
export const base64UrlWording: Wording<"invalid_base64_url"> = {
  invalid_base64_url: {
    character: "must be base64url, which has only A to Z, a to z, 0 to 9, - and _",
    ...BLOCK_REASONS,
  },
};

/** The options of `base64Url`. */
export interface Base64UrlOptions<Name extends string = string>
  extends CommonOptions<Base64UrlCode, Name>,
    PaddingOptions {}

/** The type that `base64Url` gives. */
export interface Base64UrlType<Value = Base64Url> extends EncodingType<Value, Base64UrlCode, Base64Url> {}

const SYNTAX: BlockSyntax<"invalid_base64_url"> = {
  alphabet: alphabetOf("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"),
  blockLength: 4,
  stranger: /[^\w=-]/,
  invalid: (reason) => problem(base64UrlWording, "invalid_base64_url", { reason }),
};

/**
 * Base64 text that is safe in URLs (RFC 4648, section 5). `fromBytes` pads only if `padding` is `Must`.
 * @example
 * base64Url().fromBytes(Uint8Array.of(251, 255)); // => "-_8"
 */
export function base64Url<const Name extends string = never>(
  options?: Base64UrlOptions<Name>,
): Base64UrlType<WithBrand<Base64Url, Name>>;
export function base64Url(given?: Base64UrlOptions): Base64UrlType {
  const options = factoryOptions("base64Url", given, PADDING_RULES, PADDING_DEFAULTS);
  const padTo = options.padding === Must ? SYNTAX.blockLength : 1;
  return encodingType({
    kind: "base64Url",
    options,
    alphabet: SYNTAX.alphabet,
    padTo,
    check: blockCheck(SYNTAX, options),
    slips: { ...WRAPPING_SLIPS, base64_given: /^(?=.*[+/])[A-Za-z\d+/=]+$/ },
  });
}
