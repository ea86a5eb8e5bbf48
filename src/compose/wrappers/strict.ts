import { parserOf } from "../../core/parser.js";
import type { Type } from "../../core/type.js";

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
    const changed = done.get(part) ?? withoutText?.() ?? rebuild?.(change) ?? part;
    done.set(part, changed);
    return changed;
  }
  return change(type) as T;
}
