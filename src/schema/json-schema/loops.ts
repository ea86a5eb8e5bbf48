import { MAX_DEPTH } from "../../core/limits.js";
import type { Problem } from "../../core/problem.js";
import { invalidSchema, longChain } from "../problems.js";
import { conjunctsOf, type Node } from "./node.js";

/**
 * For each chain of schemas that comes back to itself on the same data (Core, section 9.4.1), its last reference. A
 * chain that only goes on for too long is faulted at its first.
 */
export function loopsAmong(nodes: Iterable<Node>): Map<Node, Problem> {
  const problems = new Map<Node, Problem>();
  const lengths = new Map<Node, number>();
  const trail = new Set<Node>();
  let isTooLong = false;

  // Gives the most steps that lead on from a node.
  function visit(node: Node): number {
    if (trail.has(node)) {
      problems.set([...trail].findLast(hasReference) as Node, invalidSchema("ref_loop"));
      return 0;
    }
    if (trail.size + (lengths.get(node) ?? 0) > MAX_DEPTH && !isTooLong) {
      problems.set([...trail].find(hasReference) ?? node, longChain());
      isTooLong = true;
    }
    if (isTooLong || lengths.has(node)) return lengths.get(node) ?? 0;
    trail.add(node);
    const length = inPlaceOf(node).reduce((most, next) => Math.max(most, visit(next) + 1), 0);
    trail.delete(node);
    lengths.set(node, length);
    return length;
  }

  for (const node of nodes) visit(node);
  return problems;
}

function hasReference({ references = [] }: Node): boolean {
  return references.length > 0;
}

function inPlaceOf(node: Node): Node[] {
  const { anyOf = [], oneOf = [], not, conditions = [] } = node;
  const branches = conditions.flatMap(({ test, ifMet, ifNotMet }) => [test, ifMet, ifNotMet]);
  return [...conjunctsOf(node), ...anyOf, ...oneOf, not, ...branches].filter((next) => next !== undefined);
}
