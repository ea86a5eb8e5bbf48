// The engine of all three schema languages. A schema compiles to a check, and a walk is what checks pass along.
import { withSuggestion } from "../../compose/internal/suggestion.js";
import { getOwn } from "../../core/inspect.js";
import type { Messages, Path } from "../../core/issue.js";
import { MAX_ISSUES } from "../../core/limits.js";
import type { Problem } from "../../core/problem.js";
import type { PathProblem } from "../../core/run.js";
import type { Members } from "../data.js";

/** Is the data valid? If not, a check has told the walk why. */
export type Check = (data: unknown, walk: Walk) => boolean;

/** Takes the problems that a check finds. */
export interface Reporter {
  report(problem: Problem, path: Path): void;
  /** Have enough problems been found? A loop over input should then stop. */
  isFull(): boolean;
}

/** Does a problem add nothing to an earlier one with the same value? */
export type RepeatTest = (problem: Problem, earlier: Problem, data: unknown) => boolean;

type Key = string | number;
type Memo<Value> = Map<object, Map<unknown, Value>>;

// A verdict that took fewer references than this is quicker to reach again than to keep.
const WORTH_KEEPING = 32;

/** One pass over the data for a verdict alone. It ends at the first problem. */
export class Walk {
  /** The whole of the data. */
  readonly root: unknown;
  /** The walk for a branch that may fail without being reported. */
  readonly quiet: Walk;
  #references = 0;
  #verdicts: Memo<boolean> | undefined;

  constructor(root: unknown, quiet?: Walk) {
    this.root = root;
    this.quiet = quiet ?? this;
  }

  /** Notes a problem with the value at hand, or with one of its keys. */
  reject(_problem: Problem, _key?: Key): false {
    return false;
  }

  /** Notes a problem with the key of the value at hand, which may be a slip for one of those `known`. */
  rejectKey(_problem: Problem, _known: Iterable<string>): false {
    return false;
  }

  /** Checks one part of the value at hand. */
  into(_key: Key, check: Check, part: unknown): boolean {
    return check(part, this);
  }

  /** After a problem, is there no point in looking for more? */
  isOver(): boolean {
    return true;
  }

  /** Does every item pass? It goes on after one that fails, for as long as problems are wanted. */
  every<Item>(items: readonly Item[], passes: (item: Item, index: number) => boolean): boolean {
    let isValid = true;
    for (let index = 0; index < items.length; index++) {
      if (passes(items[index] as Item, index)) continue;
      if (this.isOver()) return false;
      isValid = false;
    }
    return isValid;
  }

  /**
   * Runs the check of a reference. Branches that recur into the same data would each check it again, which takes
   * exponential time, so a costly verdict is kept.
   */
  follow(check: Check, data: unknown): boolean {
    const known = this.#verdicts?.get(check)?.get(data);
    if (known !== undefined) return known;
    const before = this.#references++;
    const verdict = check(data, this);
    if (this.#references - before < WORTH_KEEPING) return verdict;
    this.#verdicts ??= new Map();
    return keep(this.#verdicts, check, data, verdict);
  }
}

/** How the problems of one type are reported. */
export interface Reporting {
  readonly isRepeat: RepeatTest;
  readonly messages: Messages | undefined;
}

/** A pass over rejected data that names each problem. It steps only into the parts that fail. */
export class ReportingWalk extends Walk {
  readonly #reporter: Reporter;
  readonly #reporting: Reporting;
  readonly #problems: Memo<Problem>;
  #spot: Spot;

  constructor(data: unknown, reporter: Reporter, reporting: Reporting, outer?: ReportingWalk) {
    super(outer ? outer.root : data, outer?.quiet ?? new Walk(data));
    this.#reporter = reporter;
    this.#reporting = reporting;
    this.#problems = outer ? outer.#problems : new Map();
    this.#spot = new Spot(data, []);
  }

  override reject(problem: Problem, key?: Key): false {
    const { data, path, problems } = key === undefined ? this.#spot : this.#spot.at(key);
    if (problems.some((earlier) => this.#reporting.isRepeat(problem, earlier, data))) return false;
    problems.push(problem);
    const listsValues = problem.code === "wrong_value" || problem.code === "unknown_tag";
    this.#reporter.report(listsValues && typeof data === "string" ? withSuggestion(problem, data) : problem, path);
    return false;
  }

  override rejectKey(problem: Problem, known: Iterable<string>): false {
    return this.reject(withSuggestion(problem, this.#spot.path.at(-1), known));
  }

  override into(key: Key, check: Check, part: unknown): boolean {
    if (check(part, this.quiet)) return true;
    const outer = this.#spot;
    const inner = outer.at(key);
    // A rule on names checks the key itself, which has the path of its value.
    this.#spot = inner.data === part ? inner : new Spot(part, inner.path);
    check(part, this);
    this.#spot = outer;
    return false;
  }

  override isOver(): boolean {
    return this.#reporter.isFull();
  }

  override follow(check: Check, data: unknown): boolean {
    const { followed } = this.#spot;
    if (followed.has(check)) return false;
    if (this.quiet.follow(check, data)) return true;
    followed.add(check);
    return check(data, this);
  }

  /** The problems of a branch, with paths that start at the data. They are not reported. */
  problemsOf(check: Check, data: unknown): PathProblem[] {
    const found: PathProblem[] = [];
    const reporter: Reporter = {
      report: (problem, path) => found.push({ problem, path, messages: this.#reporting.messages }),
      isFull: () => found.length >= MAX_ISSUES,
    };
    check(data, new ReportingWalk(data, reporter, this.#reporting, this));
    return found;
  }

  /** The one problem that a rule has with a value, however many branches lead to it. */
  sharedProblem(rule: object, data: unknown, make: () => Problem): Problem {
    return this.#problems.get(rule)?.get(data) ?? keep(this.#problems, rule, data, make());
  }
}

/** A value in the data, and what has been said of it, since several schemas may lead to it. */
class Spot {
  readonly data: unknown;
  readonly path: Path;
  readonly problems: Problem[] = [];
  readonly followed = new Set<Check>();
  readonly #parts = new Map<Key, Spot>();

  constructor(data: unknown, path: Path) {
    this.data = data;
    this.path = path;
  }

  at(key: Key): Spot {
    const part = this.#parts.get(key) ?? new Spot(getOwn(this.data as Members, key as string), [...this.path, key]);
    this.#parts.set(key, part);
    return part;
  }
}

function keep<Value>(memo: Memo<Value>, rule: object, data: unknown, value: Value): Value {
  memo.set(rule, (memo.get(rule) ?? new Map()).set(data, value));
  return value;
}
