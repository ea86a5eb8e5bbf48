import type { WithBrand } from "../core/brand.js";
import { absorb, FUNCTION, survivesRoundTrip } from "../core/callback.js";
import { wrapper } from "../core/composite.js";
import { type CommonOptions, demand, factoryOptions } from "../core/options.js";
import type { Result } from "../core/result.js";
import { REFUSED, step } from "../core/run.js";
import type { Infer, InferCode, InferWire, Type } from "../core/type.js";

/** The options of `convert`. */
export interface ConvertOptions<From, To, Code extends string, Name extends string = never>
  extends CommonOptions<NoInfer<Code>, Name> {
  /** Gives `ok(value)` or `fail(code, message)` for a value of the inner type. */
  readonly decode: (value: From) => Result<To, Code>;
  /** The way back. */
  readonly encode: (value: To) => From;
  /** Is this already a value? By default, one is whatever comes back equal through `encode` and `decode`. */
  readonly is?: ((value: unknown) => boolean) | undefined;
}

/**
 * A type whose values are made from another's, and encoded back through it.
 * @example
 * const Tags = convert(string(), { decode: (text) => ok(text.split(",")), encode: (tags) => tags.join(",") });
 */
export function convert<T extends Type, Value, Code extends string = never, const Name extends string = never>(
  type: T,
  conversion: ConvertOptions<Infer<T>, Value, Code, Name>,
): Type<WithBrand<Value, Name>, InferCode<T> | Code, InferWire<T>>;
export function convert(type: Type, given: ConvertOptions<unknown, unknown, string, string>): Type {
  const options = factoryOptions("convert", given, { decode: FUNCTION, encode: FUNCTION, is: FUNCTION });
  const { decode, encode, is, ...common } = options;
  demand(Boolean(decode) && Boolean(encode), "convert", "decode and encode are required");
  const converted: Type = wrapper("convert", type, common, (inner) => ({
    around: (changed) => convert(changed, options),
    read(input, run) {
      const value = step(inner, input, run);
      return value === REFUSED ? value : absorb(decode(value), run, common.messages);
    },
    is: (value) => (is ? is(value) : survivesRoundTrip(value, converted.encode, converted.parse)),
    encode: (value) => inner.encode(encode(value)),
  }));
  return converted;
}
