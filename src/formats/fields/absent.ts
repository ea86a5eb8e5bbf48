// What a type is given in place of a value that is blank, or was not given at all.
import { NEVER, parserOf } from "../../core/parser.js";
import type { Type } from "../../core/type.js";
import { Branch, simplified } from "./branch.js";

/** What a format says by leaving a value out. */
export interface Omission {
  /** A required boolean is false, as an unticked box is. */
  readonly isFalse: boolean;
  /** A required list is empty. */
  readonly isEmptyList: boolean;
}

const NOTHING: Branch = /* @__PURE__ */ new Branch();

/** What a part of a type reads, given the branch under its name. `undefined` is an absent value. */
export function nodeFor(type: Type, branch: Branch | undefined, omission: Omission): unknown {
  if (branch && !branch.isBlank) return simplified(branch);
  const { isOptional, isNullable, empty } = parserOf(type, "field").absence();
  if (isOptional) return undefined;
  if (branch && isNullable) return null;
  if (empty === "false") return omission.isFalse ? false : undefined;
  // An object is stepped into, so that its defaults apply and each missing field is named.
  return empty && (empty !== "list" || omission.isEmptyList) ? (branch ?? NOTHING) : undefined;
}

/** May this type be left out of an object? */
export function mayBeAbsent(type: Type): boolean {
  return parserOf(type, "field").fit("undefined") !== NEVER;
}
