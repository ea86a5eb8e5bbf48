export { type ArbitraryOptions, arbitrary, type SampleOptions, sample } from "./testing/arbitrary.js";
export { type NearMiss, nearMisses } from "./testing/near-misses.js";
export type { Overrides } from "./testing/scope.js";
