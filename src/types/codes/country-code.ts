import { loadCountries } from "#late/countries";
import type { Brand, WithBrand } from "../../core/brand.js";
import { once } from "../../core/once.js";
import type { CommonOptions } from "../../core/options.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { codeType } from "./code-type.js";

/** A country by its two upper-case letters in ISO 3166-1. */
export type IsoCountryCode = Brand<string, "IsoCountryCode">;

/** The codes of `countryCode`. */
export type CountryCodeCode = "wrong_type" | "invalid_country_code";

type Hint = "country_as_uk" | "country_as_alpha3" | "country_as_number" | "country_as_locale";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_country_code: { readonly reason: "format" | "unknown" };
  }
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the code that only `countryCode` has. */
export const countryCodeWording: Wording<"invalid_country_code"> = {
  invalid_country_code: {
    format: "must be a country code of two letters, such as FR",
    unknown: "is not the code of any country",
  },
};

/** The words for its likely slips. */
export const countryCodeHints: HintWording<Hint> = {
  country_as_uk: "must be GB for the United Kingdom",
  country_as_alpha3: "must be the code of two letters, such as FR, not the one of three",
  country_as_number: "must be a code of two letters, such as FR, not a number or a dialling code",
  country_as_locale: "must be the country alone, such as FR, without a language or a region",
};

/** The options of `countryCode`. */
export interface CountryCodeOptions<Name extends string = string> extends CommonOptions<CountryCodeCode, Name> {}

/** The type that `countryCode` gives. */
export interface CountryCodeType<Value = IsoCountryCode> extends Type<Value, CountryCodeCode, string> {}

/**
 * A country code that ISO 3166-1 has assigned (alpha-2), in any case.
 * @example
 * countryCode().parseOrThrow("no"); // => "NO"
 */
export function countryCode<const Name extends string = never>(
  options?: CountryCodeOptions<Name>,
): CountryCodeType<WithBrand<IsoCountryCode, Name>>;
export function countryCode(options?: CountryCodeOptions): CountryCodeType {
  const explain = slipExplainer(countryCodeHints, {
    country_as_uk: /^UK$/i,
    country_as_alpha3: /^[A-Z]{3}$/i,
    country_as_number: /^\+?\d{1,4}$/,
    country_as_locale: /^[A-Z]{2}[-_][A-Z]{2}$/i,
  });
  return codeType("countryCode", options, read, explain);
}

// The package lists every assigned code, and also the XK that banks use for Kosovo.
const assigned = /* @__PURE__ */ once(() => new Set(Object.keys(loadCountries()).filter((code) => code !== "XK")));

function read(text: string): IsoCountryCode | Problem<"invalid_country_code"> {
  const code = /^[A-Za-z]{2}$/.test(text) ? text.toUpperCase() : undefined;
  if (code && assigned().has(code)) return code as IsoCountryCode;
  return problem(countryCodeWording, "invalid_country_code", { reason: code ? "unknown" : "format" });
}
