// Small arbitraries that the generators share.
import * as fc from "fast-check";
import { Allow, Must, type Policy } from "../core/policy.js";
import type { Scope } from "./scope.js";

/** An inclusive range. */
export type Range = readonly [least: bigint, most: bigint];

/** Some text, or an arbitrary of it. */
export type Piece = string | fc.Arbitrary<string>;

export const DIGITS = "0123456789";
export const LOWER = "abcdefghijklmnopqrstuvwxyz";
export const UPPER: string = LOWER.toUpperCase();
export const HEX: string = `${DIGITS}abcdef`;

/** Everyday words, for plausible text and names. */
export const word: fc.Arbitrary<string> = oneOf(
  `amber atlas birch breeze canyon cedar comet coral delta ember fern garden harbor island juniper lake lantern maple
   meadow north ocean olive orchard pebble pine prairie quartz river spring stone summit thistle valley willow`.split(
    /\s+/,
  ),
);

/** One of the items of a list that is not empty. It shrinks toward the first. */
export function oneOf<Item>(items: ArrayLike<Item>): fc.Arbitrary<Item> {
  return fc.nat(items.length - 1).map((index) => items[index] as Item);
}

/** Mostly the first arbitrary, toward which it shrinks, and one time in `odds` the second. */
export function mostly<Usual, Rare>(
  usual: fc.Arbitrary<Usual>,
  rare: fc.Arbitrary<Rare>,
  odds = 5,
): fc.Arbitrary<Usual | Rare> {
  return fc.oneof({ withCrossShrink: true }, { arbitrary: usual, weight: odds - 1 }, { arbitrary: rare, weight: 1 });
}

/** Any one of some arbitraries, of which there is at least one. */
export function anyOf<Value>(arbitraries: readonly (fc.Arbitrary<Value> | false | undefined)[]): fc.Arbitrary<Value> {
  return fc.oneof({ withCrossShrink: true }, ...arbitraries.filter((each) => !!each));
}

/** The pieces, one after another. */
export function joined(...pieces: readonly Piece[]): fc.Arbitrary<string> {
  return fc.tuple(...pieces.map(arbitraryOf)).map((texts) => texts.join(""));
}

/** From `min` to `max` characters of an alphabet. */
export function chars(alphabet: string, min: number, max = min): fc.Arbitrary<string> {
  return repeated(oneOf([...alphabet]), min, max);
}

/** From `min` to `max` pieces, with a separator between them. */
export function repeated(piece: fc.Arbitrary<string>, min: number, max: number, separator = ""): fc.Arbitrary<string> {
  return fc.array(piece, { minLength: min, maxLength: max, size: "max" }).map((pieces) => pieces.join(separator));
}

/** One of two arbitraries, by a policy on the first. Plausible data has only the features that it must have. */
export function byPolicy<Value>(
  policy: Policy | undefined,
  { isPlausible }: Scope,
  present: fc.Arbitrary<Value>,
  absent: fc.Arbitrary<Value>,
): fc.Arbitrary<Value> {
  if (policy === Must) return present;
  return policy === Allow && !isPlausible ? mostly(absent, present, 4) : absent;
}

/** A piece that a policy requires, allows or forbids. */
export function feature(policy: Policy | undefined, scope: Scope, piece: Piece): fc.Arbitrary<string> {
  return byPolicy(policy, scope, arbitraryOf(piece), fc.constant(""));
}

function arbitraryOf(piece: Piece): fc.Arbitrary<string> {
  return typeof piece === "string" ? fc.constant(piece) : piece;
}

/** Any whole number of a range: often an end or near one, and otherwise of any magnitude. */
export function across([least, most]: Range): fc.Arbitrary<bigint> {
  const whole = fc.bigInt({ min: least, max: most });
  const distance = fc
    .nat((most - least).toString(2).length)
    .chain((bits) => fc.bigInt({ min: 0n, max: (1n << BigInt(bits)) - 1n }));
  const anchor = oneOf([clamp(0n, [least, most]), least, most]);
  const near = fc.tuple(anchor, distance, oneOf([1n, -1n])).map(([start, length, sign]) => {
    const end = start + sign * length;
    return end === clamp(end, [least, most]) ? end : clamp(start - sign * length, [least, most]);
  });
  return shrinkingAs(whole, fc.oneof(whole, near, near, anchor));
}

/** A whole number of a range. For plausible data, `usual` is moved into the range and the number is from there. */
export function between(range: Range, scope: Scope, usual: Range): fc.Arbitrary<bigint> {
  if (!scope.isPlausible) return across(range);
  const width = usual[1] - usual[0];
  const min = clamp(spanOf(usual[0], range[1] - width)[0], range);
  return fc.bigInt({ min, max: clamp(min + width, range) });
}

/** The smallest range that holds these numbers. */
export function spanOf(first: bigint, ...others: readonly (bigint | undefined)[]): Range {
  const sorted = [first, ...others].filter((each) => each !== undefined).sort((a, b) => (a < b ? -1 : 1));
  return [sorted[0] as bigint, sorted.at(-1) as bigint];
}

/** The nearest number in a range. */
export function clamp(value: bigint, [least, most]: Range): bigint {
  return value < least ? least : value > most ? most : value;
}

/** The values of `source`, shrunk as `whole` shrinks them. That must hold them all, and need no context. */
export function shrinkingAs<Value>(whole: fc.Arbitrary<Value>, source: fc.Arbitrary<Value>): fc.Arbitrary<Value> {
  return new Reshrunk(whole, source);
}

class Reshrunk<Value> extends fc.Arbitrary<Value> {
  constructor(
    private readonly whole: fc.Arbitrary<Value>,
    private readonly source: fc.Arbitrary<Value>,
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Value> {
    return new fc.Value(this.source.generate(random, bias).value, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Value {
    return this.whole.canShrinkWithoutContext(value);
  }

  shrink(value: Value, context: unknown): fc.Stream<fc.Value<Value>> {
    return this.whole.shrink(value, context);
  }
}
