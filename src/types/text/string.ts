import type { WithBrand } from "../../core/brand.js";
import type { Type } from "../../core/type.js";
import { type StringCode, type StringOptions, stringType } from "./string-type.js";

/** The type that `string` gives. */
export interface StringType<Value = string> extends Type<Value, StringCode, string> {}

/**
 * Any string, as it is. For what people type, `text` and `line` also keep control characters out.
 * @example
 * const Sku = string({ brand: "Sku", pattern: /^[A-Z]{2}[0-9]{4}$/ });
 */
export function string<const Name extends string = never>(
  options?: StringOptions<Name>,
): StringType<WithBrand<string, Name>>;
export function string(options?: StringOptions): StringType {
  return stringType("string", options);
}
