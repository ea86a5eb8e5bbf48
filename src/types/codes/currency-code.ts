import { loadCurrencies } from "#late/currencies";
import type { Brand, WithBrand } from "../../core/brand.js";
import { once } from "../../core/once.js";
import type { CommonOptions } from "../../core/options.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { codeType } from "./code-type.js";

/** A currency by its three upper-case letters in ISO 4217. */
export type CurrencyCode = Brand<string, "CurrencyCode">;

/** The codes of `currencyCode`. */
export type CurrencyCodeCode = "wrong_type" | "invalid_currency_code";

type Hint = "currency_as_symbol" | "currency_as_number" | "currency_as_rmb";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_currency_code: { readonly reason: "format" | "unknown" };
  }
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the code that only `currencyCode` has. */
export const currencyCodeWording: Wording<"invalid_currency_code"> = {
  invalid_currency_code: {
    format: "must be a currency code of three letters, such as EUR",
    unknown: "is not the code of any current currency",
  },
};

/** The words for its likely slips. */
export const currencyCodeHints: HintWording<Hint> = {
  currency_as_symbol: "must be a code of three letters, such as EUR, not a symbol",
  currency_as_number: "must be the code of three letters, such as EUR, not the numeric one",
  currency_as_rmb: "must be CNY for the Chinese yuan",
};

/** The options of `currencyCode`. */
export interface CurrencyCodeOptions<Name extends string = string> extends CommonOptions<CurrencyCodeCode, Name> {}

/** The type that `currencyCode` gives. */
export interface CurrencyCodeType<Value = CurrencyCode> extends Type<Value, CurrencyCodeCode, string> {}

/**
 * A current currency code of ISO 4217, in any case.
 * @example
 * currencyCode().parseOrThrow("eur"); // => "EUR"
 */
export function currencyCode<const Name extends string = never>(
  options?: CurrencyCodeOptions<Name>,
): CurrencyCodeType<WithBrand<CurrencyCode, Name>>;
export function currencyCode(options?: CurrencyCodeOptions): CurrencyCodeType {
  const explain = slipExplainer(currencyCodeHints, {
    currency_as_symbol: /^[A-Z]{0,3}\p{Sc}$/u,
    currency_as_number: /^\d{3}$/,
    currency_as_rmb: /^(?:RMB|CNH)$/i,
  });
  return codeType("currencyCode", options, read, explain);
}

// The package has the list of June 2024. The Arab accounting dinar and the Caribbean guilder came in 2025.
const current = /* @__PURE__ */ once(() => new Set([...loadCurrencies(), "XAD", "XCG"]));

function read(text: string): CurrencyCode | Problem<"invalid_currency_code"> {
  const code = /^[A-Za-z]{3}$/.test(text) ? text.toUpperCase() : undefined;
  if (code && current().has(code)) return code as CurrencyCode;
  return problem(currencyCodeWording, "invalid_currency_code", { reason: code ? "unknown" : "format" });
}
