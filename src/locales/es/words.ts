import { anyOf } from "../grammar.js";

/** The words for a blank value. Unlike "vacío", they have no gender. */
export const EMPTY = "no puede estar en blanco";

/** Alternatives, joined by "o" or "u". */
export function either(items: readonly (string | number)[]): string {
  return anyOf("es", items.map(String));
}

/** A count with its noun. */
export function counted(count: number, one: string, several = `${one}s`): string {
  return `${count} ${count === 1 ? one : several}`;
}
