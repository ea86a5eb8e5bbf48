// What `unevaluatedProperties` and `unevaluatedItems` apply to (Core, section 11).
import type { Members } from "../data.js";
import { conjunctsOf, consequencesOf, type Holds, type Node, schemasOfKey } from "./node.js";

/** The keys of an object that no other keyword of the schema evaluates. */
export function unevaluatedKeys(node: Node, data: Members, holds: Holds): string[] {
  const applied = appliedTo(node, data, holds);
  if (applied.some((other) => other !== node && other.unevaluatedProperties)) return [];
  return Object.keys(data).filter((key) => applied.every((other) => schemasOfKey(other, key).length === 0));
}

/** The indexes of a list that no other keyword of the schema evaluates. */
export function unevaluatedIndexes(node: Node, data: readonly unknown[], holds: Holds): number[] {
  const applied = appliedTo(node, data, holds);
  if (applied.some((other) => other.otherItems || (other !== node && other.unevaluatedItems))) return [];
  const isEvaluated = (index: number, { firstItems = [], contains }: Node): boolean =>
    index < firstItems.length || (contains !== undefined && holds(contains.item, data[index]));
  return [...data.keys()].filter((index) => !applied.some((other) => isEvaluated(index, other)));
}

// The standard drops what a failed schema evaluated. Where that failure fails the whole anyway we keep it, which changes
// no verdict, and spares a bad field from being called an unknown one too.
function appliedTo(start: Node, data: unknown, holds: Holds): Node[] {
  const applied = new Set([start]);
  const met = (nodes: readonly Node[]): readonly Node[] => nodes.filter((node) => holds(node, data));
  const taken = (branches: readonly Node[] = []): readonly Node[] => {
    const matches = met(branches);
    return matches.length > 0 ? matches : branches;
  };
  for (const node of applied) {
    const tests = met(node.conditions?.map(({ test }) => test) ?? []);
    const branches = [...taken(node.anyOf), ...taken(node.oneOf), ...consequencesOf(node, data, holds)];
    for (const next of [...conjunctsOf(node), ...tests, ...branches]) applied.add(next);
  }
  return [...applied];
}
