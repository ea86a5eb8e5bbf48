// What a leaf that takes any kind of value, such as `unknown`, is given: trimmed strings, lists and objects.
import { setOwn } from "../../core/inspect.js";
import { Branch, isBlank, partsOf, simplified } from "./branch.js";

/** Was any name in this branch given both a value and parts? No plain value could hold the two. */
export function isMixed(branch: Branch): boolean {
  const inner = [...branch.values, ...(branch.children?.values() ?? [])];
  return (branch.hasValue && branch.hasParts) || inner.some((part) => part instanceof Branch && isMixed(part));
}

/** A node as plain data, without what is blank. Keys that count from 0 without a gap make a list. */
export function plainOf(node: unknown): unknown {
  const simple = node instanceof Branch ? simplified(node) : node;
  if (!(simple instanceof Branch)) return typeof simple === "string" ? simple.trim() : simple;
  if (simple.hasValue) {
    return simple.values.filter((value) => !(value instanceof Branch ? value.isBlank : isBlank(value))).map(plainOf);
  }
  const parts = new Map(partsOf(simple));
  const items = Array.from({ length: parts.size }, (_, index) => parts.get(String(index)));
  if (items.length > 0 && items.every(Boolean)) return items.map(plainOf);
  const fields: Record<string, unknown> = {};
  for (const [key, part] of parts) setOwn(fields, key, plainOf(part));
  return fields;
}
