import type { Brand, WithBrand } from "../../core/brand.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import type { CommonOptions } from "../../core/options.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { codeType } from "./code-type.js";

/** A language tag of BCP 47 in its conventional case, such as `zh-Hant-TW`. */
export type LanguageTag = Brand<string, "LanguageTag">;

/** The codes of `languageTag`. */
export type LanguageTagCode = "wrong_type" | "invalid_language_tag";

type Reason = "format" | "length" | "duplicate";

type Hint = "language_as_posix" | "language_as_list" | "language_as_name";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_language_tag: { readonly reason: Reason };
  }
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the code that only `languageTag` has. */
export const languageTagWording: Wording<"invalid_language_tag"> = {
  invalid_language_tag: {
    format: "must be a language tag, such as en or pt-BR",
    length: "is too long",
    duplicate: "must not repeat a variant or an extension",
  },
};

/** The words for its likely slips. */
export const languageTagHints: HintWording<Hint> = {
  language_as_posix: "must have hyphens between its parts and no encoding, as in pt-BR",
  language_as_list: "must be one language tag, not a list",
  language_as_name: "must be the code of a language, such as en, not its name",
};

/** The options of `languageTag`. */
export interface LanguageTagOptions<Name extends string = string> extends CommonOptions<LanguageTagCode, Name> {}

/** The type that `languageTag` gives. */
export interface LanguageTagType<Value = LanguageTag> extends Type<Value, LanguageTagCode, string> {}

/**
 * A well-formed language tag (BCP 47), in any case. No subtag is looked up or replaced.
 * @example
 * languageTag().parseOrThrow("ZH-hant-tw"); // => "zh-Hant-TW"
 */
export function languageTag<const Name extends string = never>(
  options?: LanguageTagOptions<Name>,
): LanguageTagType<WithBrand<LanguageTag, Name>>;
export function languageTag(options?: LanguageTagOptions): LanguageTagType {
  const explain = slipExplainer(languageTagHints, {
    language_as_list: /^[A-Z*][\w-]*[,;]/i,
    language_as_posix: /^[A-Z]{2,3}(?:_|(?:-[A-Z]{2})?[.@])/i,
    language_as_name: /^\p{L}{4,20}(?:$| )/u,
  });
  return codeType("languageTag", options, read, explain);
}

// The grammar of RFC 5646, section 2.1. Intl cannot stand in: it rejects `zh-yue` and `x-mine`, and turns `iw` into `he`.
const LANGUAGE = "[a-z]{2,3}(?:-[a-z]{3}){0,3}"; // The grammar allows longer ones, but none has been registered.
const SCRIPT = "-[a-z]{4}";
const REGION = "-(?:[a-z]{2}|\\d{3})";
const VARIANT = "-(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3})";
const EXTENSION = "-[a-wyz\\d](?:-[a-z\\d]{2,8})+";
const PRIVATE_USE = "x(?:-[a-z\\d]{1,8})+";
const TAG = /* @__PURE__ */ new RegExp(
  `^${LANGUAGE}(?:${SCRIPT})?(?:${REGION})?((?:${VARIANT})*)((?:${EXTENSION})*)(?:-${PRIVATE_USE})?$|^${PRIVATE_USE}$`,
);

// The tags that are older than the grammar, and do not fit it.
const IRREGULAR =
  /^(?:en-gb-oed|i-(?:ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)|sgn-(?:be-fr|be-nl|ch-de))$/;

function read(input: string): LanguageTag | Problem<"invalid_language_tag"> {
  if (input.length > MAX_SCALAR_LENGTH) return invalid("length");
  const text = /^[A-Za-z\d-]+$/.test(input) ? input.toLowerCase() : "";
  const match = TAG.exec(text);
  if (!match && !IRREGULAR.test(text)) return invalid("format");
  // Section 2.2.9.
  const unique = [...(match?.[1]?.match(/\w+/g) ?? []), ...(match?.[2]?.match(/\b\w\b/g) ?? [])];
  return new Set(unique).size < unique.length ? invalid("duplicate") : (inConventionalCase(text) as LanguageTag);
}

// Section 2.1.1: between the first subtag and any singleton, two letters are a region and four a script.
function inConventionalCase(text: string): string {
  const end = /\b\w\b|$/.exec(text)?.index;
  const start = text.slice(0, end).replace(/-(?:[a-z]{2}\b|[a-z](?=[a-z]{3}\b))/g, (part) => part.toUpperCase());
  return start + text.slice(end);
}

function invalid(reason: Reason): Problem<"invalid_language_tag"> {
  return problem(languageTagWording, "invalid_language_tag", { reason });
}
