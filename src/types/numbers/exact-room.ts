import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { hasRoom, mapBounds, type NumberBounds } from "./bounds.js";
import { type Exact, tenTo, unitsAt } from "./exact.js";

/** `hasRoom` for decimals: is any number within the bounds, a multiple of `step`, and no further from 0 than `reach`? */
export function hasExactRoom(
  factory: string,
  bounds: NumberBounds<Exact>,
  step?: Exact,
  reach: Exact = { units: tenTo(MAX_SCALAR_LENGTH), scale: 0 },
): boolean {
  const { outside, ...ends } = bounds;
  const given = [...Object.values(ends), outside?.min, outside?.max, step, reach];
  // With one digit more than any bound has, there is a value between any two bounds that differ.
  const scale = 1 + Math.max(...given.map((bound) => bound?.scale ?? 0));
  const unitsOf = (bound: Exact): bigint => unitsAt(bound, scale);
  return hasRoom(factory, mapBounds(bounds, unitsOf), step ? unitsOf(step) : 1n, -unitsOf(reach), unitsOf(reach));
}
