// How a union picks the member that reads the input.
import { isRecord, kindOf } from "../../core/inspect.js";
import type { Messages } from "../../core/issue.js";
import type { InputKind } from "../../core/kind.js";
import { once } from "../../core/once.js";
import { NEVER, type Parser, parserOf } from "../../core/parser.js";
import { missingIn } from "../../core/questions.js";
import { type PathProblem, REJECTED, type Run, report, step } from "../../core/run.js";
import { compareDrops, startTally, type Tally } from "../../core/tally.js";
import type { Type } from "../../core/type.js";
import { type Candidate, nearestProblems } from "./meant-member.js";
import type { Winner, WinnerFinder } from "./memo.js";
import { NoMatch } from "./no-match.js";
import { outliner } from "./outline.js";

/** A member that accepted the input. */
interface Contender extends Winner {
  readonly index: number;
}

interface Member {
  readonly parser: Parser;
  readonly index: number;
  readonly outliner: () => ReturnType<typeof outliner>;
}

/** How to try the members on one kind of input. */
interface Tries {
  /** Those that take the kind as it is, then those that convert it, then those that only a format could make read it. */
  readonly order: readonly Member[];
  /** How many are of the first two sorts. */
  readonly fitting: number;
  /** The first to accept is sure to win: it has no rival, or all are primitives, which convert or not by the kind alone. */
  readonly isSettled: boolean;
}

/** Makes the function that picks among these members. */
export function winnerFinder(types: readonly Type[], messages?: Messages): WinnerFinder {
  const members = types.map(
    (type, index): Member => ({
      parser: parserOf(type, "union"),
      index,
      outliner: once(() => outliner(type)),
    }),
  );
  const ifAbsent = missingIn(messages) ? ({ no_match: messages?.missing } as Messages) : messages;
  const triesByKind: Partial<Record<InputKind, Tries>> = {};

  function triesFor(kind: InputKind): Tries {
    const order = [...members].sort((one, other) => other.parser.fit(kind) - one.parser.fit(kind));
    const fitting = order.filter(({ parser }) => parser.fit(kind) !== NEVER);
    const arePrimitives = fitting.every(({ parser }) => parser.role === "leaf" && parser.depth === 0);
    return { order, fitting: fitting.length, isSettled: fitting.length < 2 || arePrimitives };
  }

  return (input, run) => {
    const kind = run.source ? run.source.kindOf(input) : kindOf(input);
    triesByKind[kind] ??= triesFor(kind);
    const { order, fitting, isSettled } = triesByKind[kind];
    const { tally: outer, problems } = run;
    const mark = problems.length;
    let winner: Contender | undefined;
    let rejections: PathProblem[][] | undefined;
    for (let turn = 0; turn < (winner ? fitting : order.length); turn++) {
      const { parser, index } = order[turn] as Member;
      const tally = isSettled && !outer ? undefined : startTally();
      run.tally = tally;
      const value = step(parser, input, run);
      run.tally = outer;
      if (value !== REJECTED) {
        const contender = { parser, index, value, tally };
        if (!winner || beats(contender, winner)) winner = contender;
        if (isSettled || isExact(winner.tally)) break;
      } else if (run.isHalted) return undefined;
      else {
        rejections ??= [];
        rejections.push(problems.splice(mark));
      }
    }
    if (winner) return winner;
    // If only one member reads the kind, its problems are the union's own.
    if (fitting === 1) for (const each of rejections?.[0] ?? []) problems.push(each);
    else {
      const cause = noMatch(input, kind, { order, fitting, isSettled }, rejections ?? [], run);
      report(run, cause, input === undefined ? ifAbsent : messages);
    }
    return undefined;
  };
}

function isExact(tally: Tally | undefined): boolean {
  return !tally || tally.drops + tally.conversions === 0;
}

function beats(one: Contender, other: Contender): boolean {
  const [ours, theirs] = [one.tally, other.tally] as [Tally, Tally];
  return (compareDrops(ours, theirs) || ours.conversions - theirs.conversions || one.index - other.index) < 0;
}

function noMatch(
  input: unknown,
  kind: InputKind,
  { order, fitting }: Tries,
  rejections: readonly PathProblem[][],
  { source, maxIssues }: Run,
): NoMatch {
  return new NoMatch(() => {
    const fields = kind === "object" ? (source?.fieldsOf ?? fieldsOf)(input) : undefined;
    const candidates: Candidate[] = [];
    for (const [turn, member] of order.entries()) {
      const problems = rejections[turn] ?? [];
      const outlines = fields ? member.outliner()(fields, problems) : [];
      candidates[member.index] = { fitsKind: turn < fitting, outlines, problems: () => problems };
    }
    return nearestProblems(candidates, { input, fields }).slice(0, maxIssues);
  });
}

function fieldsOf(input: unknown): ReadonlyMap<string, unknown> {
  return new Map(isRecord(input) ? Object.entries(input).filter(([, part]) => part !== undefined) : []);
}
