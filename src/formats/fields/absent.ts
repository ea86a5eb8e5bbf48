// What a type is given in place of a value that is blank, or was not given at all.
import { NEVER, parserOf } from "../../core/parser.js";
import type { Definition, Type } from "../../core/type.js";
import { Branch, simplified } from "./branch.js";

/** What a format says by leaving a value out. */
export interface Absence {
  /** A required boolean is false, as an unticked box is. */
  readonly isFalse: boolean;
  /** A required list is empty. */
  readonly isEmptyList: boolean;
}

const NOTHING: Branch = /* @__PURE__ */ new Branch();

/** What a part of a type reads, given the branch under its name. `undefined` is an absent value. */
export function nodeFor(type: Type, branch: Branch | undefined, absence: Absence): unknown {
  return branch && !branch.isBlank ? simplified(branch) : standIn(type, branch, absence, false);
}

/** May this type be left out of an object? */
export function mayBeAbsent(type: Type): boolean {
  return parserOf(type, "field").fit("undefined") !== NEVER;
}

function standIn(type: Type, blank: Branch | undefined, absence: Absence, isNullable: boolean): unknown {
  const { definition } = type;
  const { kind, inner, options } = definition;
  if (kind !== "attempt" && mayBeAbsent(type)) return undefined;
  if (blank && namesNull(definition)) return null;
  if (inner && kind !== "json") return standIn(inner, blank, absence, isNullable || kind === "nullable");
  if (options.custom) return undefined;
  if (kind === "boolean") return absence.isFalse ? false : undefined;
  if (kind === "array" || kind === "set") return absence.isEmptyList ? (blank ?? NOTHING) : undefined;
  // An object is stepped into, so that its defaults apply and each missing field is named. Under `nullable` it may
  // hold itself, and that would never end.
  const isStructure = kind === "record" || ((kind === "object" || kind === "tagged") && !isNullable);
  return isStructure ? (blank ?? NOTHING) : undefined;
}

// Taking `null` among everything else, as `unknown` does, is not asking for it.
function namesNull({ kind, options, inner, members }: Definition): boolean {
  if (kind === "nullable" || (options.values as unknown[] | undefined)?.includes(null)) return true;
  const parts = kind === "json" ? [] : inner ? [inner] : (members ?? []);
  return parts.some((part) => namesNull(part.definition));
}
