import { demand } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Type } from "../../core/type.js";

/** `Parser.withObject` for a variant of `tagged`, which is the one place where the object may lie behind `lazy`. */
export function withObjectIn(type: Type, change: (object: Type) => Type, tag?: string): Type {
  const { withObject } = parserOf(type, "tagged");
  demand(withObject, "tagged", "a variant must be an object");
  return withObject(change, tag);
}
