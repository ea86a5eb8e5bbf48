import type { Brand, WithBrand } from "../../core/brand.js";
import type { ParamsOf } from "../../core/issue.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { primitive, wrongType } from "../../core/primitive.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { type CardNetwork, networkOf } from "./card-network.js";
import { roundingHints, SCIENTIFIC, separatorHints, TYPOGRAPHIC_DASH } from "./hints.js";

/** A payment card's number, as digits only. */
export type CreditCard = Brand<string, "CreditCard">;

/** The codes of `creditCard`. */
export type CreditCardCode = "wrong_type" | "invalid_credit_card";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_credit_card: { readonly reason: "character" | "separator" | "length" | "checksum" };
  }
  interface HintParams {
    masked_digits: NoParams;
  }
}

/** The words for the code that only `creditCard` has. */
export const creditCardWording: Wording<"invalid_credit_card"> = {
  invalid_credit_card: {
    character: "must be a card number, which has only digits, spaces and hyphens",
    separator: "may have only one space or hyphen at a time, and only between digits",
    length: "must be a card number of 12 to 19 digits",
    checksum: "is not a valid card number: check it for a mistyped digit",
  },
};

/** The words for the slip that only `creditCard` has. */
export const creditCardHints: HintWording<"masked_digits"> = {
  masked_digits: "must be the whole card number, with no digit masked",
};

/** The options of `creditCard`. */
export interface CreditCardOptions<Name extends string = string> extends CommonOptions<CreditCardCode, Name> {}

/** The type that `creditCard` gives. */
export interface CreditCardType<Value = CreditCard> extends Type<Value, CreditCardCode, string> {
  /** The network that the number's first digits belong to, or `undefined` if it is not a known one. */
  networkOf(this: void, value: CreditCard): CardNetwork | undefined;
}

/**
 * A payment card's number: 12 to 19 digits, in groups or not, that pass the Luhn check.
 * @example
 * creditCard().parseOrThrow("4111 1111 1111 1111"); // => "4111111111111111"
 */
export function creditCard<const Name extends string = never>(
  options?: CreditCardOptions<Name>,
): CreditCardType<WithBrand<CreditCard, Name>>;
export function creditCard(given?: CreditCardOptions): CreditCardType {
  const options = factoryOptions("creditCard", given, {});
  const explain = slipExplainer(
    { ...creditCardHints, ...roundingHints, ...separatorHints },
    { masked_digits: /[*•·●x]{4}/i, rounded_number: SCIENTIFIC, typographic_dash: TYPOGRAPHIC_DASH },
  );
  return primitive<CreditCardType>({ kind: "creditCard", options, validate, explain }, { networkOf });
}

function validate(input: unknown): CreditCard | Problem<CreditCardCode> {
  if (typeof input !== "string") return wrongType("string");
  if (input.length > MAX_SCALAR_LENGTH) return invalid("length");
  let digits = input;
  if (/\D/.test(input)) {
    if (/[^\d -]/.test(input)) return invalid("character");
    if (/^[ -]|[ -](?!\d)/.test(input)) return invalid("separator");
    digits = input.replace(/[ -]/g, "");
  }
  if (digits.length < 12 || digits.length > 19) return invalid("length");
  return passesLuhn(digits) ? (digits as CreditCard) : invalid("checksum");
}

function invalid(reason: ParamsOf<"invalid_credit_card">["reason"]): Problem<"invalid_credit_card"> {
  return problem(creditCardWording, "invalid_credit_card", { reason });
}

const ZERO = 0x30;

// ISO/IEC 7812-1: every second digit from the right is doubled, and all the resulting digits add up to a multiple of 10.
function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    const weighted = (digits.charCodeAt(digits.length - 1 - place) - ZERO) * (1 + (place % 2));
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}
