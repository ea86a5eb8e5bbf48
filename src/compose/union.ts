import type { WithBrand } from "../core/brand.js";
import { composite } from "../core/composite.js";
import { isArray, kindOf } from "../core/inspect.js";
import type { InputKind } from "../core/kind.js";
import { type CommonOptions, demand, factoryOptions } from "../core/options.js";
import { type Fit, messagesOf, NEVER, type Parser, parserOf } from "../core/parser.js";
import { problem, type Wording } from "../core/problem.js";
import { type Fault, REFUSED, type Run, report, startRun, step } from "../core/run.js";
import type { Definition, Infer, InferCode, InferWire, Type } from "../core/type.js";
import { deepest } from "./container.js";
import { rivalry } from "./union-rivals.js";

declare module "../core/issue.js" {
  interface IssueParams {
    no_match: NoParams;
  }
}

/** The words for input that no member of a union takes. */
export const unionWording: Wording<"no_match"> = { no_match: "does not match any of the allowed forms" };

/** How to try the members on one kind of input. */
interface Tries {
  /** Those that take the kind as it is come first, then those that convert it. */
  readonly order: readonly Parser[];
  /** Whether the first is the only one that reads the kind, so that its issues are the ones to report. */
  readonly isClear: boolean;
}

/**
 * A value of any of several types. A member that takes the input as it is wins over one that converts it; otherwise
 * the first wins. For objects that a field tells apart, `tagged` is quicker and gives better issues.
 * @example
 * union([integer({ min: 1 }), literal("auto")]);
 */
export function union<const Members extends readonly Type[], const Name extends string = never>(
  members: Members,
  options?: CommonOptions<"no_match", Name>,
): Type<WithBrand<Infer<Members[number]>, Name>, "no_match" | InferCode<Members[number]>, InferWire<Members[number]>>;
export function union(given: readonly Type[], givenOptions?: CommonOptions): Type {
  demand(isArray(given) && given.length > 0, "union", "expected a list of at least one type");
  const members = Object.freeze([...given]);
  const options = factoryOptions("union", givenOptions, {});
  const definition = { kind: "union", options, members } as Definition;
  const parsers = members.map((member) => parserOf(member, "union"));
  const depth = deepest(parsers);
  const triesByKind: Partial<Record<InputKind, Tries>> = {};
  const bestValue = rivalry(members, parsers);

  function triesFor(kind: InputKind): Tries {
    triesByKind[kind] ??= {
      order: [...parsers].sort((a, b) => b.fit(kind) - a.fit(kind)),
      isClear: parsers.filter((parser) => parser.fit(kind) !== NEVER).length === 1,
    };
    return triesByKind[kind];
  }

  function read(input: unknown, run: Run): unknown {
    const kind = run.source ? run.source.kindOf(input) : kindOf(input);
    const { order, isClear } = triesFor(kind);
    const mayBeContested = !isClear && (kind === "array" || kind === "object");
    const mark = run.faults.length;
    let firstFaults: Fault[] | undefined;
    for (const parser of order) {
      const outcome = step(parser, input, run);
      if (outcome !== REFUSED) return mayBeContested ? bestValue(parser, outcome, input, run) : outcome;
      if (run.isHalted) return outcome;
      const faults = run.faults.splice(mark);
      firstFaults ??= faults;
    }
    if (!isClear) return report(run, problem(unionWording, "no_match"), messagesOf(definition));
    for (const fault of firstFaults ?? []) run.faults.push(fault);
    return REFUSED;
  }

  const is = (value: unknown, run: Run): boolean => parsers.some((parser) => parser.is(value, run));
  const mayRecur = depth === Number.POSITIVE_INFINITY;

  // Set while a value is being encoded, so that its parts are not judged again at each level.
  let verdicts: Run["memo"];

  function encode(value: unknown): unknown {
    const member = parsers.find((parser) => parser.is(value, Object.assign(startRun(), { memo: verdicts })));
    if (!member) throw new TypeError("union: the value to encode belongs to no member");
    return member.encode(value);
  }

  function encodeRemembering(value: unknown): unknown {
    const outer = verdicts;
    verdicts ??= new Map();
    try {
      return encode(value);
    } finally {
      verdicts = outer;
    }
  }

  return composite({
    definition,
    role: "wrapper",
    depth,
    read: mayRecur ? remembering(read) : read,
    accepts: (input) => parsers.some((parser) => parser.accepts(input)),
    is: mayRecur ? remembering(is) : is,
    encode: mayRecur ? encodeRemembering : encode,
    fit: (kind) => Math.max(...parsers.map((parser) => parser.fit(kind))) as Fit,
    rebuild: (change) => union(members.map(change), options),
  });
}

/** What a recursive union made of one object. */
interface Memory<Outcome> {
  readonly outcome: Outcome;
  readonly faults: readonly Fault[];
  /** How long each path was then. Paths only grow at the front, and a copy at each level would be quadratic. */
  readonly lengths: readonly number[];
}

// Members that recur into the same field would each read it again, which takes exponential time. So a recursive union
// deals with an object once in a run, and repeats its outcome and faults after that.
function remembering<Outcome>(ask: (input: unknown, run: Run) => Outcome): (input: unknown, run: Run) => Outcome {
  return (input, run) => {
    if (typeof input !== "object" || input === null) return ask(input, run);
    run.memo ??= new Map();
    const known = (run.memo.get(ask) ?? new Map()) as Map<unknown, Memory<Outcome>>;
    run.memo.set(ask, known);
    const earlier = known.get(input);
    if (earlier) {
      for (const [index, fault] of earlier.faults.entries()) {
        run.faults.push({ ...fault, path: fault.path.slice(fault.path.length - (earlier.lengths[index] as number)) });
      }
      return earlier.outcome;
    }
    const mark = run.faults.length;
    const outcome = ask(input, run);
    const faults = run.faults.slice(mark);
    known.set(input, { outcome, faults, lengths: faults.map(({ path }) => path.length) });
    return outcome;
  };
}
