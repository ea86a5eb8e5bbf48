// The codes that schema documents share. No engine is imported here, so a locale can load these words cheaply.
import { listOf } from "../core/listing.js";
import type { HintWording, Wording } from "../core/problem.js";
import { DRAFTS } from "./drafts.js";

/** Why a schema document cannot be used, where no code for ordinary input says it. */
export type SchemaReason =
  "unresolved_ref" | "ref_loop" | "bad_pattern" | "unknown_dialect" | "unknown_vocabulary" | "bad_id" | "repeated_id";

/** What a schema document lacks. `& {}` lets a user's declarations spell it out. */
export type MissingParams = {
  /** The reference that leads nowhere, as it is written. */
  readonly reference?: string;
  /** The document that was not given. */
  readonly uri?: string;
} & {};

declare module "../core/issue.js" {
  interface IssueParams {
    /** `rule` is in English in every locale, since it is for the schema's author. */
    invalid_schema: MissingParams &
      ({ readonly reason: SchemaReason } | { readonly reason: "broken_rule"; readonly rule: string });
    /** A warning about a schema document. */
    ignored_keyword:
      | { readonly reason: "beside_ref"; readonly draft: string }
      | { readonly reason: "extension_off"; readonly extension: string }
      | { readonly reason: "unknown_extension" | "unknown_format" };
    invalid_format: { readonly format: string };
    /** The value matches a schema under `not`, or stands where the schema is `false`. */
    not_allowed: NoParams;
    /** The value matches several schemas of a `oneOf`. */
    ambiguous_match: NoParams;
    too_few_matches: { readonly min: number };
    too_many_matches: { readonly max: number };
  }
  interface HintParams {
    not_finite: NoParams;
    /** Each allowed form requires a key that is absent. `keys` has one for each. */
    needs_a_key: { readonly keys: readonly string[] };
    /** Two forms match, of which one requires `key` and the other `otherKey`. */
    rival_keys: { readonly key: string; readonly otherKey: string };
  }
}

/** The codes that only schema documents have. */
export type SchemaCode = "invalid_format" | "not_allowed" | "ambiguous_match" | "too_few_matches" | "too_many_matches";

const matching = (count: number): string => `${count} ${count === 1 ? "item" : "items"} of the required form`;

/** The words for problems in a schema document, and for those in input that only a document can find. */
export const documentWording: Wording<"invalid_schema" | "ignored_keyword" | SchemaCode> = {
  invalid_schema: {
    broken_rule: ({ rule }) => rule,
    unresolved_ref: ({ reference }) =>
      `refers to ${reference === undefined ? "a schema that" : `${JSON.stringify(reference)}, which`} is not in this document or among the documents given`,
    ref_loop: "leads back to itself without reading any part of the input",
    bad_pattern: "is not a valid regular expression",
    unknown_dialect: () => `names a dialect that is not supported; use ${listOf(DRAFTS)}`,
    unknown_vocabulary: "names a meta-schema that requires an unsupported vocabulary",
    bad_id: "cannot be resolved to a URI",
    repeated_id: "repeats the identifier of another schema",
  },
  ignored_keyword: {
    beside_ref: ({ draft }) => `is ignored beside $ref in ${draft}; move the $ref into an allOf`,
    extension_off: ({ extension }) => `is ignored, since $uses does not have ${extension}`,
    unknown_extension: "is ignored, since it names no known extension",
    unknown_format: "is ignored, since it names no known format",
  },
  invalid_format: ({ format }) => `must be in the ${format} format`,
  not_allowed: "is not allowed",
  ambiguous_match: "must match only one of the allowed forms",
  too_few_matches: ({ min }) => `must have at least ${matching(min)}`,
  too_many_matches: ({ max }) => `must have at most ${matching(max)}`,
};

/** The words for the hints of schema documents. NaN and the infinities are in YAML and TOML, but not in JSON. */
export const documentHints: HintWording<"not_finite" | "needs_a_key" | "rival_keys"> = {
  not_finite: "must be a finite number",
  needs_a_key: ({ keys }) => `must have the field ${listOf(keys.map((key) => JSON.stringify(key)))}`,
  rival_keys: ({ key, otherKey }) =>
    `must match only one of the allowed forms, but has both ${JSON.stringify(key)} and ${JSON.stringify(otherKey)}`,
};
