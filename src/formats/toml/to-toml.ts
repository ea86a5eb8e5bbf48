import { stringify } from "smol-toml";
import { isRecord } from "../../core/inspect.js";
import { parserOf } from "../../core/parser.js";
import type { Infer, Type } from "../../core/type.js";
import { type Atom, writable } from "../wire.js";

/**
 * Writes a value as TOML that reads back as an equal one.
 * @throws TypeError for what TOML cannot hold: a root that is no table, `null`, a bare integer past 64 bits, or text
 * with a lone surrogate.
 */
export function toToml<T extends Type>(type: T, value: Infer<T>): string {
  const data = writable("toToml", parserOf(type, "toToml").encode(value), nameUnwritable);
  if (!isRecord(data)) throw new TypeError("toToml: cannot write a document that is not an object");
  return stringify(data);
}

// smol-toml would drop a null, replace a lone surrogate, and write an integer that other readers reject.
function nameUnwritable(atom: Atom): string | undefined {
  if (atom === null) return "null; use optional in place of nullable";
  if (typeof atom === "string") return /\p{Cs}/u.test(atom) ? "text with a lone surrogate" : undefined;
  const isTooWide = typeof atom === "bigint" && atom !== BigInt.asIntN(64, atom);
  return isTooWide ? 'an integer past 64 signed bits; leave out wire: "number" to write it as text' : undefined;
}
