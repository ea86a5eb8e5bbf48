import type { WithBrand } from "../../core/brand.js";
import { convertingPrimitive } from "../../core/converting.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { Allow, Disallow, PERMISSION, type Permission } from "../../core/policy.js";
import { wrongType } from "../../core/primitive.js";
import { Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { causeOfWhole } from "./numeral.js";

/** The codes of `boolean`. */
export type BooleanCode = "wrong_type" | "invalid_boolean";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_boolean: { readonly reason: "word" | "number" };
  }
}

/** The words for input that says neither yes nor no. */
export const booleanWording: Wording<"invalid_boolean"> = {
  invalid_boolean: {
    word: "must be true or false, yes or no, or on or off",
    number: "must be true or false, or 1 or 0",
  },
};

/** The options of `boolean`. */
export interface BooleanOptions<Name extends string = string> extends CommonOptions<BooleanCode, Name> {
  /** Text such as `"yes"` or `"1"`. */
  readonly fromText?: Permission | undefined;
  /** The numbers 1 and 0. Under `Disallow`, any number is `wrong_type`. */
  readonly fromNumber?: Permission | undefined;
}

/** The type that `boolean` gives. */
export interface BooleanType<Value = boolean> extends Type<Value, BooleanCode, boolean> {}

const TRUE = /^(?:true|t|yes|y|on|1)$/i;
const FALSE = /^(?:false|f|no|n|off|0)$/i;

/**
 * A boolean, also from the numbers 1 and 0 and from `true t yes y on 1` or `false f no n off 0` in any case.
 * @example
 * boolean().parseOrThrow("Off"); // => false
 * boolean().parse("disabled").issues?.[0]?.code; // => "invalid_boolean"
 */
export function boolean<const Name extends string = never>(
  options?: BooleanOptions<Name>,
): BooleanType<WithBrand<boolean, Name>>;
export function boolean(given?: BooleanOptions): BooleanType {
  const options = factoryOptions(
    "boolean",
    given,
    { fromText: PERMISSION, fromNumber: PERMISSION },
    { fromText: Allow },
  );
  const readsText = options.fromText === Allow;
  const readsNumbers = options.fromNumber !== Disallow;

  function validate(input: unknown): boolean | Problem<BooleanCode> {
    if (typeof input === "boolean") return input;
    if (typeof input === "number" && readsNumbers) return validateNumber(input);
    return typeof input === "string" && readsText ? validateSpelling(input) : wrongType("boolean");
  }

  return convertingPrimitive<BooleanType>({
    kind: "boolean",
    options,
    takes: ["boolean"],
    converts: [...(readsText ? ["string" as const] : []), ...(readsNumbers ? ["number" as const] : [])],
    validate,
    empty: "false",
    keeps: ["boolean"],
    accepts: (input) => typeof input === "boolean" || !(validate(input) instanceof Problem),
    ...(readsNumbers && { validateNumeral }),
    validateSpelling,
    withoutText: () => boolean({ ...options, fromText: Disallow }),
  });
}

function validateNumber(value: number): boolean | Problem<BooleanCode> {
  return value === 1 || (value === 0 ? false : invalid("number"));
}

function validateNumeral(numeral: string): boolean | Problem<BooleanCode> {
  return causeOfWhole(numeral) ? invalid("number") : validateNumber(Number(numeral));
}

function validateSpelling(text: string): boolean | Problem<BooleanCode> {
  return TRUE.test(text) || (FALSE.test(text) ? false : invalid("word"));
}

function invalid(reason: "word" | "number"): Problem<"invalid_boolean"> {
  return problem(booleanWording, "invalid_boolean", { reason });
}
