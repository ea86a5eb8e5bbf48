// Data is made as input and then parsed. Some values have no input that gives them, such as an override's for a
// `transform`, so a marker carries each of those through the parse.
import { isArray, isRecord, kindOf, tagOf } from "../core/inspect.js";
import type { InputKind } from "../core/kind.js";
import { MAX_DEPTH } from "../core/limits.js";
import { NEVER, type Parser, parserOf } from "../core/parser.js";
import { wrongType } from "../core/primitive.js";
import { holdsType } from "../core/readers.js";
import type { Result } from "../core/result.js";
import { finish, report, type Source, startRun } from "../core/run.js";
import type { Type } from "../core/type.js";
import { isCostly } from "./primitives/pattern-cost.js";

const KINDS: readonly InputKind[] = ["object", "array", "string", "number", "boolean", "null"];

/** Input that one type reads as a given value. */
export class Given {
  constructor(
    readonly parser: Parser,
    readonly value: unknown,
  ) {}
}

const SOURCE: Source = {
  read(parser, node, run) {
    if (node instanceof Given && node.parser.definition === parser.definition) return node.value;
    const wouldKeepMarker =
      parser.role === "leaf" ? holdsGiven(node) : parser.role === "container" && node instanceof Given;
    return wouldKeepMarker ? report(run, wrongType("string")) : parser.read(node, run);
  },
  kindOf: (node) =>
    node instanceof Given ? (KINDS.find((kind) => node.parser.fit(kind) !== NEVER) ?? "object") : kindOf(node),
  onlyObjects: true,
};

/** Is there a string with a `pattern` in this type? */
export const holdsPattern: (parser: Parser) => boolean = /* @__PURE__ */ holdsType(patternOf);

function patternOf({ definition: { options } }: Parser): RegExp | undefined {
  return tagOf(options.pattern) === "RegExp" ? (options.pattern as RegExp) : undefined;
}

/** The same source, shown every string, so that it can stop the parse before a pattern runs without end. */
const GUARDED_SOURCE: Source = {
  read(parser, node, run) {
    const pattern = patternOf(parser);
    if (pattern && typeof node === "string" && isCostly(pattern, node)) throw new RangeError("too much backtracking");
    return SOURCE.read(parser, node, run);
  },
  kindOf: SOURCE.kindOf,
};

function holdsGiven(node: unknown): boolean {
  return node instanceof Given || ((isArray(node) || isRecord(node)) && Object.values(node).some(holdsGiven));
}

/**
 * Parses generated input, and skips each rule whose context was not given. It gives `undefined` if a callback throws, as
 * one may for input that its author did not foresee, or if a pattern would take too long.
 */
export function tryParse(type: Type, input: unknown): Result<unknown> | undefined {
  const parser = parserOf(type, "testing");
  const source = holdsPattern(parser) ? GUARDED_SOURCE : SOURCE;
  const run = Object.assign(startRun(MAX_DEPTH, 2, source), { isInspection: true });
  try {
    return finish(run, source.read(parser, input, run));
  } catch {
    return undefined;
  }
}

/** The value of input that the type takes. */
export function valueFrom(type: Type, input: unknown): unknown {
  const result = tryParse(type, input);
  if (result?.ok) return result.value;
  throw new TypeError("a callback gave two answers for one input, so test data needs an override for its type");
}
