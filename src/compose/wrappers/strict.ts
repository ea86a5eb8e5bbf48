import { parserOf } from "../../core/parser.js";
import type { Definition, Type } from "../../core/type.js";

// Every copy of the package shares the key, so their types compose.
const ORIGIN = /* @__PURE__ */ Symbol.for("proofmark.origin");

/**
 * The same type, with `fromText: Disallow` on every `integer`, `number`, `boolean` and `unixTime` inside it.
 * @example
 * strict(object({ age: integer() })).parse({ age: "31" }).issues?.[0]?.code; // => "wrong_type"
 */
export function strict<T extends Type>(type: T): T {
  // A recursive type must lead back to its own new version.
  const done = new Map<Type, Type>();
  function change(part: Type): Type {
    const { withoutText, rebuild } = parserOf(part, "strict");
    const changed = done.get(part) ?? withOrigin(withoutText?.() ?? rebuild?.(change) ?? part, part);
    done.set(part, changed);
    return changed;
  }
  return change(type) as T;
}

/** Notes that a type was made to stand in another's place, so that what is keyed by that one still applies. */
export function withOrigin(changed: Type, { definition }: Type): Type {
  if (changed.definition !== definition && !originOf(changed.definition)) {
    Object.defineProperty(changed.definition, ORIGIN, { value: definition });
  }
  return changed;
}

/** The definition in whose place this one was made, if any. */
export function originOf(definition: Definition): Definition | undefined {
  return (definition as { readonly [ORIGIN]?: Definition })[ORIGIN];
}
