import * as fc from "fast-check";
import { tagOf } from "../core/inspect.js";
import { COUNT, type OptionRules, resolveOptions, rule } from "../core/options.js";
import { isType, parserOf } from "../core/parser.js";
import type { Infer, Type } from "../core/type.js";
import { valueFrom } from "./given.js";
import { rootInputs } from "./inputs.js";
import type { Overrides, Scope } from "./scope.js";

/** The options of `arbitrary`. */
export interface ArbitraryOptions {
  /** For some types, the arbitrary of their values to use wherever they stand. */
  readonly overrides?: Overrides | undefined;
}

/** The options of `sample` and `nearMisses`. */
export interface SampleOptions extends ArbitraryOptions {
  /** The same seed gives the same data. Default 1. */
  readonly seed?: number | undefined;
  /** How many to make. Default 10. */
  readonly count?: number | undefined;
}

const isOverrides = (value: unknown): boolean =>
  tagOf(value) === "Map" &&
  [...(value as Overrides)].every(([type, values]) => isType(type) && typeof values?.generate === "function");

const RULES: OptionRules<ArbitraryOptions> = { overrides: rule(isOverrides, "a Map from types to arbitraries") };
const SAMPLE_RULES: OptionRules<SampleOptions> = {
  ...RULES,
  seed: rule(Number.isSafeInteger, "an integer"),
  count: COUNT,
};

/**
 * A fast-check arbitrary of a type's values. It reaches the type's boundaries and rare forms, and shrinks.
 * @throws DefinitionError if a part of the type needs an override, such as a type of your own.
 * @example
 * import fc from "fast-check";
 * const Port = integer({ min: 1, max: 65535 });
 * fc.assert(fc.property(arbitrary(Port), (port) => port > 0));
 */
export function arbitrary<T extends Type>(type: T, options?: ArbitraryOptions): fc.Arbitrary<Infer<T>>;
export function arbitrary(type: Type, given?: ArbitraryOptions): fc.Arbitrary<unknown> {
  return valuesOf(type, scopeFor("arbitrary", type, resolveOptions("arbitrary", given, RULES)));
}

/**
 * Plausible values of a type, for fixtures and demos. Names and addresses are from the ranges kept for documentation,
 * where the type's policies allow.
 * @throws DefinitionError if a part of the type needs an override, such as a type of your own.
 * @example
 * sample(publicEmail(), { seed: 1, count: 3 }).length; // => 3
 */
export function sample<T extends Type>(type: T, options?: SampleOptions): Infer<T>[];
export function sample(type: Type, given?: SampleOptions): unknown[] {
  const { seed, count, ...options } = sampleOptions("sample", given);
  return draw(valuesOf(type, { ...scopeFor("sample", type, options), isPlausible: true }), seed, count);
}

/** The options of `sample` or `nearMisses`, with their defaults. */
export function sampleOptions(
  owner: string,
  given: SampleOptions | undefined,
): ArbitraryOptions & { seed: number; count: number } {
  return resolveOptions(owner, given, SAMPLE_RULES, { seed: 1, count: 10 });
}

/** The scope of a whole type. */
export function scopeFor(owner: string, type: Type, { overrides = new Map() }: ArbitraryOptions): Scope {
  parserOf(type, owner);
  return {
    owner,
    overrides: new Map(Array.from(overrides, ([part, values]) => [part.definition, values])),
    isPlausible: false,
    isWire: false,
    path: [],
    level: 0,
    copies: 1,
    lazyRoom: 0,
    meter: { work: 0, limit: undefined },
    built: new Map(),
  };
}

/** Some values of an arbitrary, whatever fast-check's global settings are. */
export function draw<Value>(values: fc.Arbitrary<Value>, seed: number, count: number): Value[] {
  return fc.sample(values, { seed, numRuns: count, unbiased: true, examples: [] });
}

function valuesOf(type: Type, scope: Scope): fc.Arbitrary<unknown> {
  return rootInputs(type, scope).inputs.map((input) => valueFrom(type, input));
}
