import type { WithBrand } from "../../core/brand.js";
import { composite } from "../../core/composite.js";
import { isSet } from "../../core/inspect.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { REJECTED } from "../../core/run.js";
import type { Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import { COUNT_RULES, type CountOptions } from "../internal/count.js";
import { type ListCode, listParser } from "../internal/list.js";

/** The options of `set`. */
export interface SetOptions<Name extends string = string> extends CommonOptions<ListCode, Name>, CountOptions {}

/** The type that `set` gives. */
export interface SetType<Item extends Type, Name extends string = never>
  extends Type<WithBrand<Set<Infer<Item>>, Name>, ListCode | InferCode<Item>, InferWire<Item>[]> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [readonly InferInput<Item>[] | ReadonlySet<InferInput<Item>>];
}

/**
 * A `Set`, read from an array or a `Set` and encoded as an array. An item that equals an earlier one is rejected, not
 * dropped.
 * @example
 * set(choice(["read", "write"])).parseOrThrow(["read"]).has("read"); // => true
 */
export function set<Item extends Type, const Name extends string = never>(
  item: Item,
  options?: SetOptions<Name>,
): SetType<Item, NoInfer<Name>>;
export function set(item: Type, given?: SetOptions): Type {
  const options = factoryOptions("set", given, COUNT_RULES);
  const list = listParser("set", item, options, true);
  return composite({
    ...list,
    read(input, run) {
      const values = list.read(asList(input), run);
      return values === REJECTED ? values : new Set(values as unknown[]);
    },
    accepts: (input) => list.accepts(asList(input)),
    is: (value, run) => isSet(value) && list.is([...value], run),
    identify: (value, identities) => new Set(list.identify(value, identities) as unknown[]),
    rebuild: (change) => set(change(item), options),
  });
}

function asList(input: unknown): unknown {
  return isSet(input) ? [...input] : input;
}
