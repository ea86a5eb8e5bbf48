import { wrapper } from "../../core/composite.js";
import { step } from "../../core/run.js";
import type { Type, WrapperType } from "../../core/type.js";

/**
 * A type that first strips the white space around text. Other input reaches it unchanged.
 * @example
 * trimmed(email()).parseOrThrow(" ana@example.com\n").text; // => "ana@example.com"
 */
export function trimmed<T extends Type>(type: T): WrapperType<T> {
  return wrapper("trimmed", type, {}, (inner) => ({
    around: trimmed,
    read: (input, run) => step(inner, trim(input), run),
    accepts: (input) => inner.accepts(trim(input)),
    is: (value, run) => inner.is(value, run) && (typeof value !== "string" || isTrimmed(inner.encode(value))),
  }));
}

function trim(input: unknown): unknown {
  return typeof input === "string" ? input.trim() : input;
}

function isTrimmed(wire: unknown): boolean {
  return trim(wire) === wire;
}
