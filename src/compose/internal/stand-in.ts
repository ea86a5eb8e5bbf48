import { inspect } from "../../core/composite.js";
import { DefinitionError } from "../../core/errors.js";
import { tagOf } from "../../core/inspect.js";
import { once } from "../../core/once.js";
import type { Parser } from "../../core/parser.js";
import { describeIssue } from "../../core/printable.js";
import { holdsSecret } from "../../core/secrets.js";
import { copy } from "./copy.js";
import { soon } from "./unresolved.js";

/** The input of a default or a fallback, and the value that it parsed to when the type was made. */
export interface StandIn {
  /** A copy of the input, for a result that must share no part with another. */
  readonly input: () => unknown;
  readonly value: () => unknown;
  /** Can every result hold that very value? */
  readonly isImmutable: () => boolean;
  /** Its wire form, for tools. A secret has none, and neither has a value that cannot be encoded. */
  readonly wire: () => unknown;
}

/** @throws DefinitionError if the parser rejects the input. */
export function standInFor(owner: string, noun: string, parser: Parser, given: unknown): StandIn {
  const snapshot = copy(given);
  const input = (): unknown => copy(snapshot);
  const value = soon(() => {
    const result = inspect(parser, input());
    if (!result.ok) throw new DefinitionError(`${owner}: the ${noun} is rejected: ${describeIssue(result.error)}`);
    return result.value;
  });
  const wire = once(() => {
    try {
      return holdsSecret(parser) ? undefined : parser.encode(value());
    } catch (error) {
      if (error instanceof TypeError) return undefined; // As from `transform`.
      throw error;
    }
  });
  return { input, value, wire, isImmutable: () => typeof value() !== "object" || tagOf(value()) === "Model" };
}
