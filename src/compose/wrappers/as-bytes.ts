import type { LengthCode } from "../../core/bounds.js";
import type { WithBrand } from "../../core/brand.js";
import { wrapper } from "../../core/composite.js";
import { isBytes } from "../../core/inspect.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import { AS_IS } from "../../core/parser.js";
import { REJECTED, report, step } from "../../core/run.js";
import type { Type, WrapperType } from "../../core/type.js";
import { COUNT_RULES, type CountOptions, countCheck } from "../internal/count.js";

/** A type whose text stands for any bytes: `base64`, `base64Url`, `base32` or `hex`. */
export interface ByteEncoding extends Type<string, string, string> {
  toBytes(value: never): Uint8Array;
  fromBytes(bytes: Uint8Array): string;
}

/** The options of `asBytes`. The bounds count bytes. */
export interface AsBytesOptions<Name extends string = string> extends CommonOptions<LengthCode, Name>, CountOptions {}

/**
 * A type that gives an encoding's bytes in place of its text, and encodes them as `fromBytes` does.
 * @example
 * const Key = asBytes(base64(), { min: 32, max: 32 });
 */
export function asBytes<T extends ByteEncoding, const Name extends string = never>(
  type: T,
  options?: AsBytesOptions<Name>,
): WrapperType<T, WithBrand<Uint8Array, Name>, LengthCode, string, Uint8Array>;
export function asBytes(type: ByteEncoding, given?: AsBytesOptions): Type {
  demand(
    typeof type?.fromBytes?.(new Uint8Array()) === "string",
    "asBytes",
    "expected base64, base64Url, base32 or hex",
  );
  const options = factoryOptions("asBytes", given, COUNT_RULES);
  const checkCount = countCheck("asBytes", options, "byte");
  const bytes: Type = wrapper("asBytes", type, options, (inner) => ({
    around: () => bytes,
    read(input, run) {
      const text = isBytes(input) ? undefined : step(inner, input, run);
      if (text === REJECTED) return text;
      const value = text === undefined ? new Uint8Array(input as Uint8Array) : type.toBytes(text as never);
      const wrongCount = checkCount(value.length);
      return wrongCount ? report(run, wrongCount, options.messages) : value;
    },
    is: (value) => isBytes(value) && !checkCount(value.length),
    encode: (value) => type.fromBytes(value as Uint8Array),
    identify: (value) => value,
    fit: (kind) => (kind === "bytes" ? AS_IS : inner.fit(kind)),
  }));
  return bytes;
}
