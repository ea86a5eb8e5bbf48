import fc from "fast-check";
import { arbitrary } from "proofmark/testing";

/** Gives the wire forms of some values of a type. A seed is only a start: the laws and references judge what comes of it. */
export function wireSampler(type) {
  const wires = arbitrary(type).map(type.encode);
  return (random) => fc.sample(wires, { seed: random.below(2 ** 31), numRuns: 6 });
}
