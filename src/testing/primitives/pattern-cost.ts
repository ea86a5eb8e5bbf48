// A pattern such as /^([a-z]+-?)+$/ takes exponential time over a string that nearly matches, and the platform cannot be
// interrupted. So made-up strings first go through the same search here, which counts its steps.
import { type Group, type Repeat, readPattern, type Term, termsIn } from "./pattern-syntax.js";

/** The steps allowed for any string, and for each of its characters. */
const STEPS = { any: 20_000, each: 200 };

/** What is left to match, as a list that choices can share. */
type Rest = { readonly task: Task; readonly next: Rest } | undefined;

type Task =
  | Term
  | { readonly kind: "again"; readonly repeat: Repeat; readonly count: number; readonly from: number }
  | { readonly kind: "capture"; readonly keys: readonly string[]; readonly from: number };

interface State {
  readonly rest: Rest;
  readonly at: number;
  readonly captured: Readonly<Record<string, string>>;
}

const tests = new WeakMap<RegExp, (text: string) => boolean>();

/** Would the pattern backtrack too long over this text? */
export function isCostly(pattern: RegExp, text: string): boolean {
  const test = tests.get(pattern) ?? costTest(pattern);
  tests.set(pattern, test);
  return test(text);
}

function costTest(pattern: RegExp): (text: string) => boolean {
  const whole = readPattern(pattern);
  if (!termsIn(whole).some(repeatsChoice)) return () => false;
  const compiled = new Map<string, RegExp>();
  const sticky = (source: string): RegExp => {
    if (!compiled.has(source)) compiled.set(source, new RegExp(source, `${pattern.flags.replace(/[dgy]/g, "")}y`));
    return compiled.get(source) as RegExp;
  };
  return (text) => {
    const search = new Search(text, sticky);
    for (let at = 0; at <= text.length && search.steps > 0; at++) if (search.match(whole, at, {})) break;
    return search.steps <= 0;
  };
}

// Only a repeat around something with several ways to match can take exponential time.
function repeatsChoice(term: Term): boolean {
  const isChoice = (each: Term): boolean =>
    each.kind === "repeat" ? each.min < each.max : each.kind === "group" && each.branches.length > 1;
  return term.kind === "repeat" && term.max > 1 && termsIn(term.term).some(isChoice);
}

class Search {
  steps: number;

  constructor(
    private readonly text: string,
    private readonly sticky: (source: string) => RegExp,
  ) {
    this.steps = STEPS.any + STEPS.each * text.length;
  }

  /** The state at the end of the first match from `at`, if one is found within the steps. */
  match(group: Group, at: number, captured: State["captured"]): State | undefined {
    const open: State[] = [{ rest: { task: { ...group, look: undefined }, next: undefined }, at, captured }];
    for (let state = open.pop(); state && this.steps-- > 0; state = open.pop()) {
      if (!state.rest) return state;
      open.push(...this.after(state.rest.task, { ...state, rest: state.rest.next }).reverse());
    }
    return undefined;
  }

  /** The ways to go on after a task, in the order in which they are tried. */
  private after(task: Task, state: State): State[] {
    const { at, captured } = state;
    switch (task.kind) {
      case "character":
      case "assertion":
        return this.past(task.source, state);
      case "reference": {
        const again = captured[task.key] ?? "";
        return this.text.startsWith(again, at) ? [{ ...state, at: at + again.length }] : [];
      }
      case "capture": {
        const entries = task.keys.map((key) => [key, this.text.slice(task.from, at)]);
        return [{ ...state, captured: { ...captured, ...Object.fromEntries(entries) } }];
      }
      case "group":
        if (task.look) return this.look(task, task.look, state);
        return task.branches.map((terms) => doing([...terms, { kind: "capture", keys: task.keys, from: at }], state));
      case "repeat":
        return rounds(task, 0, state);
      case "again":
        return at === task.from && task.count > task.repeat.min ? [] : rounds(task.repeat, task.count, state);
    }
  }

  private look(group: Group, { isBehind, isNegated, source }: NonNullable<Group["look"]>, state: State): State[] {
    // Alone, a lookbehind has lost the groups that it refers to. It is taken to fail, which is the costlier way.
    if (isBehind) return termsIn(group).some(({ kind }) => kind === "reference") ? [] : this.past(source, state);
    const found = this.match(group, state.at, state.captured);
    return !found === isNegated ? [{ ...state, captured: (found ?? state).captured }] : [];
  }

  private past(source: string, state: State): State[] {
    const atom = this.sticky(source);
    atom.lastIndex = state.at;
    return atom.test(this.text) ? [{ ...state, at: atom.lastIndex }] : [];
  }
}

function doing(tasks: readonly Task[], state: State): State {
  return { ...state, rest: tasks.reduceRight<Rest>((next, task) => ({ task, next }), state.rest) };
}

function rounds(repeat: Repeat, count: number, state: State): State[] {
  if (count >= repeat.max) return [state];
  const more = doing([repeat.term, { kind: "again", repeat, count: count + 1, from: state.at }], state);
  return count < repeat.min ? [more] : repeat.isLazy ? [state, more] : [more, state];
}
