import type { Type } from "../../core/type.js";

/** The leaves and containers that may come to read a value: what lies under wrappers, and each member of a union. */
export function shapesOf(types: readonly Type[]): Type[] {
  const seen = new Set(types);
  const shapes: Type[] = [];
  for (const type of seen) {
    const { kind, inner, members } = type.definition;
    const parts = inner && kind !== "json" ? [inner] : members;
    if (!parts) shapes.push(type);
    for (const part of parts ?? []) seen.add(part);
  }
  return shapes;
}
