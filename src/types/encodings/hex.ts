import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import { checkCase, LETTER_CASE, type LetterCase } from "../letter-case.js";
import { alphabetOf } from "./alphabet.js";
import { type EncodingType, encodingType } from "./encoding.js";

/** Hexadecimal digits, two to a byte, as they were given. */
export type Hex = Brand<string, "Hex">;

/** The codes of `hex`. */
export type HexCode = "wrong_type" | "invalid_hex" | "wrong_case";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_hex: { readonly reason: "character" | "length" };
  }
}

/** The words for the code that only `hex` has. */
export const hexWording: Wording<"invalid_hex"> = {
  invalid_hex: {
    character: "must be hexadecimal, which has only 0 to 9 and A to F",
    length: "must have an even number of digits",
  },
};

/** The options of `hex`. */
export interface HexOptions<Name extends string = string> extends CommonOptions<HexCode, Name> {
  /** The case of the input. `fromBytes` writes lower case unless this is `"upper"`. Default `"any"`. */
  readonly case?: LetterCase | undefined;
}

/** The type that `hex` gives. */
export interface HexType<Value = Hex> extends EncodingType<Value, HexCode, Hex> {}

const UPPER = "0123456789ABCDEF";
const LOWER = "0123456789abcdef";

/**
 * Hexadecimal text (RFC 4648, section 8), without a `0x` prefix.
 * @example
 * hex().fromBytes(Uint8Array.of(251, 255)); // => "fbff"
 */
export function hex<const Name extends string = never>(options?: HexOptions<Name>): HexType<WithBrand<Hex, Name>>;
export function hex(given?: HexOptions): HexType {
  const options = factoryOptions("hex", given, { case: LETTER_CASE }, { case: "any" });
  return encodingType({
    kind: "hex",
    options,
    alphabet: options.case === "upper" ? alphabetOf(UPPER, LOWER) : alphabetOf(LOWER, UPPER),
    padTo: 1,
    check: (text) => checkSyntax(text) ?? checkCase(text, options.case),
    slips: { hex_prefix: /^(?:0x|\\x|#)/i, grouped_digits: /^[\da-f]+[ :-][\da-f :-]+$/i },
  });
}

function checkSyntax(text: string): Problem<"invalid_hex"> | undefined {
  if (/[^0-9A-Fa-f]/.test(text)) return problem(hexWording, "invalid_hex", { reason: "character" });
  return text.length % 2 === 0 ? undefined : problem(hexWording, "invalid_hex", { reason: "length" });
}
