import { type LengthCode, lengthWording } from "../../core/bounds.js";
import { tagOf } from "../../core/inspect.js";
import { COUNT, type CommonOptions, demand, factoryOptions, type OptionRules, STRING } from "../../core/options.js";
import { explainPasted } from "../../core/pasted.js";
import { primitive, wrongType } from "../../core/primitive.js";
import { type Explainer, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { HAS_AT_LEAST, type TextUnit } from "./length.js";

/** A set of characters. Both are within ASCII. */
export type Charset = "ascii" | "alphanumeric";

/** The codes of the rules on what a string holds. */
export type ContentCode =
  "pattern_mismatch" | "wrong_start" | "wrong_end" | "substring_required" | "substring_disallowed" | "wrong_charset";

/** The codes of `string`, which `text` and `line` have too. */
export type StringCode = "wrong_type" | LengthCode | ContentCode;

declare module "../../core/issue.js" {
  interface IssueParams {
    pattern_mismatch: { readonly pattern: string };
    wrong_start: { readonly expected: string };
    wrong_end: { readonly expected: string };
    substring_required: { readonly substring: string };
    substring_disallowed: { readonly substring: string };
    wrong_charset: { readonly expected: Charset };
  }
}

/** The words for the rules on what a string holds. */
export const contentWording: Wording<ContentCode> = {
  pattern_mismatch: ({ pattern }) => `must match the pattern ${pattern}`,
  wrong_start: ({ expected }) => `must start with "${expected}"`,
  wrong_end: ({ expected }) => `must end with "${expected}"`,
  substring_required: ({ substring }) => `must include "${substring}"`,
  substring_disallowed: ({ substring }) => `must not include "${substring}"`,
  wrong_charset: ({ expected }) => `must have only ASCII ${expected === "ascii" ? "characters" : "letters and digits"}`,
};

/** The options of `string`, `text` and `line`, in the order in which they are validated. */
export interface StringOptions<Name extends string = string, Code extends string = StringCode>
  extends CommonOptions<Code, Name> {
  /** The least length, in `unit`. */
  readonly min?: number | undefined;
  /** The greatest length, in `unit`. */
  readonly max?: number | undefined;
  /** The least length without white space at either end. The value keeps its white space. */
  readonly trimmedMin?: number | undefined;
  /** What lengths count. Default `"codePoint"`. */
  readonly unit?: TextUnit | undefined;
  /** A pattern to find anywhere, unless it is anchored. Its `g` and `y` flags change nothing. */
  readonly pattern?: RegExp | undefined;
  /** What the string must start with. */
  readonly startsWith?: string | undefined;
  /** What the string must end with. */
  readonly endsWith?: string | undefined;
  /** What the string must have in it. */
  readonly includes?: string | undefined;
  /** What the string must not have in it. */
  readonly excludes?: string | undefined;
  /** The only characters to take. */
  readonly charset?: Charset | undefined;
}

type Check<Code extends string> = (text: string) => Problem<Code> | undefined;

const OUTSIDE: Readonly<Record<Charset, RegExp>> = { ascii: /[\x80-\uffff]/, alphanumeric: /[^\dA-Za-z]/ };

const RULES: OptionRules<StringOptions> = {
  min: COUNT,
  max: COUNT,
  trimmedMin: COUNT,
  unit: ["codePoint", "byte", "utf16", "grapheme"],
  pattern: [(value: unknown) => tagOf(value) === "RegExp", "a RegExp"],
  startsWith: STRING,
  endsWith: STRING,
  includes: STRING,
  excludes: STRING,
  charset: ["ascii", "alphanumeric"],
};

/** What `string`, `text` and `line` share: all but the characters that each rejects, which `checkSyntax` finds. */
export function stringType<Code extends string = never>(
  kind: string,
  given: StringOptions<string, StringCode | Code> | undefined,
  checkSyntax?: Check<Code>,
  explainSyntax?: Explainer,
): Type<string, StringCode | Code, string> {
  const options = factoryOptions(kind, given as StringOptions | undefined, RULES, { unit: "codePoint" });
  const { min = 0, max = Infinity, trimmedMin = 0, unit } = options;
  const { startsWith = "", endsWith = "", includes = "", excludes, charset } = options;
  const pattern = options.pattern && new RegExp(options.pattern, options.pattern.flags.replace(/[gy]/g, ""));
  const hasAtLeast = HAS_AT_LEAST[unit];

  const checkMax: Check<StringCode> = (text) =>
    hasAtLeast(text, max + 1) ? problem(lengthWording, "too_long", { max, unit }) : undefined;

  const checkLength: Check<StringCode> = (text) => {
    if (!hasAtLeast(text, min)) return problem(lengthWording, "too_short", { min, unit });
    const lacksContent = trimmedMin > 0 && !hasAtLeast(text.trim(), trimmedMin);
    return (
      checkMax(text) ??
      (lacksContent ? problem(lengthWording, "too_short", { min: trimmedMin, unit, trimmed: true }) : undefined)
    );
  };

  const checkRequired: Check<StringCode> = (text) => {
    if (pattern && !pattern.test(text)) return problem(contentWording, "pattern_mismatch", { pattern: pattern.source });
    if (startsWith && !text.startsWith(startsWith)) {
      return problem(contentWording, "wrong_start", { expected: startsWith });
    }
    if (endsWith && !text.endsWith(endsWith)) return problem(contentWording, "wrong_end", { expected: endsWith });
    return includes && !text.includes(includes)
      ? problem(contentWording, "substring_required", { substring: includes })
      : undefined;
  };

  const checkForbidden: Check<StringCode> = (text) => {
    if (excludes !== undefined && text.includes(excludes)) {
      return problem(contentWording, "substring_disallowed", { substring: excludes });
    }
    return charset && OUTSIDE[charset].test(text)
      ? problem(contentWording, "wrong_charset", { expected: charset })
      : undefined;
  };

  demand(min <= max && trimmedMin <= max, kind, "min and trimmedMin must not be above max");
  // Every value holds these parts, so whatever rejects one of them rejects every value.
  const parts = [startsWith, endsWith, includes];
  demand(
    !parts.some((part) => checkSyntax?.(part) ?? checkMax(part) ?? checkForbidden(part)) &&
      !checkMax(overlap(startsWith, endsWith)),
    kind,
    "nothing that fits startsWith, endsWith and includes can pass the other rules",
  );

  const check: Check<StringCode | Code> = (text) =>
    checkSyntax?.(text) ?? checkLength(text) ?? checkRequired(text) ?? checkForbidden(text);
  const hasOtherRules = checkSyntax || trimmedMin || pattern || parts.join("") || excludes !== undefined || charset;
  // A code point has one or two UTF-16 units.
  const keeps = !hasOtherRules && unit === "codePoint" && (["string", 2 * min - 1, max] as const);
  const checkIfNeeded: typeof check = (text) =>
    keeps && text.length >= keeps[1] && text.length <= max ? undefined : check(text);
  const validate = (input: unknown): string | Problem<StringCode | Code> =>
    typeof input !== "string" ? wrongType("string") : (checkIfNeeded(input) ?? input);
  // What was pasted along with a code or a key breaks the rules on its content, and is hard to see.
  const explain: Explainer = (input, cause, path) =>
    (cause.code in contentWording && explainPasted(input, cause, (text) => !check(text))) ||
    explainSyntax?.(input, cause, path);
  return primitive<Type<string, StringCode | Code, string>>({
    kind,
    options,
    validate,
    keeps,
    explain: hasOtherRules ? explain : undefined,
  });
}

/** The shortest string with this start and this end. */
function overlap(start: string, end: string): string {
  let kept = 0;
  while (!end.startsWith(start.slice(kept))) kept++;
  return start.slice(0, kept) + end;
}
