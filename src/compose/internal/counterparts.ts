import { getOwn, isArray, isRecord } from "../../core/inspect.js";
import { noteOrigin } from "../../core/tally.js";

type Parts = Readonly<Record<string, unknown>>;

const hasParts = (data: unknown): data is Parts => isRecord(data) || isArray(data);

/** Each object or array that a function made anew, with the one that stands in the same place of its input. */
export function counterparts(made: unknown, input: unknown): Map<Parts, Parts> {
  const pairs = new Map<Parts, Parts>();
  if (hasParts(made) && hasParts(input)) pairs.set(made, input);
  for (const [own, origin] of pairs) {
    for (const [key, part] of own === origin ? [] : Object.entries(own)) {
      const given = getOwn(origin, key);
      if (hasParts(part) && hasParts(given) && !pairs.has(part)) pairs.set(part, given);
    }
  }
  return pairs;
}

/** Tells a union which places of the input a copy stands for. Gives `false` unless both have parts. */
export function noteCopy(made: unknown, input: unknown): boolean {
  const pairs = counterparts(made, input);
  for (const [own, origin] of pairs) noteOrigin(own, origin);
  return pairs.size > 0;
}
