// The keys that a schema declares, by which a union sees that another member would drop them.
import { noteVisit, type Tally } from "../../core/tally.js";
import { hasParts, isObject } from "../data.js";
import { conjunctsOf, knownKeys, type Node, perNode } from "./node.js";

/** Notes, for each object in some data, the keys that these schemas or their branches name there. */
export function noteDeclaredKeys(schemas: readonly Node[], data: unknown, tally: Tally): void {
  if (schemas.length === 0 || !hasParts(data)) return;
  const nodes = [...new Set(schemas.flatMap(withBranches))];
  if (!isObject(data)) {
    for (const [index, item] of (data as unknown[]).entries()) {
      const parts = nodes.flatMap(({ firstItems, otherItems }) => firstItems?.[index] ?? otherItems ?? []);
      noteDeclaredKeys(parts, item, tally);
    }
    return;
  }
  const declared = new Set(nodes.flatMap((node) => [...knownKeys(node), ...(node.required ?? [])]));
  noteVisit(tally, { input: data, declared, dropped: [] });
  for (const [key, part] of Object.entries(data)) {
    const parts = nodes.flatMap(({ properties, otherProperties }) => properties?.get(key) ?? otherProperties ?? []);
    noteDeclaredKeys(parts, part, tally);
  }
}

const withBranches: (node: Node) => Node[] = /* @__PURE__ */ perNode((start) => {
  const nodes = new Set([start]);
  for (const node of nodes) {
    const { anyOf = [], oneOf = [], conditions = [] } = node;
    const outcomes = conditions.flatMap(({ ifMet, ifNotMet }) => [ifMet, ifNotMet]);
    for (const next of [...conjunctsOf(node), ...anyOf, ...oneOf, ...outcomes]) if (next) nodes.add(next);
  }
  return [...nodes];
});
