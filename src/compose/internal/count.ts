import { type LengthCode, type LengthUnit, lengthWording } from "../../core/bounds.js";
import { COUNT, demand, type OptionRules } from "../../core/options.js";
import { type Problem, problem } from "../../core/problem.js";

/** Bounds on how many items, entries or bytes there are. */
export interface CountOptions {
  /** The fewest. */
  readonly min?: number | undefined;
  /** The most. */
  readonly max?: number | undefined;
}

/** The rules of `CountOptions`. */
export const COUNT_RULES: OptionRules<CountOptions> = { min: COUNT, max: COUNT };

/** Makes the check of a count, which gives the problem with it, if any. */
export function countCheck(
  factory: string,
  { min = 0, max = Number.POSITIVE_INFINITY }: CountOptions,
  unit: LengthUnit,
): (count: number) => Problem<LengthCode> | undefined {
  demand(min <= max, factory, "min must not be above max");
  const tooShort = problem(lengthWording, "too_short", { min, unit });
  const tooLong = problem(lengthWording, "too_long", { max, unit });
  return (count) => (count < min ? tooShort : count > max ? tooLong : undefined);
}
