import type { WithBrand } from "../../core/brand.js";
import { composite } from "../../core/composite.js";
import { type CommonOptions, FLAG, factoryOptions } from "../../core/options.js";
import type { Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import { COUNT_RULES, type CountOptions } from "../internal/count.js";
import { type ListCode, listParser } from "../internal/list.js";

/** The options of `array`. */
export interface ArrayOptions<Name extends string = string> extends CommonOptions<ListCode, Name>, CountOptions {
  /** Rejects an item whose parsed value equals an earlier one. Default `false`. */
  readonly unique?: boolean | undefined;
}

/** The type that `array` gives. */
export interface ArrayType<Item extends Type, Name extends string = never>
  extends Type<WithBrand<Infer<Item>[], Name>, ListCode | InferCode<Item>, InferWire<Item>[]> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [readonly InferInput<Item>[]];
}

/**
 * A list whose items have one type.
 * @example
 * array(email(), { min: 1, unique: true });
 */
export function array<Item extends Type, const Name extends string = never>(
  item: Item,
  options?: ArrayOptions<Name>,
): ArrayType<Item, NoInfer<Name>>;
export function array(item: Type, given?: ArrayOptions): Type {
  const options = factoryOptions("array", given, { ...COUNT_RULES, unique: FLAG }, { unique: false });
  const list = listParser("array", item, options, options.unique);
  return composite(Object.assign(list, { rebuild: (change: (part: Type) => Type) => array(change(item), options) }));
}
