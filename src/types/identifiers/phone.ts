import type { CountryCode } from "libphonenumber-js/max";
import { loadPhoneLibrary } from "#late/libphonenumber";
import type { WithBrand } from "../../core/brand.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions, type OptionRules, rule } from "../../core/options.js";
import { Allow, POLICY, type Policy, type PolicyCode, type Proven, policyCheck } from "../../core/policy.js";
import { Problem, problem } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import type { IsoCountryCode } from "../codes/country-code.js";
import type { InForce, Narrowing } from "../in-force.js";
import { slipExplainer } from "../slips.js";
import { roundingHints, SCIENTIFIC } from "./hints.js";
import { lookUp } from "./phone-lookup.js";
import { Phone } from "./phone-model.js";
import { readDialled } from "./phone-syntax.js";
import { type PhoneReason, phoneHints, phoneWording } from "./phone-wording.js";

/** The codes of `phone`. */
export type PhoneCode = "wrong_type" | "invalid_phone" | "wrong_country" | PolicyCode<"extension">;

/** A country as a literal, or as `countryCode` gives it. */
type AnyCountry = CountryCode | IsoCountryCode;

/** The options of `phone`. */
export interface PhoneOptions<Name extends string = string, Country extends AnyCountry = CountryCode>
  extends CommonOptions<PhoneCode, Name> {
  /** The countries to take numbers from. A number without `+` is tried in this order. By default, all, with `+`. */
  readonly countries?: readonly Country[] | undefined;
  /** The country from which a number without `+` is read first. It keeps no other country out. */
  readonly defaultCountry?: AnyCountry | undefined;
  /** An extension, such as `;ext=12`, `ext. 12` or `x12`. */
  readonly extension?: Policy | undefined;
}

/** The type that `phone` gives. */
export interface PhoneType<Value = Phone> extends Type<Value, PhoneCode, string> {
  /**
   * Every value that the text spells in one of `countries`, starting with that of `parse`, if it gives one.
   * @example
   * phone({ countries: ["US", "CN"] }).readings("13123456789").length; // => 2
   */
  readings(this: void, text: string): Value[];
}

/** A `Phone` with what its type's options prove. */
export type PhoneWith<Countries extends readonly AnyCountry[] | undefined, Extension extends Policy> = Phone &
  ([Countries] extends [readonly (infer Country)[]] ? { readonly country: Country } : unknown) &
  Proven<Extension, { readonly extension: string }, { readonly extension: undefined }>;

const isCountry = (value: unknown): boolean =>
  typeof value === "string" && /^[A-Z]{2}$/.test(value) && loadPhoneLibrary().isSupportedCountry(value);

const RULES: OptionRules<PhoneOptions> = {
  countries: rule(
    (value) => Array.isArray(value) && value.length > 0 && [...value].every(isCountry),
    'a list of one or more country codes, such as ["GB", "US"]',
  ),
  defaultCountry: rule(isCountry, 'a country code with a numbering plan, such as "GB"'),
  extension: POLICY,
};

/**
 * One phone number that is valid by the full metadata of libphonenumber-js.
 * @example
 * phone().parseOrThrow("+44 20 7946 0958").country; // => "GB"
 * phone({ countries: ["US"] }).parseOrThrow("(202) 555-0123").text; // => "+12025550123"
 */
export function phone<
  const Name extends string = never,
  const Countries extends readonly AnyCountry[] | undefined = undefined,
  Extension extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<PhoneOptions<Name, AnyCountry>, { countries: Countries; extension: Extension }, Given>
): PhoneType<
  WithBrand<
    PhoneWith<
      NoInfer<InForce<Given, "countries", Countries, undefined>>,
      NoInfer<InForce<Given, "extension", Extension>>
    >,
    Name
  >
>;
export function phone(given?: PhoneOptions<string, AnyCountry>): PhoneType {
  const options = factoryOptions("phone", given as PhoneOptions | undefined, RULES, { extension: Allow });
  const { countries } = options;
  const defaultCountry = options.defaultCountry as CountryCode | undefined;
  const checkExtension = policyCheck(phoneWording, "extension", options.extension);

  function readFrom(text: string, places: readonly CountryCode[] | undefined): Phone | Problem<PhoneCode> {
    const dialled = readDialled(text);
    if (typeof dialled === "string") return invalid(dialled);
    const number = lookUp(dialled, places);
    if (typeof number === "string") return invalid(number);
    if (countries && !(number.country && countries.includes(number.country))) {
      return problem(phoneWording, "wrong_country", { expected: countries });
    }
    if (dialled.extension !== undefined) number.setExt(dialled.extension);
    return checkExtension(dialled.extension !== undefined) ?? new Phone(number);
  }

  function validate(text: string): Phone | Problem<PhoneCode> {
    if (!defaultCountry) return readFrom(text, countries);
    const outcome = readFrom(text, [defaultCountry]);
    const isNoNumber = outcome instanceof Problem && outcome.code === "invalid_phone";
    return isNoNumber && countries ? readFrom(text, [defaultCountry, ...countries]) : outcome;
  }

  function readings(text: string): Phone[] {
    if (typeof text !== "string") return [];
    const outcomes = [validate(text), ...(countries ?? []).map((country) => readFrom(text, [country]))];
    const values = outcomes.filter((outcome) => outcome instanceof Phone);
    return [...new Map(values.map((value) => [value.text, value])).values()];
  }

  const needsPlus = !countries && !defaultCountry;
  const explain = slipExplainer(
    { ...phoneHints, ...roundingHints },
    {
      tel_prefix: /^[a-z]+\.?: ?[+(\d]/i,
      rounded_number: SCIENTIFIC,
      several_numbers: /\d ?(?:[,;/]|or) ?\+\d|\d[,;] ?\(?\d(?:[ ().-]*\d){6}/,
      keypad_letters: /^[+(\d][\d ().-]{3}[\d ().-]*(?!EXT|INT)[A-Z]{3}/,
      exit_code: needsPlus && /^00[1-9][\d ().-]*$/,
      national_number: needsPlus && /^\(?\d[\d ().-]{0,30}\d$/,
    },
  );
  return modelType<PhoneType>({ kind: "phone", options, model: Phone, validate, explain }, { readings });
}

function invalid(reason: PhoneReason): Problem<"invalid_phone"> {
  return problem(phoneWording, "invalid_phone", { reason });
}
