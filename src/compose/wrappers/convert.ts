import type { WithBrand } from "../../core/brand.js";
import { absorb, encodedOrItself, FUNCTION, readForCallback, survivesRoundTrip } from "../../core/callback.js";
import { inspect, wrapper } from "../../core/composite.js";
import { duringInspection, inspectionRun } from "../../core/inspection.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import type { Result } from "../../core/result.js";
import { memoOf, REJECTED, type Run } from "../../core/run.js";
import { guarded } from "../../core/stack.js";
import type { Infer, Type, WrapperType } from "../../core/type.js";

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
): WrapperType<T, WithBrand<Value, Name>, Code>;
export function convert(type: Type, given: ConvertOptions<unknown, unknown, string, string>): Type {
  const options = factoryOptions("convert", given, { decode: FUNCTION, encode: FUNCTION, is: FUNCTION });
  const { decode, encode, is, ...common } = options;
  demand(Boolean(decode) && Boolean(encode), "convert", "decode and encode are required");
  const decodeValue = guarded(decode);
  return wrapper("convert", type, common, (inner) => {
    const encodeValue = (value: unknown): unknown => inner.encode(encode(value));

    function read(input: unknown, run: Run): unknown {
      const from = readForCallback(inner, input, run);
      const value = from === REJECTED ? from : absorb(decodeValue(from), run, common.messages);
      if (run.isInspection && value !== REJECTED) verdicts().set(value, true);
      return value;
    }

    const verdicts = (): Map<unknown, boolean> => memoOf(inspectionRun(), read);

    function comesBack(value: unknown): boolean {
      const known = verdicts();
      if (!known.has(value))
        known.set(
          value,
          survivesRoundTrip(value, encodeValue, (wire) => inspect({ read }, wire)),
        );
      return known.get(value) as boolean;
    }

    function hasStructure(value: unknown, run: Run): boolean {
      try {
        return inner.is(encode(value), run);
      } catch {
        return false; // `encode` is written for values, and may throw for anything else.
      }
    }

    return {
      around: (changed) => convert(changed, options),
      read,
      is: is
        ? (value) => is(value)
        : (value, run) => (run.leniency ? hasStructure(value, run) : duringInspection(() => comesBack(value))),
      encode: encodeValue,
      identify: (value, { of }) => encodedOrItself(value, (own) => of(inner, encode(own))),
    };
  });
}
