// The members of a `union` or `allOf` that recur into the same field would each read it again, which takes exponential
// time. So such a type reads an object once in a run, and repeats the outcome after that.
import type { Parser } from "../../core/parser.js";
import { memoOf, type PathProblem, REJECTED, type Run, step } from "../../core/run.js";
import { addTally, type Tally } from "../../core/tally.js";

/** The member whose value is the type's. */
export interface Winner {
  readonly parser: Parser;
  readonly value: unknown;
  /** Absent where nothing had to be compared. */
  readonly tally: Tally | undefined;
}

/** Gives the winner, or else reports why there is none. */
export type WinnerFinder = (input: unknown, run: Run) => Winner | undefined;

/** What a type made of one object. */
interface Memory {
  readonly winner: Winner | undefined;
  /** The value went to a callback, which may have changed it. */
  readonly wasForCallback: boolean | undefined;
  readonly problems: readonly PathProblem[];
  /** How long each path was then. Paths only grow at the front, and a copy at each level would be quadratic. */
  readonly lengths: readonly number[];
}

/** The `read` of a type of this depth, several of whose members read the same input. */
export function readOnce(depth: number, findWinner: WinnerFinder): Parser["read"] {
  const read: Parser["read"] = (input, run) => outcomeOf(findWinner(input, run), run);
  if (Number.isFinite(depth)) return read;
  return (input, run) => {
    if (typeof input !== "object" || input === null) return read(input, run);
    const known = memoOf<Memory>(run, findWinner);
    const earlier = known.get(input);
    if (earlier && !(run.tally && earlier.winner && !earlier.winner.tally)) return repeat(earlier, input, run);
    const mark = run.problems.length;
    const winner = findWinner(input, run);
    const problems = run.problems.slice(mark);
    known.set(input, {
      winner,
      wasForCallback: run.isForCallback,
      problems,
      lengths: problems.map(({ path }) => path.length),
    });
    return outcomeOf(winner, run);
  };
}

function outcomeOf(winner: Winner | undefined, run: Run): unknown {
  if (run.tally && winner?.tally) addTally(run.tally, winner.tally);
  return winner ? winner.value : REJECTED;
}

function repeat({ winner, wasForCallback, problems, lengths }: Memory, input: unknown, run: Run): unknown {
  if (winner) return wasForCallback || run.isForCallback ? step(winner.parser, input, run) : outcomeOf(winner, run);
  for (const [index, each] of problems.entries()) {
    run.problems.push({ ...each, path: each.path.slice(each.path.length - (lengths[index] as number)) });
  }
  return REJECTED;
}

/** The `is` of a type of this depth. Where it may recur, it looks at an object once in a run. */
export function isOnce(depth: number, is: Parser["is"]): Parser["is"] {
  if (Number.isFinite(depth)) return is;
  return (value, run) => {
    if (typeof value !== "object" || value === null) return is(value, run);
    const known = memoOf<boolean>(run, is);
    if (!known.has(value)) known.set(value, is(value, run));
    return known.get(value) as boolean;
  };
}
