// Making a type again with changes throughout, as `strict` does.
import type { Definition, Type } from "../../core/type.js";

// Every copy of the package shares the key, so their types compose.
const ORIGIN = /* @__PURE__ */ Symbol.for("proofmark.origin");

/** Gives a type's new version. `change` gives that of a type inside it. */
export type Remake = (type: Type, change: (part: Type) => Type) => Type;

/** The new version of a type. Each type inside it is made once, so a recursive one leads back to its own new version. */
export function rebuilt(root: Type, remake: Remake): Type {
  const done = new Map<Type, Type>();
  function change(part: Type): Type {
    const changed = done.get(part) ?? remake(part, change);
    done.set(part, changed);
    if (changed.definition !== part.definition && !originOf(changed.definition)) {
      Object.defineProperty(changed.definition, ORIGIN, { value: part.definition });
    }
    return changed;
  }
  return change(root);
}

/** The definition in whose place `rebuilt` made this one, so that what is keyed by that one still applies. */
export function originOf(definition: Definition): Definition | undefined {
  return (definition as { readonly [ORIGIN]?: Definition })[ORIGIN];
}
