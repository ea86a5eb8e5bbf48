// Members that recur into the same field would each read it again, which takes exponential time. So a recursive union
// picks its member for an object once in a run, and repeats the outcome after that.
import type { Parser } from "../../core/parser.js";
import { memoOf, type PathProblem, REJECTED, type Run, step } from "../../core/run.js";
import { outcomeOf, type Winner } from "./union-reader.js";

/** What a union made of one object. */
interface Memory {
  readonly winner: Winner | undefined;
  /** The value went to a callback, which may have changed it. */
  readonly wasForCallback: boolean | undefined;
  readonly problems: readonly PathProblem[];
  /** How long each path was then. Paths only grow at the front, and a copy at each level would be quadratic. */
  readonly lengths: readonly number[];
}

/** The `read` of a recursive union. */
export function rememberingRead(findWinner: (input: unknown, run: Run) => Winner | undefined): Parser["read"] {
  return (input, run) => {
    if (typeof input !== "object" || input === null) return outcomeOf(findWinner(input, run), run);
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

function repeat({ winner, wasForCallback, problems, lengths }: Memory, input: unknown, run: Run): unknown {
  if (winner)
    return wasForCallback || run.isForCallback ? step(winner.member.parser, input, run) : outcomeOf(winner, run);
  for (const [index, each] of problems.entries()) {
    run.problems.push({ ...each, path: each.path.slice(each.path.length - (lengths[index] as number)) });
  }
  return REJECTED;
}

/** The `is` of a recursive union. */
export function rememberingIs(is: Parser["is"]): Parser["is"] {
  return (value, run) => {
    if (typeof value !== "object" || value === null) return is(value, run);
    const known = memoOf<boolean>(run, is);
    if (!known.has(value)) known.set(value, is(value, run));
    return known.get(value) as boolean;
  };
}
