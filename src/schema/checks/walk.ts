// JSON Structure and JTD documents compile to closures that walk the data. This is the state that they pass along.
import type { Problem } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { documentType, type Reporter } from "../document-type.js";

/** Is the data valid? If not, a check has told the walk why. */
export type Check = (data: unknown, walk: Walk) => boolean;

type Key = string | number;

// A verdict that took fewer references than this is quicker to reach again than to keep.
const WORTH_KEEPING = 32;

/** One pass over the data. Without a reporter it is quiet, and ends at the first problem. */
export class Walk {
  /** The whole of the data. */
  readonly root: unknown;
  /** The walk for a verdict alone, as on a branch that may fail. */
  readonly quiet: Walk;
  readonly #reporter: Reporter | undefined;
  readonly #path: Key[] = [];
  #references = 0;
  #verdicts: Map<Check, Map<unknown, boolean>> | undefined;
  #reported: Map<unknown, Set<string>> | undefined;

  constructor(root: unknown, reporter?: Reporter) {
    this.root = root;
    this.#reporter = reporter;
    this.quiet = reporter ? new Walk(root) : this;
  }

  /** Notes a problem with the data at hand, or with one of its keys. Two rules that find one problem give one issue. */
  reject(problem: Problem, key?: Key): false {
    if (!this.#reporter) return false;
    const path = key === undefined ? this.#path : [...this.#path, key];
    if (this.#isFirst(problem.code, [path, problem.params])) this.#reporter.report(problem, path);
    return false;
  }

  /** Checks one part of the data at hand. */
  into(key: Key, check: Check, part: unknown): boolean {
    if (!this.#reporter) return check(part, this);
    this.#path.push(key);
    const isValid = check(part, this);
    this.#path.pop();
    return isValid;
  }

  /** After a problem, is there no point in looking for more? */
  isOver(): boolean {
    return this.#reporter?.isFull() ?? true;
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
   * exponential time, so a costly verdict is kept, and problems are sought once in each place.
   */
  follow(check: Check, data: unknown): boolean {
    if (this.#reporter)
      return this.quiet.follow(check, data) || (this.#isFirst(check, this.#path) && check(data, this));
    const known = this.#verdicts?.get(check)?.get(data);
    if (known !== undefined) return known;
    const before = this.#references++;
    const verdict = check(data, this);
    if (this.#references - before >= WORTH_KEEPING) {
      this.#verdicts ??= new Map();
      this.#verdicts.set(check, (this.#verdicts.get(check) ?? new Map()).set(data, verdict));
    }
    return verdict;
  }

  #isFirst(subject: unknown, details: unknown): boolean {
    this.#reported ??= new Map();
    const seen = this.#reported.get(subject) ?? new Set();
    this.#reported.set(subject, seen);
    return seen.size < seen.add(JSON.stringify(details)).size;
  }
}

/** The type of the JSON data that passes a check. */
export function checkedType<T extends Type>(kind: string, options: object, check: Check): T {
  return documentType({
    kind,
    options,
    accepts: (data) => check(data, new Walk(data)),
    check: (data, reporter) => void check(data, new Walk(data, reporter)),
  });
}
