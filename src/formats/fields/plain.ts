// Between branches and plain strings, lists and objects, which `unknown` and the function of `prepare` are given.
import { setOwn } from "../../core/inspect.js";
import { isCollection } from "../nodes.js";
import { Branch, insert, isBlank, partsOf, simplified } from "./branch.js";

/** Was any name in this branch given both a value and parts? No plain value could hold the two. */
export function isMixed(branch: Branch): boolean {
  const inner = [...branch.values, ...(branch.children?.values() ?? [])];
  return (branch.hasValue && branch.hasParts) || inner.some((part) => part instanceof Branch && isMixed(part));
}

/** A node as plain data, without what is blank. Keys that count from 0 without a gap make a list. */
export function plainOf(node: unknown, { trims } = { trims: true }): unknown {
  function plain(part: unknown): unknown {
    const simple = part instanceof Branch ? simplified(part) : part;
    if (!(simple instanceof Branch)) return trims && typeof simple === "string" ? simple.trim() : simple;
    if (simple.hasValue) {
      return simple.values.filter((value) => !(value instanceof Branch ? value.isBlank : isBlank(value))).map(plain);
    }
    const parts = new Map(partsOf(simple));
    const items = Array.from({ length: parts.size }, (_, index) => parts.get(String(index)));
    if (items.length > 0 && items.every(Boolean)) return items.map(plain);
    const fields: Record<string, unknown> = {};
    for (const [key, child] of parts) setOwn(fields, key, plain(child));
    return fields;
  }
  return plain(node);
}

/** Plain data as a node again. The blanks of `origin`, which `plainOf` left out, come back where their keys are free. */
export function regrown(data: unknown, origin: Branch | undefined): unknown {
  // No branch could tell an empty list from an absent one.
  if (!isCollection(data) || (Array.isArray(data) && data.length === 0)) return data;
  const branch = new Branch();
  if (Array.isArray(data)) {
    branch.values = data.map((item, index) => regrown(item, origin?.children?.get(String(index))));
    branch.isList = branch.hasValue = true;
    return branch;
  }
  branch.children = new Map([...(origin?.children ?? [])].filter(([, child]) => child.isBlank));
  for (const [key, part] of Object.entries(data)) {
    if (part === undefined) continue;
    const node = regrown(part, origin?.children?.get(key));
    const child = node instanceof Branch ? node : new Branch();
    if (child !== node) insert(child, [], node);
    branch.children.set(key, child);
    branch.hasParts ||= !child.isBlank;
  }
  return branch;
}
