import { type AsyncType, asyncPartsOf } from "../../compose/internal/async-type.js";
import { rebuilt } from "../../compose/internal/rebuild.js";
import { wrapper } from "../../core/composite.js";
import { CONVERTED, NEVER, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import { step } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { mayBeLeftOut } from "./absence.js";

const OWNER = "nullAsAbsent";

/**
 * The same type, reading `null` as absent in every field that may be absent and does not take `null`. It reads a reply
 * that follows a schema of the profile `"strict"`.
 * @example
 * nullAsAbsent(object({ note: optional(line()) })).parseOrThrow({ note: null }); // => {}
 */
export function nullAsAbsent<T extends Type | AsyncType>(type: T): T {
  const parts = asyncPartsOf(type);
  if (parts) return parts.remake({ ...parts, type: nullAsAbsent(parts.type) }) as T;
  return rebuilt(type as Type, (part, change) => {
    const { role, rebuild } = parserOf(part, OWNER);
    // The content of a variant is a field too, unless the tag stands among its own.
    const hasFields = role === "container" || part.definition.kind === "tagged";
    const changeField = (field: Type): Type =>
      mayBeLeftOut(field) && !takesNull(field) ? readingNull(change(field)) : change(field);
    return rebuild?.(hasFields ? changeField : change) ?? part;
  }) as T;
}

function takesNull(type: Type): boolean {
  if (parserOf(type, OWNER).absence().isNullable) return true;
  // Another library's schema does not tell which kinds it reads, so it has to be tried.
  return readersOf([type]).some((reader) =>
    reader.definition.options.custom ? reader.accepts(null) : parserOf(reader, OWNER).fit("null") !== NEVER,
  );
}

function readingNull(type: Type): Type {
  return wrapper(OWNER, type, {}, (inner) => ({
    around: readingNull,
    read: (input, run) => step(inner, input === null || run.source?.kindOf(input) === "null" ? undefined : input, run),
    accepts: (input) => inner.accepts(input ?? undefined),
    fit: (kind) => (kind === "null" ? CONVERTED : inner.fit(kind)),
  }));
}
