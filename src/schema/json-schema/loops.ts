import { conjunctsOf, type Node } from "./node.js";

/** For each chain of schemas that comes back to itself on the same data (Core, section 9.4.1), its last reference. */
export function loopsAmong(nodes: Iterable<Node>): Node[] {
  const loops: Node[] = [];
  const done = new Set<Node>();
  const trail = new Set<Node>();

  function visit(node: Node): void {
    if (trail.has(node)) loops.push([...trail].findLast(({ references }) => references?.length) as Node);
    if (trail.has(node) || done.has(node)) return;
    trail.add(node);
    for (const next of inPlaceOf(node)) visit(next);
    trail.delete(node);
    done.add(node);
  }

  for (const node of nodes) visit(node);
  return loops;
}

function inPlaceOf(node: Node): Node[] {
  const { anyOf = [], oneOf = [], not, conditions = [] } = node;
  const branches = conditions.flatMap(({ test, ifMet, ifNotMet }) => [test, ifMet, ifNotMet]);
  return [...conjunctsOf(node), ...anyOf, ...oneOf, not, ...branches].filter((next) => next !== undefined);
}
