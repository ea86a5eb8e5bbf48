import { expectTypeOf } from "vitest";
import {
  type CurrencyCode,
  countryCode,
  currencyCode,
  type Iban,
  type InferCode,
  type IsoCountryCode,
  iban,
  type LanguageTag,
  languageTag,
} from "../../../src/index.js";

expectTypeOf(iban().parseOrThrow("")).toEqualTypeOf<Iban>();
expectTypeOf(countryCode().parseOrThrow("")).toEqualTypeOf<IsoCountryCode>();
expectTypeOf(currencyCode().parseOrThrow("")).toEqualTypeOf<CurrencyCode>();
expectTypeOf(languageTag({ brand: "UiLanguage" }).parseOrThrow("")).toExtend<LanguageTag>();
expectTypeOf<IsoCountryCode>().not.toExtend<CurrencyCode>();

const Account = iban();
expectTypeOf<InferCode<typeof Account>>().toEqualTypeOf<"wrong_type" | "invalid_iban">();

// @ts-expect-error: a code of another type
iban({ messages: { invalid_country_code: "" } });
