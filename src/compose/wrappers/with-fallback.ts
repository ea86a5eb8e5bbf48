import { inspect, wrapper } from "../../core/composite.js";
import { AS_IS, type Parser, parserOf } from "../../core/parser.js";
import { REJECTED } from "../../core/run.js";
import type { Infer, InferInput, InferWire, Type } from "../../core/type.js";
import { copy } from "../internal/copy.js";
import { readOrMiss } from "../internal/key-issues.js";
import { type StandIn, standInFor } from "../internal/stand-in.js";

/** The type that `withFallback` gives. It rejects only input that is nested too deeply. */
export interface FallbackType<T extends Type> extends Type<Infer<T>, "too_deep", InferWire<T> | undefined> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [InferInput<T> | undefined];
}

/**
 * A value that is `input`, parsed, wherever the type rejects what it was given, or was given nothing.
 * @throws DefinitionError if the type rejects `input`.
 * @example
 * withFallback(integer({ min: 1 }), 1).parseOrThrow("last"); // => 1
 */
export function withFallback<T extends Type>(type: T, input: unknown): FallbackType<T>;
export function withFallback(type: Type, input: unknown): Type {
  const parser = parserOf(type, "withFallback");
  return fallingBack(type, parser, standInFor("withFallback", "fallback", parser, input));
}

function fallingBack(type: Type, reader: Parser, standIn: StandIn): Type {
  // Parsing again gives each result its own instances, unless a rule has changed its mind since.
  function fallback(): unknown {
    if (standIn.isImmutable()) return standIn.value();
    const result = inspect(reader, standIn.input());
    return result.ok ? result.value : copy(standIn.value());
  }

  return wrapper("withFallback", type, {}, (inner) => ({
    around: (changed) => fallingBack(changed, reader, standIn),
    read(input, run) {
      const mark = run.problems.length;
      const outcome = readOrMiss(inner, input, run);
      if (outcome !== REJECTED || run.isHalted) return outcome;
      run.problems.length = mark;
      if (run.tally) run.tally.conversions++;
      return fallback();
    },
    fit: (kind) => (kind === "undefined" ? AS_IS : inner.fit(kind)),
  }));
}
