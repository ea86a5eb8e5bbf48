import * as fc from "fast-check";
import { DefinitionError } from "../core/errors.js";
import type { Path } from "../core/issue.js";
import type { InferCode, Type } from "../core/type.js";
import { draw, type SampleOptions, sampleOptions, scopeFor } from "./arbitrary.js";
import { faultsOf } from "./faults.js";
import { tryParse } from "./given.js";
import { rootInputs } from "./inputs.js";

/** Wire data with one fault, and the one issue that it gives. */
export interface NearMiss<Code extends string = string> {
  readonly input: unknown;
  readonly code: Code;
  readonly path: Path;
}

/** The tries in a kind of fault's turn, and the turns in a row that it may lose once it has given a miss. */
const TRIES = 12;
const CHANCES = 20;

/**
 * Wire data that is valid but for one fault, such as a missing field, a number just past its bound or a broken policy.
 * Different codes and places come first.
 * @throws DefinitionError if a part of the type needs an override, or if the type rejects nothing.
 * @example
 * const [miss] = nearMisses(object({ age: integer({ min: 18 }) }), { seed: 1, count: 1 });
 * Object.keys(miss); // => ["input", "code", "path"]
 */
export function nearMisses<T extends Type>(type: T, options?: SampleOptions): NearMiss<InferCode<T>>[];
export function nearMisses(type: Type, given?: SampleOptions): NearMiss[] {
  const { seed, count, ...options } = sampleOptions("nearMisses", given);
  const start = { ...scopeFor("nearMisses", type, options), isPlausible: true, isWire: true };
  const { inputs, scope } = rootInputs(type, start);
  const faults = faultsOf(type, scope).map((fault) => fc.tuple(inputs, fault).map(([valid, spoil]) => spoil(valid)));
  const order = draw(fc.shuffledSubarray(faults, { minLength: faults.length }), seed, 1).flat();
  let nextSeed = draw(fc.integer(), seed, 1)[0] as number;

  // A fault is made without regard to the rest of the type, under which it may be none, or several.
  function missOf(spoiled: fc.Arbitrary<unknown>): NearMiss | undefined {
    for (let tries = 0; tries < TRIES; tries++) {
      const [input] = draw(spoiled, nextSeed++, 1);
      const [issue, another] = tryParse(type, input)?.issues ?? [];
      if (issue && !another) return { input, code: issue.code, path: issue.path };
    }
    return undefined;
  }

  // The kinds take turns. More misses are found than are wanted, so that there are different ones to choose.
  const turns = order.map((spoiled) => ({ spoiled, chances: 1 }));
  const wanted = Math.max(count, Math.min(4 * count, faults.length));
  const found: NearMiss[] = [];
  for (const { spoiled, chances } of turns) {
    if (found.length >= wanted) break;
    const miss = missOf(spoiled);
    if (miss) found.push(miss);
    if (miss || chances > 1) turns.push({ spoiled, chances: miss ? CHANCES : chances - 1 });
  }
  if (found.length < count)
    throw new DefinitionError("nearMisses: found no input with one fault; the type may reject nothing");
  return differentFirst(found).slice(0, count);
}

function differentFirst(misses: readonly NearMiss[]): NearMiss[] {
  const counts = new Map<string, number>();
  const rankOf = (key: string): number => counts.set(key, (counts.get(key) ?? 0) + 1).get(key) as number;
  return misses
    .map((miss) => ({ miss, repeats: rankOf(JSON.stringify([miss.code, miss.path])), ofCode: rankOf(miss.code) }))
    .sort((one, other) => one.repeats - other.repeats || one.ofCode - other.ofCode)
    .map(({ miss }) => miss);
}
