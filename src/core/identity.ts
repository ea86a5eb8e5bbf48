// Equality through the type: a value of a user's own class compares by what its type says of it, not by its looks.
import { fingerprinter } from "./fingerprint.js";
import type { Parser } from "./parser.js";
import type { Identities } from "./questions.js";
import { startRun } from "./run.js";

/** Gives equal values the same number, and `undefined` for one that is too deep to compare. */
export type ValueNumberer = (parser: Parser, value: unknown) => number | undefined;

/** Makes a `ValueNumberer`. It looks into each object once. */
export function valueNumberer(): ValueNumberer {
  const numberOf = fingerprinter(true);
  const known = new Map<Parser, Map<unknown, unknown>>();

  function of(parser: Parser, value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    const identified = known.get(parser) ?? new Map();
    known.set(parser, identified);
    if (!identified.has(value)) identified.set(value, parser.identify(value, identities));
    return identified.get(value);
  }

  const identities: Identities = { of, run: startRun() };
  return (parser, value) => numberOf(of(parser, value));
}
