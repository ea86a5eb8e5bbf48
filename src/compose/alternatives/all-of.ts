import { composite, inspect } from "../../core/composite.js";
import { valueNumberer } from "../../core/identity.js";
import { isArray } from "../../core/inspect.js";
import { once } from "../../core/once.js";
import { demand } from "../../core/options.js";
import { type Fit, type Parser, parserOf } from "../../core/parser.js";
import { type PathProblem, type Run, step } from "../../core/run.js";
import { startTally } from "../../core/tally.js";
import type { Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import { deepest } from "../internal/container.js";
import { readOnce, type Winner } from "../internal/memo.js";
import { flattened, ownMessageOf } from "../internal/no-match.js";
import { ANYTHING } from "../wrappers/unknown.js";

/** The type that `allOf` gives. */
export interface AllOfType<Members extends readonly [Type, ...Type[]]>
  extends Type<Infer<Members[0]>, InferCode<Members[number]>, InferWire<Members[0]>> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [InferInput<Members[0]>];
}

/**
 * Input that every member accepts, with the issues of all of them. The value and `encode` are the first member's.
 * @example
 * allOf([string({ min: 12 }), string({ pattern: /\d/ })]).parse("abc").issues?.length; // => 2
 */
export function allOf<const Members extends readonly [Type, ...Type[]]>(members: Members): AllOfType<Members>;
export function allOf(given: readonly Type[]): Type {
  demand(isArray(given) && given.length > 0, "allOf", "expected a list of at least one type");
  const members = Object.freeze([...given]);
  const parsers = members.map((member) => parserOf(member, "allOf"));
  const [first, ...others] = parsers as [Parser, ...Parser[]];
  const depth = deepest(parsers);

  // The value is the first member's, so a union around it counts only what that one drops and converts.
  function readAll(input: unknown, run: Run): Winner | undefined {
    const { tally: outer, problems } = run;
    const mark = problems.length;
    const tally = outer && startTally();
    run.tally = tally;
    const value = step(first, input, run);
    run.tally = undefined;
    for (const other of others) if (!run.isHalted) step(other, input, run);
    run.tally = outer;
    if (problems.length === mark) return { parser: first, value, tally };
    if (!run.isHalted) for (const each of distinct(problems.splice(mark))) problems.push(each);
    return undefined;
  }

  // The others see the wire form. A key that the first member dropped cannot be judged.
  const suits = (other: Parser, wire: unknown): boolean =>
    inspect(other, wire).issues?.every(({ code, path }) => code === "missing" && path.length > 0) ?? true;

  const parser: Parser = {
    definition: { kind: "allOf", options: {}, members },
    role: "wrapper",
    depth,
    read: readOnce(depth, readAll),
    accepts: (input) => parsers.every((member) => member.accepts(input)),
    is: (value, run) =>
      first.is(value, run) && (!!run.leniency || others.every((other) => suits(other, first.encode(value)))),
    encode: first.encode,
    fit: (kind) => Math.min(...parsers.map((member) => member.fit(kind))) as Fit,
    delegates: () => members,
    partAt: first.partAt,
    absence: once(() => {
      const messages = parsers.map((member) => member.absence().messages).find(Boolean);
      return { ...first.absence(), messages };
    }),
    identify: first.identify,
    objectView: () => undefined,
    rebuild: (change) => allOf(members.map(change) as [Type]),
  };
  return composite(parser);
}

// Of two that say the same, the one with the user's own message stays.
function distinct(problems: readonly PathProblem[]): Iterable<PathProblem> {
  const numberOf = valueNumberer();
  const kept = new Map<unknown, PathProblem>();
  for (const each of problems) {
    const key = numberOf(ANYTHING, flattened([each]).map(gistOf));
    const earlier = kept.get(key);
    if (!earlier || (!ownMessageOf(earlier) && ownMessageOf(each))) kept.set(key, each);
  }
  return kept.values();
}

function gistOf(each: PathProblem): unknown[] {
  const { code, params, wording } = each.problem;
  const words = ownMessageOf(each) ?? (typeof wording === "string" ? wording : "");
  return [code, each.path, params, code === "wrong_type" ? "" : words];
}
