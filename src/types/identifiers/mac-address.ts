import type { Brand, WithBrand } from "../../core/brand.js";
import type { ParamsOf } from "../../core/issue.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { type CommonOptions, factoryOptions, type OptionRules, rule } from "../../core/options.js";
import { Allow, Disallow, Must, POLICY, type Policy, type PolicyCode, policyCheck } from "../../core/policy.js";
import { primitive, wrongType } from "../../core/primitive.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { checkCase, LETTER_CASE, type LetterCase } from "../letter-case.js";
import { slipExplainer } from "../slips.js";
import { digitsOf, hexRun, isSeparatorChar, type NumericId, numericId, separatorWording } from "./hex-id.js";
import { separatorHints, TYPOGRAPHIC_DASH } from "./hints.js";

/** A MAC address in its type's own spelling, so that equal ones are `===`. */
export type MacAddress = Brand<string, "MacAddress">;

/** The codes of `macAddress`. */
export type MacAddressCode = "wrong_type" | "invalid_mac_address" | "wrong_case" | PolicyCode<"separator">;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_mac_address: {
      readonly reason: "character" | "length" | "separator" | "grouping";
      /** How many digits the type asks for. */
      readonly digits: number;
      /** The separators that the type reads. */
      readonly separators: readonly string[];
    };
  }
  interface HintParams {
    other_width: NoParams;
    short_groups: NoParams;
  }
}

/** The words for the code that only `macAddress` has. */
export const macAddressWording: Wording<"invalid_mac_address"> = {
  invalid_mac_address: {
    character: "has a character that a MAC address cannot have",
    length: ({ digits }) => `must be a MAC address of ${digits} digits`,
    separator: ({ separators }) =>
      `must have only ${separators.map((char) => `"${char}"`).join(" or only ")} between its groups`,
    grouping: "must have groups of 2 digits, or of 4 between dots",
  },
};

/** The words for the slips that only `macAddress` has. */
export const macAddressHints: HintWording<"other_width" | "short_groups"> = {
  other_width: "is a MAC address of another length; the option bits chooses 48 or 64",
  short_groups: "must have two digits in every group, with any leading zero",
};

/** The options of `macAddress`. */
export interface MacAddressOptions<Name extends string = string> extends CommonOptions<MacAddressCode, Name> {
  /** The case of the input. The value is in lower case unless this is `"upper"`. Default `"any"`. */
  readonly case?: LetterCase | undefined;
  /** Separators between the groups. The value has them unless this is `Disallow`. */
  readonly separator?: Policy | undefined;
  /** The separators to read; the value has the first. `"."` makes groups of four. Default `[":", "-", "."]`. */
  readonly separatorChar?: string | readonly string[] | undefined;
  /** EUI-48 or EUI-64. Default 48. */
  readonly bits?: 48 | 64 | undefined;
}

/** The type that `macAddress` gives. */
export interface MacAddressType<Value = MacAddress>
  extends Type<Value, MacAddressCode, string>,
    NumericId<Value, MacAddressCode> {}

const RULES: OptionRules<MacAddressOptions> = {
  case: LETTER_CASE,
  separator: POLICY,
  separatorChar: rule(
    (value) => [value].flat().length > 0 && [value].flat().every(isSeparatorChar),
    "a punctuation mark, or a list of those",
  ),
  bits: [48, 64],
};

const DEFAULTS = { case: "any", separator: Allow, separatorChar: Object.freeze([":", "-", "."]), bits: 48 } as const;

/**
 * A MAC address (EUI-48 or EUI-64), as a branded string.
 * @example
 * macAddress().parseOrThrow("0800.27B2.46C3"); // => "08:00:27:b2:46:c3"
 */
