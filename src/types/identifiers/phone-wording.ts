// Apart from `phone`, so that a locale can have these words without loading the metadata.
import { listOf } from "../../core/listing.js";
import type { PolicyCode, PolicyParams } from "../../core/policy.js";
import type { HintWording, Wording } from "../../core/problem.js";

/** Why text is not a phone number. */
export type PhoneReason =
  | "length"
  | "character"
  | "punctuation"
  | "missing_country_code"
  | "unknown_country_code"
  | "dialling_prefix"
  | "too_few_digits"
  | "too_many_digits"
  | "unknown_number";

type Hint = "tel_prefix" | "keypad_letters" | "several_numbers" | "exit_code" | "national_number";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"extension"> {
    invalid_phone: { readonly reason: PhoneReason };
    wrong_country: { readonly expected: readonly string[] };
  }
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the codes that only `phone` has. */
export const phoneWording: Wording<"invalid_phone" | "wrong_country" | PolicyCode<"extension">> = {
  invalid_phone: {
    length: "must be a phone number of at most 250 characters",
    character: "has a character that a phone number cannot have",
    punctuation: "has a space, a bracket or another mark in the wrong place",
    missing_country_code: "needs a country code, such as +44",
    unknown_country_code: "has a country code that does not exist",
    dialling_prefix: "must not include a dialling prefix, such as a 0 after the country code",
    too_few_digits: "has too few digits for a phone number",
    too_many_digits: "has too many digits for a phone number",
    unknown_number: "is not a valid phone number: check its area code and length",
  },
  wrong_country: ({ expected }) => `must be a phone number from ${listOf(expected)}`,
  extension_required: "must include an extension",
  extension_disallowed: "must not include an extension",
};

/** The words for the slips in a phone number. */
export const phoneHints: HintWording<Hint> = {
  tel_prefix: "must be only the number, without a label such as tel: before it",
  keypad_letters: "must have digits in place of the letters of a keypad",
  several_numbers: "must be one phone number, not a list",
  exit_code: "must start with + in place of 00",
  national_number: "needs a country code, such as +44; the option defaultCountry supplies one",
};
