// What `unevaluatedProperties` and `unevaluatedItems` apply to (Core, section 11).
import type { Members } from "../data.js";
import { conjunctsOf, type Holds, type Node } from "./node.js";

/** The keys of an object that no other keyword of the schema evaluates, and the schemas that were applied to it. */
export function unevaluatedKeys(node: Node, data: Members, holds: Holds): { keys: string[]; applied: Node[] } {
  const applied = appliedTo(node, data, holds);
  const coversAll = applied.some((other) => other.otherProperties || (other !== node && other.unevaluatedProperties));
  const isEvaluated = (key: string, { properties, patterns = [] }: Node): boolean =>
    properties?.has(key) || patterns.some(([pattern]) => pattern.test(key));
  const keys = coversAll ? [] : Object.keys(data).filter((key) => !applied.some((other) => isEvaluated(key, other)));
  return { keys, applied };
}

/** The indexes of an array that no other keyword of the schema evaluates. */
export function unevaluatedIndexes(node: Node, data: readonly unknown[], holds: Holds): number[] {
  const applied = appliedTo(node, data, holds);
  if (applied.some((other) => other.otherItems || (other !== node && other.unevaluatedItems))) return [];
  const isEvaluated = (index: number, { firstItems = [], contains }: Node): boolean =>
    index < firstItems.length || (contains?.evaluates === true && holds(contains.item, data[index]));
  return [...data.keys()].filter((index) => !applied.some((other) => isEvaluated(index, other)));
}

// The standard drops what a failed schema evaluated. Where that failure fails the whole anyway we keep it, which changes
// no verdict, and spares a bad field from being called an unknown one too.
function appliedTo(start: Node, data: unknown, holds: Holds): Node[] {
  const applied = new Set([start]);
  const taken = (branches: readonly Node[] = []): readonly Node[] => {
    const matches = branches.filter((branch) => holds(branch, data));
    return matches.length > 0 ? matches : branches;
  };
  for (const node of applied) {
    const { anyOf, oneOf, conditions = [] } = node;
    const met = conditions.flatMap(({ test, ifMet, ifNotMet }) => (holds(test, data) ? [test, ifMet] : [ifNotMet]));
    for (const next of [...conjunctsOf(node), ...met, ...taken(anyOf), ...taken(oneOf)]) if (next) applied.add(next);
  }
  return [...applied];
}
