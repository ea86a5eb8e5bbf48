import { synchronous } from "../../core/callback.js";
import { wrapper } from "../../core/composite.js";
import { AS_IS } from "../../core/parser.js";
import type { Infer, InferCode, InferWire, Type } from "../../core/type.js";
import { noteCopy } from "../internal/counterparts.js";
import { readOrMiss } from "../internal/key-issues.js";

/** The type that `prepare` gives. Its input is whatever its function takes. */
export interface PreparedType<T extends Type> extends Type<Infer<T>, InferCode<T> | "missing", InferWire<T>> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [unknown];
}

/**
 * A type that has a function rewrite the input first. The function gets `undefined` for an absent key, and must not
 * change what it is given.
 * @example
 * const Site = prepare(optional(httpUrl()), (input) => (input === "" ? undefined : input));
 * object({ site: Site }).parseOrThrow({ site: "" }); // => {}
 */
export function prepare<T extends Type>(type: T, rewrite: (input: unknown) => unknown): PreparedType<T> {
  const change = synchronous("prepare", rewrite);
  return wrapper("prepare", type, {}, (inner) => ({
    around: (changed) => prepare(changed, rewrite),
    read(input, run) {
      const { source, tally } = run;
      if (source?.rewrite) return source.rewrite(inner, input, change, run);
      const changed = change(input);
      if (tally && changed !== input && !noteCopy(changed, input)) tally.conversions++;
      return readOrMiss(inner, changed, run);
    },
    absence: { empty: undefined }, // The function sees an absent value before a form puts an empty one in its place.
    fit: (kind) => (kind === "undefined" ? AS_IS : inner.fit(kind)),
  }));
}
