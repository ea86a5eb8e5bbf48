// The factories that a shape can name.

import {
  allOf,
  array,
  asBytes,
  asText,
  asWritten,
  attempt,
  nullable,
  nullish,
  optional,
  partial,
  record,
  required,
  secret,
  separated,
  set,
  strict,
  tagged,
  trimmed,
  tuple,
  union,
  unknown,
  type Variants,
  withDefault,
  withFallback,
} from "../../compose/index.js";
import { DefinitionError } from "../../core/errors.js";
import { getOwn } from "../../core/inspect.js";
import { demand, resolveOptions, rule } from "../../core/options.js";
import type { Type } from "../../core/type.js";
import { json } from "../../formats/index.js";
import { within } from "../../types/network/within.js";
import { number } from "../../types/numbers/index.js";
import { asDate } from "../../types/time/as-date.js";
import { primitiveFactories } from "../catalogue/factories.js";
import type { Options } from "./options.js";

/** A factory, and how a shape's types in angle brackets and its options become the arguments. */
interface Factory {
  /** The factory checks its own arguments, so their types are left open here. */
  readonly make: (...args: never[]) => Type;
  /** How many types it takes: the fewest and the most. */
  readonly types: readonly [min: number, max: number];
  readonly takesOptions: boolean;
}

type Makers = Readonly<Record<string, Factory["make"]>>;

function group(min: number, max: number, takesOptions: boolean, makers: Makers): [string, Factory][] {
  return Object.entries(makers).map(([name, make]) => [name, { make, types: [min, max], takesOptions }]);
}

const factories = (): Readonly<Record<string, Factory>> =>
  Object.fromEntries([
    ...group(0, 0, true, { ...primitiveFactories(), float: number }),
    ...group(0, 0, false, { unknown }),
    ...group(0, 1, false, { json }),
    ...group(1, 1, false, { optional, nullable, nullish, trimmed, strict, attempt, partial, required }),
    ...group(1, 1, false, { asText, asDate, secret }),
    ...group(1, 1, true, { array, Array: array, set, Set: set, asBytes, asWritten, separated, tagged: byVariant }),
    ...group(1, 1, true, {
      withDefault: withInput("withDefault", withDefault),
      withFallback: withInput("withFallback", withFallback),
      within: withinList,
    }),
    ...group(2, 2, true, { record, Record: record }),
    ...group(1, Infinity, false, {
      tuple: (...items: Type[]) => tuple(items),
      union: (...members: Type[]) => union(members),
      allOf: (...members: [Type, ...Type[]]) => allOf(members),
    }),
  ]);

const FACTORIES = /* @__PURE__ */ factories();

/** What to write for a factory that has a notation of its own. */
const NOTATIONS: Readonly<Record<string, string>> = { object: "{ name: type }", choice: '"a"|"b"', literal: '"a"' };

/** The type that a factory's name stands for, with these types in angle brackets and these options. */
export function typeNamed(name: string, types: readonly Type[], options: Options | undefined): Type {
  const factory = getOwn(FACTORIES, name);
  if (!factory) throw new DefinitionError(`"${name}" is not a type${hintFor(name)}`);
  const [min, max] = factory.types;
  demand(types.length >= min, name, `expected ${min === 1 ? "a type" : `${min} types`} in angle brackets`);
  demand(types.length <= max, name, `expected ${max === 0 ? "no" : "fewer"} types in angle brackets`);
  if (!factory.takesOptions) resolveOptions(name, options, {});
  return factory.make(...([...types, ...(factory.takesOptions ? [options] : [])] as never[]));
}

/** A wrapper whose second argument is written as the option `input`. */
function withInput(name: string, wrap: (type: Type, input: unknown) => Type): Factory["make"] {
  return (type: Type, options: Options | undefined) => {
    const { input } = resolveOptions(name, options, { input: rule(() => true, "any value") });
    demand(input !== undefined, name, "expected the option input");
    return wrap(type, input);
  };
}

function withinList(type: Parameters<typeof within>[0], { list, ...common }: Options = {}): Type {
  return within(type, list as string[], common);
}

function byVariant(variants: Type & { readonly shape?: Variants }, options: Options | undefined): Type {
  demand(variants.shape, "tagged", "expected an object of variants in angle brackets");
  return tagged(variants.shape, options);
}

function hintFor(name: string): string {
  const notation = getOwn(NOTATIONS, name);
  if (notation) return `; write ${notation}`;
  const folded = name.replace(/[-_]/g, "").toLowerCase();
  const near = Object.keys(FACTORIES).find((known) => known.toLowerCase() === folded);
  return near ? `; did you mean ${near}?` : "";
}