export function macAddress<const Name extends string = never>(
  options?: MacAddressOptions<Name>,
): MacAddressType<WithBrand<MacAddress, Name>>;
export function macAddress(given?: MacAddressOptions): MacAddressType {
  const options = factoryOptions("macAddress", given, RULES, DEFAULTS);
  const separators = Object.freeze([options.separatorChar].flat());
  const length = options.bits / 4;
  const checkSeparator = policyCheck(separatorWording, "separator", options.separator);
  const gap = options.separator === Disallow ? "" : (separators[0] as string);
  const isUpper = options.case === "upper";
  const gaps = options.separator === Disallow ? [""] : options.separator === Must ? separators : [...separators, ""];
  const anySpelling = new RegExp(`^(?:${gaps.map((each) => patternOf(length, each, options.case)).join("|")})$`);
  const ownSpelling = new RegExp(`^${patternOf(length, gap, isUpper ? "upper" : "lower")}$`);
  const ownInAnyCase = new RegExp(`^${patternOf(length, gap, options.case)}$`);

  const spell = (digits: string): string => group(isUpper ? digits.toUpperCase() : digits.toLowerCase(), gap);
  const invalid = (reason: Reason): Problem<MacAddressCode> =>
    problem(macAddressWording, "invalid_mac_address", { reason, digits: length, separators });

  function validate(input: unknown): MacAddress | Problem<MacAddressCode> {
    if (typeof input !== "string") return wrongType("string");
    if (ownSpelling.test(input)) return input as MacAddress;
    if (ownInAnyCase.test(input)) return input.toLowerCase() as MacAddress;
    if (input.length > MAX_SCALAR_LENGTH) return invalid("length");
    const digits = digitsOf(input);
    const reason = anySpelling.test(input) ? undefined : causeOf(input, digits, length, separators);
    if (reason) return invalid(reason);
    return checkCase(digits, options.case) ?? checkSeparator(input !== digits) ?? (spell(digits) as MacAddress);
  }

  const accepts = (input: unknown): boolean => typeof input === "string" && anySpelling.test(input);
  const explain = slipExplainer(
    { ...separatorHints, ...macAddressHints },
    {
      typographic_dash: TYPOGRAPHIC_DASH,
      other_separator: groupsOf(length / 2, "{2}", "[ :_-]"),
      other_width: groupsOf(length === 12 ? 8 : 6, "{2}", "[:-]"),
      short_groups: groupsOf(length / 2, "{1,2}", "[:-]"),
    },
  );
  return primitive<MacAddressType>(
    { kind: "macAddress", options, validate, accepts, explain },
    numericId(length, (digits) => (digits.length === length ? validate(spell(digits)) : invalid("length")), options),
  );
}

type Reason = ParamsOf<"invalid_mac_address">["reason"];

function causeOf(text: string, digits: string, length: number, separators: readonly string[]): Reason | undefined {
  if (/[^ -~]|[G-Zg-z]/.test(text)) return "character";
  if (digits.length !== length) return "length";
  const used = /[^\da-f]/i.exec(text)?.[0];
  if (used === undefined) return undefined;
  if (!separators.includes(used) || text.replaceAll(used, "") !== digits) return "separator";
  return text === group(digits, used) ? undefined : "grouping";
}

/** How many digits stand between two of this separator. */
export function groupLength(gap: string): number {
  return gap === "." ? 4 : 2;
}

function group(digits: string, gap: string): string {
  const step = groupLength(gap);
  let text = digits.slice(0, step);
  for (let index = step; index < digits.length; index += step) text += gap + digits.slice(index, index + step);
  return text;
}

/** Matches so many groups of digits with one and the same separator between them. */
function groupsOf(count: number, quantifier: string, separator: string): RegExp {
  const digits = `[\\da-f]${quantifier}`;
  return new RegExp(`^${digits}(${separator})(?:${digits}\\1){${count - 2}}${digits}$`, "i");
}

function patternOf(length: number, gap: string, letters: LetterCase): string {
  const step = groupLength(gap);
  return new Array(length / step).fill(hexRun(step, letters)).join(gap && `\\${gap}`);
}
