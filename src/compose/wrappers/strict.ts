import { parserOf } from "../../core/parser.js";
import type { Type } from "../../core/type.js";
import { rebuilt } from "../internal/rebuild.js";

/**
 * The same type, with `fromText: Disallow` on every `integer`, `number`, `boolean` and `unixTime` inside it.
 * @example
 * strict(object({ age: integer() })).parse({ age: "31" }).issues?.[0]?.code; // => "wrong_type"
 */
export function strict<T extends Type>(type: T): T {
  return rebuilt(type, (part, change) => {
    const { withoutText, rebuild } = parserOf(part, "strict");
    return withoutText?.() ?? rebuild?.(change) ?? part;
  }) as T;
}
