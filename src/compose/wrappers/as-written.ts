import type { WithBrand } from "../../core/brand.js";
import { inspect, wrapper } from "../../core/composite.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { AS_IS, messagesOf, NEVER } from "../../core/parser.js";
import { absent, wrongType } from "../../core/primitive.js";
import { REJECTED, report, stepIn } from "../../core/run.js";
import type { InferCode, Type } from "../../core/type.js";

/**
 * The input string itself, once the type has accepted it: for text that must reach another system unchanged.
 * @example
 * asWritten(httpUrl()).parseOrThrow("https://Login.example.com"); // => "https://Login.example.com"
 */
export function asWritten<T extends Type, const Name extends string = never>(
  type: T,
  options?: CommonOptions<"wrong_type", Name>,
): Type<WithBrand<string, Name>, InferCode<T> | "wrong_type", string>;
export function asWritten(type: Type, given?: CommonOptions): Type {
  const options = factoryOptions("asWritten", given, {});
  // It is a leaf, so that a format hands it text and does not respell that: the value must parse again as it is.
  return wrapper("asWritten", type, options, (inner) => ({
    around: (changed) => asWritten(changed, options),
    role: "leaf",
    read(input, run) {
      if (typeof input === "string") return stepIn(undefined, inner, input, run) === REJECTED ? REJECTED : input;
      const cause = input === undefined ? absent(wrongType("string")) : wrongType("string");
      return report(run, cause, options.messages ?? inner.absence().messages ?? messagesOf(type.definition));
    },
    is: (value, run) => typeof value === "string" && (!!run.leniency || inspect(inner, value).ok),
    encode: (value) => value,
    fit: (kind) => (kind === "string" ? AS_IS : NEVER),
    delegates: () => [],
    absence: { isOptional: false, isNullable: false, empty: undefined, mayBeOmitted: false },
  }));
}
