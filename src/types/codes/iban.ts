import { loadCountries } from "#late/countries";
import type { Brand, WithBrand } from "../../core/brand.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { once } from "../../core/once.js";
import type { CommonOptions } from "../../core/options.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { codeType } from "./code-type.js";

/** An International Bank Account Number, in upper case and without spaces. */
export type Iban = Brand<string, "Iban">;

/** The codes of `iban`. */
export type IbanCode = "wrong_type" | "invalid_iban";

type Reason = "format" | "country" | "length" | "checksum";

type Hint = "iban_with_label" | "iban_with_marks" | "iban_as_bic" | "iban_as_national";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_iban: { readonly reason: Reason };
  }
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the code that only `iban` has. */
export const ibanWording: Wording<"invalid_iban"> = {
  invalid_iban: {
    format: "must be an IBAN: two letters, two digits, then letters and digits",
    country: "must start with the code of a country that has IBANs",
    length: "has too many or too few characters for an IBAN of its country",
    checksum: "has a mistyped character: its check digits do not match",
  },
};

/** The words for its likely slips. */
export const ibanHints: HintWording<Hint> = {
  iban_with_label: "must be the number alone, without the word IBAN",
  iban_with_marks: "can have only spaces between its groups, not hyphens or dots",
  iban_as_bic: "must be an IBAN, not the bank's BIC or SWIFT code",
  iban_as_national: "must be an IBAN, which starts with a country code, not a national account number",
};

/** The options of `iban`. */
export interface IbanOptions<Name extends string = string> extends CommonOptions<IbanCode, Name> {}

/** The type that `iban` gives. */
export interface IbanType<Value = Iban> extends Type<Value, IbanCode, string> {}

/**
 * An IBAN (ISO 13616) with the length of its country and the right check digits, in any case and with any spaces.
 * @example
 * iban().parseOrThrow("gb82 west 1234 5698 7654 32"); // => "GB82WEST12345698765432"
 */
export function iban<const Name extends string = never>(options?: IbanOptions<Name>): IbanType<WithBrand<Iban, Name>>;
export function iban(options?: IbanOptions): IbanType {
  const explain = slipExplainer(ibanHints, {
    iban_with_label: /^IBAN/i,
    iban_with_marks: /^[A-Z]{2}[.-]?\d\d[.-]/i,
    iban_as_bic: /^[A-Z]{6}[A-Z\d]{2}(?:[A-Z\d]{3})?$/i,
    iban_as_national: /^\d[\d -]{5,40}$/,
  });
  return codeType("iban", options, read, explain);
}

// Pages and statements keep the groups together with no-break spaces.
const SPACES = /[ \u00a0\u202f]/g;
const FORM = /^[A-Za-z]{2}\d\d[A-Za-z\d]+$/;

// The package lists these under codes of their own, but their IBANs start with FI or FR.
const TERRITORIES = "AX BL GF GP MF MQ NC PF PM RE TF WF YT";
// The package has their lengths, but does not mark them as being in the registry.
const LATER_MEMBERS = "BI DJ FK HN";

/** The length of an IBAN for each country of the registry. */
const lengths = /* @__PURE__ */ once(() => {
  const members = Object.entries(loadCountries()).filter(([code, { IBANRegistry }]) =>
    IBANRegistry ? !TERRITORIES.includes(code) : LATER_MEMBERS.includes(code),
  );
  return new Map(members.map(([code, { chars }]) => [code, chars]));
});

function read(input: string): Iban | Problem<"invalid_iban"> {
  const compact = input.length <= MAX_SCALAR_LENGTH && input === input.trim() ? input.replace(SPACES, "") : "";
  if (!FORM.test(compact)) return invalid("format");
  const text = compact.toUpperCase();
  const length = lengths().get(text.slice(0, 2));
  if (text.length !== length) return invalid(length === undefined ? "country" : "length");
  return Number(text.slice(2, 4)) === checkDigitsOf(text) ? (text as Iban) : invalid("checksum");
}

// MOD 97-10 of ISO 7064. A test of the remainder alone would also take 00, 01 and 99 for 97, 98 and 02.
function checkDigitsOf(text: string): number {
  let remainder = 0;
  for (const char of `${text.slice(4)}${text.slice(0, 2)}00`) {
    const value = Number.parseInt(char, 36);
    remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
  }
  return 98 - remainder;
}

function invalid(reason: Reason): Problem<"invalid_iban"> {
  return problem(ibanWording, "invalid_iban", { reason });
}
